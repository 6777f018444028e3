using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Export;

/// <summary>
/// A linear problem in the plain shape that every reader of LP and MPS takes alike: legal names, whole bounds on
/// integers, at least one variable and one row, and the objective's constant as the cost of a variable fixed at 1.
/// </summary>
internal sealed record LinearExport(
    LinearProgram Program, bool Maximize, string ObjectiveName, string[] VariableNames, string[] RowNames)
{
    private const int LongestExpression = 60;

    public static LinearExport From(NamedProblem named, Func<string, string> makeLegal, CancellationToken cancellation)
    {
        // On a large model the names take as long as the numbers, so they are made side by side.
        Task<LinearProgram> numbers = Task.Run(() => ProgramOf(named, cancellation), CancellationToken.None);
        NameTable variableTable = new(makeLegal), rowTable = new(makeLegal);
        string[] variables = variableTable.Take(named.Problem.VariableCount, named.VariableName);
        string[] rows = rowTable.Take(named.Problem.Rows.Count, named.RowName);
        LinearProgram program = WithFiniteCrossings(numbers.GetAwaiter().GetResult().WithWholeBounds());
        if (program.Constant != 0 || program.VariableCount == 0)
        {
            program = WithConstantAsVariable(program);
            variables = [.. variables, variableTable.Take("constant")];
        }

        if (rows.Length == 0)
        {
            (program, rows) = (program with { Rows = [new([], Relation.AtLeast, 0)] }, [rowTable.Take("always")]);
        }

        return new LinearExport(program, named.Maximize, rowTable.Take(named.ObjectiveName), variables, rows);
    }

    private static LinearProgram WithConstantAsVariable(LinearProgram program) => new(
        program.Constant == 0 ? program.Costs : [.. program.Costs, new(program.VariableCount, program.Constant)],
        Constant: 0,
        program.Rows,
        [.. program.Lower, 1],
        [.. program.Upper, 1],
        [.. program.IsInteger, false]);

    // No format can say that a variable is at least infinity. The bounds are this program's own copies.
    private static LinearProgram WithFiniteCrossings(LinearProgram program)
    {
        for (int variable = 0; variable < program.VariableCount; variable++)
        {
            if (program.HasEmptyRange(variable) && !double.IsFinite(program.Lower[variable] - program.Upper[variable]))
            {
                (program.Lower[variable], program.Upper[variable]) = (1, 0);
            }
        }

        return program;
    }

    private static LinearProgram ProgramOf(NamedProblem named, CancellationToken cancellation)
    {
        try
        {
            return LinearProgram.From(named.Problem, named.Data, cancellation.ThrowIfCancellationRequested);
        }
        catch (LinearFormException refusal)
        {
            string where = refusal.Row is { } row ? $"'{named.RowName(row)}'" : "the objective";
            throw new ModelException(refusal.Fault switch
            {
                LinearFormFault.Nonlinear => Catalog.ExportNotLinear(where, NonlinearPart(named)),
                LinearFormFault.Undefined => Catalog.ExportNumberUndefined(where),
                _ => Catalog.ExportTooDense(where),
            });
        }
    }

    private static string NonlinearPart(NamedProblem named)
    {
        ExpressionGraph graph = named.Problem.Graph;
        string LeafText(int leaf) => graph.OperationOf(leaf) == Operation.Variable
            ? named.VariableName(graph.IndexOf(leaf))
            : NumberText.Rounded(named.Data.Inputs[graph.IndexOf(leaf)]);
        int node = Linearity.FirstNonlinearNode(named.Problem)!.Value;
        return new ExpressionPrinter(graph, LeafText).Print(node, LongestExpression);
    }
}
