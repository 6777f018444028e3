namespace FuzzyModel.Binding;

/// <summary>Members in the order they were added, in one flat array with an open hash table over it.</summary>
internal sealed class ListedSet(int arity) : MemberSet(arity)
{
    private const int FirstCapacity = 4;

    // 2^64 divided by the golden ratio: multiplying by it spreads keys that differ little.
    private const ulong Spreader = 0x9E37_79B9_7F4A_7C15;

    private Member[] _keys = new Member[FirstCapacity * arity];

    // A row plus one, or 0 where free. At least half are free.
    private int[] _buckets = new int[2 * FirstCapacity];
    private int _count;

    public override int Count => _count;

    public override Member this[int row, int column] => _keys[(row * Arity) + column];

    public override int IndexOf(ReadOnlySpan<Member> keys, int start = 0) => _buckets[BucketOf(keys, start)] - 1;

    /// <summary>Adds a member unless it is there already, and gives its row either way.</summary>
    public int Add(ReadOnlySpan<Member> keys)
    {
        if (2 * _count == _buckets.Length)
        {
            Grow();
        }

        ref int bucket = ref _buckets[BucketOf(keys, 0)];
        if (bucket == 0)
        {
            keys.CopyTo(_keys.AsSpan(_count * Arity));
            bucket = ++_count;
        }

        return bucket - 1;
    }

    private int BucketOf(ReadOnlySpan<Member> keys, int start)
    {
        ulong hash = 0;
        for (int column = 0; column < Arity; column++)
        {
            hash ^= (ulong)keys[start + column].Bits;
            hash = (hash ^ (hash >> 32)) * Spreader;
        }

        int mask = _buckets.Length - 1, bucket = (int)(hash >> 32) & mask;
        while (_buckets[bucket] != 0 && !Holds(_buckets[bucket] - 1, keys, start))
        {
            bucket = (bucket + 1) & mask;
        }

        return bucket;
    }

    private bool Holds(int row, ReadOnlySpan<Member> keys, int start)
    {
        for (int column = 0; column < Arity; column++)
        {
            if (this[row, column].Bits != keys[start + column].Bits)
            {
                return false;
            }
        }

        return true;
    }

    private void Grow()
    {
        Array.Resize(ref _keys, 2 * _keys.Length);
        _buckets = new int[2 * _buckets.Length];
        for (int row = 0; row < _count; row++)
        {
            _buckets[BucketOf(_keys, row * Arity)] = row + 1;
        }
    }
}
