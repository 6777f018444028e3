using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Hosting;

public class HostFunctionTests
{
    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_model_is_optimised_through_a_host_function(bool hasDerivative)
    {
        int slopes = 0;
        double Slope(double x)
        {
            Interlocked.Increment(ref slopes);
            return Math.Exp(x);
        }

        Solution plan =
            SolveWith("var x in [-3, 3]; minimize grow(x) - 2*x;", new("grow", Math.Exp, hasDerivative ? Slope : null));
        Near(Math.Log(2), plan["x"], 1e-5);
        Assert.Equal(hasDerivative, slopes > 0);
    }

    [Fact]
    public void Where_a_function_throws_no_point_is_feasible()
    {
        var picky = new HostFunction("picky", x => x <= 2 ? x : throw new InvalidOperationException());
        Assert.InRange(SolveWith("var x in [0, 5]; maximize picky(x);", picky)["x"], 1.99, 2);
    }

    [Fact]
    public void A_function_of_several_arguments_hides_a_built_in_one()
    {
        var own = new HostFunction("max", 3, at => at[0] + (at[1] * at[2]));
        Near(14, SolveWith("var x in [0, 2]; maximize max(x, 3, 4);", own).Objective);
    }

    [Theory]
    [InlineData("two words")]
    [InlineData("if")]
    [InlineData("")]
    public void A_name_that_no_model_could_write_is_refused(string name) =>
        Assert.Throws<ArgumentException>(() => new HostFunction(name, x => x));

    private static Solution SolveWith(string source, HostFunction function) =>
        Model.Compile(source, new CompileOptions { Functions = [function] }).Solve();
}
