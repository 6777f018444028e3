using FuzzyModel.Algebra;
using FuzzyModel.Formats.Export;
using FuzzyModel.Tests.Solvers;
using static FuzzyModel.Tests.Solvers.LinearDraft;

namespace FuzzyModel.Tests.Formats;

/// <summary>Problems with all that an export can get wrong, and their optima as minimisations.</summary>
internal static class ExportSamples
{
    private static readonly string[] AwkwardNames =
    [
        "end", "ship[a b,c]", "ship[a_b,c]", "2nd", "", "größe", "inf", "constant", "* $'MARKER'", new('n', 300),
        new('n', 301), "e1", "exp", "if", "free", "RHS",
    ];

    public static IEnumerable<(LinearDraft Draft, double Optimum)> All()
    {
        LinearDraft everyBound = new LinearDraft()
            .Integers(1).Integers(1, -Infinity).Integers(1, -2.5, 7.5).Integers(1, -Infinity, -1)
            .Reals(1, -Infinity).Reals(1, -Infinity, -2).Reals(1, 3, 3).Reals(1, -7, -4).Reals(2).Integers(1, 0, 1)
            .AtMost([2], 11).AtLeast([0, 1], -3.5).Equal([0, 0, 0, 0, 3], -1).AtMost([], 0);
        yield return (everyBound.Minimize([-1, 1, -1, -1, 3, -1, 1, 1, 0, 0, -1], 100), 82);
        yield return (new LinearDraft().Reals(1, 1, 2).Minimize([1 / 3.0]), 1 / 3.0);
        yield return (new LinearDraft().Minimize([], -5), -5);
        yield return (new LinearDraft().Reals(2).AtLeast([1, 1], 1), 0);
        double[] counting = [.. Enumerable.Range(1, 300).Select(number => (double)number)];
        yield return (new LinearDraft().Reals(300, 1).Minimize(counting).AtLeast(counting, 50_000.5), 50_000.5);
    }

    public static string Export(LinearDraft draft, ExportFormat format, bool maximize = false) =>
        Export(new NamedProblem(draft.Problem, draft.Data, maximize, "end", NameOf, NameOf), format);

    public static string Export(NamedProblem problem, ExportFormat format)
    {
        using var writer = new StringWriter();
        ProblemWriter.Write(problem, format, writer, CancellationToken.None);
        return writer.ToString();
    }

    private static string NameOf(int index) => AwkwardNames[index % AwkwardNames.Length];
}
