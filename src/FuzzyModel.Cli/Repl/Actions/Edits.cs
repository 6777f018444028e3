using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Repl;

/// <summary>Changes and shows the statements of the model.</summary>
internal sealed class Edits(Session session, Terminal terminal)
{
    public static readonly Flag WithDependants = new("--all", null, "Also drop what depends on them.");

    /// <summary>Takes in typed statements, and says what that did unless they were simply added.</summary>
    public void Enter(ModelSyntax typed)
    {
        if (typed.Diagnostics.Count > 0)
        {
            throw new RefusalException(typed.Diagnostics, "");
        }

        if (typed.Tokens.Count == 0)
        {
            return;
        }

        (Script script, Script added) = (session.Script(), new Script(typed));
        IReadOnlyList<string> replaced = script.Enter(added);
        Draft draft =
            WithoutOverrides(added.Passages.SelectMany(each => each.Names, (each, name) => (each, name)), script);
        if (added.Passages is [var first, ..])
        {
            session.Change(draft, first.Code);
            Tell(replaced, added.Passages);
        }
        else
        {
            session.Adopt(draft);
        }
    }

    public void Drop(Call call)
    {
        Script script = session.Script();
        string[] names = [.. call.Operands(1, int.MaxValue).Distinct()];
        (Passage Passage, string Name)[] targets =
            [.. names.Select(name => (Find(name, script).MinBy(each => each.IsValue)!, name))];
        List<Passage> dependants = Dependencies.Dependants(
            script.Passages, targets.Where(each => each.Passage.IsValue).Select(each => each.Name));
        dependants.RemoveAll(each => each.Titles.All(title => targets.Contains((each, title))));
        string[] others = [.. dependants.SelectMany(each => each.Titles).Except(names)];
        if (dependants.Count > 0 && !call.Has(WithDependants))
        {
            throw new CommandException(Catalog.StillNeeded(Messages.List(names), Messages.List(others), $"{call}"));
        }

        targets = [.. targets.Union(dependants.SelectMany(each => each.Titles, (each, title) => (each, title)))];
        Array.ForEach(targets, target => script.Drop(target.Passage, [target.Name]));
        session.Change(WithoutOverrides(targets, script), $"{call}");
        session.Say($"Dropped {Messages.List([.. names, .. others])}.");
    }

    public void Undo(Call call)
    {
        call.Operands(0, 0);
        terminal.Output.Line(
            Glyphs.Shorten($"Took back: {session.Undo().Split('\n')[0]}", terminal.Output.Width), Tone.Quiet);
    }

    public void Show(Call call)
    {
        string[] names = call.Operands(0, int.MaxValue);
        Script script = session.Script();
        foreach (Passage passage in names.SelectMany(name => Find(name, script)).Distinct())
        {
            Listing.Write(ModelSyntax.Parse(passage.Code + passage.Remark), terminal.Output, isNumbered: false);
        }

        if (names.Length == 0)
        {
            Listing.Write(session.Document.Syntax, terminal.Output, isNumbered: terminal.IsOutputLive);
            SayState(script);
        }
    }

    private static Passage[] Find(string name, Script script) =>
        script.Passages.Where(passage => passage.Titles.Contains(name)).ToArray() is { Length: > 0 } found
            ? found
            : throw new CommandException(Catalog.NotInModel(name, script.Passages.SelectMany(each => each.Titles)));

    // What is typed now must count, so it ends an earlier setting for the same name.
    private Draft WithoutOverrides(IEnumerable<(Passage Passage, string Name)> changed, Script script) =>
        (session.Draft with { Text = script.ToString() })
            .Without(setting => changed.Any(each => setting.Overrides(each.Passage, each.Name)));

    private void SayState(Script script)
    {
        if (script.Passages.Count == 0)
        {
            session.Say("The model is empty.");
        }

        session.SayWhatWaits();
        if (session.Draft.Settings.Count > 0)
        {
            session.Say($"Settings: {Tuning.AsFlags(session.Draft.Settings)}");
        }
    }

    private void Tell(IReadOnlyList<string> replaced, IReadOnlyList<Passage> added)
    {
        string[] objectives = [.. session.NamesOf(ModelStatementKind.Objective)];
        if (added is [{ Kind: ModelStatementKind.Objective, Names: [] }] && replaced.Count > 0)
        {
            session.Say("Replaced the unnamed objective. To pursue several, give each a name.");
        }
        else if (replaced.Count > 0)
        {
            IEnumerable<string> values = added.Where(each => each.IsValue).SelectMany(each => each.Names);
            string[] following = [.. Dependencies.Dependants(session.Script().Passages, values.Intersect(replaced))
                .SelectMany(each => each.Titles)];
            string rest = following.Length == 0
                ? ""
                : $"; {Messages.List(following)} follow{(following.Length == 1 ? "s" : "")}";
            session.Say($"Replaced {Messages.List(replaced)}{rest}.");
        }
        else if (objectives.Length > 1 && added.Any(each => each.Kind == ModelStatementKind.Objective))
        {
            session.Say(
                $"The objectives are now {Messages.List(objectives)}. :solve balances them, and :drop removes one.");
        }
    }
}
