namespace FuzzyModel.Tests.Methods;

/// <summary>Short ways to solve a model and to compare numbers.</summary>
internal static class Solving
{
    public static TheoryData<SolverKind> BothSolvers => [SolverKind.Auto, SolverKind.Anneal];

    public static Solution Solve(
        string source, double? alpha = null, SolverKind solver = SolverKind.Auto, Measure measure = default,
        double? gamma = null) =>
        Model.Compile(source)
            .Solve(new SolveOptions { Alpha = alpha, Solver = solver, Measure = measure, Gamma = gamma });

    public static Model Paper(string name) => Model.Load(Repository.PathOf("samples", "paper", name + ".fzm"));

    public static void Near(double expected, double? actual, double tolerance = 1e-6, string context = "") =>
        Assert.True(
        Math.Abs(expected - actual ?? double.NaN) <= tolerance * Math.Max(1, Math.Abs(expected)),
        $"Expected {expected} but found {actual}. {context}");
}
