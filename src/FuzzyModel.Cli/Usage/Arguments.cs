using System.CommandLine;
using System.CommandLine.Parsing;

namespace FuzzyModel.Cli.Usage;

/// <summary>
/// A command's flags and operands, still as text. The parser is left to accept anything, so that every complaint
/// is one of the catalogue's.
/// </summary>
internal sealed class Arguments
{
    public const string EndOfFlags = "--";

    private static readonly ParserConfiguration Literal =
        new() { EnablePosixBundling = false, ResponseFileTokenReplacer = null };

    private readonly Dictionary<string, string[]> _values = [];

    private Arguments(CommandSyntax syntax, string[] operands) => (Syntax, Operands) = (syntax, operands);

    public CommandSyntax Syntax { get; }

    public IReadOnlyList<string> Operands { get; }

    /// <param name="words">What follows the command's name.</param>
    /// <param name="syntax">What the command accepts.</param>
    /// <param name="commands">All commands, to say where a flag does apply.</param>
    /// <exception cref="CommandException">The words do not fit the command.</exception>
    public static Arguments Parse(string[] words, CommandSyntax syntax, IEnumerable<CommandSyntax> commands)
    {
        string[] flagged = [.. BeforeEndOfFlags(words)];
        ParseResult parsed = ParserFor(syntax).Parse([syntax.Name, .. flagged], Literal);
        if (parsed.UnmatchedTokens.FirstOrDefault(LooksLikeFlag) is { } stranger)
        {
            throw new CommandException(UnknownFlag(stranger.Split('=')[0], syntax, commands));
        }

        var arguments = new Arguments(syntax, [.. parsed.UnmatchedTokens, .. words.Skip(flagged.Length + 1)]);
        foreach (OptionResult given in parsed.CommandResult.Children.OfType<OptionResult>())
        {
            arguments.Take(syntax.Flags.First(flag => flag.Name == given.Option.Name), given);
        }

        arguments.CountOperands();
        return arguments;
    }

    public static IEnumerable<string> BeforeEndOfFlags(string[] words) => words.TakeWhile(word => word != EndOfFlags);

    public bool Has(Flag flag) => _values.ContainsKey(flag.Name);

    public string? ValueOf(Flag flag) => ValuesOf(flag) is [var value, ..] ? value : null;

    public IReadOnlyList<string> ValuesOf(Flag flag) => _values.GetValueOrDefault(flag.Name) ?? [];

    /// <exception cref="CommandException">Both are given.</exception>
    public void ForbidTogether(Flag one, Flag other)
    {
        if (Has(one) && Has(other))
        {
            throw new CommandException(Catalog.FlagsConflict(one.Name, other.Name));
        }
    }

    private static Command ParserFor(CommandSyntax syntax)
    {
        var parser = new Command(syntax.Name) { TreatUnmatchedTokensAsErrors = false };
        foreach (Flag flag in syntax.Flags)
        {
            parser.Options.Add(new Option<string[]>(flag.Name, flag.ShortName is { } alias ? [alias] : [])
            {
                Arity = flag.ValueName is null ? ArgumentArity.Zero : ArgumentArity.ZeroOrMore,
            });
        }

        return parser;
    }

    private static bool LooksLikeFlag(string word) => word is ['-', _, ..];

    private static Diagnostic UnknownFlag(string name, CommandSyntax syntax, IEnumerable<CommandSyntax> commands)
    {
        string[] owners =
            [.. commands.Where(each => each.Flags.Any(flag => flag.IsCalled(name))).Select(each => each.Name)];
        return owners.Length > 0
            ? Catalog.FlagOfOtherCommand(name, syntax.Name, owners)
            : Catalog.UnknownFlag(name, syntax.Name, syntax.Flags.Select(flag => flag.Name));
    }

    private void Take(Flag flag, OptionResult given)
    {
        if (!given.Implicit)
        {
            string[] values = [.. given.Tokens.Select(token => token.Value)];
            bool lacksValue = values.Length < given.IdentifierTokenCount || values.Any(IsNoValue);
            _values[flag.Name] =
                flag.ValueName is null ? []
                : lacksValue ? throw new CommandException(Catalog.MissingValue(flag.Name, flag.ValueName))
                : values.Length > 1 && !flag.IsRepeatable ? throw new CommandException(Catalog.Repeated(flag.Name))
                : values;
        }

        static bool IsNoValue(string value) => value is [] or ['-', '-', ..];
    }

    private void CountOperands()
    {
        if (Operands.All(operand => operand.Length == 0) && Syntax.NeedsOperand)
        {
            throw new CommandException(
                Catalog.MissingOperand(Syntax.Name, Syntax.Operands.TrimEnd('.'), Syntax.Examples[0].CommandLine));
        }

        if (Operands.Count > Syntax.MostOperands)
        {
            throw new CommandException(Catalog.ExtraOperand(Operands[Syntax.MostOperands], Syntax.Name, Syntax.Usage));
        }
    }
}
