namespace FuzzyModel.Tests;

/// <summary>A test that is skipped where an outside program is missing.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class NeedsAttribute : FactAttribute
{
    public NeedsAttribute(string program) => (Program, Skip) = (program, OutsideProgram.SkipReason(program));

    public string Program { get; }
}
