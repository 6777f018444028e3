using System.Globalization;

namespace FuzzyModel.Diagnostics;

/// <summary>Numbers as text, whatever the current culture.</summary>
internal static class NumberText
{
    /// <summary>The shortest text that reads back as the same number.</summary>
    public static string Exact(double value) =>
        (int)value == value ? ((int)value).ToString(CultureInfo.InvariantCulture) : Format(value, "R");

    /// <summary>Ten significant digits, for people to read.</summary>
    public static string Rounded(double value) => Format(value, "G10");

    /// <summary>Reads a finite number as a program writes it.</summary>
    public static bool TryRead(ReadOnlySpan<char> text, out double number) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out number) && double.IsFinite(number);

    // Adding zero turns -0 into 0.
    private static string Format(double value, string format) =>
        (value + 0.0).ToString(format, CultureInfo.InvariantCulture).Replace('E', 'e');
}
