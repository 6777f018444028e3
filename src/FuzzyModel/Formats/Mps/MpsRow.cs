using FuzzyModel.Algebra;

namespace FuzzyModel.Formats.Mps;

/// <summary>What the sections of an MPS file have said of one row so far.</summary>
/// <param name="declaration">Its name and place.</param>
/// <param name="relation">Null for an N row.</param>
internal sealed class MpsRow(Declaration declaration, Relation? relation)
{
    public Declaration Declaration => declaration;

    public Relation? Relation => relation;

    public List<int> Terms { get; } = [];

    /// <summary>The last column that gave it a coefficient.</summary>
    public int LastColumn { get; set; } = -1;

    public double? Right { get; set; }

    public double? Range { get; set; }

    /// <summary>A range reaches away from an inequality's right side; on an equality its sign picks the way.</summary>
    public (double Lower, double Upper) Limits
    {
        get
        {
            double right = Right ?? 0, width = Math.Abs(Range ?? double.PositiveInfinity);
            return relation switch
            {
                FuzzyModel.Relation.Equal when Range is null => (right, right),
                FuzzyModel.Relation.Equal when Range < 0 => (right - width, right),
                FuzzyModel.Relation.AtMost => (double.IsFinite(width) ? right - width : -width, right),
                _ => (right, double.IsFinite(width) ? right + width : width),
            };
        }
    }
}
