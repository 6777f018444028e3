namespace FuzzyModel.Algebra;

internal static class RelationText
{
    public static string Symbol(this Relation relation) =>
        relation switch { Relation.AtMost => "<=", Relation.AtLeast => ">=", _ => "=" };
}
