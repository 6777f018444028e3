namespace FuzzyModel.Cli.Tests;

public sealed class AcceptanceTests
{
    public static TheoryData<string> Names(string suite) => [.. AcceptanceCase.Read(suite).Select(each => each.Name)];

    public static TheoryData<string> SolvableMethods() =>
        [.. AcceptanceCase.Read("methods").Where(IsSolvable).Select(each => each.Name)];

    [Theory]
    [MemberData(nameof(Names), "paper")]
    public void Paper_on_ten_seeds(string name) =>
        Assert.All(Enumerable.Range(1, 10), seed => Run(Find("paper", name), "--seed", $"{seed}"));

    [Theory]
    [MemberData(nameof(Names), "language")]
    public void Language(string name) => Run(Find("language", name));

    [Theory]
    [MemberData(nameof(Names), "indexed")]
    public void Indexed(string name) => Run(Find("indexed", name));

    [Theory]
    [MemberData(nameof(Names), "methods")]
    public void Methods(string name) => Run(Find("methods", name));

    [Theory]
    [MemberData(nameof(SolvableMethods))]
    public void Methods_annealed(string name)
    {
        AcceptanceCase exact = Find("methods", name);
        Run(exact with { Expectations = [.. exact.Expectations.Select(WithoutProof)] }, "--solver", "anneal");
    }

    private static bool IsSolvable(AcceptanceCase each) =>
        !each.Arguments.Contains("--solver")
        && !each.Expectations.Any(text => text.StartsWith("exit=", StringComparison.Ordinal));

    private static string WithoutProof(string expectation) => expectation
        .Replace("status=optimal", "status=feasible")
        .Replace("status=infeasible", "status=infeasible/not_found")
        .Replace("solver=linear", "solver=anneal");

    private static AcceptanceCase Find(string suite, string name) =>
        AcceptanceCase.Read(suite).Single(each => each.Name == name);

    private static void Run(AcceptanceCase test, params string[] flags)
    {
        using var sandbox = new Sandbox();
        foreach ((string name, string text) in test.Files)
        {
            sandbox.Write(name, text);
        }

        IEnumerable<string> words = test.Arguments.Select(
            word => word is ['.', '.', '/', ..] ? Path.GetFullPath(word, AcceptanceCase.Folder) : word);
        Expectations.Check(sandbox.Run([.. words, .. flags, "--json"]), test.Expectations);
    }
}
