using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Formats.Files;

namespace FuzzyModel.Formats.Tables;

/// <summary>Reads a data file in whichever format its content shows.</summary>
internal static class DataFileReader
{
    /// <exception cref="ModelException">It is in no known format, is damaged, or is too large.</exception>
    public static DataFile Read(ArraySegment<byte> bytes, string path, Limits limits, CancellationToken cancellation)
    {
        var budget = new CellBudget(path, limits, cancellation);
        switch (bytes)
        {
            case [(byte)'P', (byte)'K', 3, 4, ..]:
                return WorkbookReader.Read(bytes, path, limits, budget);
            case [0xD0, 0xCF, 0x11, 0xE0, ..]:
                // The container of xls files, and of xlsx files that have a password.
                throw new ModelException(Catalog.BadWorkbook(path));
        }

        (string text, bool isGuessed) = DecodedText.Of(bytes, path);
        var source = new DataSource(path) { IsEncodingGuessed = isGuessed };
        return path.EndsWith(".json", StringComparison.OrdinalIgnoreCase) || text.AsSpan().TrimStart() is ['{', ..]
            ? JsonDataReader.Read(text, source, limits, budget)
            : DelimitedReader.Read(text, source, budget);
    }
}
