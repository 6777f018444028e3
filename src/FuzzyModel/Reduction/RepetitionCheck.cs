using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Reduction;

/// <summary>
/// A <c>let</c> is stored once, but each statement that uses it gets its own coefficients, derivatives and worst
/// cases. So a small graph can stand for a vast problem, and this refuses it before any of that is made.
/// </summary>
internal static class RepetitionCheck
{
    // What a repeated operand comes to later takes about as much memory as this many terms.
    private const int TermsPerOperand = 2;
    private const int TermsPerFuzzyOperand = 8;

    /// <exception cref="ModelException">The statements repeat too much.</exception>
    public static void Require(Outline outline, Limits limits, CancellationToken cancellation)
    {
        ExpressionGraph graph = outline.Model.Graph;
        var walker = new GraphWalker(graph);
        bool[] isCounted = new bool[graph.Count];
        long termsLeft = limits.MaxTerms;
        foreach (Statement statement in outline.Statements)
        {
            cancellation.ThrowIfCancellationRequested();
            Side first = outline.Sides[statement.FirstSide];
            Side last = outline.Sides[statement.FirstSide + statement.SideCount - 1];
            foreach (int node in walker.Under([first.Left, first.Right ?? first.Left, last.Right ?? first.Left]))
            {
                int weight = outline.HoldsQuantity[node] ? TermsPerFuzzyOperand : TermsPerOperand;
                termsLeft -= isCounted[node] ? (long)weight * graph.OperandsOf(node).Length : 0;
                isCounted[node] = true;
            }

            if (termsLeft < 0)
            {
                throw new ModelException(Catalog.TooMuchRepeated(statement.Origin.Span, limits.MaxTerms));
            }
        }
    }
}
