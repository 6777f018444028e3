using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>A number as people type it or a spreadsheet formats it, read under both decimal marks.</summary>
/// <param name="WithPoint">NaN if the text is no number where the decimal mark is a point.</param>
/// <param name="WithComma">NaN if the text is no number where the decimal mark is a comma.</param>
/// <param name="Unit">A percent or currency sign, or NUL.</param>
internal readonly partial record struct WrittenNumber(double WithPoint, double WithComma, char Unit)
{
    private const double Percent = 100;
    private const int FullWidthOffset = 0xFEE0;

    public bool NeedsPoint => !double.IsNaN(WithPoint) && double.IsNaN(WithComma);

    public bool NeedsComma => double.IsNaN(WithPoint) && !double.IsNaN(WithComma);

    public bool IsNumber => !double.IsNaN(WithPoint) || !double.IsNaN(WithComma);

    [GeneratedRegex(@"^([0-9]*|[1-9][0-9]{0,2}([, '])[0-9]{3}(\2[0-9]{3})*)(\.[0-9]*)?([eE][+-]?[0-9]+)?\z")]
    private static partial Regex PointForm { get; }

    [GeneratedRegex(@"^([0-9]*|[1-9][0-9]{0,2}([. '])[0-9]{3}(\2[0-9]{3})*)(,[0-9]+)?([eE][+-]?[0-9]+)?\z")]
    private static partial Regex CommaForm { get; }

    public static WrittenNumber Read(string text)
    {
        // Only a point before three last digits could be a thousands separator.
        if (text is not [.., '.', _, _, _] && NumberText.TryRead(text, out double plain))
        {
            return new WrittenNumber(plain, text.Contains('.') ? double.NaN : plain, default);
        }

        ReadOnlySpan<char> digits = Ascii.IsValid(text) ? text : string.Concat(text.Select(Plainer));
        char unit = TakeUnit(ref digits);
        int sign = TakeSign(ref digits);
        unit = unit == default ? TakeUnit(ref digits) : unit;
        double divisor = unit == '%' ? sign * Percent : sign;
        return new WrittenNumber(
            PointForm.IsMatch(digits) ? Parse(digits, '.') / divisor : double.NaN,
            CommaForm.IsMatch(digits) ? Parse(digits, ',') / divisor : double.NaN,
            unit);
    }

    private static char Plainer(char character) => character switch
    {
        '\u2212' or (>= '\u2010' and <= '\u2013') => '-',
        '\u2019' => '\'',
        >= '\uFF01' and <= '\uFF5E' => (char)(character - FullWidthOffset),
        _ => char.IsWhiteSpace(character) ? ' ' : character,
    };

    private static bool IsCurrency(char sign) => char.GetUnicodeCategory(sign) == UnicodeCategory.CurrencySymbol;

    private static char TakeUnit(ref ReadOnlySpan<char> text)
    {
        char unit = default;
        if (text is [var first, .. var after] && IsCurrency(first))
        {
            text = after.Trim();
            unit = first;
        }
        else if (text is [.. var before, var last] && (last == '%' || IsCurrency(last)))
        {
            text = before.Trim();
            unit = last;
        }

        return unit;
    }

    // Accounts write a negative number in brackets, or with the minus last.
    private static int TakeSign(ref ReadOnlySpan<char> text)
    {
        (int sign, Range rest) = text switch
        {
            ['(', .., ')'] => (-1, 1..^1),
            ['-', ..] => (-1, 1..),
            ['+', ..] => (1, 1..),
            [.., '-'] => (-1, ..^1),
            _ => (1, ..),
        };
        text = text[rest].Trim();
        return sign;
    }

    private static double Parse(ReadOnlySpan<char> digits, char decimalMark)
    {
        var plain = new StringBuilder(digits.Length);
        foreach (char character in digits)
        {
            if (character == decimalMark || character is not ('.' or ',' or ' ' or '\''))
            {
                plain.Append(character == decimalMark ? '.' : character);
            }
        }

        return NumberText.TryRead(plain.ToString(), out double number) ? number : double.NaN;
    }
}
