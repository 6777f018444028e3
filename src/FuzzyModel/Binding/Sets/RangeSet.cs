namespace FuzzyModel.Binding;

/// <summary>Whole numbers in a row. They take no memory.</summary>
internal sealed class RangeSet(double first, int count) : MemberSet(1)
{
    public override int Count => count;

    public override Member this[int row, int column] => Member.OfNumber(first + row);

    public override int IndexOf(ReadOnlySpan<Member> keys, int start = 0)
    {
        // A text is NaN as a number, and fails these tests.
        double number = keys[start].Number, row = number - first;
        return row >= 0 && row < count && first + (int)row == number ? (int)row : -1;
    }

    public override void CopyRow(int row, Member[] keys, int start = 0) => keys[start] = this[row, 0];
}
