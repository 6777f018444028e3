using FuzzyModel.Algebra;

namespace FuzzyModel.Formats.Export;

/// <summary>Writes a crisp problem as a file that other programs, or this one, can read.</summary>
internal static class ProblemWriter
{
    /// <exception cref="ModelException">The format cannot hold the problem. Nothing has been written.</exception>
    public static void Write(
        NamedProblem problem, ExportFormat format, TextWriter writer, CancellationToken cancellation)
    {
        var output = new ExportText(writer, cancellation);
        switch (format)
        {
            case ExportFormat.Lp:
                new LpWriter(LinearExport.From(problem, NameRules.Lp, cancellation), output).Write();
                break;
            case ExportFormat.Mps:
                new MpsWriter(LinearExport.From(problem, NameRules.Mps, cancellation), output).Write();
                break;
            case ExportFormat.Fzm:
                new FzmWriter(problem, output).Write();
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }

        output.Flush();
    }
}
