namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>
/// Cools a population at a steady thermodynamic speed: each step raises the inverse temperature by a fixed amount
/// over the spread of the energies, and then copies chains in proportion to their new Boltzmann weights.
/// </summary>
internal sealed class Thermostat(Population population, RandomStream random)
{
    private const double FastestCooling = 0.3;
    private const double SlowestCooling = 0.99;

    private readonly double[] _weights = new double[population.Size];
    private readonly int[] _copies = new int[population.Size];

    public double Temperature { get; private set; } = double.PositiveInfinity;

    /// <summary>From the lowest energy to the median of those that are defined.</summary>
    public double Spread { get; private set; }

    /// <summary>The population must have been ranked.</summary>
    public void Cool()
    {
        int defined = population.Size;
        while (defined > 0 && double.IsPositiveInfinity(population.EnergyAt(defined - 1)))
        {
            defined--;
        }

        Spread = defined == 0 ? 0 : population.EnergyAt(defined / 2) - population.EnergyAt(0);
        double quartiles = defined == 0 ? 0 : population.EnergyAt(defined * 3 / 4) - population.EnergyAt(defined / 4);
        if (double.IsPositiveInfinity(Temperature))
        {
            Temperature = quartiles > 0 ? quartiles : 1;
            return;
        }

        double before = Temperature;
        double factor = 1 / (1 + (Knob.Speed * before / Math.Max(quartiles, double.Epsilon)));
        Temperature = Math.Max(before * Math.Clamp(factor, FastestCooling, SlowestCooling), 1e-300);
        if (defined > 0 && Knob.Resample > 0)
        {
            Resample(Knob.Resample * ((1 / Temperature) - (1 / before)));
        }
    }

    // Systematic resampling: a chain's copies are within one of its due.
    private void Resample(double inverseTemperatureRise)
    {
        double total = 0, floor = population.EnergyAt(population.Size / 10);
        floor = double.IsFinite(floor) ? floor : population.EnergyAt(0);
        for (int rank = 0; rank < population.Size; rank++)
        {
            double excess = Math.Max(population.EnergyAt(rank) - floor, 0);
            total += _weights[rank] = double.IsFinite(excess) ? Math.Exp(-inverseTemperatureRise * excess) : 0;
        }

        double due = random.NextDouble();
        for (int rank = 0; rank < population.Size; rank++)
        {
            due += _weights[rank] * population.Size / total;
            _copies[rank] = (int)due;
            due -= _copies[rank];
        }

        for (int source = 0, target = population.Size - 1; target > 0 && source < population.Size;)
        {
            if (_copies[source] <= 1)
            {
                source++;
            }
            else if (_copies[target] > 0)
            {
                target--;
            }
            else
            {
                population.Copy(population.Order[source], population.Order[target--]);
                _copies[source]--;
            }
        }
    }
}
