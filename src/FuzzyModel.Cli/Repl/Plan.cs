namespace FuzzyModel.Cli.Repl;

/// <summary>A solution with a plan, which expressions are evaluated at.</summary>
/// <param name="Solution">The solution.</param>
/// <param name="Fingerprint">That of the model that was solved.</param>
/// <param name="IsLatest">False once a later solve has found no plan.</param>
internal sealed record Plan(Solution Solution, string Fingerprint, bool IsLatest = true);
