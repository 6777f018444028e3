using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>
/// The primal-dual Newton step. Curvature is added until the matrix has one negative eigenvalue for each row, which
/// makes the step one of descent along the rows.
/// </summary>
internal sealed class NewtonSystem(
    SmoothInstance problem, NewtonStructure structure, Barrier barrier, Scaling scaling, double[] inputs)
{
    // On the diagonal, this lets the factor do without pivoting. Refinement takes its effect out again.
    private const double Stabiliser = 1e-9;
    private const int MostRefinements = 4;
    private const double RefinedShare = 1e-11;

    private const double FirstCurvature = 1e-4;
    private const double MostCurvature = 1e20;
    private const double CurvatureRise = 8;
    private const double CurvatureFall = 4;

    private readonly int _variables = problem.VariableCount;
    private readonly int _diagonal = structure.Entries.Length - problem.VariableCount - problem.RowCount;
    private readonly KernelInstance _hessian = structure.Hessian.CreateInstance(inputs);
    private readonly SparseFactor _factor = new(structure.Factor, problem.Allowance.ThrowIfInterrupted);
    private readonly double[] _entries = new double[structure.Entries.Length];
    private readonly double[] _arguments = new double[problem.VariableCount + problem.RowCount];
    private readonly double[] _units = new double[problem.VariableCount + problem.RowCount];
    private readonly double[] _right = new double[problem.VariableCount + problem.RowCount];
    private readonly double[] _residual = new double[problem.VariableCount + problem.RowCount];
    private double _lastCurvature;

    /// <summary>Of the variables, then of the multipliers.</summary>
    public double[] Step { get; } = new double[problem.VariableCount + problem.RowCount];

    public void Begin() => _lastCurvature = 0;

    /// <param name="unit">A typical change of the objective along one variable.</param>
    /// <param name="leastCurvature">How much to add in any case, in that unit.</param>
    public bool TryFactorize(double unit, double leastCurvature)
    {
        FillDerivatives();
        for (int unknown = 0; unknown < _units.Length; unknown++)
        {
            double scale = unknown < _variables ? scaling.Variables[unknown] : scaling.Rows[unknown - _variables];
            _units[unknown] = unknown >= _variables ? -scale * scale / unit : scale > 0 ? unit / (scale * scale) : 1;
        }

        for (double curvature = leastCurvature; curvature < MostCurvature;)
        {
            FillDiagonal(curvature);
            if (_factor.Factorize(_entries) == problem.RowCount)
            {
                _lastCurvature = curvature > 0 ? curvature : _lastCurvature;
                return true;
            }

            curvature = curvature > 0 ? curvature * CurvatureRise
                : _lastCurvature > Stabiliser ? _lastCurvature / CurvatureFall
                : FirstCurvature;
        }

        return false;
    }

    /// <summary>Finds the step toward the barrier's present weight.</summary>
    public void Solve()
    {
        FillRightSide();
        Array.Clear(Step);
        _factor.AddSolution(_right, Step);
        double error = Size(_right);
        double goal = RefinedShare * error;
        for (int refinement = 0; refinement < MostRefinements; refinement++)
        {
            FindResidual();
            (double before, error) = (error, Size(_residual));
            if (error <= goal || !(error < before / 2))
            {
                break;
            }

            _factor.AddSolution(_residual, Step);
        }
    }

    private void FillDerivatives()
    {
        problem.Current.Point.CopyTo(_arguments, 0);
        problem.Multipliers.CopyTo(_arguments, _variables);
        _hessian.Evaluate(_arguments, _entries);
        problem.Allowance.Evaluations++;
        Array.Copy(problem.Slopes, 0, _entries, structure.HessianCount, _diagonal - structure.HessianCount);
        for (int entry = 0; entry < _diagonal; entry++)
        {
            (int row, int column) = structure.Entries[entry];
            bool isFixed = scaling.Variables[column] == 0 || (row < _variables && scaling.Variables[row] == 0);
            if (isFixed || !double.IsFinite(_entries[entry]))
            {
                _entries[entry] = 0;
            }
        }
    }

    private void FillDiagonal(double curvature)
    {
        for (int unknown = 0; unknown < _units.Length; unknown++)
        {
            _entries[_diagonal + unknown] = _units[unknown] * (Stabiliser + (unknown < _variables ? curvature : 0));
        }

        foreach (ref Pair pair in barrier.Pairs)
        {
            _entries[_diagonal + pair.Unknown] += pair.IsSlack ? -pair.Gap / pair.Price : pair.Price / pair.Gap;
        }
    }

    private void FillRightSide()
    {
        Array.Clear(_right);
        problem.AddGradient(problem.RowCount, -1, _right);
        for (int row = 0; row < problem.RowCount; row++)
        {
            problem.AddGradient(row, -problem.Multipliers[row], _right);
            _right[_variables + row] = -problem.Current.Residuals[row];
        }

        for (int variable = 0; variable < _variables; variable++)
        {
            _right[variable] = scaling.Variables[variable] > 0 ? _right[variable] : 0;
        }

        foreach (ref Pair pair in barrier.Pairs)
        {
            _right[pair.Unknown] += pair.IsSlack ? -barrier.Weight / pair.Price : pair.Sign * barrier.Weight / pair.Gap;
        }
    }

    private void FindResidual()
    {
        for (int unknown = 0; unknown < _residual.Length; unknown++)
        {
            _residual[unknown] = _right[unknown] + (Stabiliser * _units[unknown] * Step[unknown]);
        }

        for (int entry = 0; entry < _entries.Length; entry++)
        {
            (int row, int column) = structure.Entries[entry];
            _residual[row] -= _entries[entry] * Step[column];
            _residual[column] -= row == column ? 0 : _entries[entry] * Step[row];
        }
    }

    private double Size(double[] residual)
    {
        double squares = 0;
        for (int unknown = 0; unknown < residual.Length; unknown++)
        {
            squares += residual[unknown] * residual[unknown] / Math.Abs(_units[unknown]);
        }

        return Math.Sqrt(squares);
    }
}
