using FuzzyModel.Algebra;

namespace FuzzyModel.Tests.Algebra;

public sealed class ExpressionPrinterTests
{
    private readonly ExpressionGraph _graph = new();
    private readonly ExpressionPrinter _printer;

    public ExpressionPrinterTests() => _printer = new(_graph, leaf => $"{"abc"[_graph.IndexOf(leaf)]}");

    // The expressions are given in postfix, where '~' negates and '?' is 'if'.
    [Theory]
    [InlineData("a b + c +", "a + b + c")]
    [InlineData("a b c + +", "a + (b + c)")]
    [InlineData("a b c + ~ +", "a - (b + c)")]
    [InlineData("a -2 b * +", "a - 2*b")]
    [InlineData("a b ~ ~ +", "a - -b")]
    [InlineData("a ~ ~", "- -a")]
    [InlineData("a b * c /", "a*b/c")]
    [InlineData("a b c * /", "a/(b*c)")]
    [InlineData("a 2 ^ ~", "-a^2")]
    [InlineData("-2 a ^", "(-2)^a")]
    [InlineData("a b c ^ ^", "a^b^c")]
    [InlineData("a b ^ -1 ^", "(a^b)^(-1)")]
    [InlineData("a b + Log10 1e-7 Max", "max(log10(a + b), 1e-07)")]
    [InlineData("a b Less b c ?", "(if a < b then b else c)")]
    [InlineData("a b c ? Abs", "abs(if a != 0 then b else c)")]
    [InlineData("a b Equal c *", "(if a == b then 1 else 0)*c")]
    public void Brackets_only_where_needed(string postfix, string expected) =>
        Assert.Equal(expected, _printer.Print(Build(postfix)));

    [Fact]
    public void A_cap_bounds_the_work_on_a_subexpression_that_doubles() =>
        Assert.Equal("a + a + (a + a) +...", _printer.Print(Doubled(times: 200), maxLength: 20));

    [Fact]
    public void Shared_parts_are_named()
    {
        int root = Doubled(times: 3), count = 0;
        Assert.Equal([("t1", "a + a"), ("t2", "t1 + t1")], _printer.DefineLets([root], () => $"t{++count}"));
        Assert.Equal("t2 + t2", _printer.Print(root));
    }

    [Fact]
    public void Deep_parts_are_named()
    {
        int root = Enumerable.Range(0, 100_000).Aggregate(Build("a"), (node, _) => _graph.Apply(Operation.Sin, node));
        string[] texts = [.. _printer.DefineLets([root], () => "t").Select(let => let.Text), _printer.Print(root)];
        Assert.Equal(100_000, texts.Sum(text => text.Count('(')));
        Assert.InRange(texts.Max(text => text.Count('(')), 1, new Limits().MaxDepth / 3);
    }

    private int Doubled(int times) =>
        Enumerable.Range(0, times).Aggregate(Build("a"), (node, _) => _graph.Sum(node, node));

    private int Build(string postfix)
    {
        Stack<int> nodes = new();
        int Apply(Operation operation, int arity) =>
            _graph.Apply(operation, [.. Enumerable.Range(0, arity).Select(_ => nodes.Pop()).Reverse()]);
        foreach (string word in postfix.Split(' '))
        {
            nodes.Push(word switch
            {
                "a" or "b" or "c" => _graph.Variable(word[0] - 'a'),
                "+" => Apply(Operation.Sum, 2),
                "*" => Apply(Operation.Multiply, 2),
                "/" => Apply(Operation.Divide, 2),
                "^" => Apply(Operation.Power, 2),
                "~" => Apply(Operation.Negate, 1),
                "?" => Apply(Operation.If, 3),
                "Abs" or "Log10" => Apply(Enum.Parse<Operation>(word), 1),
                "Max" or "Less" or "Equal" => Apply(Enum.Parse<Operation>(word), 2),
                _ => _graph.Constant(double.Parse(word, System.Globalization.CultureInfo.InvariantCulture)),
            });
        }

        return nodes.Pop();
    }
}
