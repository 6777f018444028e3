namespace FuzzyModel.Cli.Usage;

/// <summary>The flags that several commands share.</summary>
internal static class Flags
{
    public static readonly Flag Alpha = new(
        "--alpha", "LEVEL", "The level from 0 to 1 that every fuzzy number must keep. At 1 nothing bends.");

    public static readonly Flag Measure = new(
        "--measure",
        "NAME",
        "How estimates are read: possibility (optimistic, the default), necessity (cautious), credibility or "
            + "expected.");

    public static readonly Flag Gamma = new(
        "--gamma",
        "SHARE",
        "From 0 to 1: how much the worst-off goal or objective counts against their weighted mean. Default 1.");

    public static readonly Flag Data = new(
        "--data", "FILE", "Fill sets and parameters from a CSV, TSV, xlsx or JSON file. May be repeated.")
    {
        IsRepeatable = true,
    };

    public static readonly Flag Set = new("--set", "NAME=VALUE", "Give a parameter another value. May be repeated.")
    {
        IsRepeatable = true,
    };

    public static readonly Flag Tolerance = new(
        "--tolerance", "SHARE", "How far ~15, or a fuzzified number, may bend: 30% or 0.3. Default 10%.");

    public static readonly Flag Fuzzify = new(
        "--fuzzify", "PARTS", "Let numbers of a crisp linear model bend: any of limits,coefficients,costs.");

    public static readonly Flag Solver = new(
        "--solver", "NAME", "auto (the default: exact where the model is linear), anneal or linear.");

    public static readonly Flag Seed = new("--seed", "N", "The annealer's seed. Default 1.");

    public static readonly Flag Threads = new(
        "--threads", "N", "Threads to use, which never changes the result. Default: one for each core.");

    public static readonly Flag TimeLimit = new(
        "--time-limit", "SECONDS", "Stop after this long, reading the model included.");

    public static readonly Flag MaxEvaluations = new(
        "--max-evaluations", "N", "Stop the annealer after this many points.");

    public static readonly Flag NoReduce = new(
        "--no-reduce", null, "Keep every fuzzy number as a dimension of the search.");

    public static readonly Flag NoPolish = new("--no-polish", null, "Anneal without the gradient-based finish.");

    public static readonly Flag All = new("--all", null, "Show every row of long tables, and long names in full.");

    public static readonly Flag Json = new("--json", null, "Print one JSON document, also on failure.");

    public static readonly Flag Csv = new("--csv", null, "Print the result as CSV, for a spreadsheet.");

    public static readonly Flag Report = new(
        "--report", "FILE.html", "Also write a self-contained page with the plan and its charts.");

    public static readonly Flag Help = new("--help", null, "Show this help.") { ShortName = "-h" };

    public static readonly Flag[] Reading = [Data, Set, Tolerance, Fuzzify];

    public static readonly Flag[] Searching = [Solver, Seed, Threads, TimeLimit, MaxEvaluations, NoReduce, NoPolish];

    public static readonly Flag[] Showing = [All, Json, Csv, Report];
}
