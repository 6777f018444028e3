namespace FuzzyModel.Diagnostics;

internal static partial class Catalog
{
    public static Diagnostic LevelOutOfRange(double level) => Error(
        5001,
        default,
        $"The level (alpha) must lie from 0 to 1, but it is {NumberText.Rounded(level)}.",
        level is > 1 and <= 100
            ? $"For {NumberText.Rounded(level)}%, write {NumberText.Rounded(level / 100)}."
            : "At 1 nothing bends, and at 0 everything may bend all the way.");

    public static Diagnostic LinearSolverMissing(string reason) => Warning(
        5011,
        default,
        $"The model is linear, but the exact solver could not be loaded, so it was annealed: {reason}",
        "For a proven optimum, install FuzzyModel.Linear for this platform.");

    public static Diagnostic TryFuzzify() => Note(
        5030,
        default,
        "The model is crisp, so nothing in it can give way.",
        "To let its limits bend, solve it with --fuzzify limits.");
}
