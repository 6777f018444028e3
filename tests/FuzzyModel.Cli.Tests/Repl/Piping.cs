namespace FuzzyModel.Cli.Tests.Repl;

internal static class Piping
{
    /// <summary>Runs the prompt in a sandbox, on lines in which <c>$D</c> and <c>$M</c> are expanded.</summary>
    public static Outcome Pipe(this Sandbox sandbox, string lines, string commandLine = "repl")
    {
        sandbox.Input = sandbox.Expand(lines);
        return sandbox.Run(commandLine);
    }

    /// <summary>Runs the prompt on some lines, after loading a model.</summary>
    public static Outcome After(string model, string lines)
    {
        using var sandbox = new Sandbox(model);
        return sandbox.Pipe(lines, "repl $M");
    }
}
