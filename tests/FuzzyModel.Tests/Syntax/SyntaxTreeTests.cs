using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;
using static FuzzyModel.Tests.Binding.Compiling;

namespace FuzzyModel.Tests.Syntax;

public class SyntaxTreeTests
{
    public static TheoryData<string> Names =>
    [
        "var", "param", "set", "let", "data", "option", "maximize", "minimise", "goal", "subject", "to", "start",
        "default", "weight", "s", "größe", "需要", "x₁", "𝑥", "_a1", "gro\u0308ße", "α", "मांग", "ℓ",
    ];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_word_that_is_not_reserved_is_a_name_in_every_place(string word)
    {
        const string Uses = """
            param @ = 2; var a >= @ start @; param b[1..1] default @; set S = {@};
            minimize @ + a; goal @ - a >= ~@; goal h weight @: a >= ~1; s.t. @: a <=
            @
            ;
            """;
        string[] sources =
        [
            Uses, "var a, @ start 1; maximize @;", "var @ integer; goal @: @ >= ~1;", "maximize @ weight 2: 1;",
            "set @ = 1..2; var a[@]; s.t. @[i in @]: a[i] <= 1;", "let @[i in 1..1] = 1; minimize @[1];",
            "param p[{\"@\"}] = {\n@: 1}; minimize sum(@ for @ in 1..2);",
        ];

        Assert.All(sources, source => Assert.Empty(Bind(source.Replace("@", word, StringComparison.Ordinal)).Codes()));
    }

    [Fact]
    public void Statements_tokens_and_comments_have_their_spans()
    {
        SyntaxTree tree = Parse("\uFEFFvar start; # 😀 one\r/* two **/ minimize\r\n  2*start; // three");

        Assert.Equal(["var start;", "minimize\r\n  2*start;"], tree.Statements.Select(found => found.Span.Text));
        Assert.Equal(
            ["# 😀 one", "/* two **/", "// three"],
            tree.Comments.Select(comment => tree.Source.Text[comment.Start..comment.End]));
        Assert.Equal([TokenKind.Var, TokenKind.Name, TokenKind.Semicolon], tree.Tokens.Take(3).Select(t => t.Kind));
        Assert.Equal((3, 3), ((RowSyntax)tree.Statements[1]).Body.Span.Position);
    }

    [Theory]
    [InlineData("\"a # b; c\"", "a # b; c")]
    [InlineData("\"C:\\plans\\new.csv\"", "C:\\plans\\new.csv")]
    [InlineData("\"12\"\" pipe\"", "12\" pipe")]
    [InlineData("'it''s'", "it's")]
    [InlineData("“side tables”", "side tables")]
    [InlineData("‘a’", "a")]
    public void A_text_is_read_without_its_quotes(string written, string expected) =>
        Assert.Equal(expected, ((DataSyntax)Parse($"data {written};").Statements[0]).Path.Value);

    [Theory]
    [InlineData("goal + 2*x", "goal + 2*x", null)]
    [InlineData(" ~(1, 2, 3);", "~(1, 2, 3)", null)]
    [InlineData("2x", null, "FZM1003")]
    [InlineData("1; 2", null, "FZM1001")]
    [InlineData("", null, "FZM1001")]
    [InlineData(";", null, "FZM1001")]
    public void A_bare_expression_is_parsed(string source, string? text, string? code)
    {
        var tree = SyntaxTree.ParseExpression(new SourceText("", source), new Limits());

        Assert.Equal((text, code), (tree.Expression?.Span.Text, tree.Diagnostics.SingleOrDefault()?.Code));
    }
}
