using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Views;
using FuzzyModel.Cli.Views.Sections;

namespace FuzzyModel.Cli.Repl;

/// <summary>Shows what a bare expression comes to.</summary>
internal sealed class Calculator(Session session, Screen screen)
{
    private const int MostRows = 200;
    private const int LongestLiteral = 60;
    private const string ConstraintAdvice = "To add a constraint, start with 'subject to'.";
    private const string SyntaxCodes = "FZM1";

    private static readonly string[] Relations = ["<=", ">=", "=", "≤", "≥"];

    private readonly bool _isStale = session.Plan is not { } last || last.Fingerprint != session.Fingerprint;

    public void Show(Entry entry)
    {
        if (entry.IsOneWord && RowsCalled(entry.Words[0].Text) is { Count: > 0 } rows)
        {
            Write(rows);
            SayWhichPlan();
            return;
        }

        IReadOnlyList<ExpressionValue> values = Evaluate(entry);
        if (values is [var only] && !(entry.IsOneWord && only.Name.EndsWith(']')))
        {
            Write(only);
        }
        else
        {
            Write(values);
        }

        if (values.Any(value => value.UsesVariables))
        {
            SayWhichPlan();
        }

        SayIfLikeConstraint(entry, values.Any(value => value.UsesVariables));
    }

    private static string Exact(double number) => double.IsFinite(number)
        ? FormattableString.Invariant($"{number + 0.0:G12}").Replace('E', 'e')
        : Figures.Number(number);

    private static string Brief(FuzzyNumber number) => $"{number}" is { Length: <= LongestLiteral } literal
        ? literal
        : $"about {ShapeView.Describe(number.Cut(1))}, from {ShapeView.Describe(number.Cut(0))}";

    private IReadOnlyList<ExpressionValue> Evaluate(Entry entry)
    {
        try
        {
            return session.Document.Evaluate(entry.Text, session.Plan?.Solution, session.Cancellation);
        }
        catch (ModelException) when (PromptCommands.Resembling(entry.Words[0].Text) is { } command
            && !session.NamesOf().Contains(entry.Words[0].Text))
        {
            throw new CommandException(Catalog.MissingColon(entry.Words[0].Text, command));
        }
        catch (ModelException fault)
            when (entry.Words[^1].Text == ";" && (IsOfSyntax(fault.Diagnostics[0]) || IsLikeConstraint(entry)))
        {
            // It was meant as a statement, so what the parser says of that is more to the point.
            throw new RefusalException(entry.Syntax.Diagnostics, "");
        }
        catch (ModelException fault) when (IsLikeConstraint(entry))
        {
            throw new RefusalException(fault.Diagnostics, "") { Advice = ConstraintAdvice };
        }
    }

    private static bool IsOfSyntax(Diagnostic fault) => fault.Code.StartsWith(SyntaxCodes, StringComparison.Ordinal);

    private static bool IsLikeConstraint(Entry entry) =>
        entry.Words.Any(word => word.Depth == 0 && Relations.Contains(word.Text));

    private void SayIfLikeConstraint(Entry entry, bool usesVariables)
    {
        if (usesVariables && IsLikeConstraint(entry))
        {
            session.Say($"These are its sides at the plan. {ConstraintAdvice}");
        }
    }

    private Table? RowsCalled(string name) =>
        session.Plan is { Solution: var plan } && session.Script().Passages.All(each => !each.IsValueCalled(name))
            ? PlanRows.Of(name, plan)
            : null;

    private void Write(ExpressionValue value)
    {
        if (value.Fuzzy is not { } fuzzy)
        {
            screen.Paragraph(value.Text ?? Exact(value.Number!.Value));
            return;
        }

        screen.Line(Brief(fuzzy));
        ShapeView.Write(fuzzy, screen);
        if (Taken(value) is { } taken)
        {
            screen.Line($"The plan takes it at {Figures.Number(taken)}.");
        }
    }

    private void Write(IReadOnlyList<ExpressionValue> values) => Write(Table.Of(
        values,
        value => value.Fuzzy is { } fuzzy
            ? [value.Name, "", Brief(fuzzy), Figures.Number(Taken(value))]
            : [value.Name, Figures.Number(value.Number), value.Text ?? "", ""],
        Column.Text("name"),
        Column.Figure("value"),
        Column.Text(values.Any(value => value.Fuzzy is not null) ? "fuzzy value" : "text"),
        Column.Figure("in the plan")));

    private void Write(Table table)
    {
        if (table.Count == 0)
        {
            session.Say("It has no entries.");
            return;
        }

        TableView.Write(table with { Rows = table.Rows.Take(MostRows) }, screen, whole: true);
        if (table.Count > MostRows)
        {
            session.Say($"… and {Figures.Count(table.Count - MostRows, "more row")}. Give keys to see one of them.");
        }
    }

    // An objective's own value counts, since under a cautious measure each row takes the estimates at its own worst.
    private double? Taken(ExpressionValue value) =>
        _isStale ? null : session.Plan!.Solution.Objectives.GetValueOrDefault(value.Name)?.Value
            ?? (session.Plan.Solution.Measure == Measure.Possibility ? value.Number : null);

    private void SayWhichPlan()
    {
        if (_isStale)
        {
            session.Say("The model has changed since this plan was found. :solve finds a new one.", Tone.Caution);
        }
        else if (session.Plan is { IsLatest: false })
        {
            session.Say("This is at an earlier plan, since the last solve found none.", Tone.Caution);
        }
    }
}
