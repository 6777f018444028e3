namespace FuzzyModel.Tests.Editing;

public class ModelDocumentTests
{
    private const string Priced = "set S; param price[S] default 0; data \"p.csv\";";

    [Theory]
    [InlineData("var speed; minimize sped;", "var speed; minimize speed;")]
    [InlineData("var x; minimize 25x;", "var x; minimize 25*x;")]
    [InlineData("var x\nminimize x;", "var x;\nminimize x;")]
    public void A_fix_mends_its_fault(string faulty, string mended)
    {
        ModelDocument document = new Caret(faulty).Analyze();

        Assert.Equal(mended, new Caret(faulty).After(document.FixesFor(Assert.Single(document.Diagnostics))));
    }

    [Fact]
    public void The_warnings_are_those_of_compiling()
    {
        const string Source = "var x; maximize x; s.t. x <= ~(10 -> 8);";

        Assert.Equal(
            Assert.Single(Model.Compile(Source).Diagnostics).ToString(),
            Assert.Single(ModelDocument.Analyze(Source).Diagnostics).ToString());
    }

    [Fact]
    public void A_fault_in_data_is_marked_at_the_data_statement()
    {
        ModelDocument document = new Caret(Priced).Analyze("item,price\na,lots\n");
        TextRange range = document.RangeOf(Assert.Single(document.Diagnostics));

        Assert.Equal("data \"p.csv\";", Priced[range.Start..range.End]);
    }

    [Theory]
    [InlineData("param a = ~(2, 4, 8); minimize $a;", "level 0.5: 3 to 6")]
    [InlineData("s.t. 1 <= ~(78$0 -> 850);", "level 0.5: 780 to 815")]
    [InlineData("option tolerance = 20%; param p = 10; let a = $~p;", "level 0: 8 to 12")]
    [InlineData("set $S = {\"a\", \"b\"};", "2 members: {\"a\", \"b\"}")]
    [InlineData("param a = 6*7; minimize a$ +", "Value: 42")]
    [InlineData("param $w[i in 1..20] = i^2;", "20 entries\n  w[1] = 1\n  w[2] = 4")]
    [InlineData("var x in [0,\n  9]; minimize $x;", "var x in [0, 9];")]
    [InlineData("let a = $mod(3, 2);", "the remainder")]
    public void Hovering_tells_what_is_there(string marked, string expected) =>
        Assert.Contains(expected, new Caret(marked).Analyze().DescribeAt(new Caret(marked).Offset));

    [Fact]
    public void A_literal_that_uses_an_index_has_no_one_shape()
    {
        var caret = new Caret("param i = 5; param a[i in 1..2] = $~i;");

        Assert.Null(caret.Analyze().DescribeAt(caret.Offset));
    }

    [Theory]
    [InlineData("var $x; minimize x; # x", "data", "var data; minimize data; # x")]
    [InlineData("let a[$i in 1..2] = i; let b[i in 1..2] = i;", "j", "let a[j in 1..2] = j; let b[i in 1..2] = i;")]
    [InlineData("param cap = 1; var x; s.t. $c: x <= cap;", "cap", "param cap = 1; var x; s.t. cap: x <= cap;")]
    public void A_name_is_renamed_everywhere(string marked, string name, string expected)
    {
        var caret = new Caret(marked);

        Assert.Equal(expected, caret.After(caret.Analyze().Rename(caret.Offset, name)));
    }

    [Theory]
    [InlineData("var x; $ ", "y", "FZM8101")]
    [InlineData("var $x;", "2x", "FZM8102")]
    [InlineData("var $x;", "a b", "FZM8102")]
    [InlineData("var $x;", "", "FZM8102")]
    [InlineData("var $x;", "where", "FZM8103")]
    [InlineData("var x, $y;", "integer", "FZM8103")]
    [InlineData("var x, $y; minimize y;", "x", "FZM8104")]
    [InlineData("param n = 2; let a[$i in 1..2] = i*n;", "n", "FZM8104")]
    [InlineData("param $n = 2; let a = pi;", "pi", "FZM8104")]
    [InlineData("var $x; minimize x +;", "y", "FZM8105")]
    [InlineData("var $x; minimize sqrt(x);", "sqrt", "FZM8106")]
    [InlineData("set S; param $price[S] default 0; data \"p.csv\";", "cost", "FZM8106")]
    public void A_rename_that_would_change_the_model_is_refused(string marked, string name, string code)
    {
        var caret = new Caret(marked);
        ModelDocument document = caret.Analyze("item,price\na,1\n");

        Assert.Equal(
            code, Assert.Throws<ModelException>(() => document.Rename(caret.Offset, name)).Diagnostics[0].Code);
    }

    [Fact]
    public void Renaming_every_name_leaves_the_optimum_as_it_is()
    {
        string text = """
            set S = 1..3; set Pairs = {(i, j) for i in S, j in S where i < j}; param w[S] = [3, 1, 2];
            var x[i in S] in [0, w[i]]; let gap[(i, j) in Pairs] = x[i] - x[j];
            maximize total: sum(if i in S then x[i] else 0 for i in S);
            s.t. near[p in Pairs]: gap[p] <= ~(w[2] -> 2);
            """;
        int count = ModelSyntax.Parse(text).Tokens.Count;
        for (int index = 0; index < count; index++)
        {
            var document = ModelDocument.Analyze(text);
            if (document.Syntax.Tokens[index] is { Class: TokenClass.Name, Range.Start: var start })
            {
                text = new Caret(text).After(document.Rename(start, $"n{index}"));
            }
        }

        Assert.DoesNotContain("Pairs", text, StringComparison.Ordinal);
        Assert.Equal(5, Model.Compile(text).Solve(new() { Alpha = 1 }).Objective!.Value, 6);
    }

    [Fact]
    public void Every_half_typed_state_of_a_model_gets_answers_inside_its_text()
    {
        const string Whole =
            "set S = {\"a\"}; /* c */ var x[(i) in S] >= ~-1;\nminimize f: sum(~(1, 2, 3)*x[i] for i in S);";
        for (int length = 0; length <= Whole.Length; length++)
        {
            var document = ModelDocument.Analyze(Whole[..length]);
            Assert.All(document.Diagnostics, each => Assert.InRange(document.RangeOf(each).End, 0, length));
            for (int offset = Math.Max(0, length - 12); offset <= length; offset++)
            {
                Assert.NotEqual("", document.DescribeAt(offset));
                Assert.All(document.Syntax.ReferencesAt(offset), range => Assert.InRange(range.End, 1, length));
                Assert.All(document.Syntax.CompletionsAt(offset), word => Assert.NotEmpty(word.Text));
            }
        }
    }
}
