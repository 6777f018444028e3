using System.Numerics;
using FuzzyModel.Solvers.Annealing.Chains;
using FuzzyModel.Solvers.Local;

namespace FuzzyModel.Solvers.Annealing.Trials;

/// <summary>Runs trials on one thread. Nothing that it keeps from one trial affects the next.</summary>
internal sealed class Worker(Landscape landscape, Box bounds, SolverRequest request)
{
    // With a descent to follow, annealing need only settle on a basin.
    private const double RoughPrecision = 1e-4;
    private const double FinePrecision = 1e-12;

    // A run that cannot cool fast enough to keep to its plan is stopped at this multiple of it.
    private const double MostOverrun = 8;

    private const double ChanceOfLeaning = 0.25;

    public Judge Judge { get; } = new(landscape.Given, landscape.GivenNodes, request.Data.Inputs);

    // Without polish, the local method only puts a point back on the rows.
    private Descender Descender => field ??=
        new Descender(landscape, request.Polish ? landscape.Local : landscape.Projector, bounds, request, Judge);

    public Outcome Run(Trial trial, Setting setting, RandomStream random, Meter meter)
    {
        try
        {
            return trial.Kind switch
            {
                TrialKind.Descend => Descend(trial, setting, random, meter),
                TrialKind.Branch => Branch(trial, setting, random, meter),
                TrialKind.Anneal => new(trial, meter, Anneal(trial, setting, random, meter)),
                _ => new(trial, meter, Hop(trial, setting, random, meter)),
            };
        }
        catch (OperationCanceledException) when (request.Budget.IsInterrupted())
        {
            // The budget ran out while code that is made on first use was being compiled.
            return new Outcome(trial, meter, null);
        }
    }

    // Uniform points of many variables are all alike: half are high and half low. Some starts lean one way.
    private static double[] Draw(Setting setting, RandomStream random) => setting.Box.Draw(
        Reach.Draw(random, setting.Round),
        random.Chance(ChanceOfLeaning) ? Interval.Between(random.NextDouble(), random.NextDouble()) : Box.Whole,
        random);

    private double CutoffOf(Setting setting) => request.Polish ? setting.Cutoff : double.PositiveInfinity;

    private Outcome Descend(Trial trial, Setting setting, RandomStream random, Meter meter)
    {
        double[] start = trial.Start ?? Draw(setting, random);
        (Candidate found, LocalStatus status) = Descender.Finish(start, CutoffOf(setting), meter);
        bool endedClearly = request.Polish && status is LocalStatus.Converged or LocalStatus.Infeasible;
        return new Outcome(trial, meter, found) { IsExhaustive = endedClearly && !landscape.HasIntegers };
    }

    private Outcome Branch(Trial trial, Setting setting, RandomStream random, Meter meter)
    {
        Tree tree = trial.Tree ?? new Tree(new Branch(null, Draw(setting, random), double.NegativeInfinity));
        var brancher = new Brancher(Descender, landscape.Integers, random, meter);
        Candidate? found = brancher.Run(tree, setting.Cutoff, trial.Work);
        return new Outcome(trial, meter, found) { Tree = tree, IsExhaustive = tree.IsFinished && tree.IsSound };
    }

    private Candidate Hop(Trial trial, Setting setting, RandomStream random, Meter meter) =>
        new Hopper(landscape, Descender, setting.Box, random, meter).Run(setting.Best!, trial.Work);

    private Candidate Anneal(Trial trial, Setting setting, RandomStream random, Meter meter)
    {
        double precision = request.Polish ? RoughPrecision : FinePrecision;
        var plan = new AnnealPlan(setting.Box, Reach.Draw(random, setting.Round), trial.Chains, precision, trial.Work);
        Meter part = meter.Part(MostOverrun * trial.Work);
        var energy = landscape.Energy(request.Budget);
        (double[] coldest, double[]? feasible) =
            new Anneal<Vector<double>>(energy, request.Data.Inputs, plan, random, part).Run();
        meter.Spend(part.Evaluations, part.Work);
        meter.TrySpend(1, landscape.Cost);

        Candidate best = Finish(Judge.Assess(coldest), setting, meter);
        return feasible is not null && Judge.Assess(feasible) is var seen && seen.Beats(best)
            ? Finish(seen, setting, meter)
            : best;
    }

    private Candidate Finish(Candidate rough, Setting setting, Meter meter) => request.Polish || !rough.IsFirm
        ? Candidate.Better(rough, Descender.Finish(rough.Point, CutoffOf(setting), meter).Found)
        : rough;
}
