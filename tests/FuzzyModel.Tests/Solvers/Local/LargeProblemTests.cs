using FuzzyModel.Solvers.Local;

namespace FuzzyModel.Tests.Solvers.Local;

/// <summary>Sparse problems whose optima are closed forms.</summary>
public sealed class LargeProblemTests
{
    private const int Size = 2000;

    // The sum of the squares of 1 to Size.
    private const double Squares = Size * (Size + 1) * ((2.0 * Size) + 1) / 6;

    [Fact]
    public void A_shared_budget_is_split_by_the_squares_of_the_returns() => AssertOptimum(
        "var x[N] >= 0; minimize -sum(i*sqrt(x[i]) for i in N); s.t. sum(x[i] for i in N) <= 100;",
        -Math.Sqrt(100 * Squares));

    [Fact]
    public void A_function_of_a_long_sum_keeps_the_system_sparse() => AssertOptimum(
        "var x[N]; minimize sum(i*x[i] for i in N); s.t. sqrt(1 + sum(x[i]^2 for i in N)) <= 3;",
        -Math.Sqrt(8 * Squares));

    [Fact]
    public void The_square_of_a_long_sum_is_minimised() => AssertOptimum(
        "var x[N]; minimize sum((x[i] - 1)^2 for i in N) + sum(x[i] for i in N)^2;",
        Size * Size / (Size + 1.0));

    [Fact]
    public void The_lowest_eigenvalue_is_found_on_a_sphere() => AssertOptimum(
        "var x[N]; minimize sum((i + 1)*x[i]^2 for i in N); s.t. sum(x[i]^2 for i in N) = 1;", 2);

    [Fact]
    public void The_median_minimises_the_absolute_errors() =>
        AssertOptimum("var m; minimize sum(abs(m - i) for i in N);", Size * Size / 4);

    // The pull of both neighbours together is weaker than that of a point's own anchor.
    [Fact]
    public void Points_tied_by_distances_stay_on_their_anchors() => AssertOptimum(
        """
        var x[1..200], y[1..200];
        minimize sum(3*sqrt((x[i] - 3*i)^2 + (y[i] - 4*mod(i, 2))^2) for i in 1..200)
            + sum(sqrt((x[i] - x[i - 1])^2 + (y[i] - y[i - 1])^2) for i in 2..200);
        """,
        199 * 5);

    [Fact]
    public void A_chain_of_equalities_spreads_a_move_evenly() => AssertOptimum(
        $"""
        var x[0..{Size}]; var u[N]; minimize sum(u[i]^2 for i in N);
        s.t. move[i in N]: x[i] = x[i - 1] + u[i]; s.t. x[0] = 0; s.t. x[{Size}] = 100;
        """,
        100.0 * 100 / Size);

    [Fact]
    public void A_balanced_transport_problem_ships_along_its_cheap_diagonal() => AssertOptimum(
        """
        set P = 1..30; var x[P, P] >= 0; minimize sum((1 + abs(i - j))*x[i, j] for i in P, j in P);
        s.t. supply[i in P]: sum(x[i, j] for j in P) = i; s.t. demand[j in P]: sum(x[i, j] for i in P) = j;
        """,
        30 * 31 / 2);

    [Fact]
    public void A_grid_between_two_heights_settles_on_a_plane() => AssertOptimum(
        """
        set P = 0..30; var h[P, P];
        minimize sum((h[i, j] - h[i - 1, j])^2 + (h[j, i] - h[j, i - 1])^2 for i in 1..30, j in P);
        s.t. low[j in P]: h[0, j] = 0; s.t. high[j in P]: h[30, j] = 30;
        """,
        30 * 31);

    private static void AssertOptimum(string source, double optimum)
    {
        var run = new LocalRun($"set N = 1..{Size}; {source}");

        LocalResult result = run.From(0.5, 0, 2);

        Assert.Equal(LocalStatus.Converged, result.Status);
        Assert.InRange(result.Evaluations, 1, 600);
        run.AssertOptimum(optimum);
    }
}
