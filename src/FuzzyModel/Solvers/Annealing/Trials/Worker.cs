using System.Numerics;
using FuzzyModel.Solvers.Annealing.Chains;
using FuzzyModel.Solvers.Local;

namespace FuzzyModel.Solvers.Annealing.Trials;

/// <summary>Runs trials on one thread. Nothing that it keeps from one trial affects the next.</summary>
internal sealed class Worker(Landscape landscape, Box bounds, SolverRequest request)
{
    // With a descent to follow, annealing need only settle on a basin.
    private const double FinePrecision = 1e-12;
    private const int NodesPerHop = 30;

    private Descender? _descender;

    public Judge Judge { get; } = new(landscape.Given, landscape.GivenNodes, request.Data.Inputs);

    // Without polish, the local method only puts a point back on the rows.
    private Descender Descender => _descender ??=
        new Descender(landscape, request.Polish ? landscape.Local : landscape.Projector, bounds, request, Judge);

    public Outcome Run(Trial trial, Setting setting, RandomStream random, Meter meter)
    {
        Reach reach = Box.DrawReach(random, setting.Round);
        try
        {
            (Candidate? found, bool isExhaustive) = trial.Kind switch
            {
                TrialKind.Anneal => (Anneal(trial, setting, reach, random, meter), false),
                TrialKind.Hop => (Hop(trial.Size, setting, random, meter), false),
                TrialKind.Branch => Branch(trial.Start ?? setting.Box.Draw(reach, random), [], setting.Cutoff, trial.Size, random, meter),
                _ => Descend(trial.Start ?? setting.Box.Draw(reach, random), setting.Cutoff, meter),
            };
            return new Outcome(trial, found, meter, isExhaustive);
        }
        catch (OperationCanceledException) when (request.Budget.IsInterrupted())
        {
            // The budget ran out while code that is made on first use was being compiled.
            return new Outcome(trial, null, meter, false);
        }
    }

    private (Candidate?, bool) Descend(double[] start, double cutoff, Meter meter)
    {
        (Candidate found, LocalStatus status) = Descender.Finish(start, cutoff, meter);
        return (found, landscape.Integers.Length == 0 && status is LocalStatus.Converged or LocalStatus.Infeasible);
    }

    private (Candidate?, bool) Branch(double[] start, IEnumerable<int> held, double cutoff, int nodes, RandomStream random, Meter meter)
    {
        var brancher = new Brancher(Descender, landscape.Integers, random, meter);
        return (brancher.Run(start, held, cutoff, nodes), brancher.IsExhaustive);
    }

    private Candidate Hop(int hops, Setting setting, RandomStream random, Meter meter)
    {
        Candidate best = setting.Best!;
        for (int hop = 0; hop < hops && !meter.IsStopped; hop++)
        {
            double cutoff = best.IsFeasible ? best.Objective : double.PositiveInfinity;
            double[] start = Disturbance.Of(best.Point, setting.Box, Box.DrawReach(random, 0), landscape.Partners, random);
            Candidate? found;
            if (landscape.Integers.Length > 0 && random.Chance(0.3))
            {
                double share = random.Between(0.3, 0.9);
                int[] held = [.. landscape.Integers.Where(i => start[i] == best.Point[i] && random.Chance(share))];
                (found, _) = Branch(start, held, cutoff, NodesPerHop, random, meter);
            }
            else
            {
                found = Descender.Finish(start, cutoff, meter).Found;
            }

            best = Candidate.Better(best, found)!;
        }

        return best;
    }

    private Candidate? Anneal(Trial trial, Setting setting, Reach reach, RandomStream random, Meter meter)
    {
        var plan = new AnnealPlan(setting.Box, reach, trial.Size, request.Polish ? Knob.Cold : FinePrecision)
        {
            Start = trial.Start,
            MostStages = request.Polish ? 400 : 2000,
        };
        Meter chainMeter = meter.Part(trial.MostWork);
        (double[] coldest, double[]? feasible) = new Anneal<Vector<double>>(
            landscape.Problem, landscape.EnergyKernel(request.Budget), landscape.Partners, request.Data.Inputs, plan, random, chainMeter).Run();
        meter.Spend(chainMeter.Evaluations, chainMeter.Work);
        Candidate last = Judge.Assess(coldest);
        Candidate? best = Candidate.Better(last, feasible is null ? null : Judge.Assess(feasible));
        if (request.Polish || last.Violation > 1e-11)
        {
            best = Candidate.Better(best, Descender.Finish(coldest, setting.Cutoff, meter).Found);
        }

        return request.Polish && !best!.IsStationary && best.Point == feasible
            ? Candidate.Better(best, Descender.Finish(feasible, setting.Cutoff, meter).Found)
            : best;
    }
}
