using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Views.Sections;

namespace FuzzyModel.Cli.Views;

/// <summary>Lays out a table in the terminal. Text gives way to the width; figures never do.</summary>
internal static class TableView
{
    private const string Gap = "  ";
    private const int NarrowestText = 12;

    /// <param name="table">What to show.</param>
    /// <param name="screen">Where to show it.</param>
    /// <param name="whole">Shows every row, and every name in full.</param>
    public static void Write(Table table, Screen screen, bool whole)
    {
        (Column[] columns, Cell[][] rows) = table.Take(whole ? int.MaxValue : table.Shown);
        Cell[][] lines = [Array.ConvertAll(columns, column => new Cell(column.Title, Tone.Quiet)), .. rows];
        int[] widths = Widths(lines);
        if (!whole)
        {
            Narrow(widths, columns, screen.Width);
        }

        foreach (Cell[] line in lines)
        {
            WriteRow(line, columns, widths, screen);
        }
    }

    /// <summary>How many cells of the screen the table takes if nothing is shortened.</summary>
    public static int WidthOf(Table table)
    {
        (Column[] columns, Cell[][] rows) = table.Take(table.Shown);
        return Total(Widths([Array.ConvertAll(columns, column => new Cell(column.Title)), .. rows]));
    }

    private static int[] Widths(Cell[][] lines) =>
        [.. lines[0].Select((_, i) => lines.Max(line => Glyphs.Width(Glyphs.Neutral(line[i].Text))))];

    private static int Total(int[] widths) => widths.Sum() + (widths.Length * Gap.Length);

    private static void Narrow(int[] widths, Column[] columns, int screenWidth)
    {
        int[] texts = [.. Enumerable.Range(0, columns.Length).Where(i => !columns[i].IsFigure)];
        foreach (int i in texts)
        {
            widths[i] = Math.Min(widths[i], screenWidth);
        }

        while (Total(widths) > screenWidth && texts.Any(i => widths[i] > NarrowestText))
        {
            widths[texts.MaxBy(i => widths[i])]--;
        }
    }

    private static void WriteRow(Cell[] cells, Column[] columns, int[] widths, Screen screen)
    {
        // Spaces are owed until text follows them, so that no line ends in any.
        int owed = 0;
        for (int i = 0; i < cells.Length; i++)
        {
            string text = Glyphs.Shorten(Glyphs.Neutral(cells[i].Text), widths[i]);
            int padding = widths[i] - Glyphs.Width(text);
            owed += Gap.Length + (columns[i].IsFigure ? padding : 0);
            if (text.Length > 0)
            {
                screen.Write(new string(' ', owed));
                screen.Write(text, cells[i].Tone);
                owed = 0;
            }

            owed += columns[i].IsFigure ? 0 : padding;
        }

        screen.Line();
    }
}
