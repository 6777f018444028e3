namespace FuzzyModel.Cli.Tests.Output;

public sealed class CsvTests
{
    [Fact]
    public void A_plan_has_a_row_for_each_item() => Assert.Equal(
        """
        kind,name,value,membership,right,dual,possibility,necessity
        result,status,optimal,,,,,
        result,stop,converged,,,,,
        result,alpha,0.5,,,,,
        result,measure,possibility,,,,,
        result,satisfaction,0.5,,,,,
        objective,gain,33,,,,,
        variable,x,11,,,,,
        constraint,room,11,0.5,11,3,0.5,0.5
        quantity,~(10 -> 12) in room,11,0.5,,,,

        """,
        Sandbox.RunAlone("solve $M --alpha 0.5 --csv", Models.OneLimit).Output);

    [Fact]
    public void A_sweep_has_a_row_for_each_level() => Assert.Equal(
        """
        alpha,status,satisfaction,gain,x
        0,optimal,0,36,12
        0.5,optimal,0.5,33,11
        1,infeasible,,,

        """,
        Sandbox.RunAlone("sweep $M --alpha 0:1:0.5 --csv", $"{Models.OneLimit} s.t. x >= 10.5;").Output);

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("+A1", "'+A1")]
    [InlineData("-A1", "'-A1")]
    [InlineData("@SUM(A1,A2)", "\"'@SUM(A1,A2)\"")]
    [InlineData("a;=1", "\"a;'=1\"")]
    [InlineData("a\"b", "\"a\"\"b\"")]
    public void Names_cannot_become_formulas_and_numbers_stay_numbers(string name, string cell)
    {
        using var sandbox = new Sandbox();
        sandbox.Write("plan.mps", $"NAME\nROWS\n N cost\nCOLUMNS\n {name} cost 1\nBOUNDS\n LO B {name} -2\nENDATA\n");

        Assert.Contains($"\nvariable,{cell},-2,", sandbox.Run("solve $D/plan.mps --csv").Output);
    }
}
