using System.Runtime.InteropServices;

namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>
/// Orders the unknowns of a symmetric system so that its factor stays sparse. Each round eliminates many unknowns
/// of low degree that do not touch each other, then mends their neighbours once (Liu's multiple elimination).
/// </summary>
internal sealed class MinimumDegree
{
    // An unknown with more neighbours than this many times the root of the size goes last, unexamined.
    private const int DenseFactor = 10;

    // When even the lowest degree is this share of the unknowns left, their order no longer matters.
    private const double FullShare = 0.5;

    private const double DegreeSlack = 1.25;

    private readonly int[][] _neighbours;
    private readonly List<int>?[] _eliminatedNeighbours;
    private readonly bool[] _isGone;
    private readonly int[] _lastSeen;
    private readonly PriorityQueue<int, (int Degree, int Unknown)> _queue = new();
    private readonly List<int> _order = [];
    private readonly List<int> _touched = [];
    private readonly List<int> _merged = [];
    private int _merge;
    private long _fill;

    private MinimumDegree(int[][] neighbours)
    {
        int size = neighbours.Length;
        (_neighbours, _eliminatedNeighbours, _lastSeen) = ([.. neighbours], new List<int>?[size], new int[size]);
        _isGone = Array.ConvertAll(neighbours, others => others.Length > DenseFactor * Math.Sqrt(size));
        _touched.AddRange(Enumerable.Range(0, size).Where(unknown => !_isGone[unknown]));
    }

    /// <summary>The unknowns in the order to eliminate them. It stops trying once the fill passes the limit.</summary>
    public static int[] Order(int[][] neighbours, long fillLimit, Action poll)
    {
        var ordering = new MinimumDegree(neighbours);
        int sparseCount = ordering._touched.Count;
        do
        {
            ordering.MendTouched(poll);
        }
        while (ordering.TryRound(sparseCount - ordering._order.Count) && ordering._fill <= fillLimit);

        IEnumerable<int> rest = Enumerable.Range(0, neighbours.Length).Except(ordering._order);
        return [.. ordering._order, .. rest.OrderBy(unknown => neighbours[unknown].Length)];
    }

    private bool TryRound(int left)
    {
        double highest = double.PositiveInfinity;
        while (_queue.TryPeek(out int unknown, out var key) && key.Degree <= highest)
        {
            _queue.Dequeue();
            bool isStale = _eliminatedNeighbours[unknown] is not null || key.Degree != _neighbours[unknown].Length;
            if (isStale || _isGone[unknown])
            {
                continue;
            }

            if (double.IsInfinity(highest) && key.Degree > FullShare * left)
            {
                return false;
            }

            highest = Math.Min(highest, (DegreeSlack * key.Degree) + 1);
            Eliminate(unknown);
        }

        return double.IsFinite(highest);
    }

    private void Eliminate(int unknown)
    {
        _isGone[unknown] = true;
        _order.Add(unknown);
        _fill += _neighbours[unknown].Length;
        foreach (int neighbour in _neighbours[unknown])
        {
            if (_eliminatedNeighbours[neighbour] is null)
            {
                _touched.Add(neighbour);
            }

            (_eliminatedNeighbours[neighbour] ??= []).Add(unknown);
        }
    }

    private void MendTouched(Action poll)
    {
        foreach (int unknown in _touched)
        {
            poll();
            _merged.Clear();
            _lastSeen[unknown] = ++_merge;
            Merge(_neighbours[unknown]);
            foreach (int eliminated in CollectionsMarshal.AsSpan(_eliminatedNeighbours[unknown]))
            {
                Merge(_neighbours[eliminated]);
            }

            (_neighbours[unknown], _eliminatedNeighbours[unknown]) = ([.. _merged], null);
            _queue.Enqueue(unknown, (_merged.Count, unknown));
        }

        _touched.Clear();
    }

    private void Merge(int[] others)
    {
        foreach (int other in others)
        {
            if (!_isGone[other] && _lastSeen[other] != _merge)
            {
                _lastSeen[other] = _merge;
                _merged.Add(other);
            }
        }
    }
}
