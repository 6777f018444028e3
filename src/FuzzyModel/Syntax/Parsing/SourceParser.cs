using System.Text;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Syntax;

/// <summary>Parses one source a statement at a time, so that an error costs only the statement it is in.</summary>
internal sealed class SourceParser(SourceText source, Limits limits, CancellationToken cancellation)
{
    private readonly TokenList _tokens = new(source);
    private readonly DiagnosticBag _diagnostics = new(source);

    public SyntaxTree ParseModel()
    {
        List<StatementSyntax> statements = Scan() ? ReadStatements() : [];
        return Tree() with { Statements = statements };
    }

    public SyntaxTree ParseExpression()
    {
        if (!Scan())
        {
            return Tree();
        }

        StatementExtent extent = new StatementSplitter(_tokens).WholeExpression();
        (SyntaxNode? node, Diagnostic? error) = new RuleParser(_tokens, limits, cancellation).ParseExpression(extent);
        if (error is not null)
        {
            _diagnostics.Add(error);
        }

        return Tree() with { Expression = node as ExpressionSyntax };
    }

    private SyntaxTree Tree() => new(source, _tokens.Code, _tokens.Comments, _diagnostics.InSourceOrder());

    private bool Scan()
    {
        cancellation.ThrowIfCancellationRequested();
        if (source.Text.Length > limits.MaxFileBytes || Encoding.UTF8.GetByteCount(source.Text) > limits.MaxFileBytes)
        {
            _diagnostics.Add(Catalog.FileTooLarge(source.Path, limits.MaxFileBytes));
            return false;
        }

        if (!_tokens.Scan(limits.MaxTerms / SyntaxTree.TermsPerToken, cancellation))
        {
            _diagnostics.Add(Catalog.TooManyTerms(_tokens.SpanOf(_tokens.Count - 1), limits.MaxTerms));
            return false;
        }

        return true;
    }

    private List<StatementSyntax> ReadStatements()
    {
        var (splitter, parser) = (new StatementSplitter(_tokens), new RuleParser(_tokens, limits, cancellation));
        List<StatementSyntax> statements = [];
        bool insideBrackets = false;
        for (int next = 0; next < _tokens.Count && !_diagnostics.IsFull;)
        {
            if (_tokens[next].Kind == TokenKind.Semicolon)
            {
                next++;
                continue;
            }

            // After a semicolon inside brackets, the rest of the brackets is no new statement.
            StatementExtent extent = splitter.StatementAt(next);
            bool isRemnant = insideBrackets && !_tokens[next].StartsStatement;
            statements.Add(isRemnant ? Broken(extent) : Read(parser, extent));
            insideBrackets = isRemnant == extent.IsBalanced;
            next = extent.End;
        }

        return statements;
    }

    private StatementSyntax Read(RuleParser parser, StatementExtent extent)
    {
        (SyntaxNode? node, Diagnostic? error) = parser.ParseStatement(extent);
        if (error is null && _tokens[extent.End].Kind != TokenKind.Semicolon)
        {
            error = Catalog.MissingSemicolon(_tokens.After(extent.End - 1));
        }

        if ((error ?? NumberHabits.FindGroupedThousands(_tokens, extent)) is { } found)
        {
            _diagnostics.Add(found);
            return node is StatementSyntax sound && error is not null ? sound : Broken(extent);
        }

        return (StatementSyntax)node!;
    }

    // Any name outside brackets may be what the statement declares, unless it is plainly a constraint or a goal.
    private BrokenSyntax Broken(StatementExtent extent)
    {
        List<NameSyntax> names = [];
        bool declares = _tokens[extent.First].Kind is not (TokenKind.Subject or TokenKind.SuchThat or TokenKind.Goal);
        for (int index = extent.First, depth = 0; declares && index < extent.End; index++)
        {
            depth += _tokens[index].Nesting;
            bool mayDeclare = depth <= 0 || !_tokens[extent.First].StartsStatement;
            if (mayDeclare && _tokens[index].Kind == TokenKind.Name)
            {
                names.Add(new NameSyntax(_tokens.SpanOf(index), _tokens.TextOf(index)));
            }
        }

        int last = _tokens[extent.End].Kind == TokenKind.Semicolon ? extent.End : extent.End - 1;
        return new BrokenSyntax(_tokens.SpanOf(extent.First, last), names);
    }
}
