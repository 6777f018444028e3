using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>Maximises <c>gamma*lowest + (1 - gamma)*weighted mean</c> for a gamma below 1.</summary>
/// <param name="run">Does the solves.</param>
/// <param name="settingAt">The setting in which every membership is at least the given one.</param>
/// <param name="quantitiesFollow">No level was given, so the lowest membership is the quantities' level too.</param>
internal sealed class WeightedCompromise(Run run, Func<double, Setting> settingAt, bool quantitiesFollow)
{
    private const int GridSteps = 8;
    private const double Resolution = 1e-8;
    private static readonly double GoldenShare = (3 - Math.Sqrt(5)) / 2;

    private (double Score, double Level, Plan? Plan) _best = (double.NegativeInfinity, 0, null);

    private double Gamma => run.Options.GammaInUse;

    public Plan From(Plan start)
    {
        if (Gamma == 0 || !quantitiesFollow || !run.Workshop.Influence.BendsOutsideTargets())
        {
            return run.Refine(Aim.Blend, settingAt(0), start, Effort.Full).Plan
                ?? start with { Setting = settingAt(0) };
        }

        // The level multiplies the variables, so it is searched for outside the solver, which proves nothing.
        (double highest, Plan top) = new LevelSearch(run, settingAt).From(start);
        run.IsProven = false;
        for (int step = GridSteps; step >= 0; step--)
        {
            Try(highest * step / GridSteps, top, step % (GridSteps / 2) == 0 ? Effort.Full : Effort.Warm);
        }

        double spacing = highest / GridSteps;
        Narrow(Math.Max(_best.Level - spacing, 0), Math.Min(_best.Level + spacing, highest), top);
        return _best.Plan ?? top;
    }

    // Golden-section search around the best level so far.
    private void Narrow(double low, double high, Plan top)
    {
        while (high - low > Resolution)
        {
            double middle = _best.Level;
            double level = middle + (GoldenShare * (high - middle > middle - low ? high - middle : low - middle));
            bool isBetter = Try(level, top, Effort.Local);
            double edge = isBetter ? middle : level;
            (low, high) = isBetter == level > middle ? (edge, high) : (low, edge);
        }
    }

    private bool Try(double level, Plan top, Effort effort)
    {
        Attempt attempt = run.Solve(
            Aim.Mean, settingAt(level), _best.Plan is { } plan ? [plan, top] : [top], new(effort));
        double score = (Gamma * level) - ((1 - Gamma) * attempt.Cost);
        bool isBetter = attempt.Plan is not null && score > _best.Score;
        _best = isBetter ? (score, level, run.Keep(attempt).Plan) : _best;
        return isBetter;
    }
}
