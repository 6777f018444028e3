using FuzzyModel.Algebra;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Tests.Solvers;

/// <summary>A model with one objective to minimise and no fuzzy numbers, as a solver takes it.</summary>
internal sealed record CrispModel(CrispProblem Problem, ProblemData Data)
{
    public static CrispModel Parse(string source)
    {
        var options = new BindingOptions();
        SyntaxTree tree = SyntaxTree.Parse(new SourceText("model.fzm", source), options.Limits);
        BindResult bound = Binder.Bind(tree, options);
        if (bound.Model is not { Objectives: [{ Maximize: false } objective], Quantities: [] } model
            || model.Constraints.Any(constraint => constraint.Floor is not null))
        {
            throw new ArgumentException($"Not a plain minimisation. {string.Join(' ', bound.Diagnostics)}");
        }

        Row[] rows = [.. model.Constraints.Select(it => new Row(it.Left, it.Relation, it.Right))];
        bool[] isInteger = [.. model.Variables.Select(it => it.IsInteger)];
        double[] lower = [.. model.Variables.Select(it => it.Lower)];
        double[] upper = [.. model.Variables.Select(it => it.Upper)];
        return new(new(model.Graph, isInteger, 0, objective.Value, rows), new([], lower, upper));
    }

    /// <summary>The objective by the interpreter, or null if the point fails a bound or a row.</summary>
    public double? ObjectiveIfFeasible(double[] point)
    {
        Interpreter values = new Interpreter(Problem.Graph) { Variables = point, Inputs = Data.Inputs }.EvaluateAll();
        bool holds = Problem.Rows.All(row => Feasibility.Holds(values[row.Left], row.Relation, values[row.Right]))
            && point.Index().All(it => Data.Lower[it.Index] <= it.Item && it.Item <= Data.Upper[it.Index]);
        return holds ? values[Problem.Objective] : null;
    }
}
