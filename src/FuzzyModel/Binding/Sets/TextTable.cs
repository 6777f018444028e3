using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>The texts of one model, each kept once.</summary>
internal sealed class TextTable
{
    private readonly List<string> _texts = [];
    private readonly Dictionary<string, int> _ids = [];

    /// <summary>The length of the longest text.</summary>
    public int Longest { get; private set; }

    /// <summary>
    /// A text that is exactly how a number prints, such as "2024" but not "007", is that number: files and results
    /// could not tell the two apart.
    /// </summary>
    public Member MemberOf(string text)
    {
        if (_ids.TryGetValue(text, out int id))
        {
            return Member.OfText(id);
        }

        if (NumberText.TryRead(text, out double number) && NumberText.Exact(number) == text)
        {
            return Member.OfNumber(number);
        }

        _ids.Add(text, _texts.Count);
        _texts.Add(text);
        Longest = Math.Max(Longest, text.Length);
        return Member.OfText(_texts.Count - 1);
    }

    public bool Contains(string text) => _ids.ContainsKey(text);

    /// <summary>The member as results show it.</summary>
    public string TextOf(Member member) => member.IsText ? _texts[member.TextId] : NumberText.Exact(member.Number);

    /// <summary>The member as a model writes it.</summary>
    public string LiteralOf(Member member) => member.IsText ? $"\"{TextOf(member)}\"" : TextOf(member);

    public string LiteralOf(Member[] keys) => string.Join(", ", keys.Select(key => LiteralOf(key)));

    /// <summary>One member of a set as results show it.</summary>
    public string[] KeysOf(MemberSet set, int row)
    {
        string[] keys = new string[set.Arity];
        for (int column = 0; column < keys.Length; column++)
        {
            keys[column] = TextOf(set[row, column]);
        }

        return keys;
    }
}
