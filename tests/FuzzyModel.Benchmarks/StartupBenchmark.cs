using FuzzyModel.Tests;

namespace FuzzyModel.Benchmarks;

/// <summary>Times whole processes of the published command against a console program that does nothing.</summary>
internal sealed class StartupBenchmark : IBenchmark
{
    private const int Rounds = 21;

    private const string EmptyProject = """
        <Project Sdk="Microsoft.NET.Sdk">
          <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
        </Project>
        """;

    public string Name => "startup";

    public string Summary => "A whole run of fzm against an empty .NET program. Takes the path of a published fzm.";

    public void Run(IReadOnlyList<string> arguments)
    {
        string fzm = arguments.Count > 0 ? arguments[0] : Repository.PathOf("artifacts", "fzm", "fzm");
        string model = Repository.PathOf("samples", "paper", "tanaka.fzm");
        string[][] runs =
            [["solve", model], ["solve", model, "--json"], ["solve", model, "--solver", "anneal"], ["check", model]];
        DirectoryInfo folder = Directory.CreateTempSubdirectory("fzm-startup-");
        try
        {
            string empty = BuildEmptyProgram(folder.FullName);
            double[] seconds = Timing.Medians(
                Rounds,
                [() => OutsideProgram.Run(empty), .. runs.Select(Action (run) => () => OutsideProgram.Run(fzm, run))]);
            IEnumerable<string> names = runs.Select(run => $"`fzm {string.Join(' ', run)}`");
            Print(["an empty program", .. names.Select(name => name.Replace(model, "tanaka.fzm"))], seconds);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static string BuildEmptyProgram(string folder)
    {
        File.WriteAllText(Path.Combine(folder, "empty.csproj"), EmptyProject);
        File.WriteAllText(Path.Combine(folder, "Program.cs"), "return 0;");
        string output = Path.Combine(folder, "out");
        OutsideProgram.Run("dotnet", "build", folder, "-c", "Release", "-o", output, "--disable-build-servers");
        return Path.Combine(output, "empty");
    }

    private static void Print(string[] names, double[] seconds)
    {
        Console.WriteLine("| process | median ms | times the empty program |");
        Console.WriteLine("| --- | ---: | ---: |");
        foreach ((string name, double time) in names.Zip(seconds))
        {
            Console.WriteLine($"| {name} | {time * 1000:0} | {time / seconds[0]:0.0} |");
        }
    }
}
