namespace FuzzyModel.Cli.Usage;

/// <summary>Turns flags into the library's options.</summary>
internal static class Settings
{
    /// <exception cref="CommandException">A value cannot be read.</exception>
    public static CompileOptions ForCompiling(Arguments arguments) => new()
    {
        Tolerance = arguments.ValueOf(Flags.Tolerance) is { } share ? Values.Tolerance(Flags.Tolerance, share) : null,
        Fuzzify = arguments.ValueOf(Flags.Fuzzify) is { } parts ? Parts(parts) : Fuzzify.None,
        DataFiles = arguments.ValuesOf(Flags.Data),
        Assignments = Assignments(arguments.ValuesOf(Flags.Set)),
    };

    /// <exception cref="CommandException">A value cannot be read.</exception>
    public static SolveOptions ForSolving(Arguments arguments) => new()
    {
        Alpha = arguments.Syntax.Flags.Contains(Flags.Alpha) ? Share(arguments, Flags.Alpha) : null,
        Gamma = Share(arguments, Flags.Gamma),
        Measure = arguments.ValueOf(Flags.Measure) is { } measure
            ? Values.Choice(Flags.Measure, measure, Enum.GetValues<Measure>())
            : default,
        Solver = arguments.ValueOf(Flags.Solver) is { } solver
            ? Values.Choice(Flags.Solver, solver, Enum.GetValues<SolverKind>())
            : default,
        Seed = Whole(arguments, Flags.Seed, long.MinValue, long.MaxValue),
        Threads = (int?)Whole(arguments, Flags.Threads, 1, int.MaxValue),
        MaxEvaluations = Whole(arguments, Flags.MaxEvaluations, 1, long.MaxValue),
        TimeLimit = arguments.ValueOf(Flags.TimeLimit) is { } seconds ? Values.Seconds(Flags.TimeLimit, seconds) : null,
        Reduce = !arguments.Has(Flags.NoReduce),
        Polish = !arguments.Has(Flags.NoPolish),
    };

    private static double? Share(Arguments arguments, Flag flag) =>
        arguments.ValueOf(flag) is { } text ? Values.Share(flag, text) : null;

    private static long? Whole(Arguments arguments, Flag flag, long least, long most) =>
        arguments.ValueOf(flag) is { } text ? Values.Whole(flag, text, least, most) : null;

    private static Dictionary<string, string> Assignments(IEnumerable<string> texts)
    {
        var assignments = new Dictionary<string, string>();
        foreach ((string name, string value) in texts.Select(text => Values.Assignment(Flags.Set, text)))
        {
            if (!assignments.TryAdd(name, value))
            {
                throw new CommandException(Catalog.Repeated($"{Flags.Set.Name} {name}"));
            }
        }

        return assignments;
    }

    private static Fuzzify Parts(string text) => text.Split(',').Aggregate(
        Fuzzify.None,
        (parts, part) =>
            parts | Values.Choice(Flags.Fuzzify, part, Fuzzify.Limits, Fuzzify.Coefficients, Fuzzify.Costs));
}
