using System.Text;
using FuzzyModel.Binding;
using FuzzyModel.Formats.Files;

namespace FuzzyModel.Formats.Tables;

/// <summary>Makes a cell of a text, without the differences that people cannot see.</summary>
internal static class CellText
{
    public static DataCell ToCell(string text, int line, int column)
    {
        if (!Ascii.IsValid(text))
        {
            IEnumerable<char> seen = text.Where(character => character is not ('\u200B' or '\uFEFF'));
            text = Accents.Composed(string.Concat(seen.Select(each => each is '\u00A0' or '\u202F' ? ' ' : each)));
        }

        return text.TrimEnd('\0').Trim() is { Length: > 0 } trimmed
            ? DataCell.Of(trimmed, line, column)
            : DataCell.Blank(line, column);
    }
}
