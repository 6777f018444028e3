using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Annealing;

/// <summary>Finds variables that share a row, since moving both is how a move can keep that row satisfied.</summary>
internal sealed class Partners
{
    // Rows that share large expressions could take quadratic time to list; those beyond this are left out.
    private const int VisitsPerNode = 20;
    private const double ChanceOfAny = 0.25;

    private readonly List<int[]>?[] _rowsOf;

    public Partners(CrispProblem problem)
    {
        _rowsOf = new List<int[]>?[problem.VariableCount];
        ExpressionGraph graph = problem.Graph;
        var walker = new GraphWalker(graph);
        long visitsLeft = (long)VisitsPerNode * graph.Count;
        foreach (Row row in problem.Rows.OrderBy(row => row.Relation != Relation.Equal).TakeWhile(_ => visitsLeft > 0))
        {
            int[] nodes = walker.Under([row.Left, row.Right]).ToArray();
            visitsLeft -= nodes.Length;
            Add([.. nodes.Where(node => graph.OperationOf(node) == Operation.Variable).Select(graph.IndexOf)]);
        }
    }

    /// <summary>Most often a variable from one of this one's rows. It may be the variable itself.</summary>
    public int Draw(int variable, RandomStream random)
    {
        if (_rowsOf[variable] is not { } rows || random.Chance(ChanceOfAny))
        {
            return random.Next(_rowsOf.Length);
        }

        int[] row = rows[random.Next(rows.Count)];
        return row[random.Next(row.Length)];
    }

    private void Add(int[] variables)
    {
        foreach (int variable in variables.Length > 1 ? variables : [])
        {
            (_rowsOf[variable] ??= []).Add(variables);
        }
    }
}
