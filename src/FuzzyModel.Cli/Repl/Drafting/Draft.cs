using FuzzyModel.Cli.Commands;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Repl;

/// <summary>All that <c>:undo</c> brings back.</summary>
/// <param name="Text">The model, with LF line ends.</param>
/// <param name="Folder">What its data paths are relative to.</param>
/// <param name="File">Shared by all the versions of one model.</param>
/// <param name="Settings">The flags that every solve gets.</param>
internal sealed record Draft(string Text, string Folder, ModelFile File, IReadOnlyList<Setting> Settings)
{
    private const string Unnamed = "model.fzm";

    /// <summary>The name that messages give it.</summary>
    public string FileName => Path.Combine(Folder, Path.GetFileName(File.Path) ?? Unnamed);

    public bool IsUnsaved => Text != File.Text && !string.IsNullOrWhiteSpace(Text);

    public static Draft Empty(IReadOnlyList<Setting> settings) => new("", "", new ModelFile(), settings);

    /// <summary>
    /// The command line of a command for this model, where the given words take the place of settings.
    /// </summary>
    /// <exception cref="CommandException">The words do not fit the command.</exception>
    public Arguments ArgumentsFor(CommandSyntax syntax, params string[] words)
    {
        IEnumerable<string> settings = Settings
            .Where(each => syntax.Flags.Contains(each.Flag))
            .Where(each => !words.Any(word => each.Flag.IsCalled(word.Split('=')[0])))
            .SelectMany(each => each.Words);
        return Arguments.Parse([.. settings, .. words, Arguments.EndOfFlags, FileName], syntax, []);
    }

    /// <exception cref="CommandException">A setting cannot be read.</exception>
    public ModelDocument Analyze(CancellationToken cancellation)
    {
        Arguments arguments = ArgumentsFor(new SolveCommand().Syntax);
        Usage.Settings.ForSolving(arguments);
        CompileOptions options = Usage.Settings.ForCompiling(arguments);
        return ModelDocument.Analyze(
            Text, options with { FileName = FileName, FileResolver = System.IO.File.OpenRead }, cancellation);
    }

    public Draft Without(Func<Setting, bool> isGone) =>
        this with { Settings = [.. Settings.Where(each => !isGone(each))] };
}
