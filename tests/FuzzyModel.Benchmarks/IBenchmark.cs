namespace FuzzyModel.Benchmarks;

/// <summary>One measurement that can be run by name. Every class that implements this is found by reflection.</summary>
internal interface IBenchmark
{
    string Name { get; }

    string Summary { get; }

    /// <summary>Prints the figures as Markdown.</summary>
    void Run(IReadOnlyList<string> arguments);
}
