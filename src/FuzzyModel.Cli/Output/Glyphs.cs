using System.Text;
using Wcwidth;

namespace FuzzyModel.Cli.Output;

/// <summary>Makes text from models and data safe to show, and measures it in terminal cells.</summary>
internal static class Glyphs
{
    private const char Ellipsis = '…';

    /// <summary>Spells out the characters that would move the cursor, start an escape or reorder the line.</summary>
    public static string Neutral(string text)
    {
        foreach (char letter in text)
        {
            if (Steers(letter))
            {
                return string.Concat(text.Select(each => Steers(each) ? $"\\u{(int)each:x4}" : each.ToString()));
            }
        }

        return text;
    }

    public static int Width(string text) => Ascii.IsValid(text) ? text.Length : UnicodeWidth(text);

    /// <summary>Cuts out the middle, since names that share a start differ in their keys.</summary>
    public static string Shorten(string text, int width)
    {
        if (Width(text) <= width)
        {
            return text;
        }

        string[] letters = [.. text.EnumerateRunes().Select(rune => rune.ToString())];
        string head = string.Concat(Fitting(letters, width / 2));
        string tail = string.Concat(Fitting(Enumerable.Reverse(letters), width - Width(head) - 1).Reverse());
        return head + Ellipsis + tail;
    }

    private static IEnumerable<string> Fitting(IEnumerable<string> letters, int width) =>
        letters.TakeWhile(letter => (width -= Width(letter)) >= 0);

    private static int UnicodeWidth(string text) =>
        text.EnumerateRunes().Sum(rune => Math.Max(0, UnicodeCalculator.GetWidth(rune.Value)));

    private static bool Steers(char letter) =>
        char.IsControl(letter) || letter is (>= '\u2028' and <= '\u202e') or (>= '\u2066' and <= '\u2069');
}
