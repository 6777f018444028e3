using System.Text;
using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Methods;
using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;

namespace FuzzyModel.Formats.Explanation;

/// <summary>Tells, without solving, what a solve would do with a model and why.</summary>
internal sealed class Explainer
{
    private const double ExampleLevel = 0.5;
    private const int MostLines = 40;
    private const int LongestExpression = 200;

    private readonly StringBuilder _text = new();
    private readonly Workshop _workshop;
    private readonly double? _level;
    private readonly Setting _setting;

    private Explainer(Workshop workshop, double? level)
    {
        (_workshop, _level) = (workshop, level);
        _setting = workshop.SettingAt(level ?? ExampleLevel) with { CostWeights = [.. Model.Objectives.Select(_ => 1.0)] };
    }

    private FlatModel Model => _workshop.Model;

    private Influence Influence => _workshop.Influence;

    public static string Explain(Workshop workshop, double? level, Action poll) => new Explainer(workshop, level).Write(poll);

    private static string Sign(Relation relation) =>
        relation switch { Relation.AtMost => "<=", Relation.AtLeast => ">=", _ => "=" };

    private string Write(Action poll)
    {
        Aim aim = Model.Objectives.Count > 0 ? Aim.Optimize : Aim.Feasible;
        var design = new StageDesign(Influence, _workshop.Options, aim, _setting, poll);
        Section("Method", [.. MethodLines()]);
        if (!Influence.IsCrisp)
        {
            var notes = new QuantityNotes(Influence, _setting, _workshop.Options.Reduce);
            Section("Form (4): each quantity is a variable within its cut", Influence.Outline.Statements.Count, AsWritten);
            Section("Quantities", Model.Quantities.Count, notes.Describe);
        }

        Compiled(design, poll);
        SolverChoice choice = _workshop.ChooseFor(design);
        if (choice.Kind == SolverKind.Linear && _workshop.Options.Gamma < 1 && !Planner.IsDirect(Influence, _level) && Model.Goals.Count > 0)
        {
            choice = _workshop.ChooseFor(new StageDesign(Influence, _workshop.Options, Aim.Blend, _setting, poll));
        }

        Section("Solver", $"{(choice.Kind == SolverKind.Linear ? "linear" : "anneal")}, because {choice.Reason}");
        return _text.ToString();
    }

    private IEnumerable<string> MethodLines()
    {
        string at = _level is { } level && !Influence.IsCrisp ? $" at level {NumberText.Rounded(level)}" : "";
        yield return !Planner.IsDirect(Influence, _level)
            ? _workshop.Options.Gamma < 1 ? $"Maximise a blend of the lowest and the mean membership{at}."
            : _level is null ? "Find the highest level that all quantities, goals and objectives reach together."
            : $"Maximise the lowest membership of the goals and objectives{at}."
            : Model.Objectives is [var only] ? $"Optimise '{only.Origin.Name}'{at}."
            : $"Find any feasible point{at}.";
        if (Influence.ReadsEstimates())
        {
            yield return $"Estimates are read under the {_setting.Measure.ToString().ToLowerInvariant()} measure.";
        }

        if (_level is null && !Influence.IsCrisp)
        {
            yield return $"The numbers below are those at level {NumberText.Rounded(ExampleLevel)}, as an example.";
        }
    }

    private string AsWritten(int index)
    {
        ExpressionGraph graph = Model.Graph;
        var printer = new ExpressionPrinter(graph, leaf => graph.OperationOf(leaf) == Operation.Variable
            ? Model.Variables[graph.IndexOf(leaf)].Origin.Name
            : QuantityNames.Of(Model, graph.IndexOf(leaf)));
        string Print(int node) => printer.Print(node, LongestExpression);

        Statement statement = Influence.Outline.Statements[index];
        Side side = Influence.Outline.Sides[statement.FirstSide];
        if (side.Right is not { } right)
        {
            return $"{(side.AtMost ? "minimize" : "maximize")} {statement.Origin.Name}: {Print(side.Left)}";
        }

        string keyword = statement.Kind == StatementKind.Goal ? "goal" : "subject to";
        string floor = statement.Kind == StatementKind.Constraint && Model.Constraints[index].Floor is { } low ? $"{Print(low)} <= " : "";
        string sign = Sign(statement.IsEquality ? Relation.Equal : side.Relation);
        return $"{keyword} {statement.Origin.Name}: {floor}{Print(side.Left)} {sign} {Print(right)}";
    }

    private void Compiled(StageDesign design, Action poll)
    {
        Draft draft = design.Draft;
        CrispProblem whole = design.Reduced.OpenQuantity is null ? design.Problem : new Scenarios(design.Problem).ToProblem();

        // Each cost is given a row of its own, so that it survives simplification apart from the others.
        CrispProblem problem = Simplifier.Simplify(
            whole with
            {
                Rows = [.. design.Reduced.Costs.Select(cost => new Row(cost, Relation.AtMost, cost)), .. whole.Rows.Take(draft.Rows.Count)],
            },
            poll);
        double[] inputs = draft.InputsFor(_setting);
        ExpressionGraph graph = problem.Graph;
        var printer = new ExpressionPrinter(graph, leaf => graph.OperationOf(leaf) == Operation.Variable
            ? draft.VariableName(graph.IndexOf(leaf))
            : NumberText.Rounded(inputs[graph.IndexOf(leaf)]));
        int costs = design.Reduced.Costs.Count;
        string Line(int index)
        {
            (int left, Relation relation, int right) = problem.Rows[index];
            return index < costs
                ? $"minimize {(Model.Objectives[index].Maximize ? "-" : "")}{Model.Objectives[index].Origin.Name}: {printer.Print(left, LongestExpression)}"
                : $"subject to {draft.RowName(index - costs)}: {printer.Print(left, LongestExpression)} {Sign(relation)} {printer.Print(right, LongestExpression)}";
        }

        string variables = problem.VariableCount == 1 ? "1 variable" : $"{problem.VariableCount} variables";
        Section($"Compiled expressions, in {variables}", problem.Rows.Count, Line);
    }

    private void Section(string title, params string[] lines) => Section(title, lines.Length, index => lines[index]);

    private void Section(string title, int count, Func<int, string> line)
    {
        _text.Append(_text.Length > 0 ? "\n" : "").Append(title).Append('\n');
        for (int index = 0; index < Math.Min(count, MostLines); index++)
        {
            _text.Append("  ").Append(line(index)).Append('\n');
        }

        _text.Append(count > MostLines ? $"  ... and {count - MostLines} more\n" : "");
    }
}
