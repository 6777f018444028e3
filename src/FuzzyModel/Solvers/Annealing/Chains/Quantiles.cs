namespace FuzzyModel.Solvers.Annealing.Chains;

internal static class Quantiles
{
    /// <summary>The distance between the quartiles of sorted values; 0 if there are none.</summary>
    public static double Spread(ReadOnlySpan<double> sorted) =>
        sorted.IsEmpty ? 0 : Math.Min(sorted[sorted.Length * 3 / 4] - sorted[sorted.Length / 4], double.MaxValue / 4);

    /// <summary>A positive measure of how much the defined values vary. It sorts them.</summary>
    public static double Scale(Span<double> values)
    {
        values.Sort();
        values = values[(values.LastIndexOf(double.NaN) + 1)..];
        double scale = values.IsEmpty || Spread(values) > 0 ? Spread(values) : values[^1] - values[0];
        return double.IsNormal(scale) ? scale : 1;
    }
}
