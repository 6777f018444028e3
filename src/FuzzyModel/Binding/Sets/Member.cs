namespace FuzzyModel.Binding;

/// <summary>
/// A number or a text as a key. Texts are numbered by a <see cref="TextTable"/>, so comparing is cheap.
/// </summary>
/// <param name="Bits">The bits of a finite number, or those of a NaN that carries the text's number.</param>
internal readonly record struct Member(long Bits)
{
    private const long TextMark = 0x7FFF_0000_0000_0000;

    public bool IsText => Bits >= TextMark;

    public double Number => BitConverter.Int64BitsToDouble(Bits);

    public int TextId => (int)Bits;

    // Adding zero turns -0 into 0.
    public static Member OfNumber(double number) => new(BitConverter.DoubleToInt64Bits(number + 0.0));

    public static Member OfText(int id) => new(TextMark + id);
}
