using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>
/// A key or a value as data holds it: nothing, a text, a number, a fuzzy number or a place in a list.
/// </summary>
internal readonly record struct DataCell
{
    private readonly object? _content;

    private DataCell(object? content, int line, int column) => (_content, Line, Column) = (content, line, column);

    public int Line { get; }

    public int Column { get; }

    public bool IsBlank => _content is null;

    public string? Text => _content as string;

    public double? Number => _content as double?;

    public FuzzyNumber? Fuzzy => _content as FuzzyNumber;

    public ListPlace? Place => _content as ListPlace;

    public static DataCell Blank(int line, int column) => new(null, line, column);

    public static DataCell Of(string text, int line = 0, int column = 0) => new(text, line, column);

    public static DataCell Of(double number, int line = 0, int column = 0) => new(number, line, column);

    public static DataCell Of(FuzzyNumber number) => new(number, 0, 0);

    public static DataCell Of(ListPlace place, int line = 0, int column = 0) => new(place, line, column);

    public override string ToString() => Number is { } number ? NumberText.Exact(number) : _content?.ToString() ?? "";
}

/// <summary>The key of a value that is given by its position in a list.</summary>
internal sealed record ListPlace(int Index, int Length);
