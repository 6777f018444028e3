namespace FuzzyModel.Solvers.Annealing;
internal static class Knob
{
    public static double Of(string name, double usual) => Environment.GetEnvironmentVariable("K_" + name) is { } text ? double.Parse(text, System.Globalization.CultureInfo.InvariantCulture) : usual;
    public static int Last; public static double Work;
    public static readonly bool Trace = Of("TRACE", 0) > 0;
    public static readonly double Speed = Of("SPEED", 1), Coord = Of("COORD", 1), Diff = Of("DIFF", 1), Swap = Of("SWAP", 0.3), Elite = Of("ELITE", 0.5), Resample = Of("RES", 1), Cold = Of("COLD", 1e-4),
        Ineq = Of("INEQ", 0.25), Only = Of("ONLY", 7), Pop = Of("POP", 0), Cut = Of("CUT", 1), A = Of("A", 1), B = Of("B", 1.5), C = Of("C", 0.5);
}
