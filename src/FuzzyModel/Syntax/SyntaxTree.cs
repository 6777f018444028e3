using FuzzyModel.Diagnostics;

namespace FuzzyModel.Syntax;

/// <summary>A parsed source. It is immutable, so it can be bound many times and on any thread.</summary>
/// <param name="Source">The text.</param>
/// <param name="Tokens">All tokens but the comments, in order.</param>
/// <param name="Comments">The comments, in order.</param>
/// <param name="Diagnostics">The syntax errors, in source order.</param>
internal sealed record SyntaxTree(
    SourceText Source,
    IReadOnlyList<Token> Tokens,
    IReadOnlyList<Token> Comments,
    IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>With its share of the tree, a token takes about as much memory as this many terms.</summary>
    public const int TermsPerToken = 5;

    public IReadOnlyList<StatementSyntax> Statements { get; init; } = [];

    /// <summary>What <see cref="ParseExpression"/> read, if it met no error.</summary>
    public ExpressionSyntax? Expression { get; init; }

    public static SyntaxTree Parse(SourceText source, Limits limits, CancellationToken cancellation = default) =>
        new SourceParser(source, limits, cancellation).ParseModel();

    /// <summary>Reads one expression, with or without a semicolon after it.</summary>
    public static SyntaxTree ParseExpression(
        SourceText source, Limits limits, CancellationToken cancellation = default) =>
        new SourceParser(source, limits, cancellation).ParseExpression();
}
