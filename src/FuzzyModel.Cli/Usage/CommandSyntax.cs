namespace FuzzyModel.Cli.Usage;

/// <summary>What a command accepts, and what its help says.</summary>
/// <param name="Name">The word after <c>fzm</c>.</param>
/// <param name="Operands">As the help shows them: <c>MODEL</c>, <c>[MODEL]</c>, <c>FILE...</c> or nothing.</param>
/// <param name="Summary">One short line.</param>
internal sealed record CommandSyntax(string Name, string Operands, string Summary)
{
    public string Details { get; init; } = "";

    public IReadOnlyList<Flag> Flags { get; init; } = [];

    public required IReadOnlyList<Example> Examples { get; init; }

    public bool NeedsOperand => Operands is not ([] or ['[', ..]);

    public int MostOperands =>
        Operands.Contains("...", StringComparison.Ordinal) ? int.MaxValue : Math.Min(1, Operands.Length);

    public string Usage => $"fzm {Name} {Operands}".TrimEnd() + (Flags.Count > 0 ? " [flags]" : "");
}

internal sealed record Example(string CommandLine, string Purpose);
