namespace FuzzyModel.Cli.Tests.Support;

/// <summary>Small models whose answers can be worked out by hand.</summary>
internal static class Models
{
    /// <summary>At level a, x is 12 - 2a and the gain three times that.</summary>
    public const string OneLimit = """
        param price = 3;
        var x >= 0;
        maximize gain: price*x;
        subject to room: x <= ~(10 -> 12);
        """;

    public const string Nonlinear = """
        var x, y in [0, 4];
        maximize area: x*y;
        subject to fence: x + y <= ~(4 -> 6);
        """;

    /// <summary>Has names that a terminal, a browser or a spreadsheet would act on.</summary>
    public const string OddNames = "set Items = {\"<img src=x.png>\", \"a;=1+1\", \"\e[31mred\", \"椅子\"};\n" + """
        var make[Items] >= 0; # </pre><script>console.error(1)</script>
        maximize total: sum(make[i] for i in Items);
        subject to room[i in Items]: make[i] <= ~(10 -> 12);
        """;

    /// <summary>Every second of 10,000 variables is worth making.</summary>
    public const string Large = """
        var make[1..10000] >= 0;
        maximize gain: sum((if mod(i, 2) == 0 then 1 else -1)*make[i] for i in 1..10000);
        subject to room[i in 1..10000]: make[i] <= ~(i -> 2*i);
        """;

    /// <summary>Has so many local optima that a search is never sure of its answer.</summary>
    public const string Endless = """
        var x[1..300] in [-500, 500];
        minimize f: sum(x[i]*sin(x[i]*x[mod(7*i, 300) + 1]) for i in 1..300);
        """;

    /// <summary>Takes millions of steps to expand.</summary>
    public const string SlowToCompile = """
        var x in [0, 1];
        maximize sum(x for i in 1..4000, j in 1..4000 where i*j < 0);
        """;
}
