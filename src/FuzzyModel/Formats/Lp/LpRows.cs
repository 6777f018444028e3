using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Lp;

/// <summary>Reads the objective and the rows of an LP file.</summary>
internal sealed class LpRows(LpScanner scanner, LpPhrases phrases, LinearModelBuilder model)
{
    private const string RowForm =
        "Write each row like 'name: 3 x - y <= 4' on a new line, with only a number on the right.";

    private readonly Dictionary<string, SourceSpan> _labels = new(StringComparer.Ordinal);
    private readonly List<Row> _rows = [];

    /// <summary>Starts at the word that gives the sense.</summary>
    public void ReadObjective()
    {
        bool maximize = scanner.Section == LpSection.Maximize;
        SourceSpan place = scanner.Advance();
        if (scanner.Span.Source!.Text.AsSpan(scanner.Span.Start).StartsWith("multi-objectives"))
        {
            throw new ModelException(Catalog.FormatFeatureUnsupported(scanner.Span, "Objectives with priorities"));
        }

        bool isNamed = scanner.Token == LpToken.Label;
        place = isNamed ? scanner.Advance() : place;
        List<int> terms = [];
        double constant = phrases.ReadSum(terms);
        terms.AddRange(constant != 0 ? [model.Constant(constant)] : []);
        model.SetObjective(new Declaration(isNamed ? place.Text : "objective", place), terms, maximize);
    }

    public void ReadRow()
    {
        model.CheckRowCount(_rows.Count, scanner.Span);
        SourceSpan place = scanner.Span;
        var row = new Row(scanner.Token == LpToken.Label ? ReadLabel() : null, place);
        ReadSides(row);
        if (!(row.Lower < double.PositiveInfinity && row.Upper > double.NegativeInfinity))
        {
            throw new ModelException(Catalog.LpTextUnexpected(place, "a row that some number can meet", RowForm));
        }

        // Else the 'y' of 'x <= 2 y' would start the next row.
        phrases.Require(scanner.StartsLine || scanner.Token == LpToken.Label, "the end of the row", RowForm);
        _rows.Add(row);
    }

    /// <summary>A row without a name is called c1, c2 and so on, by its position.</summary>
    public void Finish()
    {
        for (int index = 0; index < _rows.Count; index++)
        {
            Row row = _rows[index];
            string name = row.Name ?? FormattableString.Invariant($"c{index + 1}");
            while (row.Name is null && _labels.ContainsKey(name))
            {
                name += "_";
            }

            model.AddRow(new Declaration(name, row.Place), row.Terms, row.Lower, row.Upper);
        }
    }

    private string ReadLabel()
    {
        SourceSpan label = scanner.Advance();
        string name = label.Text;
        return _labels.TryAdd(name, label)
            ? name
            : throw new ModelException(Catalog.RowNameRepeated(label, _labels[name]));
    }

    private void ReadSides(Row row)
    {
        bool isEmpty = scanner.Token == LpToken.Comparison;
        double constant = phrases.ReadSum(row.Terms);
        Relation relation = phrases.ReadComparison(RowForm);
        if (isEmpty || row.Terms.Count > 0)
        {
            row.Limit(relation, phrases.ReadLimit(RowForm) - constant);
            return;
        }

        phrases.Require(scanner.Token is LpToken.Sign or LpToken.Number or LpToken.Name, "a term", RowForm);
        double inner = phrases.ReadSum(row.Terms, mayEndRow: true);
        if (row.Terms.Count == 0 && scanner.Token != LpToken.Comparison)
        {
            row.Limit(relation, inner - constant);
            return;
        }

        row.Limit(LpPhrases.Reversed(relation), constant - inner);
        if (scanner.Token == LpToken.Comparison)
        {
            row.Limit(phrases.ReadComparison(RowForm, sameAs: relation), phrases.ReadLimit(RowForm) - inner);
        }
    }

    private sealed record Row(string? Name, SourceSpan Place)
    {
        public List<int> Terms { get; } = [];

        public double Lower { get; private set; } = double.NegativeInfinity;

        public double Upper { get; private set; } = double.PositiveInfinity;

        public void Limit(Relation relation, double value)
        {
            Lower = relation == Relation.AtMost ? Lower : value;
            Upper = relation == Relation.AtLeast ? Upper : value;
        }
    }
}
