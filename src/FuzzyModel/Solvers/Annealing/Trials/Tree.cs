namespace FuzzyModel.Solvers.Annealing.Trials;

/// <summary>A range that an integer is held to, and the others that are held with it.</summary>
internal sealed class Restriction(int variable, Interval range, Restriction? rest)
{
    public int Variable => variable;

    public Interval Range => range;

    public Restriction? Rest => rest;
}

/// <summary>A part of the integers' choices, with its parent's relaxed optimum and objective.</summary>
internal sealed record Branch(Restriction? Restrictions, double[] Start, double Bound);

/// <summary>The open branches of a search. It dives while it can, and then takes the branch of lowest bound.</summary>
internal sealed class Tree(Branch root)
{
    // Each open branch keeps a point alive.
    private const long MostNumbersKept = 20_000_000;

    private readonly PriorityQueue<Branch, double> _open = new();
    private Branch? _next = root;

    public bool IsFinished => _next is null && _open.Count == 0;

    /// <summary>No branch has been given up without a clear reason.</summary>
    public bool IsSound { get; set; } = true;

    public Branch Take()
    {
        (Branch branch, _next) = (_next ?? _open.Dequeue(), null);
        return branch;
    }

    public void Add(Branch first, Branch later)
    {
        _next = first;
        bool hasRoom = (long)_open.Count * later.Start.Length < MostNumbersKept;
        IsSound &= hasRoom;
        if (hasRoom)
        {
            _open.Enqueue(later, later.Bound);
        }
    }
}
