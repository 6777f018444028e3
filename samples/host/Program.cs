using FuzzyModel;
using FuzzyModel.SampleHost;

string path = args is [var given] ? given : Path.Combine(AppContext.BaseDirectory, "week.fzm");
try
{
    Solution plan = new Planner(File.ReadAllText(path), path).Plan(Workshop.Example);
    Report(plan.Diagnostics);
    Console.WriteLine(plan.HasPlan ? $"{plan.Status} plan, profit {plan.Objective:N0}" : $"No plan: {plan.Status}");
    foreach ((string name, double value) in plan.Variables)
    {
        Console.WriteLine($"  {name,-14}{value,6:N0}");
    }

    return plan.HasPlan ? 0 : 1;
}
catch (ModelException error)
{
    Report(error.Diagnostics);
    return 2;
}
catch (Exception error) when (error is IOException or UnauthorizedAccessException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

static void Report(IEnumerable<Diagnostic> diagnostics)
{
    foreach (Diagnostic diagnostic in diagnostics)
    {
        Console.Error.WriteLine(diagnostic.Render());
    }
}
