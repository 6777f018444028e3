using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Mps;

/// <summary>Reads an MPS file, free or fixed.</summary>
internal static class MpsReader
{
    /// <summary>
    /// Not every solver reads OBJSENSE, so a maximisation is exported as a minimisation that carries this comment.
    /// </summary>
    public const string NegatedObjectiveComment = "* Maximize: the objective row is negated.";

    public static (FlatModel? Model, IReadOnlyList<Diagnostic> Diagnostics) Read(
        SourceText source, Limits limits, CancellationToken cancellation)
    {
        // A fixed file is also a free one unless its names hold spaces, and then it fails as a free one.
        ModelException? furthest = null;
        int furthestLine = -1;
        foreach (bool fixedColumns in (ReadOnlySpan<bool>)[false, true])
        {
            var lines = new MpsLines(source, fixedColumns, cancellation);
            try
            {
                return new MpsParser(lines, new LinearModelBuilder(limits)).Parse();
            }
            catch (ModelException failure)
            {
                (furthest, furthestLine) = lines.Line.Start > furthestLine
                    ? (failure, lines.Line.Start)
                    : (furthest, furthestLine);
            }
        }

        return (null, furthest!.Diagnostics);
    }
}
