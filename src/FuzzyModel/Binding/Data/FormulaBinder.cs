using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>Binds one crisp expression whose variables are the arguments that the host names.</summary>
internal static class FormulaBinder
{
    /// <exception cref="ModelException">The expression has errors.</exception>
    public static (ExpressionGraph Graph, int Root) Bind(
        SyntaxTree tree, IReadOnlyList<string> arguments, BindingOptions options, CancellationToken cancellation)
    {
        ExpressionSyntax syntax = tree.Expression ?? throw new ModelException(tree.Diagnostics);
        var expansion = new Expansion(options.Limits, new DiagnosticBag(tree.Source), cancellation);
        expansion.Tolerance = options.Tolerance ?? expansion.Tolerance;
        expansion.BeginStatement(syntax.Span);
        int root = -1;
        try
        {
            root = NodeOf(syntax, new Resolver(expansion, ScopeOf(arguments, expansion), options.Functions), expansion);
        }
        catch (BindingException fault)
        {
            if (fault.Diagnostic is { } cause)
            {
                expansion.Report(cause);
            }
        }
        catch (InsufficientExecutionStackException)
        {
            expansion.Report(Catalog.StackTooSmall(syntax.Span));
        }

        return expansion.Diagnostics.HasErrors
            ? throw new ModelException(expansion.Diagnostics.InSourceOrder())
            : (expansion.Graph, root);
    }

    private static Scope ScopeOf(IReadOnlyList<string> arguments, Expansion expansion)
    {
        var scope = new Scope(expansion, []);
        foreach ((int index, string name) in arguments.Index())
        {
            scope.Declare(new Symbol(name, SymbolKind.Variable, default)
            {
                Members = ProductSet.Scalar,
                Entries = [Value.OfNode(expansion.Graph.Variable(index), isFuzzy: false)],
                UsesVariables = true,
            });
        }

        return scope;
    }

    private static int NodeOf(ExpressionSyntax syntax, Resolver resolver, Expansion expansion)
    {
        Value value = resolver.Expression(syntax).Term(expansion);
        return value.IsFuzzy
            ? throw expansion.FaultUnlessFollowOn(
                Catalog.FormulaIsFuzzy(expansion.Quantities.Used is [var first, ..] ? first.Origin.Span : syntax.Span))
            : expansion.Terms.NodeOf(value);
    }
}
