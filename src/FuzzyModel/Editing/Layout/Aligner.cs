namespace FuzzyModel.Editing;

/// <summary>Lines up neighbouring lines at a tab stop, where the author has begun to.</summary>
internal static class Aligner
{
    public static void Align(List<List<Piece>> lines, TabStop stop)
    {
        List<List<Piece>> run = [];
        foreach (List<Piece> line in lines)
        {
            bool hasStop = PlaceOf(stop, line) > 0;
            if (!hasStop || line[0].Breaks > 1)
            {
                AlignRun(run, stop);
                run.Clear();
            }

            if (hasStop)
            {
                run.Add(line);
            }
        }

        AlignRun(run, stop);
    }

    private static int PlaceOf(TabStop stop, List<Piece> line) => line.FindIndex(1, piece => piece.Stop == stop);

    private static int WidthOf(IEnumerable<Piece> pieces) =>
        pieces.Sum(piece => piece.Stop == TabStop.Remark ? 0 : piece.Spaces + piece.Text.Length);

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
