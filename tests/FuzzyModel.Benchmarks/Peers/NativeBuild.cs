using System.Diagnostics;
using FuzzyModel.Tests;

namespace FuzzyModel.Benchmarks.Peers;

/// <summary>Compiles the peers' native code into a temporary folder.</summary>
internal sealed class NativeBuild : IDisposable
{
    private static readonly string[] Optimised = ["-O2", "-march=native", "-fno-math-errno"];

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("fzm-peers-");

    public static string SourcePath(string file) => Repository.PathOf("tests", "FuzzyModel.Benchmarks", "Peers", file);

    public string NloptDriver() => Compile("g++", "nlopt_peers", SourcePath("nlopt_peers.cpp"), "-lnlopt", "-ldl");

    public string Library(string name, string source)
    {
        string path = Path.Combine(_folder.FullName, $"{name}.c");
        File.WriteAllText(path, source);
        string referee = SourcePath("referee.c");
        return Compile("gcc", $"{name}.so", "-shared", "-fPIC", "-I", SourcePath(""), path, referee, "-lm");
    }

    public void Dispose() => _folder.Delete(recursive: true);

    private string Compile(string compiler, string output, params string[] arguments)
    {
        string path = Path.Combine(_folder.FullName, output);
        using var process = Process.Start(compiler, [.. Optimised, "-o", path, .. arguments]);
        process.WaitForExit();
        return process.ExitCode == 0
            ? path
            : throw new InvalidOperationException($"{compiler} could not build {output}. Is libnlopt-dev installed?");
    }
}
