namespace FuzzyModel.Algebra;

internal enum Relation : byte
{
    AtMost,
    AtLeast,
    Equal,
}

internal static class RelationText
{
    public static string Symbol(this Relation relation) =>
        relation switch { Relation.AtMost => "<=", Relation.AtLeast => ">=", _ => "=" };
}
