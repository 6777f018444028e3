using FuzzyModel.Emit;
using FuzzyModel.Solvers.Local.Forms;

namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>
/// The shape of a problem's Newton system, whose unknowns are the variables and then the rows' multipliers. Safe to
/// share between threads.
/// </summary>
internal sealed class NewtonStructure
{
    public NewtonStructure(SmoothProblem problem, Action poll)
    {
        (int variables, int rows) = (problem.Lifting.VariableCount, problem.Lifting.Rows.Count);
        (SparsePattern hessian, Hessian) = problem.CompileHessian(poll);
        HessianCount = hessian.Columns.Length;
        Entries =
        [
            .. EntriesOf(hessian, variables, firstRow: 0),
            .. EntriesOf(problem.Jacobian, rows, firstRow: variables),
            .. Enumerable.Range(0, variables + rows).Select(unknown => (unknown, unknown)),
        ];
        Factor = new FactorPattern(variables + rows, Entries, poll);
    }

    public Kernel Hessian { get; }

    public int HessianCount { get; }

    /// <summary>The lower triangle: the Hessian's entries, the rows' gradients, then the whole diagonal.</summary>
    public (int Row, int Column)[] Entries { get; }

    public FactorPattern Factor { get; }

    private static IEnumerable<(int Row, int Column)> EntriesOf(SparsePattern pattern, int rows, int firstRow)
    {
        for (int row = 0; row < rows; row++)
        {
            for (int entry = pattern.Starts[row]; entry < pattern.Starts[row + 1]; entry++)
            {
                yield return (firstRow + row, pattern.Columns[entry]);
            }
        }
    }
}
