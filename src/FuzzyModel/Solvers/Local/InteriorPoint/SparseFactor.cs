using System.Numerics;

namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>The factors L D L' of a sparse symmetric matrix, computed column by column without pivoting.</summary>
internal sealed class SparseFactor(FactorPattern pattern, Action poll)
{
    private const int None = -1;
    private const int WorkBetweenPolls = 1 << 22;

    private readonly int[] _starts = pattern.Starts;
    private readonly int[] _rows = pattern.Rows;
    private readonly double[] _values = new double[pattern.Rows.Length];
    private readonly double[] _work = new double[pattern.Order.Length];

    // The finished columns that reach each row next are chained, each with the slot that it has got to.
    private readonly int[] _firstWaiting = new int[pattern.Order.Length];
    private readonly int[] _nextWaiting = new int[pattern.Order.Length];
    private readonly int[] _nextSlot = new int[pattern.Order.Length];
    private int _workSincePoll;

    /// <summary>Returns how many eigenvalues are negative, or null if a pivot is zero or undefined.</summary>
    public int? Factorize(double[] entries)
    {
        Array.Clear(_values);
        Array.Fill(_firstWaiting, None);
        for (int entry = 0; entry < entries.Length; entry++)
        {
            _values[pattern.Slots[entry]] += entries[entry];
        }

        int negatives = 0;
        for (int column = 0; column < _work.Length; column++)
        {
            double pivot = Eliminate(column);
            if (!double.IsNormal(pivot))
            {
                return null;
            }

            negatives += pivot < 0 ? 1 : 0;
        }

        return negatives;
    }

    /// <summary>Adds the solution for this right side to <paramref name="solution"/>.</summary>
    public void AddSolution(double[] right, double[] solution)
    {
        (int[] order, int[] starts, int[] rows) = (pattern.Order, _starts, _rows);
        (double[] values, double[] work) = (_values, _work);
        for (int place = 0; place < work.Length; place++)
        {
            work[place] = right[order[place]];
        }

        for (int column = 0; column < work.Length; column++)
        {
            Subtract(work[column], starts[column] + 1, starts[column + 1]);
        }

        for (int column = work.Length - 1; column >= 0; column--)
        {
            double value = work[column] / values[starts[column]];
            for (int slot = starts[column] + 1; slot < starts[column + 1]; slot++)
            {
                value -= values[slot] * work[rows[slot]];
            }

            solution[order[column]] += work[column] = value;
        }
    }

    private double Eliminate(int column)
    {
        (int start, int end) = (_starts[column], _starts[column + 1]);
        for (int slot = start; slot < end; slot++)
        {
            _work[_rows[slot]] = _values[slot];
        }

        for (int earlier = _firstWaiting[column]; earlier != None;)
        {
            (int next, int slot) = (_nextWaiting[earlier], _nextSlot[earlier]);
            Subtract(_values[slot] * _values[_starts[earlier]], slot, _starts[earlier + 1]);
            _workSincePoll += _starts[earlier + 1] - slot;
            Wait(earlier, slot + 1);
            earlier = next;
        }

        double pivot = _values[start] = _work[column];
        for (int slot = start + 1; slot < end; slot++)
        {
            _values[slot] = _work[_rows[slot]] / pivot;
        }

        Wait(column, start + 1);
        if (_workSincePoll > WorkBetweenPolls)
        {
            _workSincePoll = 0;
            poll();
        }

        return pivot;
    }

    private void Wait(int column, int slot)
    {
        if (slot < _starts[column + 1])
        {
            int row = _rows[slot];
            (_nextSlot[column], _nextWaiting[column], _firstWaiting[row]) = (slot, _firstWaiting[row], column);
        }
    }

    private void Subtract(double factor, int slot, int end)
    {
        (int[] rows, double[] values, double[] work) = (_rows, _values, _work);

        // The last columns are full, and hold most of the work.
        if (end - slot >= Vector<double>.Count && rows[end - 1] - rows[slot] == end - 1 - slot)
        {
            for (int row = rows[slot]; slot + Vector<double>.Count <= end; row += Vector<double>.Count)
            {
                (new Vector<double>(work, row) - (factor * new Vector<double>(values, slot))).CopyTo(work, row);
                slot += Vector<double>.Count;
            }
        }

        for (; slot < end; slot++)
        {
            work[rows[slot]] -= factor * values[slot];
        }
    }
}
