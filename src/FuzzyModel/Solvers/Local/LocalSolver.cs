using FuzzyModel.Algebra;
using FuzzyModel.Solvers.Local.Forms;
using FuzzyModel.Solvers.Local.InteriorPoint;
using FuzzyModel.Solvers.Local.Sqp;

namespace FuzzyModel.Solvers.Local;

/// <summary>
/// Moves points to the local optimum near them, using derivatives. It treats integers as continuous: hold them by
/// equal bounds. Each form of the problem is compiled when a run first needs it. Safe to share between threads.
/// </summary>
internal sealed class LocalSolver
{
    private readonly Dictionary<(bool LiftsUnclear, bool LiftsWide), BuiltOnce<SmoothProblem>> _forms = [];
    private readonly Dictionary<bool, BuiltOnce<NewtonStructure>> _structures = [];

    /// <param name="problem">A simplified problem.</param>
    public LocalSolver(CrispProblem problem)
    {
        Problem = problem;
        Kinks = new Kinks(problem);
        foreach (bool liftsUnclear in (bool[])[false, true])
        {
            _forms[(liftsUnclear, false)] = new(poll => new(problem, new(problem, Kinks, liftsUnclear, false), poll));
            _forms[(liftsUnclear, true)] = new(poll => new(problem, new(problem, Kinks, liftsUnclear, true), poll));
            _structures[liftsUnclear] = new(poll => new(_forms[(liftsUnclear, true)].Get(poll), poll));
        }
    }

    public CrispProblem Problem { get; }

    public Kinks Kinks { get; }

    /// <summary>Runs with the integers held use the interior-point method, and take milliseconds or more.</summary>
    public bool IsLarge => NeedsSparsity(Problem.IsInteger.AsSpan().Count(false), liftsUnclear: false);

    /// <summary>A workspace for one thread and one solve.</summary>
    public LocalSearch CreateSearch(double[] inputs) => new(this, inputs);

    public bool NeedsSparsity(int freeVariables, bool liftsUnclear) =>
        freeVariables + Kinks.Pressed + (liftsUnclear ? Kinks.Unclear : 0) > SqpMethod.MostVariables;

    public Stage CreateStage(bool liftsUnclear, bool isSparse, double[] inputs, Allowance allowance)
    {
        SmoothProblem form = _forms[(liftsUnclear, isSparse)].Get(allowance.ThrowIfInterrupted);
        var instance = new SmoothInstance(form, inputs, allowance);
        ILocalMethod method = isSparse
            ? new InteriorPointMethod(instance, _structures[liftsUnclear].Get(allowance.ThrowIfInterrupted), inputs)
            : new SqpMethod(instance);
        return new Stage(Problem, form, instance, method, inputs);
    }
}
