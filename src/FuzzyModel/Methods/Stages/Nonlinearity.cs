using FuzzyModel.Algebra;
using FuzzyModel.Reduction;

namespace FuzzyModel.Methods.Stages;

/// <summary>Says, in the modeller's terms, what makes a reduced problem nonlinear.</summary>
internal static class Nonlinearity
{
    /// <summary>Null if the problem is linear.</summary>
    public static (Origin Place, string Reason)? Find(StageDesign design)
    {
        CrispProblem problem = design.ClosedProblem;
        var linearity = new Linearity(problem.Graph);
        if (linearity.FirstNonlinear(problem) is not var (row, node))
        {
            return null;
        }

        Draft draft = design.Draft;
        FlatModel model = draft.Outline.Model;
        Origin place = row is null
            ? model.Objectives.Where((_, index) => !linearity.IsAffine(design.Reduced.Costs[index])).First().Origin
            : draft.Outline.Statements[draft.Rows[Math.Min(row.Value, draft.Rows.Count - 1)].Statement].Origin;
        return (place, ExtraUnder(node, problem.Graph, draft) switch
        {
            { Quantity: { } kept } =>
                $"in '{place.Name}', {model.Quantities[kept].Origin.Name} has no best end and so stays a variable",
            not null => $"the membership of '{place.Name}' is not linear in the variables",
            null => $"'{place.Name}' is not linear in the variables",
        });
    }

    private static ExtraVariable? ExtraUnder(int node, ExpressionGraph graph, Draft draft)
    {
        int firstExtra = draft.Outline.Model.Variables.Count;
        foreach (int leaf in new GraphWalker(graph).Under([node]))
        {
            if (graph.OperationOf(leaf) == Operation.Variable && graph.IndexOf(leaf) >= firstExtra)
            {
                return draft.Extras[graph.IndexOf(leaf) - firstExtra];
            }
        }

        return null;
    }
}
