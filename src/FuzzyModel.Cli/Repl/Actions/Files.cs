using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Repl;

/// <summary>Loads, saves and leaves, and sees to it that no work is lost without a word.</summary>
internal sealed class Files(Session session, IUser user)
{
    public static readonly Flag Force = new("--force", null, "Do not ask first.");

    // A file that could not be loaded, which :reload tries again.
    private string? _refusedPath;

    public bool HasQuit { get; private set; }

    private Setting[] SolvingSettings => [.. session.Draft.Settings.Where(setting => !setting.ChangesModel)];

    /// <summary>Takes the model and the settings of the command line.</summary>
    public void Start(Arguments arguments)
    {
        session.Adopt(Draft.Empty([.. Setting.AllOf(arguments)]));
        if (arguments.Operands is [var path])
        {
            Open(path, session.Draft.Settings, $":load {path}");
        }
    }

    public void Load(Call call) => Open(UserPath.Expand(call.Operands(1, 1)[0]), SolvingSettings, $"{call}");

    public void Reload(Call call)
    {
        call.Operands(0, 0);
        string path = _refusedPath ?? session.Draft.File.Path ?? throw new CommandException(Catalog.NoFile(":load"));
        bool isOwn = session.Draft.File.Path is null || session.Draft.File.Path == path;
        Open(path, isOwn ? session.Draft.Settings : SolvingSettings, $"{call}");
    }

    public void Reset(Call call)
    {
        call.Operands(0, 0);
        Replace(Draft.Empty([]), $"{call}", () => "The model is empty, and the settings are the defaults.");
        session.Plan = null;
    }

    public void Save(Call call)
    {
        Draft draft = session.Draft;
        string path = call.Operands(0, 1) is [var typed]
            ? UserPath.Expand(typed)
            : draft.File.Path ?? throw new CommandException(Catalog.NoFile(":save"));
        OutputFile file = IsOtherFormat(path)
            ? throw new CommandException(Catalog.SavedAsOtherFormat(path))
            : new OutputFile(path, session.Document.Files);
        if (!call.Has(Force) && Objection(path) is { } reason && !Confirm(reason, "Overwrite it?", atEnd: false))
        {
            throw new CommandException(Catalog.NotOverwritten(reason, path.Contains(' ') ? $"\"{path}\"" : path));
        }

        Draft moved = MovedTo(Path.GetDirectoryName(path) ?? "");
        file.Write(writer => writer.Write(moved.Text.Replace("\n", draft.File.LineEnd)));
        (draft.File.Path, draft.File.Text, _refusedPath) = (path, moved.Text, null);
        session.Adopt(moved);
        session.Say($"Saved {path}.");
        if (draft.Settings.Count > 0)
        {
            session.Say(
                $"A file holds no settings. For the same answer, add: {Tuning.AsFlags(draft.Settings)}", Tone.Caution);
        }
    }

    public void Quit(Call call)
    {
        call.Operands(0, 0);
        bool losesWork = session.Draft.IsUnsaved && !call.Has(Force);
        HasQuit =
            !losesWork || !user.IsPresent || Confirm("The model has unsaved changes.", "Leave anyway?", atEnd: true);
        if (losesWork && !user.IsPresent && session.Draft.File.Path is { } path)
        {
            session.Warn($"The changes to {path} were not saved.");
        }
    }

    private static bool IsOtherFormat(string path) => Path.GetExtension(path).ToLowerInvariant() is ".mps" or ".lp";

    private static string FullPathOf(string folder) => Path.GetFullPath(Path.Combine(".", folder));

    private static Draft Read(string path, IReadOnlyList<Setting> settings, CancellationToken cancellation)
    {
        if (IsOtherFormat(path))
        {
            using var converted = new StringWriter { NewLine = "\n" };
            Model.Load(path, null, cancellation).Export(converted, ExportFormat.Fzm, null, cancellation);
            return new Draft($"{converted}", "", new ModelFile { Text = $"{converted}" }, settings);
        }

        string written = ModelSyntax.Load(path, null, cancellation).Text, text = ModelFile.WithPlainLineEnds(written);
        string lineEnd = written.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        var file = new ModelFile { Path = path, Text = text, LineEnd = lineEnd };
        return new Draft(text, Path.GetDirectoryName(path) ?? "", file, settings);
    }

    private void Open(string path, IReadOnlyList<Setting> settings, string change)
    {
        bool isOther = path != session.Draft.File.Path;
        _refusedPath = File.Exists(path) ? path : _refusedPath;
        Replace(
            Read(path, settings, session.Cancellation),
            change,
            () => $"Loaded {path}: {Figures.Count(session.Document.Syntax.Statements.Count, "statement")}.");
        session.Plan = isOther ? null : session.Plan;
    }

    private void Replace(Draft draft, string change, Func<string> outcome)
    {
        bool wasUnsaved = session.Draft.IsUnsaved;
        session.Change(draft, change);
        _refusedPath = null;
        session.Say(outcome());
        if (wasUnsaved)
        {
            session.Say("The model before had unsaved changes. :undo brings it back.", Tone.Caution);
        }
    }

    /// <summary>Why a file should not be overwritten unasked; null if it may be.</summary>
    private string? Objection(string path) =>
        !File.Exists(path) ? null
        : session.Draft.File is not { Path: { } own } file || !RealPath.AreSame(own, path) ? $"{path} exists already."
        : ModelFile.WithPlainLineEnds(ModelSyntax.Load(path).Text) != file.Text ? $"{path} has changed on disk."
        : null;

    private bool Confirm(string reason, string question, bool atEnd)
    {
        if (!user.IsPresent)
        {
            return false;
        }

        session.Warn(reason);
        return user.Ask($"{question} [y/N] ") is { } answer ? answer.Trim().ToLowerInvariant() is "y" or "yes" : atEnd;
    }

    private Draft MovedTo(string folder)
    {
        (string from, string to) = (FullPathOf(session.Draft.Folder), FullPathOf(folder));
        if (from == to || !session.NamesOf(ModelStatementKind.Data).Any())
        {
            return session.Draft with { Folder = folder };
        }

        Script script = session.Script();
        script.Move(from, to);
        return session.Draft with { Text = script.ToString(), Folder = folder };
    }
}
