using FuzzyModel.Solvers.Local;

namespace FuzzyModel.Solvers.Annealing.Trials;

/// <summary>
/// Depth-first branch and bound on the integers, with descents as relaxations. On a convex problem a finished tree
/// leaves nothing better; on any other it is a heuristic.
/// </summary>
internal sealed class Brancher(Descender descender, int[] integers, RandomStream random, Meter meter)
{
    private const double WholeEnough = 1e-6;
    private const double SmallestGain = 1e-9;

    private readonly Stack<Node> _open = new();
    private Candidate? _best;
    private double _cutoff;
    private bool _isSound = true;

    public bool IsExhaustive => _isSound && _open.Count == 0;

    /// <param name="start">Where the first relaxation begins.</param>
    /// <param name="held">Integers that keep their value in the start.</param>
    /// <param name="cutoff">The objective to beat.</param>
    /// <param name="mostNodes">How many relaxations to solve.</param>
    public Candidate? Run(double[] start, IEnumerable<int> held, double cutoff, int mostNodes)
    {
        _cutoff = cutoff;
        Limit? limits = held.Aggregate((Limit?)null, (rest, i) => new Limit(i, Interval.Point(start[i]), rest));
        _open.Push(new Node(start, limits, double.NegativeInfinity));
        for (int nodes = 0; nodes < mostNodes && !meter.IsStopped && _open.TryPop(out Node? node);)
        {
            if (CanImprove(node.Bound))
            {
                Visit(node, isRoot: nodes++ == 0);
            }
        }

        descender.Release();
        return _best;
    }

    private bool CanImprove(double bound) =>
        double.IsPositiveInfinity(_cutoff) || bound < _cutoff - (SmallestGain * Math.Abs(_cutoff));

    private void Visit(Node node, bool isRoot)
    {
        double[] point = [.. node.Start];
        Impose(node.Limits, point);
        LocalResult relaxed = descender.Relax(point, _cutoff, meter);
        _isSound &= relaxed.Status is LocalStatus.Converged or LocalStatus.CutOff or LocalStatus.Infeasible;
        bool isPromising = relaxed.Status != LocalStatus.CutOff && relaxed.IsFeasible && CanImprove(relaxed.Objective);
        if (!isPromising)
        {
            return;
        }

        int variable = Fractional(point);
        if (variable < 0 || isRoot)
        {
            Candidate found = descender.Finish(point, _cutoff, meter).Found;
            _best = Candidate.Better(_best, found with { RanAway = found.RanAway || relaxed.Status == LocalStatus.RanAway });
            _cutoff = found.IsFeasible ? Math.Min(_cutoff, found.Objective) : _cutoff;
            _isSound &= found.IsFeasible || variable >= 0;
        }

        if (variable >= 0)
        {
            Split(node, point, variable, relaxed.Objective);
        }
    }

    private void Impose(Limit? limits, double[] point)
    {
        descender.Release();
        (_, double[] lower, double[] upper) = descender.Data;
        for (; limits is not null; limits = limits.Rest)
        {
            int i = limits.Variable;
            (lower[i], upper[i]) = (Math.Max(lower[i], limits.Range.Low), Math.Min(upper[i], limits.Range.High));
            point[i] = Math.Clamp(point[i], lower[i], upper[i]);
        }
    }

    // Far from whole, with some chance in it so that each tree is different; -1 if all are whole.
    private int Fractional(double[] point)
    {
        (int chosen, double highest) = (-1, 0);
        foreach (int integer in integers)
        {
            double distance = Math.Abs(point[integer] - Math.Round(point[integer]));
            double score = distance > WholeEnough ? distance * random.Between(0.5, 1) : 0;
            (chosen, highest) = score > highest ? (integer, score) : (chosen, highest);
        }

        return chosen;
    }

    private void Split(Node parent, double[] point, int variable, double bound)
    {
        double below = Math.Floor(point[variable]);
        Interval down = new(double.NegativeInfinity, below), up = new(below + 1, double.PositiveInfinity);
        bool isUpFirst = point[variable] - below > random.Between(0.2, 0.6);
        _open.Push(new Node(point, new Limit(variable, isUpFirst ? down : up, parent.Limits), bound));
        _open.Push(new Node(point, new Limit(variable, isUpFirst ? up : down, parent.Limits), bound));
    }

    private sealed record Limit(int Variable, Interval Range, Limit? Rest);

    private sealed record Node(double[] Start, Limit? Limits, double Bound);
}
