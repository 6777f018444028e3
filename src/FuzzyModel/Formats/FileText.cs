using System.Globalization;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats;

/// <summary>Words and numbers of MPS and LP files, read in place.</summary>
internal static class FileText
{
    public static ReadOnlySpan<char> Chars(this SourceSpan span) => (span.Source?.Text).AsSpan(span.Start, span.Length);

    public static bool Is(this SourceSpan span, string word) =>
        span.Chars().Equals(word, StringComparison.OrdinalIgnoreCase);

    /// <summary>Control characters count, since old files end in one.</summary>
    public static bool IsBlank(char character) => character <= ' ' || char.IsWhiteSpace(character);

    /// <summary>Just after the last character that is not blank.</summary>
    public static SourceSpan EndOf(SourceText source) => new(source, source.Text.AsSpan().TrimEnd().Length, 0);

    public static bool IsInfinity(this SourceSpan span) => span.Is("inf") || span.Is("infinity");

    /// <summary>A finite number, which may have Fortran's D for its exponent.</summary>
    public static double Number(this SourceSpan span) =>
        span.NumberOrInfinity() is var value && double.IsFinite(value)
            ? value
            : throw new ModelException(Catalog.FormatNumberInvalid(span));

    public static double NumberOrInfinity(this SourceSpan span)
    {
        ReadOnlySpan<char> text = span.Chars();
        if (TryParse(text, out double value) || TryParse(span.Text.Replace('D', 'e').Replace('d', 'e'), out value))
        {
            return value;
        }

        int sign = text is ['+' or '-', ..] ? 1 : 0;
        return new SourceSpan(span.Source, span.Start + sign, span.Length - sign).IsInfinity()
            ? (text[0] == '-' ? double.NegativeInfinity : double.PositiveInfinity)
            : throw new ModelException(Catalog.FormatNumberInvalid(span));
    }

    private static bool TryParse(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && !double.IsNaN(value);
}
