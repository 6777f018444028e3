namespace FuzzyModel.Diagnostics;

/// <summary>A cell of a table or a place in a JSON file. The host's own data has no file.</summary>
/// <param name="File">The path, or an empty string.</param>
/// <param name="Sheet">The sheet, if the file is a workbook.</param>
/// <param name="Line">The row or line, counted from 1; 0 for the whole file.</param>
/// <param name="Column">Counted from 1; 0 for the whole row.</param>
internal readonly record struct DataPlace(string File, string? Sheet = null, int Line = 0, int Column = 0)
{
    private const int Letters = 26;

    /// <summary>The cell as a spreadsheet names it, such as <c>AB12</c>.</summary>
    public string CellName
    {
        get
        {
            string letters = "";
            for (int rest = Column; rest > 0; rest = (rest - 1) / Letters)
            {
                letters = (char)('A' + ((rest - 1) % Letters)) + letters;
            }

            return letters + NumberText.Exact(Line);
        }
    }

    /// <summary>For use in a sentence about another place.</summary>
    public override string ToString() => (File, Sheet, Line) switch
    {
        ("", _, _) => "the host's data",
        (_, null, 0) => File,
        (_, null, _) => $"{File}, line {NumberText.Exact(Line)}",
        (_, _, 0) => $"{File}, sheet '{Sheet}'",
        _ => $"{File}, sheet '{Sheet}', cell {CellName}",
    };
}
