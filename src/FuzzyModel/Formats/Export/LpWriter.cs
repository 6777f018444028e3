using FuzzyModel.Algebra;

namespace FuzzyModel.Formats.Export;

/// <summary>Writes the CPLEX LP format. Only headings start in the first column.</summary>
internal sealed class LpWriter(LinearExport export, ExportText output)
{
    private const int WrapColumn = 72;

    private readonly LinearProgram _program = export.Program;
    private readonly bool[] _isMentioned = new bool[export.VariableNames.Length];

    public void Write()
    {
        output.Line(export.Maximize ? "Maximize" : "Minimize");
        WriteSum(export.ObjectiveName, _program.Costs, export.Maximize ? -1 : 1);
        output.Line().Line("Subject To");
        for (int index = 0; index < _program.Rows.Length; index++)
        {
            LinearRow row = _program.Rows[index];
            WriteSum(export.RowNames[index], row.Terms, 1);
            output.Add(" ").Add(row.Relation.Symbol()).Add(" ").Add(row.Right).Line();
        }

        WriteSection("Bounds", NeedsBounds, WriteBounds);
        WriteSection("Generals", variable => _program.IsInteger[variable], variable => Name(variable).Line());
        output.Line("End");
    }

    private ExportText Name(int variable) => output.Add(" ").Add(export.VariableNames[variable]);

    private void WriteSum(string label, LinearTerm[] terms, double sign)
    {
        output.Add(" ").Add(label).Add(":");
        foreach ((int variable, double coefficient) in terms.Length > 0 ? terms : [new LinearTerm(0, 0)])
        {
            if (output.Column > WrapColumn)
            {
                output.Line().Add("  ");
            }

            output.Add(sign * coefficient < 0 ? " -" : " +");
            if (Math.Abs(coefficient) != 1)
            {
                output.Add(" ").Add(Math.Abs(coefficient));
            }

            Name(variable);
            _isMentioned[variable] = true;
        }
    }

    private void WriteSection(string heading, Func<int, bool> belongs, Action<int> write)
    {
        bool isOpen = false;
        for (int variable = 0; variable < _program.VariableCount; variable++)
        {
            if (belongs(variable))
            {
                if (!isOpen)
                {
                    isOpen = true;
                    output.Line(heading);
                }

                write(variable);
            }
        }
    }

    private bool NeedsBounds(int variable) =>
        _program.Lower[variable] != 0 || double.IsFinite(_program.Upper[variable]) || !_isMentioned[variable];

    private void WriteBounds(int variable)
    {
        double lower = _program.Lower[variable], upper = _program.Upper[variable];
        ExportText line = (double.IsFinite(lower), double.IsFinite(upper)) switch
        {
            (false, false) => Name(variable).Add(" free"),
            (true, false) => Name(variable).Add(" >= ").Add(lower),
            (false, true) => output.Add(" -inf <= ").Add(export.VariableNames[variable]).Add(" <= ").Add(upper),
            _ when lower == upper => Name(variable).Add(" = ").Add(lower),
            _ => output.Add(" ").Add(lower).Add(" <= ").Add(export.VariableNames[variable]).Add(" <= ").Add(upper),
        };
        line.Line();
    }
}
