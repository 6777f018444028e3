namespace FuzzyModel.Algebra;

/// <summary>
/// Narrows the variables' ranges to what the rows allow, by sweeping ranges up the graph and demands back down
/// (the HC4 method of Benhamou and others). A point where the rows hold exactly is never cut off.
/// </summary>
internal sealed class BoundPropagation
{
    private const int MostPasses = 20;
    private const int FewestPasses = 3;
    private const int NodeVisitsAllowed = 2_000_000;

    // Another pass is made only after a range lost this share of its width.
    private const double WorthwhileShare = 0.01;

    // Rows are judged with a tolerance, so ranges that miss each other by less than this prove nothing.
    private const double ProofMargin = 1e-6;

    private readonly ExpressionGraph _graph;
    private readonly Interval[] _variables;
    private readonly bool[] _isInteger;
    private readonly BoundRules _rules;
    private bool _isEmpty;
    private bool _hasProgressed;

    private BoundPropagation(ExpressionGraph graph, Interval[] variables, bool[] isInteger)
    {
        (_graph, _variables, _isInteger) = (graph, variables, isInteger);
        _rules = new BoundRules(graph);
    }

    /// <summary>Narrows <paramref name="variables"/> in place. False if no point in them fits the rows.</summary>
    public static bool Tighten(
        ExpressionGraph graph,
        IReadOnlyList<Row> rows,
        Interval[] variables,
        Interval[] quantities,
        Interval[] inputs,
        bool[] isInteger,
        Action? poll = null)
    {
        if (Array.Exists(variables, range => range.Low > range.High))
        {
            return false;
        }

        var propagation = new BoundPropagation(graph, variables, isInteger);
        for (int variable = 0; variable < variables.Length; variable++)
        {
            propagation.NarrowVariable(variable, variables[variable]);
        }

        int passes = rows.Count == 0 ? 0 : Math.Clamp(NodeVisitsAllowed / graph.Count, FewestPasses, MostPasses);
        bool goesOn = !propagation._isEmpty;
        for (int pass = 0; pass < passes && goesOn; pass++)
        {
            poll?.Invoke();
            goesOn = propagation.Pass(rows, IntervalArithmetic.Evaluate(graph, variables, quantities, inputs));
        }

        return !propagation._isEmpty;
    }

    private static bool ClearlyMisses(Interval range, Interval demand)
    {
        (double low, double high) = (Math.Max(range.Low, demand.Low), Math.Min(range.High, demand.High));
        return low - high > ProofMargin * Feasibility.Scale(low, high);
    }

    private bool Pass(IReadOnlyList<Row> rows, Interval[] ranges)
    {
        _hasProgressed = false;
        _rules.Begin(ranges);
        foreach (Row row in rows)
        {
            (Interval left, Interval right) = (ranges[row.Left], ranges[row.Right]);
            Interval demand = Beside(right, row.Relation != Relation.AtMost, row.Relation != Relation.AtLeast);
            _isEmpty |= ClearlyMisses(left, demand);
            _rules.Demand(row.Left, demand);
            _rules.Demand(row.Right, Beside(left, row.Relation != Relation.AtLeast, row.Relation != Relation.AtMost));
        }

        for (int node = ranges.Length - 1; node >= 0 && !_isEmpty; node--)
        {
            if (_rules.IsDemanded(node) && _graph.OperationOf(node) == Operation.Variable)
            {
                NarrowVariable(_graph.IndexOf(node), ranges[node]);
            }
            else if (_rules.IsDemanded(node))
            {
                _rules.PassDown(node);
            }
        }

        // A demand that could not be met shows at its row in the next pass, once the ranges have shrunk.
        return _hasProgressed && !_isEmpty;
    }

    private static Interval Beside(Interval other, bool notBelow, bool notAbove) =>
        new(notBelow ? other.Low : double.NegativeInfinity, notAbove ? other.High : double.PositiveInfinity);

    private void NarrowVariable(int variable, Interval demand)
    {
        Interval old = _variables[variable];
        var range = new Interval(old.Clamp(demand.Low), old.Clamp(demand.High));
        if (_isInteger[variable])
        {
            range = new(
                Math.Ceiling(Math.Max(old.Low, range.Low - Slack(range.Low))),
                Math.Floor(Math.Min(old.High, range.High + Slack(range.High))));
        }

        if (range.Low > range.High)
        {
            _isEmpty = true;
            return;
        }

        _hasProgressed |= IsWorthwhile(old.Low, range.Low, old) || IsWorthwhile(old.High, range.High, old);
        _variables[variable] = new(range.Low + 0.0, range.High + 0.0); // Adding zero drops the sign of a zero.
    }

    private static double Slack(double end) => ProofMargin * Math.Max(1, Math.Abs(end));

    private static bool IsWorthwhile(double before, double after, Interval old) => before != after
        && (double.IsInfinity(old.Width) || Math.Abs(after - before) > WorthwhileShare * old.Width);
}
