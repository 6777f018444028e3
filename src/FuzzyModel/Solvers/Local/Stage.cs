using FuzzyModel.Solvers.Local.Forms;

namespace FuzzyModel.Solvers.Local;

/// <summary>One method on one form of the problem. It takes and gives points of the problem as it was given.</summary>
internal sealed class Stage(OriginalView original, SmoothInstance instance, ILocalMethod method, Kinks kinks)
{
    private const int MostPinRounds = 12;

    // On the very edge of a domain, rounding may leave the point outside; then it is aimed at from further in.
    private static readonly double[] EdgeMargins = [0, 1e-15, 1e-13, 1e-11];

    private readonly PiecePins _pins = new(instance, kinks);
    private readonly bool _hasEdges = Array.Exists(instance.Lifted, node => node.Reason == LiftReason.Domain);

    /// <summary>Starts from the incumbent's point, and offers it the start and the end of every run.</summary>
    public LocalStatus Run(Incumbent incumbent, double[] lower, double[] upper)
    {
        lower.AsSpan(0, incumbent.Point.Length).CopyTo(instance.Lower);
        upper.AsSpan(0, incumbent.Point.Length).CopyTo(instance.Upper);
        incumbent.Point.CopyTo(instance.Current.Point, 0);
        StartLiftedVariables();
        if (!instance.TryStart())
        {
            return LocalStatus.Undefined;
        }

        incumbent.TryTake(instance.Current.Point, original.Judge());
        _pins.PinAll();
        for (int round = 0; round < MostPinRounds; round++)
        {
            LocalStatus status = RunInsideDomains(incumbent);
            bool hasSettled = status is LocalStatus.Converged or LocalStatus.Stalled or LocalStatus.Infeasible;
            if (!hasSettled || !_pins.TryRevise())
            {
                return status;
            }
        }

        return LocalStatus.Stalled;
    }

    private LocalStatus RunInsideDomains(Incumbent incumbent)
    {
        LocalStatus status = RunMethod();
        (double Objective, double Violation) verdict = original.Judge();
        for (int next = 1; _hasEdges && double.IsInfinity(verdict.Violation) && next < EdgeMargins.Length; next++)
        {
            if (status is LocalStatus.Converged or LocalStatus.Stalled && TryKeepOffEdges(EdgeMargins[next]))
            {
                status = RunMethod();
                verdict = original.Judge();
            }
        }

        if (!incumbent.TryTake(instance.Current.Point, verdict))
        {
            return status == LocalStatus.Converged ? LocalStatus.Stalled : status;
        }

        original.WriteDuals(incumbent.Duals);
        return status;
    }

    // An interruption in the middle of an iteration leaves the last point as it was, and worth offering.
    private LocalStatus RunMethod()
    {
        try
        {
            return method.Run();
        }
        catch (OperationCanceledException)
        {
            return LocalStatus.Limited;
        }
    }

    private bool TryKeepOffEdges(double margin)
    {
        foreach (LiftedNode node in instance.Lifted)
        {
            if (node.Reason == LiftReason.Domain)
            {
                instance.Lower[node.Variable] = margin;
                instance.Current.Point[node.Variable] = Math.Max(instance.Current.Point[node.Variable], margin);
            }
        }

        return instance.TryStart();
    }

    private void StartLiftedVariables()
    {
        ReadOnlySpan<double> values = original.LiftedValues();
        for (int i = 0; i < values.Length; i++)
        {
            (int node, LiftReason reason, int variable, _, _) = instance.Lifted[i];
            Interval range = reason switch
            {
                LiftReason.Kink => kinks.Ranges[node],
                LiftReason.Jump => Interval.Point(values[i]),
                LiftReason.Domain or LiftReason.Cone => new(0, double.PositiveInfinity),
                _ => Interval.Everything,
            };
            (instance.Lower[variable], instance.Upper[variable]) = range;
            instance.Current.Point[variable] = range.Contains(values[i]) ? values[i] : range.Clamp(1);
        }
    }
}
