namespace FuzzyModel.Tests;

public sealed class PublicProblemTests
{
    public static TheoryData<string> Names => [.. PublicProblem.All.Select(problem => problem.Name)];

    [Theory]
    [MemberData(nameof(Names))]
    public void The_best_known_optimum_is_found_at_default_settings(string name)
    {
        var problem = PublicProblem.Named(name);

        Solution solution = Model.Compile(problem.Source).Solve();

        Assert.Equal(SolveStatus.Feasible, solution.Status);
        Assert.Equal(problem.Optimum, solution.Objective!.Value, 1e-6 * problem.Magnitude);
    }

    [Fact]
    public void Every_model_has_an_optimum_in_the_table() => Assert.Equal(
        Directory.GetFiles(Repository.PathOf("tests", "problems"), "*.fzm")
            .Select(Path.GetFileNameWithoutExtension).Order(),
        PublicProblem.All.Select(problem => problem.Name).Order());
}
