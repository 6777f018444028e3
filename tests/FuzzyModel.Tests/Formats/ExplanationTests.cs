namespace FuzzyModel.Tests.Formats;

public class ExplanationTests
{
    private static readonly Model EveryTreatment = Model.Compile("""
        param shared = ~(1, 2, 3);
        var x, y in [0, 10];
        var free in [-5, 5];
        maximize profit: shared*x + ~(2, 3, 4)*y;
        goal enough: y >= ~(4 -> 2);
        subject to cap: shared*x + y <= ~(10 -> 12);
        subject to mix: y = ~(1, 2, 3)*x;
        subject to risk: ~(1, 2, 3)*free <= 4;
        """);

    [Fact]
    public Task Says_what_becomes_of_each_quantity() =>
        Verify(EveryTreatment.Explain(new SolveOptions { Alpha = 0.5 }));

    [Fact]
    public Task Follows_the_measure() =>
        Verify(EveryTreatment.Explain(new SolveOptions { Measure = Measure.Necessity }));
}
