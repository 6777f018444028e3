namespace FuzzyModel.Tests.Editing;

public class EvaluationTests
{
    private const string Source = """
        set S = {"a", "b"}; param w[S] = {a: 2, b: ~(1, 3, 4)}; param q = ~(-1, 1, 2);
        var x[S] in [0, 5]; let load = sum(w[i]*x[i] for i in S);
        maximize gain: load;
        """;

    private static readonly ModelDocument Document = ModelDocument.Analyze(Source);

    [Theory]
    [InlineData("2^3^2 + w[\"a\"];", 514)]
    [InlineData("card(S)*upper(q, 0.5)", 3)]
    public void A_constant_needs_no_plan(string expression, double expected) =>
        Assert.Equal(expected, Assert.Single(Document.Evaluate(expression)).Number);

    [Theory]
    [InlineData("S", "2 members: {\"a\", \"b\"}")]
    [InlineData("{(i, i^2) for i in 1..2}", "2 members: {(1, 1), (2, 4)}")]
    [InlineData("\"c\" in S", "false")]
    [InlineData("1 < 2 <= 2", "true")]
    [InlineData("if 1 > 2 then \"x\" else \"y\"", "\"y\"")]
    public void Sets_truths_and_texts_come_as_text(string expression, string expected) =>
        Assert.Equal(expected, Assert.Single(Document.Evaluate(expression)).Text);

    [Theory]
    [InlineData("~(1, 2, 3) + ~(10, 20, 40)", 0.5, 16.5, 32.5)]
    [InlineData("~(1, 2, 3)*~(2, 4, 6)", 0.5, 4.5, 12.5)]
    [InlineData("1/~(1, 2, 4)", 0, 0.25, 1)]
    [InlineData("q - q", 0, 0, 0)]
    [InlineData("q*(1 - q)", 0, -2, 0.25)]
    [InlineData("q^2", 0, 0, 4)]
    [InlineData("sin(~(0, 1, 3))", 0, 0, 1)]
    public void Fuzzy_arithmetic_gives_the_range_over_each_cut(string expression, double level, double low, double high)
    {
        Interval cut = Assert.Single(Document.Evaluate(expression)).Fuzzy!.Cut(level);

        Assert.Equal(low, cut.Low, 1e-6);
        Assert.Equal(high, cut.High, 1e-6);
    }

    [Fact]
    public void A_sum_of_triangles_is_a_triangle() =>
        Assert.Equal("~(31.5, 35, 38.5)", Document.Evaluate("~15 + ~20")[0].Fuzzy!.ToString());

    [Fact]
    public void At_a_plan_a_fuzzy_expression_has_a_shape_and_the_value_that_was_taken()
    {
        Solution plan = Model.Compile(Source).Solve(new() { Alpha = 0.5 });
        ExpressionValue load = Assert.Single(Document.Evaluate("load", plan));

        Assert.Equal(("~(15, 25, 30)", 27.5, true), (load.Fuzzy!.ToString(), load.Number, load.UsesVariables));
        Assert.Equal(
            [("x[a]", 5), ("x[b]", 5)], Document.Evaluate("x", plan).Select(each => (each.Name, each.Number!.Value)));
        Assert.Equal([10, 3], Document.Evaluate("2*x[\"a\"] >= 3", plan).Select(side => side.Number!.Value));
        Assert.Null(Document.Evaluate("~2*x[\"a\"]", plan)[0].Number);
    }

    [Theory]
    [InlineData("1 +", "FZM1")]
    [InlineData("lod", "FZM2001")]
    [InlineData("load", "FZM8001")]
    [InlineData("1/q", "FZM8003")]
    [InlineData("sqrt(q)", "FZM8003")]
    [InlineData("sum(1 for i in 1..1e12)", "FZM6")]
    public void What_has_no_value_is_an_error(string expression, string code) =>
        Assert.StartsWith(code, Assert.Throws<ModelException>(() => Document.Evaluate(expression)).Diagnostics[0].Code);

    [Fact]
    public void The_sound_part_of_an_unfinished_model_can_be_used()
    {
        var document = ModelDocument.Analyze("param late; param early = 2;");

        Assert.Equal(4, document.Evaluate("2*early")[0].Number);
        Assert.Equal("FZM8002", Assert.Throws<ModelException>(() => document.Evaluate("late")).Diagnostics[0].Code);
    }
}
