using System.Diagnostics;

namespace FuzzyModel.Tests;

/// <summary>Runs a program that is not part of the project.</summary>
internal static class OutsideProgram
{
    /// <summary>Why a test that needs the program is skipped; null if it is on the path, and in CI.</summary>
    public static string? SkipReason(string name)
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string file = OperatingSystem.IsWindows() ? name + ".exe" : name;
        bool isThere = folders.Any(folder => File.Exists(Path.Combine(folder, file)));
        return isThere || Environment.GetEnvironmentVariable("CI") == "true" ? null : $"{name} is not installed.";
    }

    /// <summary>Returns its standard output, and throws if it fails.</summary>
    public static string Run(string name, params string[] arguments)
    {
        using Process process = Process.Start(new ProcessStartInfo(name, arguments) { RedirectStandardOutput = true })!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0 ? output : throw new InvalidOperationException($"{name} failed:\n{output}");
    }
}
