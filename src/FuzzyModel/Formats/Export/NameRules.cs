using System.Globalization;
using FuzzyModel.Algebra;
using FuzzyModel.Formats.Lp;

namespace FuzzyModel.Formats.Export;

/// <summary>For each format, the nearest legal spelling of a name.</summary>
internal static class NameRules
{
    // Readers take 255 characters, which leaves room for a suffix.
    private const int LongestName = 240;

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
        string legal = InAscii(name, "_.,()#", roundBrackets: true);
        bool isWord = LpKeywords.Find(legal) is not null || LpWords.Contains(legal);
        return isWord || legal is not [(>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_', ..] ? "_" + legal : legal;
    }

    public static string Mps(string name)
    {
        string legal = InAscii(name, "_.,()#[]-+*/&%@!?:;<>=~|{}", roundBrackets: false);
        return legal is "" or ['*', ..] ? "_" + legal : legal;
    }

    /// <summary><c>ship[a,b]</c> becomes <c>ship_a_b</c>.</summary>
    public static string Fzm(string name)
    {
        string legal = string.Concat(name.TrimEnd(']').Select(letter => char.IsLetterOrDigit(letter) ? letter : '_'));
        return legal is "" || char.IsDigit(legal[0]) || FzmWords.Contains(legal) ? "_" + legal : legal;
    }

    // A letter beyond ASCII becomes '#' and its code, so that names in other scripts stay apart.
    private static string InAscii(string name, ReadOnlySpan<char> punctuation, bool roundBrackets)
    {
        const int LongestSpelling = 5;
        Span<char> legal = stackalloc char[LongestName + LongestSpelling];
        int length = 0;
        for (int index = 0; index < name.Length && length < LongestName; index++)
        {
            char letter = name[index];
            letter = !roundBrackets ? letter : letter == '[' ? '(' : letter == ']' ? ')' : letter;
            if (char.IsAscii(letter))
            {
                legal[length++] = char.IsAsciiLetterOrDigit(letter) || punctuation.Contains(letter) ? letter : '_';
            }
            else
            {
                legal[length..].TryWrite(CultureInfo.InvariantCulture, $"#{(int)letter:X}", out int written);
                length += written;
            }
        }

        return legal[..length].SequenceEqual(name) ? name : new string(legal[..length]);
    }
}
