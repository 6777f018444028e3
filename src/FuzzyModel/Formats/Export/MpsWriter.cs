using FuzzyModel.Algebra;
using FuzzyModel.Formats.Mps;

namespace FuzzyModel.Formats.Export;

/// <summary>Writes free MPS, in the columns of fixed MPS as far as the names and numbers fit them.</summary>
internal sealed class MpsWriter(LinearExport export, ExportText output)
{
    private const int FirstName = 4, SecondName = 14, Value = 24, MarkerKind = 39;

    private readonly LinearProgram _program = export.Program;

    public void Write()
    {
        if (export.Maximize)
        {
            output.Line(MpsReader.NegatedObjectiveComment);
        }

        output.Add("NAME").Tab(SecondName).Line("MODEL").Line("ROWS").Add(" N  ").Line(export.ObjectiveName);
        for (int row = 0; row < _program.Rows.Length; row++)
        {
            output.Add(" ").Add(TypeOf(_program.Rows[row].Relation)).Tab(FirstName).Line(export.RowNames[row]);
        }

        WriteColumns();
        output.Line("RHS");
        for (int row = 0; row < _program.Rows.Length; row++)
        {
            if (_program.Rows[row].Right != 0)
            {
                WriteEntry("RHS", export.RowNames[row], _program.Rows[row].Right);
            }
        }

        output.Line("BOUNDS");
        for (int variable = 0; variable < _program.VariableCount; variable++)
        {
            WriteBounds(variable, _program.Lower[variable], _program.Upper[variable]);
        }

        output.Line("ENDATA");
    }

    private static string TypeOf(Relation relation) =>
        relation switch { Relation.AtMost => "L", Relation.AtLeast => "G", _ => "E" };

    private void WriteColumns()
    {
        output.Line("COLUMNS");
        (int[] starts, int[] rows, double[] coefficients) = Transposed();
        for (int variable = 0; variable < _program.VariableCount; variable++)
        {
            string name = export.VariableNames[variable];
            WriteMarker("'INTORG'", variable, neighbour: variable - 1);
            if (starts[variable] == starts[variable + 1])
            {
                WriteEntry(name, export.ObjectiveName, 0);
            }

            for (int entry = starts[variable]; entry < starts[variable + 1]; entry++)
            {
                string row = rows[entry] < 0 ? export.ObjectiveName : export.RowNames[rows[entry]];
                WriteEntry(name, row, coefficients[entry]);
            }

            WriteMarker("'INTEND'", variable, neighbour: variable + 1);
        }
    }

    // The entries by column, with -1 for the objective's row.
    private (int[] Starts, int[] Rows, double[] Coefficients) Transposed()
    {
        LinearTerm[] TermsOf(int row) => row < 0 ? _program.Costs : _program.Rows[row].Terms;
        int[] starts = new int[_program.VariableCount + 1];
        for (int row = -1; row < _program.Rows.Length; row++)
        {
            Array.ForEach(TermsOf(row), term => starts[term.Variable]++);
        }

        for (int variable = 1; variable < starts.Length; variable++)
        {
            starts[variable] += starts[variable - 1];
        }

        // Each column fills from its end, which leaves its start behind.
        (int[] rows, double[] coefficients) = (new int[starts[^1]], new double[starts[^1]]);
        for (int row = _program.Rows.Length - 1; row >= -1; row--)
        {
            foreach (LinearTerm term in TermsOf(row))
            {
                int entry = --starts[term.Variable];
                (rows[entry], coefficients[entry]) = (row, term.Coefficient);
            }
        }

        return (starts, rows, coefficients);
    }

    private void WriteMarker(string kind, int variable, int neighbour)
    {
        bool[] isInteger = _program.IsInteger;
        if (isInteger[variable] && !(neighbour >= 0 && neighbour < isInteger.Length && isInteger[neighbour]))
        {
            output.Tab(FirstName).Add("MARKER").Tab(SecondName).Add("'MARKER'").Tab(Value).Tab(MarkerKind).Line(kind);
        }
    }

    private void WriteEntry(string owner, string row, double value) =>
        output.Tab(FirstName).Add(owner).Tab(SecondName).Add(row).Tab(Value).Add(value).Line();

    // Readers differ on an integer without an upper bound, and on a negative upper bound without a lower one.
    private void WriteBounds(int variable, double lower, double upper)
    {
        if (lower == upper)
        {
            WriteBound("FX", variable, lower);
            return;
        }

        if (!double.IsFinite(lower))
        {
            WriteBound(double.IsFinite(upper) ? "MI" : "FR", variable, lower);
        }

        if (double.IsFinite(upper) || (_program.IsInteger[variable] && double.IsFinite(lower)))
        {
            WriteBound(double.IsFinite(upper) ? "UP" : "PL", variable, upper);
        }

        if (double.IsFinite(lower) && (lower != 0 || upper < 0))
        {
            WriteBound("LO", variable, lower);
        }
    }

    private void WriteBound(string type, int variable, double value)
    {
        output.Add(" ").Add(type).Add(" BOUND").Tab(SecondName).Add(export.VariableNames[variable]);
        (double.IsFinite(value) ? output.Tab(Value).Add(value) : output).Line();
    }
}
