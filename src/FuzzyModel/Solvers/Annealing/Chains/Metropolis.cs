using System.Runtime.CompilerServices;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

internal static class Metropolis
{
    /// <summary>
    /// The mask of the chains that take their move: all that go downhill, and those that go uphill with probability
    /// <c>exp(-rise/temperature)</c>. A chain never enters an undefined point, but may leave one for anywhere.
    /// </summary>
    /// <param name="current">The energies before the move.</param>
    /// <param name="proposed">The energies after it.</param>
    /// <param name="temperature">Above 0.</param>
    /// <param name="random">Decides the uphill moves.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Pack<T> Accepts<T>(Pack<T> current, Pack<T> proposed, double temperature, LaneRandom<T> random) =>
        (proposed - current < temperature * random.Exponential()) | current.IsUndefined();
}
