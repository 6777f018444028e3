using FuzzyModel.Fuzz.Targets;

namespace FuzzyModel.Tests.Robustness;

/// <summary>Replays the inputs in which the fuzzer once found a fault.</summary>
public class FindingsTests
{
    private static readonly string Folder = Repository.PathOf("tests", "FuzzyModel.Tests", "Robustness", "Findings");

    public static TheoryData<string> Files => [.. Directory.GetFiles(Folder).Select(path => Path.GetFileName(path))];

    [Theory]
    [MemberData(nameof(Files))]
    public void The_fault_stays_mended(string file) => Assert.Null(Record.Exception(
        () => SmallStack.Run(() => FuzzTarget.ForFile(file).Run(File.ReadAllBytes(Path.Combine(Folder, file))))));
}
