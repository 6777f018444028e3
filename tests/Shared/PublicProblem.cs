using System.Globalization;

namespace FuzzyModel.Tests;

/// <summary>A model in tests/problems, with its best known optimum.</summary>
internal sealed record PublicProblem(string Name, double Optimum)
{
    public static IReadOnlyList<PublicProblem> All { get; } =
    [
        .. File.ReadLines(Repository.PathOf("tests", "problems", "optima.tsv")).Skip(1)
            .Select(line => line.Split('\t'))
            .Select(cells => new PublicProblem(cells[0], double.Parse(cells[1], CultureInfo.InvariantCulture))),
    ];

    public string Source => File.ReadAllText(Repository.PathOf("tests", "problems", $"{Name}.fzm"));

    /// <summary>What an error of the objective is a share of.</summary>
    public double Magnitude => Optimum == 0 ? 1 : Math.Abs(Optimum);

    public static PublicProblem Named(string name) =>
        All.FirstOrDefault(problem => problem.Name == name) ?? throw new ArgumentException($"No problem '{name}'.");
}
