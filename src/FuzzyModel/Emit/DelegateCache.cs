namespace FuzzyModel.Emit;

/// <summary>
/// The delegates of the whole process, by structure. Those least recently used make way for new ones.
/// </summary>
internal static class DelegateCache
{
    // In words of shape code. An entry's fixed cost is counted too, which bounds the number of tiny entries.
    private const int Capacity = 400_000;
    private const int EntryCost = 400;

    private static readonly Lock Gate = new();
    private static readonly Dictionary<(Shape, Type), LinkedListNode<Entry>> Entries = [];
    private static readonly LinkedList<Entry> ByLastUse = new();
    private static int _size;

    [ThreadStatic]
    private static int _emittedOnThisThread;

    /// <summary>By thread, so that tests which run side by side do not count each other's delegates.</summary>
    public static int EmittedOnThisThread => _emittedOnThisThread;

    public static int Count
    {
        get
        {
            lock (Gate)
            {
                return Entries.Count;
            }
        }
    }

    public static Formula<T> Formula<T>(Shape shape) => Get(shape, static it => ShapeEmitter<T>.Formula(it).Compile());

    public static Routine<T> Routine<T>(Shape shape) => Get(shape, static it => ShapeEmitter<T>.Routine(it).Compile());

    /// <summary>Lets a benchmark measure a first compile more than once.</summary>
    public static void Clear()
    {
        lock (Gate)
        {
            Entries.Clear();
            ByLastUse.Clear();
            _size = 0;
        }
    }

    private static TDelegate Get<TDelegate>(Shape shape, Func<Shape, TDelegate> emit)
        where TDelegate : Delegate
    {
        lock (Gate)
        {
            if (Entries.TryGetValue((shape, typeof(TDelegate)), out LinkedListNode<Entry>? known))
            {
                ByLastUse.Remove(known);
                ByLastUse.AddLast(known);
                return (TDelegate)known.Value.Code;
            }
        }

        // Outside the lock: two threads may emit the same shape, but none waits for another's compiler.
        TDelegate code = emit(shape);
        _emittedOnThisThread++;
        Add(new LinkedListNode<Entry>(new Entry(shape, code)));
        return code;
    }

    private static void Add(LinkedListNode<Entry> added)
    {
        lock (Gate)
        {
            if (!Entries.TryAdd(added.Value.Key, added))
            {
                return;
            }

            ByLastUse.AddLast(added);
            _size += added.Value.Size;
            while (_size > Capacity && ByLastUse.First is { Value: var oldest })
            {
                ByLastUse.RemoveFirst();
                Entries.Remove(oldest.Key);
                _size -= oldest.Size;
            }
        }
    }

    private sealed record Entry(Shape Shape, Delegate Code)
    {
        public (Shape, Type) Key => (Shape, Code.GetType());

        public int Size => EntryCost + Shape.Length;
    }
}
