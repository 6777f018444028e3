namespace FuzzyModel.Tests.Hosting;

public class FormulaTests
{
    [Theory]
    [InlineData("x^2 + y", 13)]
    [InlineData("y", 4)]
    [InlineData("2*pi - pi", Math.PI)]
    [InlineData("if x < y then sqrt(x^2 + y^2) else 0", 5)]
    [InlineData("sum(i*x for i in 1..4) - max(x, y, 1)", 26)]
    [InlineData("sum(abs(x - i) for i in 1..3000)", 3 + (2997 * 2998 / 2))]
    [InlineData("centroid(~(0, 3, 9))*x", 12)]
    [InlineData("log(x - y)", double.NaN)]
    public void A_formula_gives_its_value(string expression, double expected) =>
        Assert.Equal(expected, Formula.Compile<Func<double, double, double>>(expression, "x", "y")(3, 4), 1e-12);

    [Theory]
    [InlineData("x +", "FZM1")]
    [InlineData("x + z", "FZM2001")]
    [InlineData("x + ~2", "FZM3303")]
    [InlineData("x < 2", "FZM2")]
    [InlineData("sum(x for i in 1..1e9)", "FZM6004")]
    public void A_faulty_formula_has_the_diagnostics_of_a_model(string expression, string code)
    {
        var error = Assert.Throws<ModelException>(() => Formula.Compile<Func<double, double>>(expression, "x"));
        Assert.StartsWith(code, Assert.Single(error.Diagnostics).Code);
    }

    [Fact]
    public void The_names_must_fit_the_delegate()
    {
        Assert.Throws<ArgumentException>(() => Formula.Compile<Func<double, double>>("1", "x", "y"));
        Assert.Throws<ArgumentException>(() => Formula.Compile<Func<int, double>>("1", "x"));
        Assert.Throws<ArgumentException>(() => Formula.Compile<Func<double, double, double>>("1", "x", "x"));
        Assert.Throws<ArgumentException>(() => Formula.Compile<Delegate>("1"));
    }

    [Fact]
    public void A_formula_with_a_host_function_is_safe_on_many_threads()
    {
        var options = new CompileOptions { Functions = [new HostFunction("twice", x => 2 * x)] };
        var formula = Formula.Compile<Func<double, double, double>>("twice(x + y) - y", ["x", "y"], options);
        Parallel.For(0, 100_000, n => Assert.Equal((2 * n) + 7, formula(n, 7)));
    }
}
