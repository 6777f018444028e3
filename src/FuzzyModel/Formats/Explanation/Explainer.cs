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

    private readonly StringBuilder _text = new();
    private readonly Workshop _workshop;
    private readonly double? _level;
    private readonly Setting _setting;

    private Explainer(Workshop workshop, double? level)
    {
        (_workshop, _level) = (workshop, level);
        _setting =
            workshop.SettingAt(level ?? ExampleLevel) with { CostWeights = [.. Model.Objectives.Select(_ => 1.0)] };
    }

    private FlatModel Model => _workshop.Model;

    private Influence Influence => _workshop.Influence;

    public static string Explain(Workshop workshop, double? level, Action poll) =>
        new Explainer(workshop, level).Write(poll);

    private string Write(Action poll)
    {
        Aim aim = Model.Objectives.Count > 0 ? Aim.Optimize : Aim.Feasible;
        var design = new StageDesign(Influence, _workshop.Options, aim, _setting, poll);
        Section("Method", [.. MethodLines()]);
        if (!Influence.IsCrisp)
        {
            var notes = new QuantityNotes(Influence, _setting, _workshop.Options.Reduce);
            Section("Form (4): each quantity is a variable within its cut", Listing.AsWritten(Influence.Outline));
            Section("Quantities", new Listing(Model.Quantities.Count, notes.Describe));
        }

        int count = design.Problem.VariableCount;
        Section(
            $"Compiled expressions, in {count} variable{(count == 1 ? "" : "s")}",
            Listing.Compiled(design, _setting, poll));
        SolveOptions options = _workshop.Options;
        SolverChoice choice = SolverChoice.For(design, options);
        if (choice.Kind == SolverKind.Linear && options.Gamma < 1 && !Planner.IsDirect(Influence, _level))
        {
            choice = SolverChoice.For(new StageDesign(Influence, options, Aim.Blend, _setting, poll), options);
        }

        Section("Solver", $"{(choice.Kind == SolverKind.Linear ? "linear" : "anneal")}, because {choice.Reason}");
        string[] idle =
            [.. OptionCheck.WithoutEffect(Influence, options, _level, solver: null).Select(each => each.Cause)];
        if (idle.Length > 0)
        {
            Section("Notes", idle);
        }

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

    private void Section(string title, params string[] lines) =>
        Section(title, new Listing(lines.Length, index => lines[index]));

    private void Section(string title, Listing listing)
    {
        (int count, Func<int, string> line) = listing;
        _text.Append(_text.Length > 0 ? "\n" : "").Append(title).Append('\n');
        for (int index = 0; index < Math.Min(count, MostLines); index++)
        {
            _text.Append("  ").Append(line(index)).Append('\n');
        }

        _text.Append(count > MostLines ? $"  ... and {count - MostLines} more\n" : "");
    }
}
