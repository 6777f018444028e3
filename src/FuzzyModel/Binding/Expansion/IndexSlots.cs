namespace FuzzyModel.Binding;

/// <summary>The values that the indexes have right now. Each index has a slot, the outermost first.</summary>
internal sealed class IndexSlots
{
    private Member[] _members = [];
    private string?[] _names = [];

    public Member[] Members => _members;

    /// <summary>How many slots hold a value.</summary>
    public int InUse { get; set; }

    public void Reserve(int slots)
    {
        if (slots > _members.Length)
        {
            Array.Resize(ref _members, 2 * slots);
            Array.Resize(ref _names, 2 * slots);
        }
    }

    public void Name(int firstSlot, string?[] names)
    {
        for (int column = 0; column < names.Length; column++)
        {
            _names[firstSlot + column] = names[column];
        }
    }

    /// <summary>Such as <c>t = 1, p = "chairs"</c>; empty outside all loops.</summary>
    public string Describe(TextTable texts) => string.Join(
        ", ",
        Enumerable.Range(0, InUse).Select(slot =>
            (_names[slot] is { } name ? $"{name} = " : "") + texts.LiteralOf(_members[slot])));
}
