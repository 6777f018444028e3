using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Export;

/// <summary>Writes any crisp problem as a <c>.fzm</c> model, with all that does not vary worked out.</summary>
internal sealed class FzmWriter(NamedProblem named, ExportText output)
{
    private readonly CrispProblem _problem = named.Problem;
    private readonly ExpressionGraph _folded = new();
    private readonly NameTable _names = new(NameRules.Fzm);

    public void Write()
    {
        int[] roots = Fold([_problem.Objective, .. _problem.Rows.SelectMany(row => new[] { row.Left, row.Right })]);
        roots[0] = named.Maximize ? Negative(roots[0]) : roots[0];
        string[] variables = _names.Take(_problem.VariableCount, named.VariableName);
        string objective = _names.Take(named.ObjectiveName);
        string[] rows = _names.Take(_problem.Rows.Count, named.RowName);
        var printer = new ExpressionPrinter(_folded, leaf => variables[_folded.IndexOf(leaf)]);
        for (int variable = 0; variable < variables.Length; variable++)
        {
            WriteVariable(variables[variable], variable);
        }

        output.Line();
        foreach ((string name, string text) in printer.DefineLets(roots, () => _names.Take("part")))
        {
            output.Add("let ").Add(name).Add(" = ").Add(text).Line(";");
        }

        output.Add(named.Maximize ? "maximize " : "minimize ").Add(objective).Add(": ").Add(printer.Print(roots[0]));
        output.Line(";").Add(rows.Length > 0 ? "\n" : "");
        for (int row = 0; row < rows.Length; row++)
        {
            output.Add("subject to ").Add(rows[row]).Add(": ").Add(printer.Print(roots[(2 * row) + 1]));
            output.Add($" {_problem.Rows[row].Relation.Symbol()} ").Add(printer.Print(roots[(2 * row) + 2])).Line(";");
        }
    }

    private void WriteVariable(string name, int variable)
    {
        double lower = named.Data.Lower[variable], upper = named.Data.Upper[variable];
        output.Add("var ").Add(name).Add(_problem.IsInteger[variable] ? " integer" : "");
        (lower, upper) = _problem.IsInteger[variable] ? (Math.Ceiling(lower), Math.Floor(upper)) : (lower, upper);
        if (!(lower <= upper) || double.IsPositiveInfinity(lower) || double.IsNegativeInfinity(upper))
        {
            // The language refuses bounds that cross, but the model must stay as infeasible as it is.
            output.Line(" >= 1;").Line($"subject to {_names.Take(name + "_bounds")}: {name} <= 0;");
            return;
        }

        ExportText line = (double.IsFinite(lower), double.IsFinite(upper)) switch
        {
            (true, true) => output.Add(" in [").Add(lower).Add(", ").Add(upper).Add("]"),
            (true, false) => output.Add(" >= ").Add(lower),
            (false, true) => output.Add(" <= ").Add(upper),
            _ => output,
        };
        line.Line(";");
    }

    private int Negative(int node) => _folded.OperationOf(node) switch
    {
        Operation.Negate => _folded.OperandsOf(node)[0],
        Operation.Constant => _folded.Constant(-_folded.ValueOf(node)),
        _ => _folded.Negate(node),
    };

    // Copies the roots, with each part that does not vary as a number.
    private int[] Fold(int[] roots)
    {
        ExpressionGraph graph = _problem.Graph;
        var linearity = new Linearity(graph);
        double[] values = linearity.ConstantValues(named.Data.Inputs);
        int[] copies = new int[graph.Count];
        foreach (int node in new GraphWalker(graph).Under(roots))
        {
            ReadOnlySpan<int> operands = graph.OperandsOf(node);
            copies[node] = graph.OperationOf(node) switch
            {
                _ when linearity.IsConstant(node) => _folded.Constant(values[node]),
                Operation.Variable => _folded.Variable(graph.IndexOf(node)),
                Operation.Call => throw new ModelException(Catalog.ExportHostFunction(graph.FunctionOf(node).Name)),
                Operation.If when linearity.IsConstant(operands[0]) && !double.IsNaN(values[operands[0]]) =>
                    copies[operands[values[operands[0]] != 0 ? 1 : 2]],
                var operation => _folded.Apply(operation, Array.ConvertAll(operands.ToArray(), item => copies[item])),
            };
        }

        return Array.ConvertAll(roots, root => copies[root]);
    }
}
