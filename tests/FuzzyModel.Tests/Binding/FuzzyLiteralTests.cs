using FuzzyModel.Algebra;
using FuzzyModel.Binding;
using static FuzzyModel.Tests.Binding.Compiling;

namespace FuzzyModel.Tests.Binding;

public class FuzzyLiteralTests
{
    [Theory]
    [InlineData("~15", "~(13.5, 15, 16.5)")]
    [InlineData("~-15", "~(-16.5, -15, -13.5)")]
    [InlineData("~p[2]", "~(18, 20, 22)")]
    [InlineData("~(2*p[1])", "~(18, 20, 22)")]
    [InlineData("~sqrt(100)", "~(9, 10, 11)")]
    [InlineData("~exp(0)", "~(0.9, 1, 1.1)")]
    [InlineData("~(15 +/- 3)", "~(12, 15, 18)")]
    [InlineData("~(-15 ± 20%)", "~(-18, -15, -12)")]
    [InlineData("~(12, 15, 18)", "~(12, 15, 18)")]
    [InlineData("~(12,14,16,18)", "~(12, 14, 16, 18)")]
    [InlineData("~gauss(15, 2)", "~gauss(15, 2)")]
    [InlineData("~points((10, 0), (15, 1), (18, 0))", "~points((10, 0), (15, 1), (18, 0))")]
    [InlineData("~(170 → 160)", "~(170 -> 160)")]
    [InlineData("~(-1->-2)", "~(-1 -> -2)")]
    [InlineData("~exp(p[1] -> p[2], 2)", "~exp(10 -> 20, 2)")]
    [InlineData("~hyperbolic(10 -> 20)", "~hyperbolic(10 -> 20)")]
    public void Each_form_gives_its_shape(string literal, string expected)
    {
        Quantity quantity = Assert.Single(Flatten($"param p[1..2] = [10, 20]; minimize {literal};").Quantities);

        Assert.Equal((expected, literal), (quantity.Number.ToString(), quantity.Origin.Name));
        Assert.False(quantity.Origin.IsNamed);
    }

    [Fact]
    public void The_tilde_binds_tighter_than_a_power() =>
        Assert.Equal(["c1: q0^2 <= x^q1"], Flatten("var x; s.t. ~3^2 <= x^~2;").Rows());

    [Fact]
    public void A_literal_is_a_quantity_for_each_index_and_a_parameter_one_for_all()
    {
        FlatModel model =
            Flatten("var x; param a = ~1; param b = 2*a; let c = ~3; s.t. r[i in 1..2]: a*x + ~2 <= b + c;");

        Assert.Equal(["r[1]: q0*x + q1 <= 2*q0 + q2", "r[2]: q0*x + q3 <= 2*q0 + q2"], model.Rows());
        Assert.Equal(["a", "~2", "~3", "~2"], model.Quantities.Select(quantity => quantity.Origin.Name));
    }

    [Fact]
    public void Entries_go_by_their_parameter_and_exist_only_if_used()
    {
        FlatModel model = Flatten("""
            set P = {"chairs", "side tables", "desks", "beds"};
            param price[P] = {chairs: ~25, "side tables": 18} default ~5;
            param same[p in P] = price[p];
            minimize sum(same[p] for p in P where p != "beds");
            """);

        Assert.Equal(["price[chairs]", "price[desks]"], model.Quantities.Select(quantity => quantity.Origin.Name));
    }

    [Theory]
    [InlineData("centroid(q)", 3.2)]
    [InlineData("expected(q)", 3.25)]
    [InlineData("lower(q, 0.5)", 2)]
    [InlineData("upper(q, 0.25)", 4.75)]
    [InlineData("centroid(7)", 7)]
    [InlineData("centroid(1 - 2*q)", -5.4)]
    [InlineData("lower(1 - q/2, 0.5)", -1.25)]
    [InlineData("upper(q - q, 0)", 0)]
    [InlineData("expected(q + ~(0, 0, 4))", 4.25)]
    [InlineData("centroid(~(0, 1, 2) + ~(0, 0, 5))", 8.0 / 3)]
    public void Ranking_gives_a_crisp_number(string formula, double expected) =>
        Assert.Equal(expected, Flatten($"param q = ~(1, 3, 4, 5); minimize {formula};").ObjectiveAt(), 1e-12);

    [Fact]
    public void A_number_that_is_only_ranked_leaves_the_model_crisp() =>
        Assert.Empty(Flatten("param q = ~(1, 2, 6); var x <= centroid(q); maximize upper(~3, 0)*x;").Quantities);

    [Theory]
    [InlineData("option tolerance = 50%;", null, 15)]
    [InlineData("option tolerance = 0.25;", null, 12.5)]
    [InlineData("option tolerance = 50%;", 0.3, 13)]
    public void The_tolerance_holds_for_the_whole_file_unless_overridden(string option, double? given, double high)
    {
        var options = new BindingOptions { Tolerance = given };

        FlatModel model = Binder.Bind(Parse($"minimize ~10; {option}"), options).Model!;

        Assert.Equal(high, model.Quantities[0].Number.Cut(0).High);
        Assert.Equal((high - 10) / 10, model.Tolerance);
    }

    [Fact]
    public void About_zero_is_crisp_and_warns_once()
    {
        BindResult result = Bind("param p[1..3] = [0, 5, 0]; minimize sum(~p[i] for i in 1..3);");

        Assert.Equal(["FZM2209"], result.Codes());
        Assert.Single(result.Model!.Quantities);
    }
}
