using System.Reflection;
using System.Runtime.Loader;

namespace FuzzyModel.Fuzz.Engine;

/// <summary>Runs this program again, on a copy of the library that SharpFuzz has made to record its branches.</summary>
internal sealed class InstrumentedContext() : AssemblyLoadContext("instrumented")
{
    private const string Library = "FuzzyModel";

    // Counting the branches of numerical loops would slow them down and tell inputs apart for no gain.
    private static readonly string[] LeftAlone = ["FuzzyModel.Solvers.", "FuzzyModel.Emit."];

    private static Assembly Program => typeof(InstrumentedContext).Assembly;

    public static bool IsInUse => GetLoadContext(Program) != Default;

    public static int RunProgram(string[] arguments)
    {
        Coverage.CreateMap();
        Assembly program = new InstrumentedContext().LoadFromAssemblyPath(Program.Location);
        return (int)program.EntryPoint!.Invoke(null, [arguments])!;
    }

    protected override Assembly? Load(AssemblyName assemblyName)
    {
        string path = Path.Combine(AppContext.BaseDirectory, $"{assemblyName.Name}.dll");
        return assemblyName.Name switch
        {
            Library => LoadFromStream(new MemoryStream(Instrument(path))),
            $"{Library}.Linear" => LoadFromAssemblyPath(path),
            _ => null,
        };
    }

    private static byte[] Instrument(string path)
    {
        string copy = Path.GetTempFileName();
        try
        {
            File.Copy(path, copy, overwrite: true);
            _ = SharpFuzz.Fuzzer.Instrument(
                copy,
                type => !LeftAlone.Any(folder => type.StartsWith(folder, StringComparison.Ordinal)),
                SharpFuzz.Options.Value);
            return File.ReadAllBytes(copy);
        }
        finally
        {
            File.Delete(copy);
        }
    }
}
