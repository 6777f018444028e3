using FuzzyModel.Cli.Commands;
using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Repl;

/// <summary>
/// The command <c>:set</c>. What the language can say goes into the model, so that it is saved; the rest is a setting.
/// </summary>
internal sealed class Tuning(Session session, Terminal terminal)
{
    private const string Off = "off";

    private static readonly Flag[] Options = [Flags.Alpha, Flags.Tolerance, Flags.Seed];
    private static readonly Flag[] Settable =
        [Flags.Alpha, Flags.Measure, Flags.Gamma, Flags.Tolerance, Flags.Fuzzify, .. Flags.Searching];

    public static string Details =>
        "For example ':set rate 0.06', ':set price[chairs] ~25' or ':set measure necessity'. The value 'off' takes a "
        + $"setting away. The settings are {string.Join(", ", Settable.Select(Setting.NameOf))}.";

    public static IEnumerable<string> NamesIn(Session session) =>
        session.NamesOf(ModelStatementKind.Parameter).Concat(Settable.Select(Setting.NameOf));

    public static string[] ChoicesFor(string setting) => Array.ConvertAll(
        setting == Setting.NameOf(Flags.Measure) ? Enum.GetNames<Measure>()
        : setting == Setting.NameOf(Flags.Solver) ? Enum.GetNames<SolverKind>()
        : [],
        choice => choice.ToLowerInvariant());

    public static string AsFlags(IEnumerable<Setting> settings) =>
        string.Join(' ', settings.SelectMany(setting => setting.Words).Select(Rerun.Quote));

    public void Set(Call call)
    {
        if (call.Rest.Length == 0)
        {
            List();
            return;
        }

        (string name, string value) = Split(call.Rest.TrimEnd(';'));
        if (session.NamesOf(ModelStatementKind.Parameter).Contains(name.Split('[')[0]))
        {
            SetParameter(name, value.Length > 0 ? value : throw call.Misuse(), call);
            return;
        }

        Flag flag = Array.Find(Settable, each => Setting.NameOf(each) == name.TrimStart('-'))
            ?? throw new CommandException(Catalog.UnknownSetting(name, NamesIn(session)));
        bool fits = flag.ValueName is null ? value is "" or "on" or Off : value.Length > 0;
        SetFlag(flag, fits ? value : throw call.Misuse(), call);
    }

    private static (string Name, string Value) Split(string text)
    {
        int end = Values.EndOfName(text, " =");
        return (text[..end], text[end..].TrimStart().TrimStart('=').Trim());
    }

    private static IEnumerable<Passage> OptionsIn(Script script) =>
        script.Passages.Where(passage => passage.Kind == ModelStatementKind.Option);

    private void List()
    {
        IEnumerable<string> options = OptionsIn(session.Script()).Select(each => each.Code);
        string[] lines = [.. options, .. session.Draft.Settings.Select(each => AsFlags([each]))];
        Array.ForEach(lines, terminal.Output.Lines);
        if (lines.Length == 0)
        {
            session.Say("Every setting has its default. Type :help set to see them.");
        }
    }

    private void SetParameter(string target, string value, Call call)
    {
        Passage? written = session.Script().Passages.FirstOrDefault(each => each.IsValueCalled(target));
        if (value != Off && written is not null && Word.AllOf(ModelSyntax.Parse(written.Code)).ElementAt(2).Text == "=")
        {
            Declare($"param {target} = {value};", call);
            return;
        }

        Draft rest = session.Draft.Without(setting => setting.Target == target);
        Apply(rest, value == Off ? null : new Setting(Flags.Set, $"{target}={value}"), call);
    }

    private void SetFlag(Flag flag, string value, Call call)
    {
        string name = Setting.NameOf(flag);
        Draft rest = session.Draft.Without(setting => setting.Flag == flag);
        if (Options.Contains(flag) && value != Off)
        {
            Declare($"option {name} = {value};", call);
            return;
        }

        Script script = session.Script();
        if (OptionsIn(script).FirstOrDefault(each => each.Names[0] == name) is { } option)
        {
            script.Drop(option, [name]);
            rest = rest with { Text = script.ToString() };
        }

        Apply(rest, value == Off ? null : new Setting(flag, flag.ValueName is null ? null : value), call);
    }

    private void Declare(string statement, Call call)
    {
        ModelSyntax syntax = new Entry(statement, session).Syntax;
        new Edits(session, terminal).Enter(syntax.Statements.Count == 1 ? syntax : throw call.Misuse());
    }

    private void Apply(Draft rest, Setting? setting, Call call) =>
        session.Change(setting is null ? rest : rest with { Settings = [.. rest.Settings, setting] }, $"{call}");
}
