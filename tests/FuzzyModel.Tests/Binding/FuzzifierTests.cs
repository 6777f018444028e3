using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Binding;

public class FuzzifierTests
{
    private const string Crisp = """
        var x1, x2 >= 0;
        maximize 40*x1 + 30*x2;
        subject to r1: 0.4*x1 + 0.5*x2 <= 20;
        subject to r2: x2/5 <= 5;
        subject to r3: 0.6*x1 + 0.3*x2 - 21 <= 0;
        subject to r4: x1 >= 30;
        subject to r5: 15 <= x2;
        """;

    // The optima are those of the paper's section 3.8, where the same numbers are written with a tilde.
    [Theory]
    [InlineData(Fuzzify.Limits, null, 1608)]
    [InlineData(Fuzzify.Limits, 0.3, 1792)]
    [InlineData(Fuzzify.Limits | Fuzzify.Coefficients | Fuzzify.Costs, null, 1766.96)]
    public void It_is_the_same_as_writing_the_tildes(Fuzzify which, double? tolerance, double expected) => Near(
        expected,
        Model.Compile(Crisp, new CompileOptions { Fuzzify = which, Tolerance = tolerance }).Solve(new() { Alpha = 0.6 })
            .Objective);

    [Theory]
    [InlineData("maximize", 21)]
    [InlineData("minimize", 9.5)]
    public void Both_limits_of_a_range_give_way(string sense, double expected) => Near(
        expected,
        Model.Compile($"var x; {sense} x; subject to 10 <= x <= 20;", new CompileOptions { Fuzzify = Fuzzify.Limits })
            .Solve(new() { Alpha = 0.5 }).Objective);

    [Fact]
    public void The_numbers_are_named_after_their_places() => Assert.Equal(
        ["r[x]", "r limit"],
        Model.Compile(
            "var x, y >= 0; subject to r: 2*x + y <= 4;", new() { Fuzzify = Fuzzify.Limits | Fuzzify.Coefficients })
            .Solve().Quantities.Select(quantity => quantity.Name));

    [Theory]
    [InlineData("var x; maximize x; subject to x <= ~3;", "FZM5031")]
    [InlineData("var x; maximize x; subject to x^2 <= 3;", "FZM5032")]
    public void Other_models_are_refused(string source, string code) => Assert.Equal(
        code,
        Assert.Throws<ModelException>(() => Model.Compile(source, new() { Fuzzify = Fuzzify.Limits }))
            .Diagnostics[0].Code);
}
