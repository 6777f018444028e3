using System.Globalization;
using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;

namespace FuzzyModel.Formats.Explanation;

/// <summary>Lines that are written only when asked for, since a large model shows just its first few.</summary>
internal readonly record struct Listing(int Count, Func<int, string> Line)
{
    private const int LongestExpression = 200;

    /// <summary>The statements, objectives first, with a name in place of each quantity.</summary>
    public static Listing AsWritten(Outline outline)
    {
        FlatModel model = outline.Model;
        var printer = new ExpressionPrinter(model.Graph, leaf => model.Graph.OperationOf(leaf) == Operation.Variable
            ? model.Variables[model.Graph.IndexOf(leaf)].Origin.Name
            : QuantityNames.Of(model, model.Graph.IndexOf(leaf)));
        int count = outline.Statements.Count;
        return new(count, line =>
        {
            Statement statement = outline.Statements[(line + outline.ObjectiveStatement(0)) % count];
            Side side = outline.Sides[statement.FirstSide];
            string name = statement.Origin.Name;
            if (side.Right is not { } right)
            {
                string sense = side.AtMost ? "minimize" : "maximize";
                return $"{sense} {name}: {printer.Print(side.Left, LongestExpression)}";
            }

            string row = Text(
                printer, new Row(side.Left, statement.IsEquality ? Relation.Equal : side.Relation, right));
            return statement.Kind == StatementKind.Goal ? $"goal {name}: {row}"
                : model.Constraints[statement.Index].Floor is { } floor
                    ? $"subject to {name}: {printer.Print(floor, LongestExpression)} <= {row}"
                    : $"subject to {name}: {row}";
        });
    }

    /// <summary>The costs and rows as the compiler simplifies them, with one setting's numbers filled in.</summary>
    public static Listing Compiled(StageDesign design, Setting setting, Action poll)
    {
        Draft draft = design.Draft;
        CrispProblem whole = design.ClosedProblem;
        IReadOnlyList<int> costs = design.Reduced.Costs;
        int[] roots = [.. costs, .. whole.Rows.Take(draft.Rows.Count).SelectMany(row => (int[])[row.Left, row.Right])];
        double[] inputs = draft.InputsFor(setting);
        var filled = new ExpressionGraph();
        int Filled(int leaf) => whole.Graph.OperationOf(leaf) == Operation.Variable
            ? filled.Variable(whole.Graph.IndexOf(leaf))
            : filled.Constant(Rounded(inputs[whole.Graph.IndexOf(leaf)]));
        roots = new Substitution(whole.Graph, filled).Apply(roots, Filled);
        var builder = new SimplifyingBuilder();
        roots = Simplifier.Import(filled, roots, builder, poll);
        var printer = new ExpressionPrinter(builder.Graph, leaf => draft.VariableName(builder.Graph.IndexOf(leaf)));
        return new(costs.Count + draft.Rows.Count, line =>
        {
            if (line < costs.Count)
            {
                Objective objective = draft.Outline.Model.Objectives[line];
                string cost = printer.Print(roots[line], LongestExpression);
                return $"minimize {(objective.Maximize ? "-" : "")}{objective.Origin.Name}: {cost}";
            }

            int row = line - costs.Count, left = costs.Count + (2 * row);
            Row simplified = whole.Rows[row] with { Left = roots[left], Right = roots[left + 1] };
            return $"subject to {draft.RowName(row)}: {Text(printer, simplified)}";
        });
    }

    private static double Rounded(double value) =>
        double.Parse(NumberText.Rounded(value), CultureInfo.InvariantCulture);

    private static string Text(ExpressionPrinter printer, Row row) =>
        $"{printer.Print(row.Left, LongestExpression)} {row.Relation.Symbol()} "
        + printer.Print(row.Right, LongestExpression);
}
