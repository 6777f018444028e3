using FuzzyModel.Algebra;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>
/// Works out one expression at a plan. It adds to the binding's graph, so the binding must be its own.
/// </summary>
internal sealed class Evaluator(
    BindResult binding,
    IReadOnlyDictionary<string, double> planVariables,
    IReadOnlyList<QuantityResult> planQuantities,
    CancellationToken cancellation)
{
    private readonly Expansion _expansion = binding.Expansion;
    private readonly ExpressionGraph _graph = binding.Expansion.Graph;
    private readonly GraphWalker _walker = new(binding.Expansion.Graph);

    /// <exception cref="ModelException">The expression has errors, or uses what has no value.</exception>
    public ExpressionValue[] Evaluate(ExpressionSyntax syntax)
    {
        BoundAnswer[] answers = new ExpressionBinder(binding.Context).Bind(syntax);
        int[] roots = [.. answers.Where(answer => answer.Text is null).Select(answer => answer.Node)];
        double[] variables = VariablesUnder(roots, syntax.Span);
        double[] taken = [.. _expansion.Quantities.Used.Select(AsThePlanTakes)];
        Interpreter values = new Interpreter(_graph) { Variables = variables, Quantities = taken }.EvaluateAll();
        bool[] usesVariables = _graph.Reaching(Operation.Variable), isFuzzy = _graph.Reaching(Operation.Quantity);
        Dictionary<int, FuzzyNumber?> shapes = new CutArithmetic(_graph, _expansion.Quantities.Used, variables, isFuzzy)
            .ShapesOf([.. roots.Where(root => isFuzzy[root]).Distinct()], cancellation);
        return Array.ConvertAll(answers, answer => answer.Text is { } text
            ? new ExpressionValue(answer.Name) { Text = text }
            : new ExpressionValue(answer.Name)
            {
                UsesVariables = usesVariables[answer.Node],
                Number = isFuzzy[answer.Node] && double.IsNaN(values[answer.Node]) ? null : values[answer.Node],
                Fuzzy = !isFuzzy[answer.Node] ? null
                    : shapes[answer.Node] ?? throw new ModelException(Catalog.UndefinedOverCuts(syntax.Span)),
            });
    }

    private bool IsVariable(int node) => _graph.OperationOf(node) == Operation.Variable;

    private double[] VariablesUnder(int[] roots, SourceSpan place)
    {
        HashSet<int> needed = [.. _walker.Under(roots)];
        Symbol[] symbols = [.. binding.Symbols.Where(symbol => symbol.Kind == SymbolKind.Variable)];
        double[] values = new double[Enumerable.Range(0, _graph.Count).Count(IsVariable)];
        foreach (Symbol symbol in symbols)
        {
            foreach ((int row, Value leaf) in symbol.Entries.Index().Where(entry => needed.Contains(entry.Item.Id)))
            {
                string name = Origin.NameOf(symbol.Name, _expansion.Texts.KeysOf(symbol.Members!, row));
                values[_graph.IndexOf(leaf.Id)] = planVariables.TryGetValue(name, out double value)
                    ? value
                    : throw new ModelException(Catalog.VariableNotSolved(place, name));
            }
        }

        return values;
    }

    // The plan may be that of an earlier text, whose quantities are others.
    private double AsThePlanTakes(Quantity quantity, int index) =>
        planQuantities.ElementAtOrDefault(index) is { } result
        && quantity.Origin.Span.Source == binding.Context.Tree.Source
        && (result.Line, result.Column) == quantity.Origin.Span.Position
        && (result.Number.Support, result.Number.Core) == (quantity.Number.Support, quantity.Number.Core)
            ? result.Value
            : double.NaN;
}
