using FuzzyModel.Algebra;

namespace FuzzyModel.Reduction;

/// <summary>
/// A crisp problem being built from a model. The model's variables come first. A quantity leaf that a row still
/// reaches stands for every share from 0 to 1 of that quantity's cut: the row must hold for all of them.
/// </summary>
internal sealed class Draft(Outline outline)
{
    private readonly List<Func<Setting, double>?> _formulas = [];
    private readonly List<Reading> _readings = [];
    private readonly List<ExtraVariable> _extras = [];

    public Outline Outline => outline;

    public ExpressionGraph Graph { get; } = outline.Model.Graph.Copy();

    public List<DraftRow> Rows { get; } = [];

    public IReadOnlyList<ExtraVariable> Extras => _extras;

    public int AddVariable(ExtraVariable variable)
    {
        _extras.Add(variable);
        return Graph.Variable(outline.Model.Variables.Count + _extras.Count - 1);
    }

    public int AddVariable(string name, double lower, double upper) =>
        AddVariable(new ExtraVariable(name, _ => new Interval(lower, upper)));

    public int AddInput(Func<Setting, double> formula) => AddInput(formula, default);

    /// <summary>The common kind of input, kept as plain data since a model may have millions.</summary>
    public int AddInput(Reading reading) => AddInput(null, reading);

    public CrispProblem ToProblem(int objective) => new(
        Graph,
        [.. outline.Model.Variables.Select(variable => variable.IsInteger), .. _extras.Select(_ => false)],
        _readings.Count,
        objective,
        [.. Rows.Select(row => row.Row)]);

    public ProblemData DataFor(Setting setting)
    {
        IReadOnlyList<Variable> variables = outline.Model.Variables;
        double[] lower = new double[variables.Count + _extras.Count], upper = new double[lower.Length];
        for (int i = 0; i < lower.Length; i++)
        {
            (lower[i], upper[i]) = i < variables.Count
                ? new Interval(variables[i].Lower, variables[i].Upper)
                : _extras[i - variables.Count].Bounds(setting);
        }

        return new ProblemData(InputsFor(setting), lower, upper);
    }

    public double[] InputsFor(Setting setting)
    {
        Outlook outlook = setting.Outlook;
        double[] inputs = new double[_readings.Count];
        for (int i = 0; i < inputs.Length; i++)
        {
            var (quantity, likesHigh, statement) = _readings[i];
            inputs[i] = _formulas[i]?.Invoke(setting)
                ?? outlook.Read(outline.Model.Quantities[quantity].Number, likesHigh, outline.Statements[statement]);
        }

        return inputs;
    }

    public string VariableName(int variable) => variable < outline.Model.Variables.Count
        ? outline.Model.Variables[variable].Origin.Name
        : _extras[variable - outline.Model.Variables.Count].Name;

    public string RowName(int row) => outline.Statements[Rows[row].Statement].Origin.Name + Rows[row].Suffix;

    private int AddInput(Func<Setting, double>? formula, Reading reading)
    {
        _formulas.Add(formula);
        _readings.Add(reading);
        return Graph.Input(_readings.Count - 1);
    }
}

/// <summary>A quantity as a statement reads it under the setting's outlook.</summary>
internal readonly record struct Reading(int Quantity, bool LikesHigh, int Statement);

/// <summary>A variable that the model does not have; <paramref name="Quantity"/> if it is a kept quantity.</summary>
internal sealed record ExtraVariable(string Name, Func<Setting, Interval> Bounds, int? Quantity = null);

/// <summary>A row and the statement that it serves.</summary>
internal readonly record struct DraftRow(Row Row, int Statement, RowKind Kind, string Suffix = "");

internal enum RowKind : byte
{
    /// <summary>A side of the statement, or both, with nothing in it that follows a level.</summary>
    FirmSide,

    /// <summary>A side of the statement that tightens as a level rises.</summary>
    SoftSide,

    /// <summary>Holds a kept quantity in its cut, or an objective to a limit; tightens as a level rises.</summary>
    SoftLimit,

    /// <summary>Defines an extra variable.</summary>
    Definition,
}
