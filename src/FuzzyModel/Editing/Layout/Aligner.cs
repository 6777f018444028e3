namespace FuzzyModel.Editing;

/// <summary>Lines up neighbouring lines at a tab stop, where the author has begun to.</summary>
internal static class Aligner
{
    public static void Align(List<List<Piece>> lines)
    {
        foreach (List<List<Piece>> paragraph in Split(lines, line => line[0].Breaks > 1))
        {
            Align(paragraph, TabStop.Definition);
            Align(paragraph, TabStop.Body);
            if (!KeepColumn([.. paragraph.Where(line => line[^1].Stop == TabStop.Remark)]))
            {
                Align(paragraph, TabStop.Remark);
            }
        }
    }

    private static IEnumerable<List<List<Piece>>> Split(List<List<Piece>> lines, Predicate<List<Piece>> startsGroup)
    {
        for (int first = 0, end; first < lines.Count; first = end)
        {
            end = lines.FindIndex(first + 1, startsGroup) is >= 0 and var next ? next : lines.Count;
            yield return lines[first..end];
        }
    }

    private static void Align(List<List<Piece>> paragraph, TabStop stop)
    {
        foreach (List<List<Piece>> run in Split(paragraph, line => PlaceOf(stop, line) < 0))
        {
            AlignRun(run.FindAll(line => PlaceOf(stop, line) > 0), stop);
        }
    }

    // Remarks that share a column stay in it, if it is still clear of the code.
    private static bool KeepColumn(List<List<Piece>> remarked)
    {
        if (remarked is not [[.., { WrittenColumn: var column }], _, ..]
            || remarked.Exists(line => line[^1].WrittenColumn != column || WidthOf(line) >= column))
        {
            return false;
        }

        remarked.ForEach(line => line[^1].Spaces = column - WidthOf(line));
        return true;
    }

    private static int PlaceOf(TabStop stop, List<Piece> line) => line.FindIndex(1, piece => piece.Stop == stop);

    private static int WidthOf(IEnumerable<Piece> pieces) => pieces.Sum(piece => piece.Width);

    private static void AlignRun(List<List<Piece>> run, TabStop stop)
    {
        (Piece Piece, int Before, int Width)[] stops =
        [
            .. from line in run
               let place = PlaceOf(stop, line)
               select (line[place], WidthOf(line.Take(place)), WidthOf(line)),
        ];
        if (!Array.Exists(stops, each => each.Piece.IsPadded))
        {
            return;
        }

        int column = stops.Max(each => each.Before);
        if (Array.TrueForAll(stops, each => each.Width + column - each.Before <= Wrapper.Width))
        {
            Array.ForEach(stops, each => each.Piece.Spaces += column - each.Before);
        }
    }
}
