using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Tables;

/// <summary>Counts the cells of one file before they take memory, and looks out for cancellation.</summary>
internal sealed class CellBudget(string path, Limits limits, CancellationToken cancellation)
{
    // A cell takes about as much memory as this many terms.
    private const int TermsPerCell = 5;

    private long _taken;

    public void Take(long cells)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((_taken += cells) > limits.MaxTerms / TermsPerCell)
        {
            throw new ModelException(Catalog.TooManyCells(new DataPlace(path), limits.MaxTerms / TermsPerCell));
        }
    }
}
