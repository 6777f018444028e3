using System.Text.Json;
using static FuzzyModel.Fuzz.Targets.BrokenPromiseException;

namespace FuzzyModel.Fuzz.Targets;

/// <summary>What must be true of anything that the library gives back.</summary>
internal static class Promises
{
    /// <summary>Limits so low that inputs reach them often, and that no input takes long.</summary>
    public static CompileOptions Options { get; } = new()
    {
        Limits = new Limits
        {
            MaxFileBytes = 1 << 20,
            MaxSetMembers = 500,
            MaxVariables = 500,
            MaxConstraints = 500,
            MaxTerms = 50_000,
            MaxSteps = 20_000,
        },
    };

    /// <summary>The model, or null if it was refused as it should be.</summary>
    public static Model? Compile(byte[] source, CompileOptions options)
    {
        Model? model = Attempt(() => Model.Compile(new MemoryStream(source), options), Place);
        CheckAll(model?.Diagnostics ?? [], Place);
        ThrowUnless(model is null || !HasError(model.Diagnostics), "A model that compiles has no error");
        return model;

        void Place(Diagnostic diagnostic) => ThrowUnless(
            diagnostic.File != options.FileName || IsInside(source, diagnostic), "A place is in its file", diagnostic);
    }

    /// <summary>The result, or null if the work was refused as it should be.</summary>
    public static T? Attempt<T>(Func<T> work, Action<Diagnostic>? checkMore = null)
        where T : class
    {
        try
        {
            return work();
        }
        catch (ModelException refusal)
        {
            ThrowUnless(HasError(refusal.Diagnostics), "A refusal has an error");
            CheckAll(refusal.Diagnostics, checkMore);
            return null;
        }
    }

    public static Solution Check(Solution solution)
    {
        CheckAll(solution.Diagnostics, checkMore: null);
        string json = solution.ToJson();
        JsonDocument.Parse(json).Dispose();
        ThrowUnless(
            solution.Status != SolveStatus.Error || HasError(solution.Diagnostics), "An error is explained", json);
        if (solution.HasPlan)
        {
            ThrowUnless(NumbersOf(solution).All(double.IsFinite), "A plan's numbers are finite", json);
            ThrowUnless(
                MembershipsOf(solution).All(value => value is >= 0 and <= 1), "Memberships are from 0 to 1", json);
        }

        return solution;
    }

    private static bool HasError(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics.Any(diagnostic => diagnostic.Severity == Severity.Error);

    private static void CheckAll(IEnumerable<Diagnostic> diagnostics, Action<Diagnostic>? checkMore)
    {
        foreach (Diagnostic diagnostic in diagnostics)
        {
            ThrowUnless(diagnostic.Code is ['F', 'Z', 'M', _, _, _, _], "A diagnostic has a code", diagnostic);
            ThrowUnless(
                diagnostic is { Cause: not "", Remedy: not "" }, "A diagnostic has a cause and a remedy", diagnostic);
            ThrowUnless(
                !diagnostic.Render().AsSpan().ContainsAny('\0', '\u001B', '\r'),
                "Control characters are shown",
                diagnostic);
            checkMore?.Invoke(diagnostic);
        }
    }

    // Whatever the encoding, a line end or a column takes at least a byte.
    private static bool IsInside(ReadOnlySpan<byte> source, Diagnostic diagnostic) =>
        diagnostic is { Line: 0, Column: 0 }
        || (diagnostic is { Line: > 0, Column: > 0 }
            && diagnostic.Line <= 1 + source.Count((byte)'\n') + source.Count((byte)'\r')
            && diagnostic.Column <= 1 + source.Length);

    private static IEnumerable<double> NumbersOf(Solution plan) =>
    [
        .. plan.Variables.Values,
        .. plan.Objectives.Values.Select(objective => objective.Value),
        .. plan.Goals.Values.Select(goal => goal.Value),
        .. plan.Constraints.Values.SelectMany(row => (double[])[row.Left, row.Right]),
        .. plan.Quantities.Select(quantity => quantity.Value),
        plan.MaxViolation ?? double.NaN,
    ];

    private static IEnumerable<double> MembershipsOf(Solution plan) =>
    [
        .. plan.Objectives.Values.Select(objective => objective.Membership ?? 1),
        .. plan.Goals.Values.Select(goal => goal.Membership),
        .. plan.Constraints.Values.SelectMany(row => (double[])[row.Membership, row.Possibility, row.Necessity]),
        .. plan.Quantities.Select(quantity => quantity.Membership),
        plan.Satisfaction ?? double.NaN,
    ];
}
