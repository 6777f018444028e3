using System.Globalization;

namespace FuzzyModel.Cli.Usage;

/// <summary>Reads a flag's value, whatever the culture. Each method throws a <see cref="CommandException"/>.</summary>
internal static class Values
{
    private const double Percent = 100;
    private static readonly TimeSpan LongestTime = TimeSpan.FromDays(36_500);

    /// <summary>A number, which may be written as a percentage.</summary>
    public static double Share(Flag flag, string text) =>
        text.EndsWith('%') ? Number(flag, text, text[..^1]) / Percent : Number(flag, text, text);

    public static double Tolerance(Flag flag, string text) => Share(flag, text) switch
    {
        < 0 => throw Bad(flag, text, "Give a share of at least 0, such as 30% or 0.3."),
        > 1 and var share when !text.EndsWith('%') => throw Bad(
            flag, text, FormattableString.Invariant($"Write {text}%, or {share * Percent:G10}% if you do mean that.")),
        var share => share,
    };

    public static TimeSpan Seconds(Flag flag, string text) => Number(flag, text, text) is > 0 and var seconds
        ? TimeSpan.FromSeconds(Math.Min(seconds, LongestTime.TotalSeconds)) + TimeSpan.FromTicks(1)
        : throw Bad(flag, text, "Give a number of seconds above 0.");

    /// <summary>A whole number, which may be written as <c>1e6</c>.</summary>
    public static long Whole(Flag flag, string text, long least, long most) =>
        long.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out long number)
        && number >= least && number <= most
            ? number
            : throw Bad(flag, text, least == 1 ? "Give a whole number of at least 1." : "Give a whole number.");

    /// <summary>A member of an enumeration, by its name in any case.</summary>
    public static T Choice<T>(Flag flag, string text, params T[] choices)
        where T : struct, Enum
    {
        string[] names = Array.ConvertAll(choices, choice => choice.ToString().ToLowerInvariant());
        int place = Array.IndexOf(names, text.Trim().ToLowerInvariant());
        return place >= 0 ? choices[place] : throw new CommandException(Catalog.UnknownChoice(flag.Name, text, names));
    }

    /// <summary>Splits <c>name=value</c>. The name's keys may hold equals signs too.</summary>
    public static (string Name, string Value) Assignment(Flag flag, string text)
    {
        int sign = EndOfName(text, "=");
        (string name, string value) = (text[..sign].Trim(), text[Math.Min(sign + 1, text.Length)..].Trim());
        return name.Length > 0 && value.Length > 0
            ? (name, value)
            : throw Bad(flag, text, $"Write {flag.Name} {flag.ValueName}, such as {flag.Name} rate=0.05.");
    }

    /// <summary>Where a name ends: at the first of some separators that is outside the brackets of its keys.</summary>
    public static int EndOfName(string text, string separators)
    {
        int depth = 0;
        return text
            .TakeWhile(each => (depth += each switch { '[' => 1, ']' => -1, _ => 0 }) > 0 || !separators.Contains(each))
            .Count();
    }

    public static CommandException Bad(Flag flag, string text, string remedy) =>
        new(Catalog.BadValue(flag.Name, text, remedy));

    /// <summary>The remedy for a number such as <c>0,6</c>; null for other text.</summary>
    public static string? DecimalCommaHint(string text) =>
        text.Split(',') is [{ Length: > 0 } whole, { Length: > 0 } fraction]
        && (whole + fraction.TrimEnd('%')).All(char.IsAsciiDigit)
            ? $"Write decimals with a point: {whole}.{fraction}"
            : null;

    private static double Number(Flag flag, string text, string digits) =>
        double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && double.IsFinite(number)
            ? number
            : throw Bad(flag, text, DecimalCommaHint(text) ?? NumberHint(flag, text));

    private static string NumberHint(Flag flag, string text) =>
        flag == Flags.Alpha && text.AsSpan().ContainsAny(",:") ? "Give one level, or use fzm sweep for several."
        : flag == Flags.TimeLimit ? "Give a number of seconds, such as 30."
        : "Give a number, such as 0.5.";
}
