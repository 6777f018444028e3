namespace FuzzyModel.Binding;

/// <summary>Whole numbers in a row. They take no memory.</summary>
internal sealed class RangeSet(double first, int count) : MemberSet(1)
{
    public override int Count => count;

    public override Member this[int row, int column] => Member.OfNumber(first + row);

    public override int IndexOf(ReadOnlySpan<Member> keys)
    {
        // A text is NaN as a number, and fails these tests.
        double number = keys[0].Number, row = number - first;
        return row >= 0 && row < count && number == Math.Floor(number) ? (int)row : -1;
    }
}
