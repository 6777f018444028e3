using static FuzzyModel.Tests.Methods.RandomModels;
using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Methods;

public class MethodPropertyTests
{
    public static TheoryData<int> Seeds => RandomModels.Seeds(20);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reducing_does_not_change_the_optimum(int seed)
    {
        var random = new RandomModels(seed);
        string source = $"param p = {random.Estimate(2, 3)};\n{Variables(seed % 2 == 0 ? 0 : -2)}"
            + $"maximize {random.Row().Left} + p*x0;\n{random.Rows(1)}{random.AwkwardRow()}{random.AwkwardRow()}";
        var options =
            new SolveOptions { Alpha = random.Between(0, 1), Measure = seed % 5 == 0 ? Measure.Necessity : default };

        Solution reduced = Model.Compile(source).Solve(options);
        Solution whole = Model.Compile(source).Solve(options with { Reduce = false });

        Assert.Equal(reduced.HasPlan, whole.HasPlan);
        Near(reduced.Objective ?? 0, whole.Objective ?? 0, context: source);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Both_solvers_reach_the_same_compromise(int seed)
    {
        var random = new RandomModels(seed);
        string source = Variables() + random.Objective() + random.Rows(3);

        Solution exact = Solve(source);

        Assert.Equal(SolveStatus.Optimal, exact.Status);
        Near(exact.Satisfaction!.Value, Solve(source, solver: SolverKind.Anneal).Satisfaction, context: source);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Above_one_half_the_optimum_falls_from_possibility_through_credibility_to_necessity(int seed)
    {
        var random = new RandomModels(seed);
        string source = Variables(seed % 2 == 0 ? 0 : -3) + random.Objective() + random.Rows(3);
        double level = random.Between(0.51, 1);
        double OptimumUnder(Measure measure) => Solve(source, level, measure: measure).Objective!.Value;

        Assert.InRange(
            OptimumUnder(Measure.Credibility), OptimumUnder(Measure.Necessity) - 1e-7,
            OptimumUnder(Measure.Possibility) + 1e-7);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_necessity_plan_holds_at_sampled_points_of_the_cuts(int seed)
    {
        var random = new RandomModels(seed);
        FuzzyRow[] rows = [random.Row(), random.Row(), random.Row()];
        Triangle phase = random.Estimate(0, 6);
        string source = $"param phase = {phase};\n{Variables(-3)}{random.Objective()}"
            + string.Concat(
                rows.Select(row => $"subject to {row};\n")) + "subject to x0*sin(3*phase) + x1*cos(phase) <= 2;";
        double level = random.Between(0.1, 1);

        double[] x = [.. Solve(source, level, measure: Measure.Necessity).Variables.Values];

        double Sample(Triangle number) => number.In(1 - level, Math.Clamp(random.Between(-0.3, 1.3), 0, 1));
        for (int sample = 0; sample < 200; sample++)
        {
            double angle = Sample(phase);
            Assert.True((x[0] * Math.Sin(3 * angle)) + (x[1] * Math.Cos(angle)) <= 2 + 1e-7, source);
            Assert.All(rows, row => Assert.True(
                row.Coefficients.Zip(x, (number, value) => Sample(number) * value)
                    .Sum() <= Sample(row.Limit) + 1e-6, source));
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void No_compromise_is_dominated(int seed)
    {
        var random = new RandomModels(seed);
        string[] sums = [random.CrispSum(), random.CrispSum(), random.CrispSum()];
        string region = Variables() + random.Rows(2);
        string goal = seed % 3 == 0 ? "goal z0 >= ~(5 -> -200);" : "";
        string source = region + string.Concat(sums.Select((sum, i) => $"maximize z{i}: {sum};\n")) + goal;

        Solution plan = Solve(source, 0.5, gamma: seed % 2 == 0 ? null : random.Between(0, 1));

        // If any plan were as good in all and better in one, this crisp sum would be larger.
        double[] values = [.. plan.Objectives.Values.Select(objective => objective.Value)];
        string rival = $"{region}maximize {string.Join(" + ", sums)};\n"
            + string.Concat(sums.Select((sum, i) => Text($"subject to {sum} >= {values[i] - 1e-9};\n")));
        Near(values.Sum(), Solve(rival, 0.5).Objective, 1e-5, source);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Dropping_any_member_of_a_conflict_makes_the_rest_feasible(int seed)
    {
        var random = new RandomModels(seed);
        Dictionary<string, string> rows = Enumerable.Range(0, 9).ToDictionary(
            i => $"r{i}",
            i =>
                $"subject to r{i}: " + (i == 4 ? "x0 + x1 + x2 <= ~(3 -> 4)" : i == 7
                    ? "x0 + x1 + x2 >= ~9"
                    : $"{random.Row().Left} >= {random.Estimate(1, 9)}") + ";\n");
        Solution SolveWith(IEnumerable<string> names) =>
            Solve(Variables() + string.Concat(names.Select(name => rows[name])), 0.5);

        Solution answer = SolveWith(rows.Keys);

        string[] conflict = [.. answer.Conflict.Select(member => member.Name)];
        Assert.True(answer.IsConflictProven);
        Assert.Equal(SolveStatus.Infeasible, SolveWith(conflict).Status);
        Assert.All(conflict, dropped => Assert.True(SolveWith(conflict.Where(name => name != dropped)).HasPlan));
    }
}
