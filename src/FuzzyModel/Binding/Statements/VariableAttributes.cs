using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>What a <c>var</c> statement says about its variables.</summary>
internal sealed record VariableAttributes
{
    public ExpressionSyntax? Lower { get; private init; }

    public ExpressionSyntax? Upper { get; private init; }

    public ExpressionSyntax? Start { get; private init; }

    public bool IsInteger { get; private init; }

    public bool IsBinary { get; private init; }

    public static VariableAttributes Read(IReadOnlyList<AttributeSyntax> attributes, Expansion expansion)
    {
        var read = new VariableAttributes();
        foreach (AttributeSyntax attribute in attributes)
        {
            if (attribute is { Kind: TokenKind.In, Value: not ListSyntax { Items.Count: 2 } and { } range })
            {
                expansion.Report(Catalog.NotBounds(range.Span));
            }
            else if (read.With(attribute) is { } more)
            {
                read = more;
            }
            else
            {
                expansion.Report(Catalog.RepeatedAttribute(attribute.Span));
            }
        }

        return read;
    }

    private VariableAttributes? With(AttributeSyntax attribute) => attribute.Kind switch
    {
        TokenKind.Integer when !IsInteger => this with { IsInteger = true },
        TokenKind.Binary when !IsInteger => this with { IsInteger = true, IsBinary = true },
        TokenKind.AtLeast when Lower is null => this with { Lower = attribute.Value },
        TokenKind.AtMost when Upper is null => this with { Upper = attribute.Value },
        TokenKind.Start when Start is null => this with { Start = attribute.Value },
        TokenKind.In when (Lower, Upper, attribute.Value) is (null, null, ListSyntax ends) =>
            this with { Lower = ends.Items[0], Upper = ends.Items[1] },
        _ => null,
    };
}
