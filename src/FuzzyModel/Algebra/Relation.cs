namespace FuzzyModel.Algebra;

internal enum Relation : byte
{
    AtMost,
    AtLeast,
    Equal,
}
