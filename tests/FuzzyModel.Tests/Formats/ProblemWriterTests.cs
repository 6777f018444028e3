using System.Globalization;
using FuzzyModel.Algebra;
using FuzzyModel.Formats.Export;
using FuzzyModel.Tests.Algebra;
using FuzzyModel.Tests.Solvers;

namespace FuzzyModel.Tests.Formats;

public sealed class ProblemWriterTests
{
    private static readonly LinearDraft Small = new LinearDraft()
        .Reals(1, double.NegativeInfinity).Integers(1).Minimize([-2.5, 1], -7).AtMost([1, -0.1], 4);

    [Fact]
    public void Writes_lp() => Assert.Equal(
        """
        Maximize
         gain: + 2.5 x(a,1) - n + 7 constant
        Subject To
         cap: + x(a,1) - 0.1 n <= 4
        Bounds
         x(a,1) free
         constant = 1
        Generals
         n
        End

        """,
        ExportSmall(ExportFormat.Lp));

    [Fact]
    public void Writes_mps() => Assert.Equal(
        """
        * Maximize: the objective row is negated.
        NAME          MODEL
        ROWS
         N  gain
         L  cap
        COLUMNS
            x[a,1]    gain      -2.5
            x[a,1]    cap       1
            MARKER    'MARKER'                 'INTORG'
            n         gain      1
            n         cap       -0.1
            MARKER    'MARKER'                 'INTEND'
            constant  gain      -7
        RHS
            RHS       cap       4
        BOUNDS
         FR BOUND     x[a,1]
         PL BOUND     n
         FX BOUND     constant  1
        ENDATA

        """,
        ExportSmall(ExportFormat.Mps));

    [Fact]
    public void Writes_fzm() => Assert.Equal(
        """
        var x_a_1;
        var n integer >= 0;

        maximize gain: -(-2.5*x_a_1 + 1*n - 7);

        subject to cap: 1*x_a_1 - 0.1*n <= 4;

        """,
        ExportSmall(ExportFormat.Fzm));

    [Fact]
    public void Random_expressions_read_back_from_fzm_with_their_values()
    {
        var source = new RandomExpressions(1) { Operations = [.. RandomExpressions.All.Except([Operation.Call])] };
        int[] candidates = [.. Enumerable.Range(0, 400).Select(_ => source.Next())];
        double[] inputs = source.Point(2), point = source.Point(3);
        Interpreter expected = new Interpreter(source.Graph) { Inputs = inputs, Variables = point }.EvaluateAll();
        var walker = new GraphWalker(source.Graph);
        bool IsDefined(int root) => walker.Under([root]).ToArray().All(node => double.IsFinite(expected[node]));
        int[] nodes = [.. candidates.Where(IsDefined)];
        Row[] rows = [.. nodes.Select(node => new Row(node, Relation.AtMost, nodes[0]))];
        string[] names = ["sin", "weight", "var"];
        var crisp = new CrispProblem(source.Graph, new bool[3], 2, nodes[0], rows);
        var problem = new NamedProblem(crisp, new(inputs, point, point), false, "to", i => names[i], _ => "goal");

        string text = ExportSamples.Export(problem, ExportFormat.Fzm);
        FlatModel model = ModelSource.FromText(text, new(), default).Flatten([], default).Model;
        Interpreter actual = new Interpreter(model.Graph) { Variables = point }.EvaluateAll();
        Assert.InRange(nodes.Length, 100, 400);
        Assert.Equal(nodes.Select(node => expected[node]), model.Constraints.Select(row => actual[row.Left]));
    }

    [Theory]
    [InlineData(ExportFormat.Lp)]
    [InlineData(ExportFormat.Mps)]
    [InlineData(ExportFormat.Fzm)]
    public void Bounds_that_leave_no_value_stay_infeasible(ExportFormat format)
    {
        foreach ((double lower, double upper) in new[] { (0, -1), (0.2, 0.8), (LinearDraft.Infinity, 3) })
        {
            string text = ExportSamples.Export(new LinearDraft().Integers(1, lower, upper).Minimize([1]), format);
            Assert.Equal(SolveStatus.Infeasible, ReadModels.Solve(format, text).Status);
        }
    }

    [Theory]
    [InlineData(ExportFormat.Lp)]
    [InlineData(ExportFormat.Mps)]
    public void Numbers_read_back_exactly_in_any_culture(ExportFormat format)
    {
        CultureInfo.CurrentCulture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator = ",";
        var random = new Random(1);
        double[] numbers =
        [
            int.MaxValue + 1.0, int.MinValue, double.Epsilon, double.MaxValue,
            .. Enumerable.Range(0, 4000).Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-30, 30))),
        ];
        string text = ExportSamples.Export(new LinearDraft().Reals(numbers.Length).AtMost(numbers, 0.1 + 0.2), format);
        FlatModel model = ReadModels.Read(format, text).Model!;
        ExpressionGraph graph = model.Graph;
        int[] terms = graph.OperandsOf(model.Constraints[0].Left).ToArray();
        Assert.Equal(numbers, terms.Select(term => graph.ValueOf(graph.OperandsOf(term)[0])));
        Assert.Equal(0.1 + 0.2, graph.ValueOf(model.Constraints[0].Right));
        Assert.Equal(numbers.Length, model.Variables.Count);
        Assert.All(text.Split('\n'), line => Assert.InRange(line.Length, 0, 510));
    }

    [Theory]
    [InlineData(ExportFormat.Lp)]
    [InlineData(ExportFormat.Mps)]
    [InlineData(ExportFormat.Fzm)]
    public void Exports_read_back_with_their_sense_and_optimum(ExportFormat format)
    {
        foreach ((LinearDraft draft, double optimum) in ExportSamples.All())
        {
            Assert.Equal(optimum, ReadModels.Optimum(format, ExportSamples.Export(draft, format)), 1e-9);
            Assert.Equal(-optimum, ReadModels.Optimum(format, ExportSamples.Export(draft, format, true)), 1e-9);
        }
    }

    [Fact]
    public void Legal_names_are_kept_and_the_rest_give_way()
    {
        string[] wishes = ["x[1]", "x(1)", "x(1)", "End", "2x", "ö", "ü", "a-b", "x(1)_2"];
        Assert.Equal(
            ["x(1)_3", "x(1)", "x(1)_4", "_End", "_2x", "_#F6", "_#FC", "a_b", "x(1)_2"],
            new NameTable(NameRules.Lp).Take(wishes.Length, index => wishes[index]));
    }

    [Theory]
    [InlineData(Operation.Multiply, "FZM4301", "'cap' has the nonlinear part x[a,1]*x[a,1]")]
    [InlineData(Operation.Divide, "FZM4302", "'cap' is undefined")]
    internal void What_a_format_cannot_hold_is_refused_before_writing(Operation operation, string code, string words)
    {
        var graph = new ExpressionGraph();
        int x = graph.Variable(0);
        int left = graph.Apply(operation, x, operation == Operation.Divide ? graph.Constant(0) : x);
        var problem = new CrispProblem(graph, [false, false], 0, x, [new Row(left, Relation.AtMost, x)]);
        using var writer = new StringWriter();
        ModelException refusal = Assert.Throws<ModelException>(
            () => ProblemWriter.Write(Named(problem), ExportFormat.Lp, writer, CancellationToken.None));
        Assert.Equal((code, ""), (refusal.Diagnostics.Single().Code, writer.ToString()));
        Assert.Contains(words, refusal.Message);
    }

    private static NamedProblem Named(CrispProblem problem) =>
        new(problem, Small.Data, Maximize: true, "gain", index => index == 0 ? "x[a,1]" : "n", _ => "cap");

    private static string ExportSmall(ExportFormat format) => ExportSamples.Export(Named(Small.Problem), format);
}
