using FuzzyModel.Solvers.Local;

namespace FuzzyModel.Solvers.Annealing.Trials;

/// <summary>
/// Branch and bound on the integers, with descents as relaxations. On a convex problem a finished tree leaves
/// nothing better; on any other it is a heuristic.
/// </summary>
internal sealed class Brancher(Descender descender, int[] integers, RandomStream random, Meter meter)
{
    private const double WholeEnough = 1e-6;
    private const double SmallestGain = 1e-9;

    private Candidate? _best;
    private double _cutoff;

    /// <summary>Goes on with a tree until it is finished or this much work is done.</summary>
    public Candidate? Run(Tree tree, double cutoff, double work)
    {
        _cutoff = cutoff;
        for (double end = meter.Work + work; !tree.IsFinished && meter.Work <= end && !meter.IsStopped;)
        {
            Branch branch = tree.Take();
            if (CanImprove(branch.Bound))
            {
                Visit(branch, tree);
            }
        }

        descender.Release();
        return _best;
    }

    private bool CanImprove(double bound) =>
        double.IsPositiveInfinity(_cutoff) || bound < _cutoff - (SmallestGain * Math.Abs(_cutoff));

    private void Visit(Branch branch, Tree tree)
    {
        double[] point = [.. branch.Start];
        descender.Restrict(branch.Restrictions);

        // A root may start far uphill, where a descent cannot yet tell whether it will pass the cutoff.
        bool isRoot = double.IsNegativeInfinity(branch.Bound);
        LocalResult relaxed = descender.Relax(point, isRoot ? double.PositiveInfinity : _cutoff, meter);
        tree.IsSound &= relaxed.Status is LocalStatus.Converged or LocalStatus.CutOff or LocalStatus.Infeasible;
        if (relaxed.Status == LocalStatus.CutOff || !relaxed.IsFeasible || !CanImprove(relaxed.Objective))
        {
            return;
        }

        int variable = Fractional(point);
        if (variable < 0 || isRoot)
        {
            Candidate found = descender.Finish(point, _cutoff, meter).Found;
            found = relaxed.Status == LocalStatus.RanAway ? found with { RanAway = true } : found;
            (_best, _cutoff) = (Candidate.Better(_best, found), Math.Min(_cutoff, found.Cutoff));
            tree.IsSound &= found.IsFeasible || variable >= 0;
        }

        if (variable >= 0)
        {
            Split(new Branch(branch.Restrictions, point, relaxed.Objective), variable, tree);
        }
    }

    // One that is far from whole, with some chance in it so that each tree is different; -1 if all are whole.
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

    // Rounding up is favoured, because it tends to settle more of the other integers.
    private void Split(Branch parent, int variable, Tree tree)
    {
        Branch Child(double low, double high) =>
            parent with { Restrictions = new(variable, new Interval(low, high), parent.Restrictions) };

        double value = parent.Start[variable], below = Math.Floor(value);
        Branch down = Child(double.NegativeInfinity, below), up = Child(below + 1, double.PositiveInfinity);
        bool isUpFirst = value - below > random.Between(0.2, 0.6);
        tree.Add(isUpFirst ? up : down, isUpFirst ? down : up);
    }
}
