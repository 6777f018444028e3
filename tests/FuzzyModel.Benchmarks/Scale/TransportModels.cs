namespace FuzzyModel.Benchmarks.Scale;

/// <summary>One square transport model in two languages. Each route is a term of the costs and of two rows.</summary>
internal static class TransportModels
{
    public static string Fzm(int size, bool fuzzy = false)
    {
        string tilde = fuzzy ? "~" : "", share = fuzzy ? "~1*" : "";
        return $"""
            set Plants = 1..{size};
            set Markets = 1..{size};
            param capacity[p in Plants] = 150 + mod(37*p, 50);
            param demand[m in Markets] = 100 + mod(53*m, 50);
            param freight[p in Plants, m in Markets] = 1 + mod(17*p + 31*m + p*m, 997)/8;
            var ship[Plants, Markets] >= 0;
            minimize cost: sum({tilde}freight[p, m]*ship[p, m] for p in Plants, m in Markets);
            subject to supply[p in Plants]: sum({share}ship[p, m] for m in Markets) <= capacity[p];
            subject to meet[m in Markets]: sum({share}ship[p, m] for p in Plants) >= demand[m];
            """;
    }

    public static string MathProg(int size) => $$"""
        set Plants := 1..{{size}};
        set Markets := 1..{{size}};
        param capacity{p in Plants} := 150 + (37*p) mod 50;
        param demand{m in Markets} := 100 + (53*m) mod 50;
        param freight{p in Plants, m in Markets} := 1 + ((17*p + 31*m + p*m) mod 997)/8;
        var ship{Plants, Markets} >= 0;
        minimize cost: sum{p in Plants, m in Markets} freight[p, m]*ship[p, m];
        s.t. supply{p in Plants}: sum{m in Markets} ship[p, m] <= capacity[p];
        s.t. meet{m in Markets}: sum{p in Plants} ship[p, m] >= demand[m];
        end;

        """;
}
