using System.Runtime.InteropServices;
using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats;

/// <summary>Gathers what an MPS or LP file declares into a flat model. The first error is thrown.</summary>
internal sealed class LinearModelBuilder(Limits limits)
{
    /// <summary>By custom, a limit of this size is no limit.</summary>
    private const double Endless = 1e30;

    private readonly ExpressionGraph _graph = new();
    private readonly Dictionary<string, int> _variableIndexes = new(StringComparer.Ordinal);
    private readonly List<Variable> _variables = [];
    private readonly List<int> _leaves = [];
    private readonly List<Constraint> _constraints = [];
    private readonly List<Objective> _objectives = [];
    private readonly List<Diagnostic> _warnings = [];
    private long _termCount;

    public int VariableCount => _variables.Count;

    public ref Variable this[int variable] => ref CollectionsMarshal.AsSpan(_variables)[variable];

    public static double AsLimit(double value) => Math.Abs(value) >= Endless ? value * double.PositiveInfinity : value;

    public int? FindVariable(ReadOnlySpan<char> name) =>
        _variableIndexes.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(name, out int index) ? index : null;

    /// <summary>A new variable, which is at least 0 until the file says otherwise.</summary>
    public int AddVariable(SourceSpan name)
    {
        if (_variables.Count >= limits.MaxVariables)
        {
            throw new ModelException(Catalog.TooManyVariables(name, limits.MaxVariables));
        }

        var declaration = new Declaration(name.Text, name);
        _variableIndexes.Add(declaration.Name!, _variables.Count);
        _leaves.Add(_graph.Variable(_variables.Count));
        _variables.Add(new Variable(new Origin(declaration), 0, double.PositiveInfinity));
        return _variables.Count - 1;
    }

    public int Term(double coefficient, int variable, SourceSpan place) => ++_termCount > limits.MaxTerms
        ? throw new ModelException(Catalog.TooManyTerms(place, limits.MaxTerms))
        : _graph.Multiply(_graph.Constant(coefficient), _leaves[variable]);

    public int Constant(double value) => _graph.Constant(value);

    /// <summary>Throws unless there is room for one more row after so many.</summary>
    public void CheckRowCount(int rows, SourceSpan place)
    {
        if (rows >= limits.MaxConstraints)
        {
            throw new ModelException(Catalog.TooManyConstraints(place, limits.MaxConstraints));
        }
    }

    /// <summary>Adds <c>lower &lt;= terms &lt;= upper</c>, unless neither side limits anything.</summary>
    public void AddRow(Declaration declaration, List<int> terms, double lower, double upper)
    {
        bool hasLower = lower > -Endless || lower == upper, hasUpper = upper < Endless || lower == upper;
        if (hasLower || hasUpper)
        {
            Relation relation = lower == upper ? Relation.Equal : hasUpper ? Relation.AtMost : Relation.AtLeast;
            int? floor = hasLower && relation == Relation.AtMost ? Constant(lower) : null;
            int right = Constant(hasUpper ? upper : lower);
            _constraints.Add(new Constraint(new Origin(declaration), Sum(terms), relation, right, floor));
        }
    }

    public void SetObjective(Declaration declaration, List<int> terms, bool maximize) =>
        _objectives.Add(new Objective(new Origin(declaration), Sum(terms), maximize));

    /// <summary>A file may do one thing a million times, so only the first warning of a kind is kept.</summary>
    public void Warn(Diagnostic warning)
    {
        if (!_warnings.Exists(earlier => earlier.Code == warning.Code))
        {
            _warnings.Add(warning);
        }
    }

    public (FlatModel? Model, IReadOnlyList<Diagnostic> Diagnostics) Build()
    {
        int crossed = _variables.FindIndex(variable => variable.Lower > variable.Upper);
        if (crossed >= 0)
        {
            _warnings.Add(Catalog.FileBoundsCross(this[crossed].Origin.Span, this[crossed].Lower, this[crossed].Upper));
        }

        _warnings.Sort((one, other) => one.Span.Start.CompareTo(other.Span.Start));
        return (new FlatModel(_graph, _variables, [], _constraints, [], _objectives), _warnings);
    }

    private int Sum(List<int> terms) => terms.Count == 0 ? Constant(0) : _graph.Sum(CollectionsMarshal.AsSpan(terms));
}
