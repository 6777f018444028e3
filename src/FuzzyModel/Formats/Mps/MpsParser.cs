using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Mps;

/// <summary>Finds the sections of an MPS file and hands each line to the reader of its section.</summary>
internal sealed class MpsParser(MpsLines lines, LinearModelBuilder model)
{
    private const string LastWord = "ENDATA";

    private Action? _readLine;

    public (FlatModel? Model, IReadOnlyList<Diagnostic> Diagnostics) Parse()
    {
        var matrix = new MpsMatrix(lines, model);
        var bounds = new MpsBounds(lines, model);
        while (lines.MoveNext() && !(lines.Count == 1 && lines[0].Is(LastWord)))
        {
            // A last line that was cut in half would give a misleading error.
            if (_readLine is not null && lines.IsLast)
            {
                throw new ModelException(Catalog.FileCutShort(lines.End, LastWord));
            }

            if (lines.IsIndented || !TryBeginSection(matrix, bounds))
            {
                (_readLine ?? throw new ModelException(Catalog.MpsSectionUnexpected(lines[0])))();
            }
        }

        if (lines.Count == 0)
        {
            throw new ModelException(Catalog.FileCutShort(lines.End, LastWord));
        }

        if (lines.MoveNext())
        {
            throw new ModelException(Catalog.TextAfterLastWord(lines[0], LastWord));
        }

        matrix.Finish();
        bounds.Finish();
        return model.Build();
    }

    private static string? UnsupportedFeature(string section) => section switch
    {
        "SOS" or "SETS" => "Special ordered sets",
        "QUADOBJ" or "QMATRIX" or "QSECTION" or "QCMATRIX" or "CSECTION" => "Quadratic and conic terms",
        "INDICATORS" => "Indicator constraints",
        "GENCONS" or "PWLOBJ" => "General constraints and piecewise objectives",
        "USERCUTS" => "User cuts",
        _ => null,
    };

    // False for a line of data that merely lacks its indent.
    private bool TryBeginSection(MpsMatrix matrix, MpsBounds bounds)
    {
        string section = lines[0].Text.ToUpperInvariant();
        if (UnsupportedFeature(section) is { } feature)
        {
            throw new ModelException(Catalog.FormatFeatureUnsupported(lines[0], feature));
        }

        switch (section, lines.Count)
        {
            case ("NAME", _) when _readLine is null:
                return true;
            case ("OBJSENSE" or "OBJSENS", <= 2):
                return BeginSetting(matrix.SetSense);
            case ("OBJNAME", <= 2):
                return BeginSetting(matrix.SetObjectiveName);
            case ("MAX" or "MAXIMIZE" or "MIN" or "MINIMIZE", 1) or (_, > 1):
                return false;
            default:
                _readLine = section switch
                {
                    "ROWS" or "LAZYCONS" => matrix.ReadRow,
                    "COLUMNS" => matrix.ReadColumn,
                    "RHS" => matrix.ReadRightSides,
                    "RANGES" => matrix.ReadRanges,
                    "BOUNDS" => bounds.ReadBound,
                    _ => throw new ModelException(Catalog.MpsSectionUnexpected(lines[0])),
                };
                return true;
        }
    }

    // The value stands on the section's own line or on the next.
    private bool BeginSetting(Action<SourceSpan> set)
    {
        _readLine = () => set(lines[0].Through(lines[lines.Count - 1]));
        if (lines.Count == 2)
        {
            set(lines[1]);
        }

        return true;
    }
}
