using FuzzyModel.Algebra;
using FuzzyModel.Solvers.Local.Forms;

namespace FuzzyModel.Solvers.Local;

/// <summary>
/// Keeps the variable of an unclear kink on its true value by making the row of one piece an equality. Between
/// runs, the multipliers say which pins to drop and which to move to a piece that ties.
/// </summary>
internal sealed class PiecePins(SmoothInstance problem, Kinks kinks)
{
    private readonly LiftedNode[] _kinks = Array.FindAll(
        problem.Lifted, node => node.Reason == LiftReason.Kink && kinks.KindOf(node.Node) != KinkKind.Pressed);

    public void PinAll()
    {
        foreach (LiftedNode kink in _kinks)
        {
            problem.IsEquality.AsSpan(kink.FirstRow..kink.EndRow).Clear();
            problem.IsEquality[TightestUnpinned(kink)] = true;
        }
    }

    /// <summary>True if another run could do better with the pins as they are now.</summary>
    public bool TryRevise()
    {
        bool isRevised = false;
        foreach (LiftedNode kink in _kinks)
        {
            isRevised |= Revise(kink);
        }

        return isRevised;
    }

    private bool Revise(LiftedNode kink)
    {
        int pinned = Array.IndexOf(problem.IsEquality, true, kink.FirstRow, kink.EndRow - kink.FirstRow);
        int rival = TightestUnpinned(kink);
        bool isTight = problem.Current.Residuals[rival] >= -Feasibility.Tolerance * problem.Current.Scales[rival];
        if (pinned < 0)
        {
            return problem.IsEquality[rival] = !isTight;
        }

        double pressure = 0;
        for (int row = kink.FirstRow; row < kink.EndRow; row++)
        {
            pressure += problem.Multipliers[row];
        }

        // A kink that is pressed on needs no pin. Otherwise a pin that pulls is holding the point at a tie.
        bool holdsBack = isTight && problem.Multipliers[pinned] < 0;
        if (pressure > 0 || holdsBack)
        {
            (problem.IsEquality[pinned], problem.IsEquality[rival]) = (false, pressure <= 0);
        }

        return holdsBack;
    }

    private int TightestUnpinned(LiftedNode kink)
    {
        (int tightest, double[] residuals) = (-1, problem.Current.Residuals);
        for (int row = kink.FirstRow; row < kink.EndRow; row++)
        {
            if (!problem.IsEquality[row] && (tightest < 0 || residuals[row] > residuals[tightest]))
            {
                tightest = row;
            }
        }

        return tightest;
    }
}
