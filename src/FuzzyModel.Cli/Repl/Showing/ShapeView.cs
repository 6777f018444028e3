using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Repl;

/// <summary>Draws a membership function, with the cut at the top of each row beside it.</summary>
internal static class ShapeView
{
    private const int Rows = 5;
    private const int WidestChart = 41;
    private const int NarrowestChart = 9;
    private const int LevelWidth = 5;

    // The levels on the left, and the cuts on the right.
    private const int Margins = 38;
    private const string Eighths = " ▁▂▃▄▅▆▇█";

    public static string Describe(Interval cut) => (Figures.Number(cut.Low), Figures.Number(cut.High)) switch
    {
        var (low, high) when low != high => $"{low} to {high}",
        var (only, _) => only,
    };

    public static void Write(FuzzyNumber number, Screen screen)
    {
        double[] heights = Heights(number, Math.Clamp(screen.Width - Margins, NarrowestChart, WidestChart));
        for (int row = Rows; row >= 0; row--)
        {
            double level = (double)row / Rows;
            screen.Write($"{Figures.Level(level),LevelWidth} {(row == 0 ? '└' : '┤')}", Tone.Quiet);
            screen.Write(
                string.Concat(heights.Select(height => row == 0 ? '─' : Block((height * Rows) - (row - 1)))),
                row == 0 ? Tone.Quiet : Tone.Accent);
            screen.Line($"  {Describe(number.Cut(level))}");
        }
    }

    private static char Block(double share) => Eighths[(int)Math.Round(Math.Clamp(share, 0, 1) * (Eighths.Length - 1))];

    // The column that is nearest to the peak shows it, so that even a narrow one is drawn in full.
    private static double[] Heights(FuzzyNumber number, int columns)
    {
        (Interval support, double peak) = (number.Cut(0), number.Cut(1).Low);
        double step = (support.High - support.Low) / (columns - 1);
        int peakColumn = step > 0 ? (int)Math.Round((peak - support.Low) / step) : columns / 2;
        double[] heights = new double[columns];
        for (int column = 0; column < columns && step > 0; column++)
        {
            heights[column] = number.Membership(Math.Min(support.High, support.Low + (column * step)));
        }

        heights[peakColumn] = 1;
        return heights;
    }
}
