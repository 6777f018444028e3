using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>Counts the time and memory that expanding takes, and stops it at a limit or on cancellation.</summary>
internal sealed class WorkMeter(Limits limits, CancellationToken cancellation)
{
    // Hashing a key into a large set misses the cache, and the key stays in memory.
    private const int StepsPerStoredKey = 2;

    private long _stepsLeft = limits.MaxSteps;
    private long _termsLeft = limits.MaxTerms;

    /// <summary>What is blamed when a limit is reached.</summary>
    public SourceSpan Place { get; set; }

    public void Step(long steps)
    {
        cancellation.ThrowIfCancellationRequested();
        if ((_stepsLeft -= steps) < 0)
        {
            throw OutOfSteps();
        }
    }

    /// <summary>Refuses at once what is sure to run out of steps.</summary>
    public void Foresee(double steps)
    {
        if (steps > _stepsLeft)
        {
            throw OutOfSteps();
        }
    }

    public void StoreKeys(long keys) => Step(keys * StepsPerStoredKey);

    /// <summary>An operation and each of its operands count as a term.</summary>
    public void AddOperation(int operands) => AddTerms(operands + 1);

    /// <summary>Counts memory that is taken already, so that what follows has less.</summary>
    public void Reserve(long terms) => _termsLeft = Math.Max(_termsLeft - terms, 0);

    public void AddTerms(long terms)
    {
        if ((_termsLeft -= terms) < 0)
        {
            throw OutOfTerms();
        }
    }

    private BindingException OutOfSteps() => new(Catalog.TooManySteps(Place, limits.MaxSteps)) { EndsBinding = true };

    private BindingException OutOfTerms() => new(Catalog.TooManyTerms(Place, limits.MaxTerms)) { EndsBinding = true };
}
