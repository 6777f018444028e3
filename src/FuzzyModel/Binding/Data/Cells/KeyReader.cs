using System.Text;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>Turns cells into members.</summary>
internal sealed class KeyReader(Expansion expansion)
{
    // Western words have no more accented letters in a row than this; misread scripts have little else.
    private const int LongestAccentedRun = 2;

    private static readonly string[] TotalWords =
    [
        "total", "totals", "grand total", "subtotal", "sum", "summe", "gesamt", "totaal", "totale", "合计", "合計", "итого",
    ];

    private readonly HashSet<string> _warnedFiles = [];

    public static bool IsTotal(DataCell cell) =>
        cell.Text is { } text && TotalWords.Contains(text.TrimEnd(':'), StringComparer.OrdinalIgnoreCase);

    public Member Read(DataCell cell, DataSource source)
    {
        if (cell.Text is not { } text)
        {
            return cell.Number is { } number && double.IsFinite(number)
                ? Member.OfNumber(number)
                : throw new BindingException(Catalog.EmptyKey(source.PlaceOf(cell)));
        }

        if (source.IsEncodingGuessed && !Ascii.IsValid(text))
        {
            ReportGuess(text, source.PlaceOf(cell));
        }

        // Programs that hold a column as floating point write its whole numbers so.
        return source.IsTable && text is [not '0', .., '.', '0'] or "0.0"
            && NumberText.TryRead(text, out double whole)
            ? Member.OfNumber(whole)
            : expansion.Texts.MemberOf(text);
    }

    /// <summary>
    /// The row of a set that has these keys, where <c>01</c> or <c>2,5</c> may stand for a number; or -1.
    /// </summary>
    public static int Find(MemberSet set, Member[] members, DataCell[] cells)
    {
        int row = set.IndexOf(members);
        return row >= 0 || set.Count == 0 ? row : set.IndexOf([.. members.Select(AsNumber)]);

        Member AsNumber(Member member, int column) =>
            !set[0, column].IsText && NumberText.TryRead(cells[column].Text?.Replace(',', '.'), out double number)
                && cells[column].Text is not [.., ',', _, _, _]
                ? Member.OfNumber(number)
                : member;
    }

    private static bool LooksWestern(string text)
    {
        int run = 0;
        foreach (char character in text)
        {
            run = char.IsAscii(character) ? 0 : run + 1;
            if (run > LongestAccentedRun || char.IsControl(character))
            {
                return false;
            }
        }

        return true;
    }

    private void ReportGuess(string key, DataPlace place)
    {
        if (!LooksWestern(key))
        {
            throw new BindingException(Catalog.EncodingUnknown(place, key));
        }

        if (_warnedFiles.Add(place.File))
        {
            expansion.Report(Catalog.EncodingGuessed(place, key));
        }
    }
}
