namespace FuzzyModel.Solvers.Annealing.Trials;

/// <summary>Basin hopping: it pushes the best point out of its basin, descends, and keeps what is better.</summary>
internal sealed class Hopper(Landscape landscape, Descender descender, Box box, RandomStream random, Meter meter)
{
    private const int MostChanges = 3;
    private const double SmallestShake = 0.01;
    private const double LargestShake = 0.5;
    private const double ChanceOfBranching = 0.3;

    // A hop that branches may use this share of the trial's work.
    private const double BranchingShare = 0.25;

    private enum Push
    {
        ShakeAll,
        ShakeFew,
        RedrawFew,
        SwapFew,
        TradeFew,
    }

    public Candidate Run(Candidate best, double work)
    {
        while (meter.Work <= work && !meter.IsStopped)
        {
            double[] start = Disturb(best.Point);
            Candidate? found = landscape.HasIntegers && random.Chance(ChanceOfBranching)
                ? BranchNear(best, start, BranchingShare * work)
                : descender.Finish(start, best.Cutoff, meter).Found;
            best = found is null ? best : Candidate.Better(best, found);
        }

        return best;
    }

    // Some integers keep their best values, and the rest are chosen afresh.
    private Candidate? BranchNear(Candidate best, double[] start, double work)
    {
        double shareHeld = random.Between(0.3, 0.9);
        Restriction? held = landscape.Integers
            .Where(i => start[i] == best.Point[i] && random.Chance(shareHeld))
            .Aggregate((Restriction?)null, (rest, i) => new Restriction(i, Interval.Point(start[i]), rest));
        var tree = new Tree(new Branch(held, start, double.NegativeInfinity));
        return new Brancher(descender, landscape.Integers, random, meter).Run(tree, best.Cutoff, work);
    }

    private double[] Disturb(double[] origin)
    {
        double[] point = [.. origin];
        var push = (Push)random.Next((int)Push.TradeFew + 1);
        (Reach reach, double size) = (Reach.Draw(random, round: 0), random.Magnitude(SmallestShake, LargestShake));
        int changes = push == Push.ShakeAll ? box.Movable.Length : 1 + random.Next(MostChanges);
        for (int change = 0; change < changes; change++)
        {
            int variable = box.Movable[push == Push.ShakeAll ? change : random.Next(box.Movable.Length)];
            int partner = push >= Push.SwapFew ? landscape.Partners.Draw(variable, random) : variable;
            double value = push switch
            {
                Push.RedrawFew or Push.TradeFew => box.Draw(variable, reach, random),
                Push.SwapFew => point[partner],
                _ => point[variable] + (random.Between(-size, size) * box.Within(variable, reach).Width),
            };
            point[partner] = box.Nearest(partner, point[partner] + point[variable] - value);
            point[variable] = box.Nearest(variable, value);
        }

        return point;
    }
}
