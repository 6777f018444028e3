using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>
/// Finds the highest level at which a family of settings has a plan. At each level it maximises a margin on the
/// rows, each weighted by how fast that row tightens, so the margin is about the distance to the highest level and
/// the search is Newton's method. The margin's sign is exact whatever the weights, and keeps a bracket.
/// </summary>
/// <param name="run">Does the solves.</param>
/// <param name="settingAt">Gives settings that are stricter the higher the level.</param>
/// <param name="ceiling">The highest level of interest.</param>
internal sealed class LevelSearch(Run run, Func<double, Setting> settingAt, double ceiling = 1)
{
    /// <summary>A margin this small is zero.</summary>
    private const double Settled = 1e-9;

    /// <summary>The answer is confirmed by failing this far above it.</summary>
    private const double Gap = 1e-7;

    /// <summary>A margin that keeps more than this share of its size calls for bisection.</summary>
    private const double SlowestConvergence = 0.7;

    private const double SlopeStep = 1e-4;
    private const int MostSolves = 120;

    private double _low, _marginAtLow = double.NaN;
    private double _high = double.PositiveInfinity;

    // The lowest level that a full search, and not just a warm one, failed to reach.
    private double _surelyTooHigh = double.PositiveInfinity;

    /// <summary>Told of each plan that reaches a higher level than any before.</summary>
    public Action<Plan>? Improved { get; init; }

    /// <param name="start">A plan that meets level 0.</param>
    public (double Level, Plan Plan) From(Plan start)
    {
        Plan best = start with { Setting = settingAt(0) }, latest = start;
        double level = ceiling, lastMargin = double.PositiveInfinity, reached = 0;
        for (int solves = 0; solves < MostSolves; solves++)
        {
            bool thorough = solves == 0 || IsConfirming(level);
            Attempt attempt = WidestMargin(level, latest, best, thorough ? Effort.Full : Effort.Warm);
            double margin = -attempt.Cost;
            latest = attempt.Plan ?? latest;
            if (Record(level, margin, thorough || run.IsProven))
            {
                reached = level == ceiling ? level : Math.Max(level + Math.Min(margin, 0), 0);
                best = latest with { Setting = settingAt(reached), Duals = null };
                Improved?.Invoke(best);
            }

            if (IsDone)
            {
                return (reached, best);
            }

            (level, lastMargin) = (Next(level, margin, lastMargin), margin);
        }

        run.IsProven = false;
        return (reached, best);
    }

    private bool IsLowSettled => _marginAtLow <= Settled || _high - _low <= Settled;

    private bool IsDone => _low >= ceiling || (IsLowSettled && _surelyTooHigh - _low <= 2 * Gap);

    private bool IsConfirming(double level) => IsLowSettled && level - _low <= 2 * Gap;

    private bool Record(double level, double margin, bool isSure)
    {
        if (margin >= -Settled)
        {
            (_low, _marginAtLow) = (level, margin);

            // A warm search was wrong to give up there.
            _high = level >= _high ? _surelyTooHigh : _high;
            return true;
        }

        _high = Math.Min(_high, level);
        _surelyTooHigh = isSure ? Math.Min(_surelyTooHigh, level) : _surelyTooHigh;
        return false;
    }

    private double Next(double level, double margin, double lastMargin)
    {
        bool onPlateau = Math.Abs(margin) <= Settled && Math.Abs(lastMargin) <= Settled;
        if (IsLowSettled && ((level == _low && !onPlateau) || _high - _low <= 2 * Gap))
        {
            return Math.Min(_low + Gap, ceiling);
        }

        double newton = Math.Min(level + margin, ceiling);
        bool isConverging = !onPlateau && !(Math.Abs(margin) > SlowestConvergence * Math.Abs(lastMargin));
        if (isConverging && newton <= _low + Gap && level != _low)
        {
            return double.IsNaN(_marginAtLow) ? Math.Max(newton, 0) : IsLowSettled ? _low + Gap : Middle;
        }

        return isConverging && newton > _low && newton < _high ? newton : Middle;
    }

    private double Middle => (_low + Math.Min(_high, ceiling)) / 2;

    private Attempt WidestMargin(double level, Plan latest, Plan best, Effort effort)
    {
        Setting setting = settingAt(level);
        Stage stage = run.StageFor(Aim.Margin, setting);
        double[] slopes = level >= SlopeStep
            && settingAt(level - SlopeStep).Outlook.Attitude == setting.Outlook.Attitude
            ? stage.Slopes(settingAt(level - SlopeStep), setting, SlopeStep, latest)
            : stage.Slopes(setting, settingAt(level + SlopeStep), SlopeStep, latest);
        return run.Solve(
            Aim.Margin,
            setting with { Slopes = slopes },
            ReferenceEquals(latest.Point, best.Point) ? [latest] : [latest, best],
            new(effort, Enough: level - ceiling));
    }
}
