using System.Runtime.CompilerServices;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>The points and energies of many chains, laid out so that neighbouring chains load as one pack.</summary>
internal sealed class Population(int size, int variableCount)
{
    private readonly double[] _sortedEnergies = new double[size];

    public int Size => size;

    /// <summary>A chain's value of a variable is at <c>variable*Size + chain</c>.</summary>
    public double[] Positions { get; } = new double[size * variableCount];

    public double[] Energies { get; } = new double[size];

    /// <summary>The chains from the lowest energy up, as of the last <see cref="Rank"/>.</summary>
    public int[] Order { get; } = new int[size];

    public void Rank()
    {
        for (int chain = 0; chain < size; chain++)
        {
            Order[chain] = chain;
            _sortedEnergies[chain] = double.IsNaN(Energies[chain]) ? double.PositiveInfinity : Energies[chain];
        }

        Array.Sort(_sortedEnergies, Order);
    }

    /// <summary>The energy at a place in the order; infinity if it is undefined.</summary>
    public double EnergyAt(int rank) => _sortedEnergies[rank];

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

    public void Copy(int source, int target)
    {
        Energies[target] = Energies[source];
        for (int row = 0; row < Positions.Length; row += size)
        {
            Positions[row + target] = Positions[row + source];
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
