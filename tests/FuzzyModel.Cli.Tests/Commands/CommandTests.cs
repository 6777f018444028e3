using System.Text.Json;
using FuzzyModel.Cli.Commands;
using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Tests.Commands;

public sealed class CommandTests
{
    [Fact]
    public Task Json_has_a_fixed_shape()
    {
        string[] commandLines =
        [
            "solve $M --alpha 0.5", "solve $P/infeasible-all.fzm --alpha 1", "solve", "sweep $M --alpha 1 --gamma 2",
            "check $M", "check", "explain $M", "explain", "export $M --alpha 1", "export",
        ];
        const string Model = """
            var x, y >= 0;
            maximize gain: ~3*x;
            minimize waste: x - y;
            goal steady: y = ~(1, 2, 3);
            subject to room: x + y <= ~(10 -> 12);
            """;
        return Verify(string.Concat(commandLines.Select(
            line => $"{line}\n{string.Concat(Shape(Sandbox.RunAlone($"{line} --json", Model).Json, "  "))}\n")));
    }

    [Fact]
    public void A_dash_reads_standard_input()
    {
        using var sandbox = new Sandbox { Input = Models.OneLimit };

        Expectations.Check(sandbox.Run("solve - --alpha 0.5 --json"), "objective=33");
    }

    [Fact]
    public void Set_splits_at_the_first_equals_sign_outside_brackets() => Expectations.Check(
        Sandbox.RunAlone(
            "solve $M --set 'cap[\"a=b\"]=7' --json",
            """set S = {"a=b"}; param cap[S] = {"a=b": 1}; var x; maximize x; s.t. x <= cap["a=b"];"""),
        "objective=7");

    [Theory]
    [InlineData("solve", "status=not_found", "stop=time_limit")]
    [InlineData("sweep", "0.status=not_found", "0.stop=time_limit")]
    [InlineData("check", "status=error", "diagnostics.0.code=FZM7012")]
    public void The_time_limit_covers_compiling(string command, string status, string cause) => Expectations.Check(
        Sandbox.RunAlone($"{command} $M --time-limit 0.001 --json", Models.SlowToCompile), "exit=1", status, cause);

    [Fact]
    public void An_interrupt_while_compiling_is_no_error()
    {
        using var sandbox = new Sandbox(Models.SlowToCompile) { OnInterruptible = source => source.Cancel() };

        Expectations.Check(sandbox.Run("solve $M --json"), "exit=1", "status=not_found", "stop=cancelled");
    }

    [Fact]
    public void A_sweep_fails_only_if_no_level_has_a_plan() => Expectations.Check(
        Sandbox.RunAlone("sweep $P/infeasible-all.fzm --alpha 0.9,1 --json"), "exit=1", "1.status=infeasible");

    [Fact]
    public void An_internal_fault_is_a_diagnostic_and_no_stack_trace()
    {
        using var sandbox = new Sandbox(Models.OneLimit) { OnInterruptible = _ => throw new FormatException("Oops.") };

        Outcome outcome = sandbox.Run("solve $M --json");

        Expectations.Check(outcome, "exit=2", "diagnostics.0.code=FZM7016", "diagnostics.0.message~Oops");
        Assert.DoesNotContain("   at ", outcome.Errors);
    }

    [Fact]
    public void A_failure_survives_streams_that_cannot_be_written()
    {
        var screen = new Screen(new FullDisk());
        var terminal =
            new Terminal { OpenInput = () => Stream.Null, RawOutput = Stream.Null, Output = screen, Errors = screen };

        Assert.Equal(ExitCode.BadInput, Failure.Report(new IOException(), terminal));
    }

    [Theory]
    [InlineData("plan.lp")]
    [InlineData("plan.MPS")]
    [InlineData("plan.fzm")]
    public void An_export_solves_to_the_same_optimum(string name)
    {
        using var sandbox = new Sandbox(Models.OneLimit);

        Expectations.Check(sandbox.Run($"export $M --alpha 0.5 -o $D/{name} --json"), "status=ok", $"file~{name}");
        Expectations.Check(sandbox.Run($"solve $D/{name} --json"), "objective=33");
    }

    [Fact]
    public void An_export_without_a_file_goes_to_standard_output()
    {
        using var sandbox = new Sandbox { Input = Sandbox.RunAlone("export $M --alpha 0", Models.OneLimit).Output };

        Expectations.Check(sandbox.Run("solve - --json"), "objective=36");
    }

    [Fact]
    public void An_export_warns_of_a_flag_without_effect() => Expectations.Check(
        Sandbox.RunAlone("export $M --alpha 1 --gamma 0.5 --json", Models.OneLimit),
        "status=ok",
        "diagnostics.0.code=FZM5004");

    private static IEnumerable<string> Shape(JsonElement value, string path) => value.ValueKind switch
    {
        JsonValueKind.Object => value.EnumerateObject().SelectMany(field => Shape(field.Value, $"{path}.{field.Name}")),
        JsonValueKind.Array when value.GetArrayLength() > 0 => Shape(value[0], $"{path}[]"),
        var kind => [$"{path}: {kind}\n"],
    };

    private sealed class FullDisk : StringWriter
    {
        public override void Write(string? value) => throw new IOException("No space left on device");
    }
}
