using System.Numerics;
using FuzzyModel.Emit;
using FuzzyModel.Solvers.Annealing;
using FuzzyModel.Solvers.Annealing.Chains;

namespace FuzzyModel.Tests.Solvers.Annealing;

public sealed class MetropolisTests
{
    private const int Draws = 100_000;

    [Theory]
    [InlineData(5, 4, 1, 1)]
    [InlineData(5, 5, 1e-300, 1)]
    [InlineData(5, 6, 1, 0.36788)]
    [InlineData(-5, 1, 2, 0.04979)]
    [InlineData(0, 1, 10, 0.90484)]
    [InlineData(0, 1, 1e-9, 0)]
    [InlineData(0, double.NaN, 1e300, 0)]
    [InlineData(double.NaN, 1e300, 1, 1)]
    [InlineData(double.NaN, double.NaN, 1, 1)]
    public void A_move_is_taken_with_its_Boltzmann_probability(
        double current, double proposed, double temperature, double expected)
    {
        double tolerance = 4 * Math.Sqrt(expected * (1 - expected) / Draws);
        Assert.Equal(expected, ShareTaken<double>(current, proposed, temperature), tolerance);
        Assert.Equal(expected, ShareTaken<Vector<double>>(current, proposed, temperature), tolerance);
    }

    [Fact]
    public void Lanes_draw_uniformly_and_independently()
    {
        var random = new LaneRandom<Vector<double>>(new RandomStream(1, 0));
        int[] cells = new int[100];
        for (int draw = 0; draw < Draws; draw++)
        {
            Pack<Vector<double>> lanes = random.Uniform();
            cells[(10 * (int)(10 * lanes[0])) + (int)(10 * lanes[1])]++;
        }

        // The 0.1% and 99.9% points of chi-squared with 99 degrees of freedom.
        Assert.InRange(cells.Sum(count => Math.Pow(count - (Draws / 100), 2) / (Draws / 100)), 61, 148);
    }

    [Fact]
    public void Steps_are_symmetric_with_heavy_tails()
    {
        var random = new LaneRandom<double>(new RandomStream(1, 0));
        double[] steps = [.. Enumerable.Range(0, Draws).Select(_ => random.HeavyTailed().Value)];
        Assert.Equal(0.5, steps.Count(step => step > 0) / (double)Draws, 0.01);
        Assert.Equal(0.005, steps.Count(step => Math.Abs(step) > 100) / (double)Draws, 0.001);
    }

    private static double ShareTaken<T>(double current, double proposed, double temperature)
    {
        var random = new LaneRandom<T>(new RandomStream(1, 0));
        double taken = 0;
        for (int draw = 0; draw < Draws; draw++)
        {
            taken += Metropolis.Accepts(current, proposed, temperature, random).Select(1, 0).Sum();
        }

        return taken / (Draws * Pack<T>.Count);
    }
}
