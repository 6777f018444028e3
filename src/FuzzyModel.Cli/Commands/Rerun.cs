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
            IEnumerable<string> pairs = arguments.ValuesOf(flag).SelectMany(value => new[] { flag.Name, value });
            words.AddRange(flag.ValueName is null ? [flag.Name] : pairs);
        }

        if (!arguments.Has(Flags.Seed) && solutions.Any(each => each.Solver == SolverKind.Anneal))
        {
            words.AddRange([Flags.Seed.Name, FormattableString.Invariant($"{solutions[0].Seed}")]);
        }

        return string.Join(' ', words.Select(Quote));
    }

    public static string Quote(string word) =>
        word.All(letter => char.IsLetterOrDigit(letter) || PlainPunctuation.Contains(letter))
            ? word
            : $"'{word.Replace("'", @"'\''")}'";
}
