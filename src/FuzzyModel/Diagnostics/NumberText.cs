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

    // Adding zero turns -0 into 0.
    private static string Format(double value, string format) =>
        (value + 0.0).ToString(format, CultureInfo.InvariantCulture).Replace('E', 'e');
}
