using System.Text;
using FuzzyModel.Fuzz.Generation;

namespace FuzzyModel.Fuzz.Targets;

/// <summary>One way into the library. Its name is also the extension of its saved inputs.</summary>
/// <param name="name">The name.</param>
/// <param name="inputsPerRound">As many as take a few seconds.</param>
/// <param name="vocabulary">Words that mean something in its format, with spaces between.</param>
internal abstract class FuzzTarget(string name, int inputsPerRound, string vocabulary)
{
    private readonly Mutator _mutator = new(vocabulary.Split(' '));

    public static IReadOnlyList<FuzzTarget> All { get; } =
    [
        new ModelTarget(), new EditorTarget(), TableTarget.Csv(), TableTarget.Json(), new WorkbookTarget(),
        LinearFileTarget.Mps(), LinearFileTarget.Lp(), new PipelineTarget(),
    ];

    public string Name => name;

    public int InputsPerRound => inputsPerRound;

    public static FuzzTarget ForFile(string path) => All.First(target => Path.GetExtension(path) == $".{target.Name}");

    public abstract IEnumerable<byte[]> Seeds(Random random);

    /// <summary>Whether the library accepted the input. Any exception is a fault.</summary>
    public abstract bool Run(byte[] input);

    public virtual byte[] Vary(Random random, IReadOnlyList<byte[]> corpus) => _mutator.Vary(random, corpus);

    protected static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text);

    /// <summary>A number that depends on the bytes alone, so that a saved input replays the same way.</summary>
    protected static int Digest(ReadOnlySpan<byte> input)
    {
        int digest = 0;
        foreach (byte value in input)
        {
            digest = unchecked((31 * digest) + value);
        }

        return digest & int.MaxValue;
    }
}
