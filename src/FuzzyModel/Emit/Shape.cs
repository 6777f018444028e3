using System.Runtime.InteropServices;
using FuzzyModel.Algebra;

namespace FuzzyModel.Emit;

/// <summary>
/// The structure of some code, without its numbers: what a delegate is emitted from and cached by. It is a list of
/// steps, each an operation, a count and that many operands. An operand is an earlier step's position in the list,
/// <see cref="Load"/>, or a <see cref="Variable"/>.
/// </summary>
internal sealed class Shape : IEquatable<Shape>
{
    /// <summary>An operand that is read from the next slot in turn.</summary>
    public const int Load = -1;

    /// <summary>A step that writes its one operand to the next result in turn.</summary>
    public const int Store = -1;

    private readonly int[] _code;
    private readonly int _hash;

    public Shape(ReadOnlySpan<int> code)
    {
        _code = code.ToArray();
        _hash = HashOf(code);
    }

    /// <summary>Lets a dictionary find a shape by its code, without making one.</summary>
    public static IEqualityComparer<Shape> Comparer { get; } = new CodeComparer();

    public int Length => _code.Length;

    public long Cost => Steps().Sum(step => Costs.Of(step.Operation ?? Operation.Sum, step.Operands.Length));

    /// <summary>Turns a variable's index into an operand, and back.</summary>
    public static int Variable(int index) => Load - 1 - index;

    public IEnumerable<(Operation? Operation, int[] Operands)> Steps()
    {
        for (int at = 0; at < _code.Length; at += 2 + _code[at + 1])
        {
            yield return (_code[at] == Store ? null : (Operation)_code[at], _code[(at + 2)..(at + 2 + _code[at + 1])]);
        }
    }

    public bool Equals(Shape? other) => other is not null && _code.AsSpan().SequenceEqual(other._code);

    public override bool Equals(object? obj) => Equals(obj as Shape);

    public override int GetHashCode() => _hash;

    private static int HashOf(ReadOnlySpan<int> code)
    {
        var hash = new HashCode();
        hash.AddBytes(MemoryMarshal.AsBytes(code));
        return hash.ToHashCode();
    }

    private sealed class CodeComparer : IEqualityComparer<Shape>, IAlternateEqualityComparer<ReadOnlySpan<int>, Shape>
    {
        public bool Equals(Shape? x, Shape? y) => object.Equals(x, y);

        public int GetHashCode(Shape obj) => obj._hash;

        public bool Equals(ReadOnlySpan<int> alternate, Shape other) => alternate.SequenceEqual(other._code);

        public int GetHashCode(ReadOnlySpan<int> alternate) => HashOf(alternate);

        public Shape Create(ReadOnlySpan<int> alternate) => new(alternate);
    }
}
