using System.Collections.ObjectModel;
using System.Globalization;
using FuzzyModel.Algebra;
using FuzzyModel.Formats.Json;

namespace FuzzyModel;

/// <summary>The answer to a solve: a checked plan, or why there is none. Its tables keep the model's order.</summary>
public sealed class Solution
{
    internal Solution()
    {
    }

    /// <summary>What kind of answer this is.</summary>
    public SolveStatus Status { get; internal set; }

    /// <summary>True if there is a plan: the status is optimal or feasible.</summary>
    public bool HasPlan => Status is SolveStatus.Optimal or SolveStatus.Feasible;

    /// <summary>Why the solve ended.</summary>
    public StopReason Stop { get; internal set; }

    /// <summary>The solver that did the work, or null if none ran.</summary>
    public SolverKind? Solver { get; internal set; }

    /// <summary>The level that was asked for; null for a compromise.</summary>
    public double? Alpha { get; internal set; }

    /// <summary>How the estimates were read.</summary>
    public Measure Measure { get; internal set; }

    /// <summary>The lowest membership of all; null without a plan.</summary>
    public double? Satisfaction { get; internal set; }

    /// <summary>The value of the only objective; null without a plan, or with none or several.</summary>
    public double? Objective => Objectives.Count == 1 ? Objectives.Values.First().Value : null;

    /// <summary>The objectives by name.</summary>
    public IReadOnlyDictionary<string, ObjectiveResult> Objectives { get; internal set; } = None<ObjectiveResult>();

    /// <summary>The goals by name.</summary>
    public IReadOnlyDictionary<string, GoalResult> Goals { get; internal set; } = None<GoalResult>();

    /// <summary>The variables' values by name, such as <c>ship[seattle,chicago]</c>; empty without a plan.</summary>
    public IReadOnlyDictionary<string, double> Variables { get; internal set; } = None<double>();

    /// <summary>The constraints by name.</summary>
    public IReadOnlyDictionary<string, ConstraintResult> Constraints { get; internal set; } = None<ConstraintResult>();

    /// <summary>Every fuzzy quantity, with how far it bent.</summary>
    public IReadOnlyList<QuantityResult> Quantities { get; internal set; } = [];

    /// <summary>The most by which any constraint fails, within the tolerance; null without a plan.</summary>
    public double? MaxViolation { get; internal set; }

    /// <summary>Without a plan, the highest level that has one, if any does.</summary>
    public double? HighestLevel { get; internal set; }

    /// <summary>Without a plan, constraints that cannot hold together within the variables' bounds.</summary>
    public IReadOnlyList<ConflictMember> Conflict { get; internal set; } = [];

    /// <summary>True if the conflict is proven and has no member to spare; false if it is a best guess.</summary>
    public bool IsConflictProven { get; internal set; }

    /// <summary>The seed that reproduces this answer.</summary>
    public long Seed { get; internal set; } = SolveOptions.DefaultSeed;

    /// <summary>How many points the annealer evaluated.</summary>
    public long Evaluations { get; internal set; }

    /// <summary>The time spent reading the model and compiling it for this solve.</summary>
    public TimeSpan CompileTime { get; internal set; }

    /// <summary>The time spent solving and checking.</summary>
    public TimeSpan SolveTime { get; internal set; }

    /// <summary>The model's warnings and the solve's own messages, in source order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; internal set; } = [];

    /// <summary>A variable's value, as in <c>plan["x"]</c> or <c>plan["ship", "seattle", "chicago"]</c>.</summary>
    /// <param name="name">The variable's name.</param>
    /// <param name="keys">Its keys, text or numbers, if it is indexed.</param>
    /// <exception cref="InvalidOperationException">There is no plan.</exception>
    /// <exception cref="KeyNotFoundException">The model has no such variable.</exception>
    public double this[string name, params object[] keys]
    {
        get
        {
            string fullName = Origin.NameOf(
                name, Array.ConvertAll(keys, key => Convert.ToString(key, CultureInfo.InvariantCulture) ?? ""));
            return !HasPlan ? throw new InvalidOperationException($"There is no plan: the status is {Status}.")
                : Variables.TryGetValue(fullName, out double value) ? value
                : throw new KeyNotFoundException($"The model has no variable '{fullName}'.");
        }
    }

    /// <summary>An answer with the status error, to report bad input in the same shape as a result.</summary>
    public static Solution FromErrors(IEnumerable<Diagnostic> diagnostics) =>
        new() { Status = SolveStatus.Error, Diagnostics = [.. diagnostics] };

    /// <summary>An answer with no plan, to report work that was stopped before a solve could begin.</summary>
    public static Solution FromStop(StopReason stop) => new() { Status = SolveStatus.NotFound, Stop = stop };

    /// <summary>The answer as the JSON document that <c>fzm solve --json</c> prints.</summary>
    public string ToJson() => SolutionJson.ToText(this);

    /// <summary>Writes the same document as <see cref="ToJson"/> in UTF-8, without holding it all in memory.</summary>
    public void WriteJson(Stream stream) => SolutionJson.Write(this, stream);

    private static ReadOnlyDictionary<string, T> None<T>() => ReadOnlyDictionary<string, T>.Empty;
}
