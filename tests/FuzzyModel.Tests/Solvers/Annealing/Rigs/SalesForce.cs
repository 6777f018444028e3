namespace FuzzyModel.Tests.Solvers.Annealing;

/// <summary>The paper's sales-force example for any number of products, with one fuzzy budget for them all.</summary>
internal static class SalesForce
{
    public const double Level = 0.5;

    public static string Source(int products) => $"""
        set Products = 1..{products};
        param yield[p in Products] = 150 + mod(37*p, 151);
        param elasticity[p in Products] = 0.3 + 0.05*mod(p, 10);
        var effort[Products] >= 0;
        maximize sum(~yield[p]*effort[p]^elasticity[p] - ~50*effort[p] for p in Products);
        subject to budget: sum(effort[p] for p in Products) <= ~({3 * products} -> {4 * products});
        """;

    /// <summary>
    /// The optimum at <see cref="Level"/>, from the conditions of optimality: all marginal profits are equal.
    /// </summary>
    public static double Optimum(int products)
    {
        const double cost = 50 * 0.95;
        (double Yield, double Power)[] terms =
            [.. Enumerable.Range(1, products).Select(p => (1.05 * (150 + (37 * p % 151)), 0.3 + (0.05 * (p % 10))))];
        static double Effort((double Yield, double Power) term, double price) =>
            Math.Pow(term.Yield * term.Power / price, 1 / (1 - term.Power));

        (double low, double high) = (cost, 1000);
        while (high - low > 1e-12)
        {
            double price = (low + high) / 2;
            (low, high) = terms.Sum(term => Effort(term, price)) > 3.5 * products ? (price, high) : (low, price);
        }

        return terms.Sum(term => (term.Yield * Math.Pow(Effort(term, low), term.Power)) - (cost * Effort(term, low)));
    }
}
