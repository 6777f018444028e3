using System.Buffers;
using System.Globalization;
using System.Text;
using FuzzyModel.Algebra;
using FuzzyModel.Formats.Lp;

namespace FuzzyModel.Formats.Export;

/// <summary>For each format, the nearest legal spelling of a name.</summary>
internal static class NameRules
{
    // Readers take 255 characters, which leaves room for a suffix.
    private const int LongestName = 240;
    private const int LongestLpWord = 8;
    private const string Common = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_.,()#";

    private static readonly SearchValues<char> LpLetters = SearchValues.Create(Common);
    private static readonly SearchValues<char> MpsLetters = SearchValues.Create(Common + "[]-+*/&%@!?:;<>=~|{}");

    private static readonly HashSet<string> LpWords =
        new(["free", "inf", "infinity", "subject", "such"], StringComparer.OrdinalIgnoreCase);

    // A name would hide the built-in function that it equals.
    private static readonly HashSet<string> FzmWords =
    [
        "if", "then", "else", "for", "in", "where", "and", "or", "not",
        .. Enum.GetValues<Operation>().Where(ExpressionPrinter.IsFunction).Select(ExpressionPrinter.FunctionName),
    ];

    /// <summary><c>ship[a,b]</c> becomes <c>ship(a,b)</c>.</summary>
    public static string Lp(string name)
    {
        string legal = InAscii(WithRoundBrackets(name), LpLetters);
        bool startsWell = legal is [var first, ..] && (char.IsAsciiLetter(first) || first == '_');
        return startsWell && !IsLpWord(legal) ? legal : "_" + legal;
    }

    public static string Mps(string name)
    {
        string legal = InAscii(name, MpsLetters);
        return legal is "" or ['*', ..] ? "_" + legal : legal;
    }

    /// <summary><c>ship[a,b]</c> becomes <c>ship_a_b</c>.</summary>
    public static string Fzm(string name)
    {
        string legal = string.Concat(name.TrimEnd(']').Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));
        return legal is "" || char.IsDigit(legal[0]) || FzmWords.Contains(legal) ? "_" + legal : legal;
    }

    private static bool IsLpWord(string name) =>
        name.Length <= LongestLpWord && (LpKeywords.Find(name) is not null || LpWords.Contains(name));

    // A letter beyond ASCII becomes '#' and its code, so that names in other scripts stay apart.
    private static string InAscii(string name, SearchValues<char> allowed)
    {
        if (name.Length <= LongestName && !name.AsSpan().ContainsAnyExcept(allowed))
        {
            return name;
        }

        var legal = new StringBuilder();
        for (int index = 0; index < name.Length && legal.Length < LongestName; index++)
        {
            char letter = name[index];
            _ = char.IsAscii(letter)
                ? legal.Append(allowed.Contains(letter) ? letter : '_')
                : legal.Append(CultureInfo.InvariantCulture, $"#{(int)letter:X}");
        }

        return legal.ToString();
    }

    private static string WithRoundBrackets(string name) => string.Create(name.Length, name, static (text, original) =>
    {
        for (int index = 0; index < text.Length; index++)
        {
            text[index] = original[index] switch { '[' => '(', ']' => ')', var other => other };
        }
    });
}
