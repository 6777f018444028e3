using FuzzyModel.Algebra;

namespace FuzzyModel.Tests.Algebra;

public sealed class LinearProgramTests
{
    private readonly ExpressionGraph _graph = new();

    private int X => _graph.Variable(0);

    private int Y => _graph.Variable(1);

    [Fact]
    public void Merges_like_terms_and_moves_constants_to_the_right()
    {
        int left = _graph.Sum(Times(2, Y), _graph.Multiply(_graph.Sum(X, Number(1)), _graph.Input(0)), Y);
        int right = _graph.Sum(_graph.Apply(Operation.Divide, X, Number(4)), Number(10));
        LinearProgram program = ProgramOf(_graph.Sum(X, Number(7)), new Row(left, Relation.AtLeast, right));
        Assert.Equal([new(1, 3), new(0, 4.75)], program.Rows[0].Terms);
        Assert.Equal((Relation.AtLeast, 5.0, 7.0), (program.Rows[0].Relation, program.Rows[0].Right, program.Constant));
    }

    [Fact]
    public void Terms_that_cancel_vanish() =>
        Assert.Empty(ProgramOf(_graph.Sum(Times(0.1, X), Times(0.2, X), Times(-0.3, X))).Costs);

    [Fact]
    public void Powers_of_one_and_zero_are_linear()
    {
        int one = _graph.Subtract(Number(3), Number(2));
        LinearProgram program = ProgramOf(_graph.Sum(Power(X, one), Times(4, Power(Y, Number(0)))));
        Assert.Equal([new(0, 1)], program.Costs);
        Assert.Equal(4, program.Constant);
    }

    [Fact]
    public void Only_the_branch_taken_counts()
    {
        int byInput = If(_graph.Apply(Operation.Less, _graph.Input(0), Number(9)), X, Times(double.NaN, Y));
        int byConstant = If(Number(0), _graph.Multiply(X, Y), Times(2, Y));
        Assert.Equal([new(0, 1), new(1, 2)], ProgramOf(_graph.Sum(byInput, byConstant)).Costs);
    }

    [Fact]
    public void Names_the_innermost_nonlinear_node()
    {
        int[] culprits =
        [
            _graph.Multiply(X, Y), _graph.Apply(Operation.Divide, Number(1), X), Power(X, _graph.Input(0)),
            Power(Number(1), X), _graph.Apply(Operation.Max, X, Y), If(X, Y, Y), _graph.Apply(Operation.Abs, X),
        ];
        foreach (int culprit in culprits)
        {
            Row row = new(Y, Relation.Equal, _graph.Sum(X, _graph.Apply(Operation.Exp, Times(2, culprit))));
            Assert.Equal(culprit, Linearity.FirstNonlinearNode(ProblemOf(X, row)));
        }

        Assert.Null(Linearity.FirstNonlinearNode(ProblemOf(X)));
    }

    [Fact]
    public void An_undefined_number_is_refused_with_its_row()
    {
        int[] faulty =
        [
            _graph.Apply(Operation.Divide, X, Number(0)), Times(0, Times(double.NaN, X)), Times(1e200, Times(1e200, X)),
            If(Number(double.NaN), X, Y), _graph.Sum(X, _graph.Apply(Operation.Log, Number(0))),
        ];
        foreach (int node in faulty)
        {
            var refusal = Assert.Throws<LinearFormException>(
                () => ProgramOf(X, new Row(X, Relation.AtMost, Y), new Row(node, Relation.AtMost, Y)));
            Assert.Equal((LinearFormFault.Undefined, 1), (refusal.Fault, refusal.Row));
        }
    }

    [Fact]
    public void A_subexpression_that_doubles_is_walked_once()
    {
        int node = X;
        for (int step = 0; step < 1000; step++)
        {
            node = _graph.Sum(node, node);
        }

        Assert.Equal([new(0, Math.Pow(2, 1000))], ProgramOf(node).Costs);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Many_rows_may_hang_off_one_long_chain(bool lastFirst)
    {
        var rows = new Row[50_000];
        for (int step = 0, link = X; step < rows.Length; step++)
        {
            link = _graph.Sum(link, Y, Number(1));
            rows[lastFirst ? rows.Length - 1 - step : step] = new Row(link, Relation.AtMost, Number(0));
        }

        LinearRow[] result = ProgramOf(X, rows).Rows;
        for (int index = 0; index < result.Length; index++)
        {
            int links = lastFirst ? result.Length - index : index + 1;
            Assert.True(result[index].Terms.SequenceEqual([new(0, 1), new(1, links)]) && result[index].Right == -links);
        }
    }

    [Fact]
    public void Random_affine_graphs_agree_with_the_interpreter()
    {
        var random = new Random(1);
        List<int> nodes = [X, Y, _graph.Input(0)];
        int Recent() => nodes[^random.Next(1, Math.Min(nodes.Count, 6) + 1)];
        while (nodes.Count < 600)
        {
            nodes.Add(random.Next(4) switch
            {
                0 => _graph.Sum(Recent(), Recent(), nodes[random.Next(3)]),
                1 => _graph.Subtract(Recent(), Number(random.Next(9))),
                2 => Times(random.NextDouble(), Recent()),
                _ => _graph.Apply(Operation.Divide, Recent(), _graph.Input(0)),
            });
        }

        Row[] rows = [.. nodes.Select(node => new Row(node, Relation.Equal, nodes[random.Next(nodes.Count)]))];
        double[] point = [0.3, -1.7];
        Interpreter values = new Interpreter(_graph) { Variables = point, Inputs = [5] }.EvaluateAll();
        foreach ((Row row, LinearRow linear) in rows.Zip(ProgramOf(X, rows).Rows))
        {
            double left = linear.Terms.Sum(term => term.Coefficient * point[term.Variable]);
            Assert.Equal(values[row.Left] - values[row.Right], left - linear.Right, 1e-8);
        }
    }

    private int Number(double value) => _graph.Constant(value);

    private int Times(double factor, int node) => _graph.Multiply(Number(factor), node);

    private int Power(int node, int exponent) => _graph.Apply(Operation.Power, node, exponent);

    private int If(int condition, int then, int otherwise) => _graph.Apply(Operation.If, condition, then, otherwise);

    private CrispProblem ProblemOf(int objective, params Row[] rows) => new(_graph, [false, false], 1, objective, rows);

    private LinearProgram ProgramOf(int objective, params Row[] rows) =>
        LinearProgram.From(ProblemOf(objective, rows), new ProblemData([5], [0, 0], [1, 1]));
}
