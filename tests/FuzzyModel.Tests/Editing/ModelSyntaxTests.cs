namespace FuzzyModel.Tests.Editing;

public class ModelSyntaxTests
{
    [Fact]
    public void Statements_list_what_they_declare_and_use()
    {
        var syntax = ModelSyntax.Parse("""
            var x[i in S], y <= cap[i]; param w[S] = {cap: k}; s.t. sum(x[j] for j in S) <= later;
            maximize y; goal c1: y >= ~3; option seed = 2; data "a.csv"; var ;
            """);

        Assert.Equal(
            [
                "Variable x,y  S,cap", "Parameter w  S,k", "Constraint  c2 x,S,later", "Objective  objective y",
                "Goal c1  y", "Option seed  ", "Data a.csv  ", "Invalid   ",
            ],
            syntax.Statements.Select(each =>
                $"{each.Kind} {string.Join(',', each.Names)} {each.GeneratedName} {string.Join(',', each.Uses)}"));
    }

    [Fact]
    public void A_keyword_that_is_used_as_a_name_is_classed_as_one() => Assert.Equal(
        "Keyword Name Symbol Fuzzy Function Symbol Number Symbol Symbol Text Invalid Comment",
        string.Join(' ', ModelSyntax.Parse("let data = ~exp(1) + 'a' ? # b").Tokens.Select(token => token.Class)));

    [Theory]
    [InlineData("var x; minimize $x + x;", "var «»; minimize «» + «»;")]
    [InlineData("var i; let a[i$ in 1..2] = i; minimize i;", "var i; let a[«» in 1..2] = «»; minimize i;")]
    [InlineData("let a = sum($i for i in S) + sum(i for i in S);", "let a = sum(«» for «» in S) + sum(i for i in S);")]
    [InlineData("var x[i in A], y[i in B] <= c[$i];", "var x[«» in A], y[«» in B] <= c[«»];")]
    [InlineData(
        "param $a = 1; param t[S] = {a: a}; s.t. a: x <= a;", "param «» = 1; param t[S] = {a: «»}; s.t. a: x <= «»;")]
    [InlineData("let a = pi; param $pi = 3; let b = pi;", "let a = pi; param «» = 3; let b = «»;")]
    [InlineData("var x; minimize 2*$x + ", "var «»; minimize 2*«» + ")]
    [InlineData("var x, y >= ;\nminimize $y;", "var x, «» >= ;\nminimize «»;")]
    [InlineData("s.t. c[(i, j) in A]: x[$i, j] <=", "s.t. c[(«», j) in A]: x[«», j] <=")]
    [InlineData("minimize $nothing;", "minimize nothing;")]
    public void References_follow_the_scopes(string marked, string expected)
    {
        var caret = new Caret(marked);

        Assert.Equal(
            expected, caret.After(caret.Syntax.ReferencesAt(caret.Offset).Select(each => new TextEdit(each, "«»"))));
    }

    [Theory]
    [InlineData("$", "subject to", "sum")]
    [InlineData("var x; ma$", "maximize", "x")]
    [InlineData("var early; minimize 2*$; var late;", "early", "late")]
    [InlineData("var x; minimize sq$", "sqrt", "var")]
    [InlineData("s.t. c[week in S]: x[$", "week", "c")]
    [InlineData("minimize sum(x[$] for (i, j) in A);", "j", "for")]
    [InlineData("var x $", "integer", "default")]
    [InlineData("option $", "tolerance", "sum")]
    [InlineData("param a = ~g$", "gauss", "goal")]
    public void Completions_suit_the_place(string marked, string offered, string absent)
    {
        var caret = new Caret(marked);
        string[] words = [.. caret.Syntax.CompletionsAt(caret.Offset).Select(each => each.Text)];

        Assert.Contains(offered, words);
        Assert.DoesNotContain(absent, words);
    }

    [Theory]
    [InlineData("var x; # a no$")]
    [InlineData("set S = {\"a$\"};")]
    [InlineData("var ne$")]
    [InlineData("minimize 12$")]
    public void Nothing_is_offered_in_comments_literals_and_new_names(string marked) =>
        Assert.Empty(new Caret(marked).Syntax.CompletionsAt(new Caret(marked).Offset));
}
