namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>Where the factor L of a sparse symmetric matrix is not zero, once its unknowns are reordered.</summary>
internal sealed class FactorPattern
{
    private const long MostEntries = 30_000_000;
    private const int None = -1;

    /// <param name="size">The number of unknowns.</param>
    /// <param name="entries">The places of the matrix's entries. One triangle is enough, and places may repeat.</param>
    /// <param name="poll">Called now and then; it may throw to stop the work.</param>
    public FactorPattern(int size, (int Row, int Column)[] entries, Action poll)
    {
        int[][] neighbours = Neighbours(size, entries);
        Order = MinimumDegree.Order(neighbours, MostEntries, poll);
        int[] places = new int[size];
        for (int place = 0; place < size; place++)
        {
            places[Order[place]] = place;
        }

        Starts = new int[size + 1];
        Rows = FindRows(neighbours, places, poll);
        Slots = IsTooLarge ? [] : Array.ConvertAll(entries, entry => SlotOf(places[entry.Row], places[entry.Column]));
    }

    /// <summary>The unknown that is eliminated at each place.</summary>
    public int[] Order { get; }

    /// <summary>Column c has the slots from <c>Starts[c]</c> up to <c>Starts[c + 1]</c>, its diagonal first.</summary>
    public int[] Starts { get; }

    /// <summary>The row of each slot, rising within a column.</summary>
    public int[] Rows { get; }

    /// <summary>The slot of each entry of the matrix.</summary>
    public int[] Slots { get; }

    /// <summary>The factor would not fit in reasonable memory, and the pattern is unusable.</summary>
    public bool IsTooLarge { get; private set; }

    private static int[][] Neighbours(int size, (int Row, int Column)[] entries)
    {
        int[] counts = new int[size];
        foreach ((int row, int column) in entries.Where(entry => entry.Row != entry.Column))
        {
            counts[row]++;
            counts[column]++;
        }

        int[][] neighbours = Array.ConvertAll(counts, count => new int[count]);
        foreach ((int row, int column) in entries.Where(entry => entry.Row != entry.Column))
        {
            neighbours[row][--counts[row]] = column;
            neighbours[column][--counts[column]] = row;
        }

        return neighbours;
    }

    // A column has the matrix's own rows, and those of its children in the elimination tree.
    private int[] FindRows(int[][] neighbours, int[] places, Action poll)
    {
        var rows = new List<int>();
        int[] firstChild = [.. Enumerable.Repeat(None, Order.Length)];
        (int[] nextChild, int[] lastColumn) = ([.. firstChild], [.. firstChild]);
        for (int column = 0; column < Order.Length && !IsTooLarge; column++)
        {
            poll();
            Include(column, column);
            foreach (int neighbour in neighbours[Order[column]])
            {
                Include(places[neighbour], column);
            }

            for (int child = firstChild[column]; child != None; child = nextChild[child])
            {
                for (int slot = Starts[child]; slot < Starts[child + 1]; slot++)
                {
                    Include(rows[slot], column);
                }
            }

            (Starts[column + 1], IsTooLarge) = (rows.Count, rows.Count > MostEntries);
            rows.Sort(Starts[column], rows.Count - Starts[column], null);
            if (rows.Count > Starts[column] + 1)
            {
                int parent = rows[Starts[column] + 1];
                (nextChild[column], firstChild[parent]) = (firstChild[parent], column);
            }
        }

        return IsTooLarge ? [] : [.. rows];

        void Include(int row, int column)
        {
            if (row >= column && lastColumn[row] != column)
            {
                lastColumn[row] = column;
                rows.Add(row);
            }
        }
    }

    private int SlotOf(int one, int other)
    {
        int column = Math.Min(one, other);
        return Array.BinarySearch(Rows, Starts[column], Starts[column + 1] - Starts[column], Math.Max(one, other));
    }
}
