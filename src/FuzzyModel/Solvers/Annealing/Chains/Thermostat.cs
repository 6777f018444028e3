namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>
/// Cools at a steady thermodynamic speed: each stage raises the inverse temperature by one over the spread of the
/// energies. So it needs no scale from the user, and lingers where the chains are choosing between basins.
/// </summary>
/// <param name="precision">The chains have frozen when they agree to this share of their energy.</param>
/// <param name="stages">Cooling is fast enough to get there in so many stages.</param>
internal sealed class Thermostat(double precision, int stages)
{
    private const double FastestCooling = 0.3;
    private const double Coldest = 1e-300;

    // The first temperature may be far above the final energy, so the last must be able to fall further.
    private const double Undershoot = 1.5;

    // On a plateau the chains agree from the start, but may yet find its edge.
    private const int FewestStages = 8;

    private readonly double _slowestCooling = Math.Max(Math.Pow(precision, Undershoot / stages), FastestCooling);
    private double _firstSpread;
    private int _stage;

    public double Temperature { get; private set; }

    /// <summary>Sets the temperature of the next stage; false if there is to be none.</summary>
    /// <param name="energies">Those that are defined, from the lowest up.</param>
    public bool TryCool(ReadOnlySpan<double> energies)
    {
        double spread = Quantiles.Spread(energies);
        if (_stage++ == 0)
        {
            Temperature = _firstSpread = spread > 0 ? spread : 1;
        }
        else if (!energies.IsEmpty)
        {
            double factor = Math.Clamp(spread / (spread + Temperature), FastestCooling, _slowestCooling);
            Temperature = Math.Max(Temperature * factor, Coldest);
        }

        return _stage <= stages && (_stage <= FewestStages || energies.IsEmpty || !IsFrozen(energies));
    }

    private bool IsFrozen(ReadOnlySpan<double> energies)
    {
        double scale = Math.Max(Math.Abs(energies[0]), precision * Math.Min(_firstSpread, 1));
        return Math.Max(energies[energies.Length / 2] - energies[0], Temperature) <= precision * scale;
    }
}
