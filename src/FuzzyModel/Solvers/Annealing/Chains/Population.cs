using System.Runtime.CompilerServices;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>The points and energies of many chains, laid out so that neighbouring chains load as one pack.</summary>
internal sealed class Population(int size, int variableCount)
{
    private readonly double[] _sortedEnergies = new double[size];
    private int _defined;

    public int Size => size;

    /// <summary>A chain's value of a variable is at <c>variable*Size + chain</c>.</summary>
    public double[] Positions { get; } = new double[size * variableCount];

    public double[] Energies { get; } = new double[size];

    /// <summary>The chains from the lowest energy up, as of the last <see cref="Rank"/>.</summary>
    public int[] Order { get; } = new int[size];

    /// <summary>The energies in that order, without those that are undefined.</summary>
    public ReadOnlySpan<double> RankedEnergies => _sortedEnergies.AsSpan(0, _defined);

    public void Rank()
    {
        _defined = 0;
        for (int chain = 0; chain < size; chain++)
        {
            bool isDefined = !double.IsNaN(Energies[chain]);
            (Order[chain], _sortedEnergies[chain]) = (chain, isDefined ? Energies[chain] : double.PositiveInfinity);
            _defined += isDefined ? 1 : 0;
        }

        Array.Sort(_sortedEnergies, Order);
    }

    public void Read(int chain, double[] point)
    {
        for (int variable = 0; variable < variableCount; variable++)
        {
            point[variable] = Positions[(variable * size) + chain];
        }
    }

    public void Write(int chain, double[] point)
    {
        for (int variable = 0; variable < variableCount; variable++)
        {
            Positions[(variable * size) + chain] = point[variable];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Load<T>(int first, T[] variables)
    {
        for (int variable = 0; variable < variableCount; variable++)
        {
            variables[variable] = Pack<T>.Load(Positions, (variable * size) + first).Value;
        }
    }

    /// <summary>Moves the chains in the mask to these variables.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Store<T>(int first, T[] variables, Pack<T> mask)
    {
        double[] positions = Positions;
        for (int variable = 0, at = first; variable < variableCount; variable++, at += size)
        {
            mask.Select(new(variables[variable]), Pack<T>.Load(positions, at)).Store(positions, at);
        }
    }
}
