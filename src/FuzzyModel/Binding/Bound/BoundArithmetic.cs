using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

internal sealed class BoundUnary(SourceSpan span, Operation operation, BoundExpression operand) : BoundExpression(span)
{
    public override Value Evaluate(Expansion expansion) =>
        expansion.Terms.Apply(operation, operand.Term(expansion), Span);
}

/// <summary>Operations of two operands, each on the result so far and the next operand.</summary>
internal sealed class BoundChain(SourceSpan span, BoundExpression[] operands, Operation[] operations)
    : BoundExpression(span)
{
    public override Value Evaluate(Expansion expansion)
    {
        Value result = operands[0].Term(expansion);
        for (int next = 1; next < operands.Length; next++)
        {
            result = expansion.Terms.Apply(operations[next - 1], result, operands[next].Term(expansion), Span);
        }

        return result;
    }
}

/// <summary>A sum, minimum or maximum of listed operands.</summary>
internal sealed class BoundList(SourceSpan span, Operation operation, BoundExpression[] operands)
    : BoundExpression(span)
{
    public override Value Evaluate(Expansion expansion)
    {
        var accumulator = new Accumulator(expansion.Terms, operation, Span);
        foreach (BoundExpression operand in operands)
        {
            accumulator.Add(operand.Term(expansion));
        }

        return accumulator.Result();
    }
}

/// <summary>A sum, product, minimum or maximum over a generator.</summary>
internal sealed class BoundAggregate(SourceSpan span, Operation operation, BoundDomain domain, BoundExpression term)
    : BoundExpression(span)
{
    public override Value Evaluate(Expansion expansion)
    {
        var accumulator = new Accumulator(expansion.Terms, operation, Span);
        for (domain.Start(expansion); domain.MoveNext(expansion);)
        {
            accumulator.Add(term.Term(expansion));
        }

        return accumulator.Result();
    }
}

internal sealed class BoundHostCall(SourceSpan span, ExternalFunction function, BoundExpression[] arguments)
    : BoundExpression(span)
{
    public override Value Evaluate(Expansion expansion) =>
        expansion.Terms.Call(function, Array.ConvertAll(arguments, argument => argument.Term(expansion)), Span);
}

internal sealed class BoundCardinality(SourceSpan span, BoundSet set) : BoundExpression(span)
{
    public override Value Evaluate(Expansion expansion) => Value.Of(set.Evaluate(expansion).Count);
}
