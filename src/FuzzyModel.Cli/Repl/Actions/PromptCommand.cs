using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Repl;

/// <summary>What the commands of one conversation act through.</summary>
internal sealed record PromptActions(Edits Edits, Files Files, Solves Solves, Tuning Tuning, Screen Screen);

/// <summary>A command of the prompt.</summary>
/// <param name="Name">With its colon.</param>
/// <param name="Operands">As the help shows them.</param>
/// <param name="Summary">One short line.</param>
/// <param name="Run">Does the work.</param>
internal sealed record PromptCommand(string Name, string Operands, string Summary, Action<PromptActions, Call> Run)
{
    public string Details { get; init; } = "";

    public IReadOnlyList<Flag> Flags { get; init; } = [];

    /// <summary>The operands that a partly typed one may become.</summary>
    public Func<Session, string, IEnumerable<string>> Offer { get; init; } = (_, _) => [];

    public string Usage => $"{Name} {Operands}".TrimEnd();
}
