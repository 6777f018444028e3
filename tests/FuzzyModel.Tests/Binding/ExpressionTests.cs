using FuzzyModel.Algebra;
using FuzzyModel.Binding;
using static FuzzyModel.Tests.Binding.Compiling;

namespace FuzzyModel.Tests.Binding;

public class ExpressionTests
{
    [Theory]
    [InlineData("-x^2", -9)]
    [InlineData("2^x^2", 512)]
    [InlineData("2**-x", 0.125)]
    [InlineData("x - 1 - 1", 1)]
    [InlineData("36/x/2*4", 24)]
    [InlineData("1/2*x", 1.5)]
    [InlineData("x - -x + +x", 9)]
    [InlineData(".5*x + 1e1 + 2.5E-1", 11.75)]
    [InlineData("2\u00A0× x − 1 · 4 ÷ 2", 4)]
    [InlineData("sqrt(12*x) + cbrt(-9*x) + abs(-x)", 6)]
    [InlineData("ln(exp(x)) + log(exp(1)) + log10(1000*x/3)", 7)]
    [InlineData("sin(pi/(2*x)) + cos(pi/x) + tan(pi/(x + 1))", 2)]
    [InlineData("(asin(x/6) + acos(x/6) + atan(x/3) + atan2(x, -x))/pi", 1.5)]
    [InlineData("cosh(x)^2 - sinh(x)^2 + tanh(x - 3)", 1)]
    [InlineData("floor(x/2) + 10*ceil(x/2) + 100*round(x/2 + 1)", 321)]
    [InlineData("mod(-1, x)", 2)]
    [InlineData("min(x, 2, 5) + max(1, x)", 5)]
    [InlineData("sum(i*x for i in 1..4) + prod(x + i for i in 1..2)", 50)]
    [InlineData("min(x*i for i in 2..4) + max(x - i for i in 2..4)", 7)]
    [InlineData("sum(x for i in 1..0) + prod(x for i in 1..0)", 1)]
    [InlineData("sum(x for i in 1..3 for j in i..3)", 18)]
    [InlineData("if x > 2 then 1 else 2 + 5", 1)]
    [InlineData("10 + 2*if x > 5 then 1 else 2 + 5", 24)]
    [InlineData("if x < 1 then 1 else if x <= 3 then 2 else 3", 2)]
    [InlineData("if x ≥ 3 and x ≠ 4 then 1 else 0", 1)]
    [InlineData("if x == 3 or x > 9 and x < 0 then 1 else 0", 1)]
    [InlineData("if x = 3 then sum(i for i in 1..3 where i = 2) else 0", 2)]
    [InlineData("if not x == 3 or x < 0 then 1 else 0", 0)]
    [InlineData("if 1 < x <= 3 then 1 else 0", 1)]
    [InlineData("if 1 < x < 3 then 1 else 0", 0)]
    public void A_formula_has_one_value_whether_x_is_a_variable_or_a_constant(string formula, double atThree)
    {
        FlatModel folded = Flatten($"param x = 3; minimize {formula};");

        Assert.Equal(atThree, Flatten($"var x; minimize {formula};").ObjectiveAt(3), 1e-12);
        Assert.Equal(Operation.Constant, folded.Graph.OperationOf(folded.Objectives[0].Value));
        Assert.Equal(atThree, folded.ObjectiveAt(), 1e-12);
    }

    [Theory]
    [InlineData("2*3*x + (1 + 1)", "6*x + 2")]
    [InlineData("x + x - 0*x", "x + x - 0*x")]
    [InlineData("if 1 < 2 then x else 1/0", "x")]
    [InlineData("if 1 > 2 and 1/0 > 1 then 1 else x", "x")]
    public void Only_constants_are_folded(string formula, string expected)
    {
        FlatModel model = Flatten($"var x; minimize {formula};");

        Assert.Equal(expected, model.Print(model.Objectives[0].Value));
    }

    [Fact]
    public void A_named_expression_and_a_variable_are_one_node_each()
    {
        FlatModel model = Flatten("var x; let a = x + 1; s.t. a <= x; s.t. a >= x;");

        Assert.Equal(model.Constraints[0].Left, model.Constraints[1].Left);
        Assert.Equal(model.Constraints[0].Right, model.Constraints[1].Right);
    }

    [Fact]
    public void A_name_hides_a_built_in_one_from_its_declaration_on() =>
        Assert.Equal(4, Flatten("param exp = exp(0); param pi = 3; minimize exp + pi;").ObjectiveAt());

    [Fact]
    public void A_host_function_is_called_and_hides_a_built_in_one()
    {
        var functions = new Dictionary<string, ExternalFunction> { ["min"] = new("min", 1, at => 10 * at[0]) };

        BindResult result = Binder.Bind(
            Parse("var x; minimize min(x) + min(2);"), new BindingOptions { Functions = functions });

        Assert.Equal(50, result.Model!.ObjectiveAt(3));
    }

    [Fact]
    public void Declarations_are_recorded_even_in_a_faulty_model()
    {
        const string Source = "set S = 1..2; var i; let a[i in S] = i + oops; minimize i;";

        Assert.Equal(
            ["Set S 4", "Variable i 18", "Index i 27", "Expression a 25"],
            Bind(Source).Symbols.Select(symbol => $"{symbol.Kind} {symbol.Name} {symbol.Span.Start}"));
    }
}
