using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Mps;

/// <summary>Reads the sections that make up the rows and the objective.</summary>
internal sealed class MpsMatrix(MpsLines lines, LinearModelBuilder model)
{
    private const string RowLayout = "a row type (N, L, G or E) and a row name";
    private const string ColumnLayout = "a column name and one or two pairs of a row name and a number";
    private const string PairsLayout = "a set name and one or two pairs of a row name and a number";

    private readonly List<MpsRow> _rows = [];
    private readonly Dictionary<string, MpsRow> _rowsByName = new(StringComparer.Ordinal);
    private readonly MpsSet _rightSides = new("RHS", model);
    private readonly MpsSet _ranges = new("RANGES", model);
    private int _constraintCount;
    private SourceSpan? _objectiveName;
    private bool? _maximize;
    private bool _amongIntegers;

    private double CostSign => lines.IsObjectiveNegated && _maximize is null ? -1 : 1;

    public void SetSense(SourceSpan word) => _maximize = word.Text.ToUpperInvariant() switch
    {
        "MAX" or "MAXIMIZE" or "MAXIMISE" => true,
        "MIN" or "MINIMIZE" or "MINIMISE" => false,
        _ => throw new ModelException(Catalog.MpsWordUnknown(word, "a sense", "MAX or MIN")),
    };

    public void SetObjectiveName(SourceSpan name) => _objectiveName = name;

    public void ReadRow()
    {
        lines.SplitAsData(RowLayout);
        if (lines.Count == 6 && lines[0].Is("N"))
        {
            throw new ModelException(Catalog.FormatFeatureUnsupported(lines[1], "Objectives with priorities"));
        }

        lines.Require(lines.Count == 2, RowLayout);
        Relation? relation = lines[0].Chars() switch
        {
            "N" or "n" => null,
            "L" or "l" => Relation.AtMost,
            "G" or "g" => Relation.AtLeast,
            "E" or "e" => Relation.Equal,
            _ => throw new ModelException(Catalog.MpsWordUnknown(lines[0], "a row type", "N, L, G or E")),
        };
        if (relation is not null)
        {
            model.CheckRowCount(_constraintCount++, lines[1]);
        }

        var row = new MpsRow(new Declaration(lines[1].Text, lines[1]), relation);
        _rows.Add(row);
        if (!_rowsByName.TryAdd(row.Declaration.Name!, row))
        {
            throw new ModelException(Catalog.RowNameRepeated(lines[1], RowNamed(lines[1]).Declaration.Span));
        }
    }

    public void ReadColumn()
    {
        lines.SplitAsData(ColumnLayout);
        if (lines.Count >= 2 && lines[lines.Count - 2].Is("'MARKER'"))
        {
            ReadMarker(lines[lines.Count - 1]);
            return;
        }

        lines.Require(lines.Count is 3 or 5, ColumnLayout);
        int column = ColumnNamed(lines[0]);
        for (int field = 1; field < lines.Count; field += 2)
        {
            MpsRow row = RowNamed(lines[field]);
            row.LastColumn = row.LastColumn != column
                ? column
                : throw new ModelException(Catalog.MpsValueRepeated(lines[field], "a coefficient in this column"));
            double coefficient = lines[field + 1].Number() * (row.Relation is null ? CostSign : 1);
            row.Terms.Add(model.Term(coefficient, column, lines[field + 1]));
        }
    }

    public void ReadRightSides()
    {
        for (int field = FirstPair(_rightSides); field < lines.Count; field += 2)
        {
            MpsRow row = RowNamed(lines[field]);
            double right = lines[field + 1].NumberOrInfinity();
            bool limitsNothing = row.Relation == (right > 0 ? Relation.AtMost : Relation.AtLeast);
            row.Right = row.Right is null
                ? (limitsNothing ? right : lines[field + 1].Number())
                : throw new ModelException(Catalog.MpsValueRepeated(lines[field], "a right side"));
        }
    }

    public void ReadRanges()
    {
        for (int field = FirstPair(_ranges); field < lines.Count; field += 2)
        {
            MpsRow row = RowNamed(lines[field]);
            row.Range = row.Range is null
                ? LinearModelBuilder.AsLimit(lines[field + 1].NumberOrInfinity())
                : throw new ModelException(Catalog.MpsValueRepeated(lines[field], "a range"));
        }
    }

    public void Finish()
    {
        MpsRow? objective = Objective();
        foreach (MpsRow row in _rows)
        {
            if (row == objective)
            {
                row.Terms.AddRange(row.Right is { } right and not 0 ? [model.Constant(-right * CostSign)] : []);
                model.SetObjective(row.Declaration, row.Terms, _maximize ?? lines.IsObjectiveNegated);
            }
            else if (row.Relation is null)
            {
                model.Warn(Catalog.MpsFreeRowIgnored(row.Declaration.Span, objective!.Declaration.Name!));
            }
            else
            {
                model.AddRow(row.Declaration, row.Terms, row.Limits.Lower, row.Limits.Upper);
            }
        }
    }

    private MpsRow? Objective() => _objectiveName is not { } name
        ? _rows.FirstOrDefault(row => row.Relation is null)
        : RowNamed(name) is { Relation: null } named
            ? named
            : throw new ModelException(Catalog.MpsNameUnknown(name, "N row", "ROWS"));

    private void ReadMarker(SourceSpan kind) => _amongIntegers = kind.Text.ToUpperInvariant() switch
    {
        "'INTORG'" => true,
        "'INTEND'" => false,
        "'SOSORG'" => throw new ModelException(Catalog.FormatFeatureUnsupported(kind, "Special ordered sets")),
        _ => throw new ModelException(Catalog.MpsWordUnknown(kind, "a marker", "'INTORG' or 'INTEND'")),
    };

    // The set's name may be left out. The pairs of another set are skipped.
    private int FirstPair(MpsSet set)
    {
        lines.SplitAsData(PairsLayout);
        lines.Require(lines.Count is >= 2 and <= 5, PairsLayout);
        if (lines.Count % 2 == 0)
        {
            return 0;
        }

        // Without this, a line that lacks its name and a number would pass for another set's.
        lines.Require(FindRow(lines[1]) is not null || FindRow(lines[0]) is null, PairsLayout);
        return set.Includes(lines[0]) ? 1 : lines.Count;
    }

    private int ColumnNamed(SourceSpan name)
    {
        if (model.FindVariable(name.Chars()) is not { } column)
        {
            column = model.AddVariable(name);
            model[column] = model[column] with { IsInteger = _amongIntegers };
        }

        return column == model.VariableCount - 1 && model[column].IsInteger == _amongIntegers
            ? column
            : throw new ModelException(Catalog.MpsColumnScattered(name, model[column].Origin.Span));
    }

    private MpsRow? FindRow(SourceSpan name) =>
        _rowsByName.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name.Chars(), out MpsRow? row) ? row : null;

    private MpsRow RowNamed(SourceSpan name) =>
        FindRow(name) ?? throw new ModelException(Catalog.MpsNameUnknown(name, "row", "ROWS"));
}
