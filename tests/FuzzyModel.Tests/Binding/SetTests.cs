using CsCheck;
using FuzzyModel.Algebra;
using static FuzzyModel.Tests.Binding.Compiling;

namespace FuzzyModel.Tests.Binding;

public class SetTests
{
    private const string Sets = """
        set A = {"a", "b"}; set N = 1..3; set None = {};
        set Arcs = {("s", "a"), ("s", "b"), ("a", "t")};
        """;

    [Theory]
    [InlineData("A, N", "a,1 a,2 a,3 b,1 b,2 b,3")]
    [InlineData("-1..1", "-1 0 1")]
    [InlineData("3..1", "")]
    [InlineData("{5, 1..2, 0.5, “c”, 'd',}", "5 1 2 0.5 c d")]
    [InlineData("Arcs, 1..1", "s,a,1 s,b,1 a,t,1")]
    [InlineData("(i, j) in Arcs where i == \"s\"", "s,a s,b")]
    [InlineData("arc in Arcs where arc != (\"s\", \"a\")", "s,b a,t")]
    [InlineData("(i, j) in None", "")]
    [InlineData("i in N, j in i + 1..3", "1,2 1,3 2,3")]
    [InlineData("i in A, j in A where i < j", "a,b")]
    [InlineData("i in N where i not in {2}", "1 3")]
    [InlineData("i in N, {i, 1}", "1,1 2,2 2,1 3,3 3,1")]
    [InlineData("{i for (i, j) in Arcs}", "s a")]
    [InlineData("{(j, 2*k) for j in A, k in N where (\"s\", j) in Arcs and k > 2}", "a,6 b,6")]
    [InlineData("1..card(Arcs) - card(None) - 1", "1 2")]
    [InlineData("i in {\"2\", \"02\"} where i in N", "2")]
    public void A_declaration_runs_over_its_sets_in_order(string domain, string expected) => Assert.Equal(
        expected,
        string.Join(' ', Flatten($"{Sets} var x[{domain}];").Variables.Select(x => string.Join(',', x.Origin.Keys))));

    [Theory]
    [InlineData("p[A] = {b: 2, \"a\": 1}", "A", "1 2")]
    [InlineData("p[N] = [4, 5, 6]", "N", "4 5 6")]
    [InlineData("p[-1..0] = {0: 5, -1: 4}", "-1..0", "4 5")]
    [InlineData("p[A, N] = {a: {2: 1}, b: [4, 5, 6]} default 0", "{(a, n) for a in A, n in N}", "0 1 0 4 5 6")]
    [InlineData("p[A, A] = [[1, 2], [3, 4]]", "{(a, b) for a in A, b in A}", "1 2 3 4")]
    [InlineData("p[Arcs] = {(s, a): 1, s: {b: 2}, (\"a\", \"t\"): 3}", "Arcs", "1 2 3")]
    [InlineData("p[Arcs] = [1, 2, 3]", "Arcs", "1 2 3")]
    [InlineData("p[i in N] default 10*i = {2: i}", "N", "10 2 30")]
    [InlineData("p[N] default 7", "N", "7 7 7")]
    [InlineData("p[N] = 7", "N", "7 7 7")]
    [InlineData("p[(i, j) in Arcs] = if i == \"s\" then 3 else 9", "Arcs", "3 3 9")]
    [InlineData("p[t in N] = if t == 1 then 5 else 2*p[t - 1]", "N", "5 10 20")]
    public void A_parameter_takes_its_entries(string declaration, string keys, string expected)
    {
        FlatModel model = Flatten($"{Sets} param {declaration}; var x[k in {keys}] <= p[k];");

        Assert.Equal(expected, string.Join(' ', model.Variables.Select(x => (int)x.Upper)));
    }

    [Fact]
    public void Indexes_may_be_computed_or_looked_up() => Assert.Equal(
        ["flow[1]: x[1] <= y[b]", "flow[2]: x[1] + x[2] <= y[a]"],
        Flatten($$"""
            {{Sets}} param site[1..2] = ["b", "a"]; var x[N], y[A];
            s.t. flow[t in 1..2]: (if t > 1 then x[t - 1] else 0) + x[t] <= y[site[t]];
            """).Rows());

    [Theory]
    [InlineData("f[i, j] for (i, j) in Arcs where j == n")]
    [InlineData("f[i, j] for (i, j) in Arcs where i > 0 and n - 1 == i")]
    [InlineData("f[i, j] for (i, j) in Arcs where i == n or j == n")]
    [InlineData("f[n, j] for j in Nodes where (n, j) in Arcs")]
    [InlineData("f[i, j] for i in Nodes, j in Nodes where i == n and j == mod(i, 2000) + 1")]
    public void Filtering_by_an_outer_index_does_not_scan(string generator)
    {
        // Scanning 2,000 members for each of 2,000 rows would take more than four million steps.
        FlatModel model = Flatten(
            $$"""
            set Nodes = 1..2000; set Arcs = {(i, mod(i, 2000) + 1) for i in Nodes}; var f[Arcs];
            s.t. keep[n in Nodes]: sum({{generator}}) = 0;
            """,
            new Limits { MaxSteps = 200_000 });

        Assert.Equal(2000, model.Constraints.Count);
    }

    [Fact]
    public void A_key_that_the_filter_guards_is_no_error() => Assert.Equal(
        8,
        Flatten("""
            param next[2..3] = [3, 5];
            minimize sum(j for t in 1..3, j in 1..5 where t > 1 and j == next[t]);
            """).ObjectiveAt());

    [Fact]
    public void An_index_picks_the_same_rows_in_the_same_order_as_a_scan()
    {
        string[] tests =
            ["i == n", "n == j", "j == n + 1", "i == j", "k == i", "k == 2", "(n, k) in Arcs", "(k, j) in Arcs"];
        Gen<string> test = Gen.Int[0, tests.Length - 1].Select(pick => tests[pick]);
        Gen<string> filter = Gen.Select(test, test, test, Gen.Int[0, 3], (a, b, c, form) =>
            new[] { a, $"{a} and {b}", $"{a} or {b} and {c}", $"({a} or {b}) and {c}" }[form]);

        Gen.Select(Gen.Select(Gen.Int[1, 5], Gen.Int[1, 5]).HashSet[1, 12], filter).Sample(
            (arcs, where) => Assert.Equal(RowsFor(arcs, $"not not ({where})"), RowsFor(arcs, where)),
            seed: "0000000000001",
            iter: 200,
            threads: 1);

        static string[] RowsFor(HashSet<(int, int)> arcs, string where) => Flatten($$"""
            set Arcs = { {{string.Join(", ", arcs)}} }; set K = {3, 1, 4, 2}; var f[Arcs, K];
            s.t. c[n in 1..5]: sum(f[i, j, k] for (i, j) in Arcs, k in K where {{where}}) = 0;
            """).Rows();
    }
}
