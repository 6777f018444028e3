using System.Globalization;
using System.Text;

namespace FuzzyModel.Diagnostics;

/// <summary>A user's text as a terminal may safely show it.</summary>
internal static class VisibleText
{
    /// <summary>White space becomes plain spaces, and what would steer a terminal a replacement character.</summary>
    public static string Of(ReadOnlySpan<char> text)
    {
        var visible = new StringBuilder(text.Length);
        foreach (Rune rune in text.EnumerateRunes())
        {
            bool steers = Rune.GetUnicodeCategory(rune) is UnicodeCategory.Control or UnicodeCategory.Format;
            visible.Append(Rune.IsWhiteSpace(rune) ? " " : (steers ? Rune.ReplacementChar : rune).ToString());
        }

        return visible.ToString();
    }

    /// <summary>The columns that visible text takes.</summary>
    public static int Width(string visible) => visible.EnumerateRunes().Sum(Width);

    private static int Width(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark ? 0
        : IsWide(rune.Value) ? 2
        : 1;

    // Hangul, the CJK scripts, full-width forms and emoji.
    private static bool IsWide(int code) => code
        is (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3)
        or (>= 0xF900 and <= 0xFAFF) or (>= 0xFE30 and <= 0xFE6F) or (>= 0xFF00 and <= 0xFF60)
        or (>= 0xFFE0 and <= 0xFFE6) or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD);
}
