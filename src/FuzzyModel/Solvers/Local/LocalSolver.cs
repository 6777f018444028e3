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
    public const int FormCount = (int)(Form.Thorough | Form.Sparse) + 1;

    private readonly Kinks _kinks;
    private readonly int _edges;
    private readonly BuiltOnce<SmoothProblem>[] _forms;
    private readonly BuiltOnce<NewtonStructure>[] _newtonStructures;

    /// <param name="problem">A simplified problem.</param>
    public LocalSolver(CrispProblem problem)
    {
        (Problem, _kinks) = (problem, new Kinks(problem, []));
        _edges = Lifts.Of(problem, _kinks, Form.Thorough).Count(reason => reason == LiftReason.Domain);
        NeverNegative = Domains.RiskyVariables(problem, _kinks);
        _forms = [.. Enumerable.Range(0, FormCount).Select(form => new BuiltOnce<SmoothProblem>(
            poll => new(problem, new Lifting(problem, Lifts.Of(problem, _kinks, (Form)form), poll), poll)))];
        _newtonStructures =
            Array.ConvertAll(_forms, form => new BuiltOnce<NewtonStructure>(poll => new(form.Get(poll), poll)));
    }

    public CrispProblem Problem { get; }

    /// <summary>The variables whose negative values leave the problem undefined.</summary>
    public int[] NeverNegative { get; }

    /// <summary>Runs with the integers held use the interior-point method, and take milliseconds or more.</summary>
    public bool IsLarge => FirstForm(Problem.IsInteger.AsSpan().Count(false), _kinks) == Form.Sparse;

    /// <summary>A workspace for one thread and one solve.</summary>
    public LocalSearch CreateSearch(double[] inputs) =>
        new(this, inputs, _kinks.Unclear > 0 && inputs.Length > 0 ? new Kinks(Problem, inputs) : _kinks);

    /// <param name="free">How many variables the run may move.</param>
    /// <param name="kinks">The kinks once the inputs are known, which may show more of them to be pressed.</param>
    public Form FirstForm(int free, Kinks kinks) =>
        free + _kinks.Pressed > SqpMethod.MostVariables || Problem.Rows.Count > SqpMethod.MostRows ? Form.Sparse
        : kinks.Pressed == _kinks.Pressed ? Form.Plain
        : FitsThoroughly(free) ? Form.Thorough
        : Form.Sparse;

    /// <summary>What to try after a run on one form ended in this way, if anything else could help.</summary>
    public Form? NextForm(Form tried, LocalStatus status, int free)
    {
        bool isStuck = status is LocalStatus.Stalled or LocalStatus.Infeasible;
        bool mayBeOnPiece = isStuck && (_kinks.Jumps > 0 || (_kinks.Unclear > 0 && tried == Form.Plain));
        bool mayBeAtEdge = _edges > 0 && status is LocalStatus.Stalled or LocalStatus.Undefined;
        return tried switch
        {
            Form.Plain when (mayBeOnPiece || mayBeAtEdge) && FitsThoroughly(free) => Form.Thorough,
            Form.Plain or Form.Sparse when mayBeOnPiece => Form.Sparse | Form.Thorough,
            _ => null,
        };
    }

    public Stage CreateStage(Form form, double[] inputs, Kinks kinks, Allowance allowance)
    {
        SmoothProblem smooth = _forms[(int)form].Get(allowance.ThrowIfInterrupted);
        var instance = new SmoothInstance(smooth, inputs, allowance);
        ILocalMethod method = form.HasFlag(Form.Sparse)
            ? new InteriorPointMethod(instance, _newtonStructures[(int)form].Get(allowance.ThrowIfInterrupted), inputs)
            : new SqpMethod(instance);
        return new Stage(new OriginalView(Problem, smooth, instance, inputs), instance, method, kinks);
    }

    private bool FitsThoroughly(int free) => free + _kinks.Pressed + _kinks.Unclear + _edges <= SqpMethod.MostVariables;
}
