namespace FuzzyModel.Cli.Usage;

/// <summary>A flag as the user types it and as the help describes it.</summary>
/// <param name="Name">With its dashes.</param>
/// <param name="ValueName">What stands for its value in the help; null for a switch.</param>
/// <param name="Summary">What it does.</param>
internal sealed record Flag(string Name, string? ValueName, string Summary)
{
    public string? ShortName { get; init; }

    public bool IsRepeatable { get; init; }

    public bool IsCalled(string word) => word == Name || word == ShortName;
}
