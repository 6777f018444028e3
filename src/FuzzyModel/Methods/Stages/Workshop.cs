using System.Diagnostics;
using FuzzyModel.Algebra;
using FuzzyModel.Reduction;
using FuzzyModel.Solvers;

namespace FuzzyModel.Methods.Stages;

/// <summary>The stages of one model under one set of options. A sweep's levels share it, and so compile once.</summary>
internal sealed class Workshop(Influence influence, SolveOptions options)
{
    private readonly Dictionary<string, Stage> _stages = [];
    private readonly Lock _reporting = new();

    public Influence Influence => influence;

    public FlatModel Model => influence.Model;

    public SolveOptions Options => options;

    /// <summary>The stage, and the time that this call spent making it.</summary>
    public (Stage Stage, TimeSpan Spent) StageFor(Aim aim, Setting setting, Budget budget)
    {
        string key = StageDesign.KeyOf(aim, setting);
        lock (_stages)
        {
            if (_stages.TryGetValue(key, out Stage? known))
            {
                return (known, TimeSpan.Zero);
            }

            long start = Stopwatch.GetTimestamp();
            var design = new StageDesign(influence, options, aim, setting, budget.ThrowIfInterrupted);
            SolverChoice choice = SolverChoice.For(design, options);
            IPreparedProblem prepared = design.Reduced.OpenQuantity is null
                ? choice.Solver.Prepare(design.Problem, budget)
                : new ScenarioExchange(design.Problem, choice.Solver);
            return (_stages[key] = new Stage(design, choice, prepared), Stopwatch.GetElapsedTime(start));
        }
    }

    public void Report(SolveProgress progress)
    {
        lock (_reporting)
        {
            options.Progress?.Report(progress);
        }
    }

    /// <summary>The setting in which the quantities keep one level and all goals another.</summary>
    public Setting SettingAt(double level, double goalLevel) =>
        new(options.Measure, level, [.. Enumerable.Repeat(goalLevel, Model.Goals.Count)]);

    /// <summary>What a level demands: goals must reach it too only beside a single objective.</summary>
    public Setting SettingAt(double level) => SettingAt(level, Model.Objectives.Count == 1 ? level : 0);

    /// <summary>A workshop for a variant of the model, with the same options.</summary>
    public Workshop For(FlatModel variant, Budget budget) =>
        new(Influence.Of(variant, budget.ThrowIfInterrupted), options with { Progress = null });
}
