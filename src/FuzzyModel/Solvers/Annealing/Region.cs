using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>What interval reasoning knows of where a better point can lie. It only ever shrinks.</summary>
internal sealed class Region
{
    private readonly Landscape _landscape;
    private readonly Interval[] _inputs;
    private double _cap = double.PositiveInfinity;

    public Region(Landscape landscape, ProblemData data)
    {
        _landscape = landscape;
        _inputs = Array.ConvertAll(data.Inputs[..landscape.Problem.InputCount], Interval.Point);
        bool[] isInteger = landscape.Problem.IsInteger;
        var ranges = new Interval[isInteger.Length];
        for (int i = 0; i < ranges.Length; i++)
        {
            ranges[i] = isInteger[i]
                ? new(Math.Ceiling(data.Lower[i]), Math.Floor(data.Upper[i]))
                : new(data.Lower[i], data.Upper[i]);
            IsEmpty |= !(ranges[i].Low <= ranges[i].High) || double.IsInfinity(ranges[i].Clamp(0));
        }

        Bounds = Box = new Box(ranges, isInteger);
    }

    /// <summary>The variables' own bounds. Descents keep to these, so that the duals belong to the rows.</summary>
    public Box Bounds { get; }

    public Box Box { get; private set; }

    /// <summary>No point is feasible or, once the objective has been capped, none is better.</summary>
    public bool IsEmpty { get; private set; }

    /// <summary>No point in the box has a lower objective.</summary>
    public double Floor { get; private set; } = double.NegativeInfinity;

    /// <summary>The problem is convex, but for its integers.</summary>
    public bool IsConvex { get; private set; }

    /// <summary>Narrows the box to what the rows allow.</summary>
    public void Analyse()
    {
        if (Narrow(_landscape.Problem, _inputs) is { } ranges)
        {
            IsConvex = Curvature.IsConvex(_landscape.Problem, ranges);
        }
    }

    /// <summary>Narrows the box to where the objective can be this low.</summary>
    public void Cap(double objective)
    {
        if (objective < _cap)
        {
            _cap = objective;
            Narrow(_landscape.Capped, [.. _inputs, Interval.Point(objective)]);
        }
    }

    private Interval[]? Narrow(CrispProblem problem, Interval[] inputs)
    {
        Interval[] variables = [.. Box.Ranges];
        IsEmpty |= !BoundPropagation.Tighten(problem.Graph, problem.Rows, variables, [], inputs, problem.IsInteger);
        if (IsEmpty)
        {
            return null;
        }

        // A range that has been pushed out to infinity says that something overflows there, and is of no use.
        if (Array.TrueForAll(variables, range => double.IsFinite(range.Clamp(0))))
        {
            Box = new Box(variables, problem.IsInteger);
        }

        Interval[] ranges = IntervalArithmetic.Evaluate(problem.Graph, Box.Ranges, [], inputs);
        Floor = ranges[problem.Objective].Low;
        return ranges;
    }
}
