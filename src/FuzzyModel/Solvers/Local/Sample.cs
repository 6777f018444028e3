using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Local;

/// <summary>A point and the problem's values there.</summary>
internal sealed class Sample(int variableCount, int rowCount)
{
    public double[] Point { get; } = new double[variableCount];

    /// <summary>Left less right for each row, which holds at zero or, unless it is an equality, below.</summary>
    public double[] Residuals { get; } = new double[rowCount];

    /// <summary>Each row's <see cref="Feasibility.Scale"/>.</summary>
    public double[] Scales { get; } = new double[rowCount];

    public double Objective { get; set; }
}
