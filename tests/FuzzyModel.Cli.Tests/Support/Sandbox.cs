using System.Text;
using System.Text.Json;
using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Tests.Support;

/// <summary>
/// A scratch folder in which the command runs in process. In a command line, <c>$D</c> is the folder, <c>$M</c> its
/// model.fzm and <c>$P</c> the paper's samples; in the output they are put back.
/// </summary>
internal sealed class Sandbox : IDisposable
{
    private static readonly string Paper = Repository.PathOf("samples", "paper");

    public Sandbox(string? model = null)
    {
        if (model is not null)
        {
            Write(AcceptanceCase.ModelFile, model);
        }
    }

    /// <summary>The built command, for tests that need a real process.</summary>
    public static string Executable => Path.Combine(AppContext.BaseDirectory, "fzm");

    /// <summary>A value of PATH on which <c>fzm</c> is the built command.</summary>
    public static string SearchPath =>
        $"{AppContext.BaseDirectory}{Path.PathSeparator}{Environment.GetEnvironmentVariable("PATH")}";

    public string Folder { get; } = Directory.CreateTempSubdirectory("fzm-").FullName;

    public string Input { get; set; } = "";

    /// <summary>Stands in for the registration of Ctrl-C.</summary>
    public Action<CancellationTokenSource>? OnInterruptible { get; init; }

    public static Outcome RunAlone(string commandLine, string? model = null)
    {
        using var sandbox = new Sandbox(model);
        return sandbox.Run(commandLine);
    }

    public string PathOf(string name) => Path.Combine(Folder, name);

    public void Write(string name, string text) => File.WriteAllText(PathOf(name), text);

    public string Read(string name) => File.ReadAllText(PathOf(name));

    public IEnumerable<string?> FileNames() => Directory.GetFileSystemEntries(Folder).Select(Path.GetFileName).Order();

    public string Expand(string text) =>
        text.Replace("$M", $"$D/{AcceptanceCase.ModelFile}").Replace("$D", Folder).Replace("$P", Paper);

    public Outcome Run(string commandLine) => Run(AcceptanceCase.Words(commandLine));

    public Outcome Run(IEnumerable<string> words, TextWriter? errors = null)
    {
        using var output = new MemoryStream();
        errors ??= new StringWriter { NewLine = "\n" };
        int code = App.Run([.. words.Select(Expand)], new Terminal
        {
            OpenInput = () => new MemoryStream(Encoding.UTF8.GetBytes(Input)),
            RawOutput = output,
            Output = new Screen(Terminal.WriterOn(output)),
            Errors = new Screen(errors),
            CancelOnInterrupt = source =>
            {
                OnInterruptible?.Invoke(source);
                return null;
            },
        });
        return new Outcome(code, Contract(Encoding.UTF8.GetString(output.ToArray())), Contract(errors.ToString()!));
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private string Contract(string text) => text.Replace(Folder, "$D").Replace(Paper, "$P");
}

internal sealed record Outcome(int Code, string Output, string Errors)
{
    /// <summary>Throws unless the output is exactly one document.</summary>
    public JsonElement Json => JsonSerializer.Deserialize<JsonElement>(Output);

    public override string ToString() => $"{Output}{Errors}[exit {Code}]\n";
}
