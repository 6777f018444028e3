using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers;

/// <summary>The contract of every solver: a crisp problem in, a point out.</summary>
internal interface ISolver
{
    /// <summary>Does the work that all solves of a problem share.</summary>
    /// <exception cref="OperationCanceledException">The budget ran out first.</exception>
    IPreparedProblem Prepare(CrispProblem problem, Budget budget);
}

/// <summary>Safe to solve from several threads at once.</summary>
internal interface IPreparedProblem
{
    /// <summary>When the budget runs out, returns the best point so far instead of throwing.</summary>
    SolverResult Solve(SolverRequest request);
}
