using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Commands;

/// <summary>The command line that gives a result again.</summary>
internal static class Rerun
{
    private const string PlainPunctuation = "-_./:,=%+";

    public static string CommandLine(Arguments arguments, IReadOnlyList<Solution> solutions)
    {
        Flag[] presentation = [Flags.Json, Flags.Csv, Flags.Report, Flags.All, SolveCommand.Watch];
        List<string> words = ["fzm", arguments.Syntax.Name, .. arguments.Operands];
        foreach (Flag flag in arguments.Syntax.Flags.Except(presentation).Where(arguments.Has))
        {
            words.AddRange(
                flag.ValueName is null ? [flag.Name] : arguments.ValuesOf(flag).SelectMany(value => new[] { flag.Name, value }));
        }

        if (!arguments.Has(Flags.Seed) && solutions.FirstOrDefault(each => each.Solver == SolverKind.Anneal) is { } annealed)
        {
            words.AddRange([Flags.Seed.Name, FormattableString.Invariant($"{annealed.Seed}")]);
        }

        return string.Join(' ', words.Select(Quote));
    }

    private static string Quote(string word) =>
        word.All(letter => char.IsLetterOrDigit(letter) || PlainPunctuation.Contains(letter))
            ? word
            : $"'{word.Replace("'", @"'\''")}'";
}
