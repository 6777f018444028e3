using FuzzyModel.Algebra;

namespace FuzzyModel.Formats.Export;

internal static class RelationText
{
    public static string Symbol(this Relation relation) =>
        relation switch { Relation.AtMost => "<=", Relation.AtLeast => ">=", _ => "=" };

    public static string MpsType(this Relation relation) =>
        relation switch { Relation.AtMost => "L", Relation.AtLeast => "G", _ => "E" };
}
