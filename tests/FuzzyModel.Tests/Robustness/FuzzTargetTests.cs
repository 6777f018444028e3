using FuzzyModel.Fuzz.Targets;

namespace FuzzyModel.Tests.Robustness;

public class FuzzTargetTests
{
    public static TheoryData<string> Names => [.. FuzzTarget.All.Select(target => target.Name)];

    // Inputs made from a refused seed would hardly test more than the refusal.
    [Theory]
    [MemberData(nameof(Names))]
    public void The_first_input_is_accepted(string name)
    {
        (FuzzTarget target, Random random) = (FuzzTarget.All.Single(each => each.Name == name), new Random(1));

        Assert.True(target.Run(target.Seeds(random).FirstOrDefault() ?? target.Vary(random, [])));
    }
}
