using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

internal sealed class BoundConditional(
    SourceSpan span, BoundExpression condition, BoundExpression then, BoundExpression otherwise) : BoundExpression(span)
{
    public override Value Evaluate(Expansion expansion)
    {
        Value truth = condition.Evaluate(expansion);
        if (truth.IsNumber)
        {
            return (truth.Number != 0 ? then : otherwise).Evaluate(expansion);
        }

        // A faulty condition might have been constant, and a branch it rules out may hold a false alarm.
        return expansion.IsFaulty
            ? expansion.Unknown
            : expansion.Terms.Choose(truth, then.Term(expansion), otherwise.Term(expansion));
    }
}

internal sealed class BoundNot(SourceSpan span, BoundExpression operand) : BoundExpression(span)
{
    public override Value Evaluate(Expansion expansion) =>
        expansion.Terms.Choose(operand.Evaluate(expansion), Value.Of(false), Value.Of(true));
}

/// <summary><c>and</c> or <c>or</c>. It stops at the first constant that settles it.</summary>
internal sealed class BoundLogic(SourceSpan span, bool isAnd, BoundExpression[] operands) : BoundExpression(span)
{
    public override Value Evaluate(Expansion expansion)
    {
        Value settled = Value.Of(!isAnd), result = operands[0].Evaluate(expansion);
        for (int next = 1; next < operands.Length && !(result.IsNumber && result.Number == settled.Number); next++)
        {
            if (!result.IsNumber && expansion.IsFaulty)
            {
                break;
            }

            Value operand = operands[next].Evaluate(expansion);
            result = operand.IsNumber && operand.Number == settled.Number ? settled
                : isAnd ? expansion.Terms.Choose(result, operand, settled)
                : expansion.Terms.Choose(result, settled, operand);
        }

        return result;
    }
}

/// <summary><c>a &lt; b</c>, or a chain <c>a &lt; b &lt;= c</c> in which every link must hold.</summary>
internal sealed class BoundComparison(SourceSpan span, BoundExpression[] operands, TokenKind[] operators)
    : BoundExpression(span)
{
    private const int CharactersPerStep = 64;

    public override Value Evaluate(Expansion expansion)
    {
        Value result = Value.Of(true), left = operands[0].Evaluate(expansion);
        for (int link = 0; link < operators.Length && result is not { IsNumber: true, Number: 0 }; link++)
        {
            Value right = operands[link + 1].Evaluate(expansion);
            Value holds = left.Kind == ValueKind.Text || right.Kind == ValueKind.Text
                ? CompareTexts(expansion, operators[link], left, right)
                : Compare(expansion.Terms, operators[link], left, right);
            (result, left) = (expansion.Terms.Choose(result, holds, Value.Of(false)), right);
        }

        return result;
    }

    private Value Compare(TermBuilder terms, TokenKind comparison, Value left, Value right) => comparison switch
    {
        TokenKind.Less => terms.Apply(Operation.Less, left, right, Span),
        TokenKind.Greater => terms.Apply(Operation.Less, right, left, Span),
        TokenKind.AtMost => terms.Apply(Operation.LessOrEqual, left, right, Span),
        TokenKind.AtLeast => terms.Apply(Operation.LessOrEqual, right, left, Span),
        TokenKind.Equal => terms.Apply(Operation.Equal, left, right, Span),
        _ => terms.Choose(terms.Apply(Operation.Equal, left, right, Span), Value.Of(false), Value.Of(true)),
    };

    private Value CompareTexts(Expansion expansion, TokenKind comparison, Value left, Value right)
    {
        if (comparison is TokenKind.Equal or TokenKind.Unequal && left.IsMember && right.IsMember)
        {
            return Value.Of(left.AsMember == right.AsMember == (comparison == TokenKind.Equal));
        }

        TextTable texts = expansion.Texts;
        if (left.Kind != right.Kind)
        {
            Value text = left.Kind == ValueKind.Text ? left : right;
            throw expansion.FaultUnlessFollowOn(Catalog.TextAsNumber(Span, texts.LiteralOf(text.AsMember)));
        }

        (string first, string second) = (texts.TextOf(left.AsMember), texts.TextOf(right.AsMember));
        expansion.Meter.Step(Math.Min(first.Length, second.Length) / CharactersPerStep);
        int order = string.CompareOrdinal(first, second);
        return Compare(expansion.Terms, comparison, Value.Of(order), Value.Of(0));
    }
}

internal sealed class BoundMembership(SourceSpan span, BoundKeys keys, BoundSet set) : BoundExpression(span)
{
    public BoundSet Set => set;

    public override Value Evaluate(Expansion expansion)
    {
        MemberSet members = set.Evaluate(expansion);
        return Value.Of(members.Count > 0 && members.IndexOf(keys.Evaluate(expansion)) >= 0);
    }
}
