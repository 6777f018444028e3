using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Views;

/// <summary>Shows diagnostics as a compiler does.</summary>
internal static class DiagnosticView
{
    public static void Write(IEnumerable<Diagnostic> diagnostics, Screen screen)
    {
        foreach (Diagnostic diagnostic in diagnostics)
        {
            string[] parts = diagnostic.Render().Split('\n', 2);
            screen.Line(parts[0], ToneOf(diagnostic.Severity));
            if (parts is [_, var details])
            {
                screen.Lines(details);
            }
        }

        screen.Flush();
    }

    /// <summary>The diagnostics of several solutions of one model, each once.</summary>
    public static IEnumerable<Diagnostic> Of(IEnumerable<Solution> solutions) =>
        solutions.SelectMany(each => each.Diagnostics).DistinctBy(each => each.ToString());

    public static Tone ToneOf(Severity severity) => severity switch
    {
        Severity.Error => Tone.Bad,
        Severity.Warning => Tone.Caution,
        _ => Tone.Accent,
    };
}
