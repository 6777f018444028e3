using System.Globalization;

namespace FuzzyModel.Fuzz.Generation;

/// <summary>Writes random crisp and fuzzy numbers.</summary>
internal sealed class NumberGenerator(Random random, bool isExtreme)
{
    private static readonly double[] Extremes =
        [0, 5e-324, 1e-300, 1e-160, 1e-20, 1e-9, 1e9, 2147483648, 1e16, 1e19, 1e21, 1e30, 1e160, 1e300, 1.7e308];

    public static string Text(double value) => value.ToString("R", CultureInfo.InvariantCulture);

    public double Positive() =>
        isExtreme && random.OneIn(4) ? random.Pick(Extremes) : random.Next(1, 13) / random.Pick(1.0, 1.0, 2.0, 10.0);

    public double Signed() => random.OneIn(4) ? -Positive() : random.OneIn(12) ? 0 : Positive();

    public string Crisp() => Text(Signed()) is ['-', ..] and var negative ? $"({negative})" : Text(Positive());

    public string Estimate()
    {
        string[] rising = [.. Enumerable.Range(0, 4).Select(_ => Signed()).Order().Select(Text)];
        return random.Next(7) switch
        {
            0 => $"~{rising[1]}",
            1 => $"~({rising[1]} +/- {Text(Positive())}{random.Pick("", "%")})",
            2 or 3 => $"~({string.Join(", ", rising[1..])})",
            4 => $"~({string.Join(", ", rising)})",
            5 => $"~gauss({rising[2]}, {Text(Positive())})",
            _ => $"~points(({rising[0]}, 0), ({Text(Positive())}/1e3 + {rising[1]}, 0.8), "
                + $"(1 + {rising[2]}, 1), (2 + {rising[3]}, 0))",
        };
    }

    public string Tolerance(bool givesWayUp)
    {
        double ideal = Signed() * random.Pick(1, 3);
        string ends = $"{Text(ideal)} -> {Text(ideal + (givesWayUp ? Positive() : -Positive()))}";
        return random.Pick($"~({ends})", $"~({ends})", $"~exp({ends}, {Crisp()})", $"~hyperbolic({ends})");
    }

    public string Ranking() => random.OneIn(2)
        ? $"{random.Pick("centroid", "expected")}({Estimate()})"
        : $"{random.Pick("lower", "upper")}({Estimate()}, {random.Pick("0", "0.3", "1")})";
}
