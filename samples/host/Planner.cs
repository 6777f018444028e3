namespace FuzzyModel.SampleHost;

/// <summary>Plans a workshop's week by rules that a user wrote. One planner can serve many threads.</summary>
/// <exception cref="ModelException">The rules have syntax errors.</exception>
public sealed class Planner(string rules, string fileName)
{
    private static readonly SolveOptions Options = new() { Alpha = 0.5, TimeLimit = TimeSpan.FromSeconds(10) };

    // Without a file resolver the rules can read no file, and the limits bound what they can cost.
    private readonly ModelTemplate _template = ModelTemplate.Parse(
        rules, new CompileOptions { FileName = fileName, Limits = new Limits { MaxVariables = 100_000 } });

    /// <exception cref="ModelException">The rules have errors, or do not fit the workshop.</exception>
    public Solution Plan(Workshop workshop, CancellationToken cancellation = default) =>
        _template.WithData(DataOf(workshop), cancellation).Solve(Options, cancellation);

    private static ModelData DataOf(Workshop workshop)
    {
        var hours = workshop.Products
            .SelectMany(product => product.Operations, (product, step) => (product.Name, Step: step))
            .ToDictionary(each => (each.Name, each.Step.Station), each => Estimate(each.Step));
        return new ModelData()
            .WithSet("Products", workshop.Products.Select(product => product.Name))
            .WithSet("Stations", Enum.GetValues<Station>())
            .WithParameter("margin", workshop.Products.ToDictionary(product => product.Name, product => product.Margin))
            .WithParameter("orders", workshop.Products.ToDictionary(product => product.Name, product => product.Orders))
            .WithParameter("hours", hours)
            .WithParameter("available", workshop.Available);
    }

    private static FuzzyNumber Estimate(Operation step) =>
        FuzzyNumber.Triangle(step.Hours - step.Spread, step.Hours, step.Hours + step.Spread);
}
