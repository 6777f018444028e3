using FuzzyModel.Algebra;
using FuzzyModel.Solvers;
using FuzzyModel.Solvers.Local;

namespace FuzzyModel.Tests.Solvers.Local;

/// <summary>The local solver on a model given as text.</summary>
internal sealed class LocalRun(CrispModel model)
{
    /// <summary>Added to a small model, these idle variables send it to the interior-point method.</summary>
    public const string Ballast = " var ballast[1..100] in [0, 1];";

    public LocalRun(string source)
        : this(CrispModel.Parse(source))
    {
    }

    public LocalSearch Search { get; } =
        new LocalSolver(Simplifier.Simplify(model.Problem)).CreateSearch(model.Data.Inputs);

    public ProblemData Data => model.Data;

    public double[] Point { get; } = new double[model.Problem.VariableCount];

    public LocalLimits Limits { get; set; } = new();

    public Budget Budget { get; set; } = new();

    /// <summary>The start repeats as often as there are variables to fill.</summary>
    public LocalResult From(params ReadOnlySpan<double> start)
    {
        for (int variable = 0; variable < Point.Length; variable++)
        {
            Point[variable] = start[variable % start.Length];
        }

        return Search.Finish(Point, Data.Lower, Data.Upper, Budget, Limits);
    }

    /// <summary>Checks the last point with the interpreter.</summary>
    public void AssertOptimum(double expected, double share = 1e-9)
    {
        double? objective = model.ObjectiveIfFeasible(Point);
        Assert.NotNull(objective);
        Assert.Equal(expected, objective.Value, share * (expected == 0 ? 1 : Math.Abs(expected)));
    }
}
