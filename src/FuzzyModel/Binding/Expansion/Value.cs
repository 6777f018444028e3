namespace FuzzyModel.Binding;

internal enum ValueKind
{
    /// <summary>An entry that has no value yet.</summary>
    Missing,
    Number,
    Text,

    /// <summary>A fuzzy number on its own, held by the <see cref="QuantityTable"/>.</summary>
    Fuzzy,

    /// <summary>A node of the graph that reaches no quantity.</summary>
    Node,

    /// <summary>A node of the graph that reaches a quantity.</summary>
    FuzzyNode,
}

/// <summary>What an expression comes to. Conditions are the numbers 1 and 0.</summary>
internal readonly record struct Value(ValueKind Kind, int Id, double Number)
{
    public bool IsMissing => Kind == ValueKind.Missing;

    public bool IsNumber => Kind == ValueKind.Number;

    public bool IsFuzzy => Kind is ValueKind.Fuzzy or ValueKind.FuzzyNode;

    public bool IsMember => Kind is ValueKind.Number or ValueKind.Text;

    public Member AsMember => IsNumber ? Member.OfNumber(Number) : Member.OfText(Id);

    public static Value Of(double number) => new(ValueKind.Number, 0, number);

    public static Value Of(bool truth) => Of(truth ? 1 : 0);

    public static Value Of(Member member) => member.IsText ? new(ValueKind.Text, member.TextId, 0) : Of(member.Number);

    public static Value OfNode(int node, bool isFuzzy) => new(isFuzzy ? ValueKind.FuzzyNode : ValueKind.Node, node, 0);
}
