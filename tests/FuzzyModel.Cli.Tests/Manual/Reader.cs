using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace FuzzyModel.Cli.Tests.Manual;

/// <summary>Follows a page as a reader would, in a folder with a copy of the samples.</summary>
internal sealed partial class Reader : IDisposable
{
    private const string Gap = "...";
    private const string Prompt = "fzm> ";

    private readonly Sandbox _folder = new();

    public Reader()
    {
        foreach (string file in Directory.GetFiles(Repository.PathOf("samples"), "*", SearchOption.AllDirectories)
            .Where(file => !BuildOutput().IsMatch(file)))
        {
            string copy = _folder.PathOf(Path.GetRelativePath(Repository.Root, file));
            Directory.CreateDirectory(Path.GetDirectoryName(copy)!);
            File.Copy(file, copy);
        }
    }

    /// <summary>Saves a block that names its file: a model in its first line, data in the prose before it.</summary>
    public void Save(Block block)
    {
        Match name = block.Language == "fzm" ? ModelName().Match(block.Text) : DataName().Match(block.Lead);
        if (name.Success)
        {
            _folder.Write(name.Groups[1].Value, block.Text);
        }
    }

    public void Compile(Block model) => Model.Compile(
        model.Text, new CompileOptions { FileResolver = FileResolvers.InFolder(_folder.Folder) });

    /// <summary>Runs each <c>$</c> line, types what stands at the prompt, and compares the output.</summary>
    public void Replay(Block session)
    {
        foreach (string step in CommandStart().Split(session.Text).Skip(1))
        {
            string[] lines = step.TrimEnd().Split('\n');
            string[] typed = [.. lines.Where(IsTyped).Select(line => line[Prompt.Length..])];
            string output = Run(lines[0], typed);
            string expected = string.Concat(lines.Skip(1).Where(line => !IsTyped(line) && line.Trim().Length > 0)
                .Select(line => line.Trim() == Gap ? @"(?:.*\n)*?" : $@"{Regex.Escape(line.TrimEnd())}\n"));
            Assert.True(
                Regex.IsMatch(output, $@"\A{expected}\z"), $"The manual shows\n$ {step}\nbut it prints\n{output}");
        }
    }

    public void Dispose() => _folder.Dispose();

    private static bool IsTyped(string line) =>
        line.StartsWith(Prompt, StringComparison.Ordinal) || line.StartsWith("...> ", StringComparison.Ordinal);

    private string Run(string command, string[] typed)
    {
        var start = new ProcessStartInfo("sh", ["-c", $"exec 2>&1; {command}"])
        {
            WorkingDirectory = _folder.Folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        start.Environment["PATH"] = Sandbox.SearchPath;
        using Process process = Process.Start(start)!;
        process.StandardInput.Write(string.Concat(typed.Select(line => line + "\n")));
        process.StandardInput.Close();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return string.Concat(
            output.Split('\n').Where(line => line.Trim().Length > 0).Select(line => line.TrimEnd() + "\n"));
    }

    [GeneratedRegex(@"[/\\](bin|obj)[/\\]")]
    private static partial Regex BuildOutput();

    [GeneratedRegex(@"\A# (\S+\.fzm)$", RegexOptions.Multiline)]
    private static partial Regex ModelName();

    [GeneratedRegex(@"([\w-]+\.(?:csv|tsv|json|lp|mps))`?:$")]
    private static partial Regex DataName();

    [GeneratedRegex(@"^\$ ", RegexOptions.Multiline)]
    private static partial Regex CommandStart();
}
