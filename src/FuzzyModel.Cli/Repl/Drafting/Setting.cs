using FuzzyModel.Cli.Usage;

namespace FuzzyModel.Cli.Repl;

/// <summary>A flag that stays in force at the prompt.</summary>
/// <param name="Flag">Which one.</param>
/// <param name="Value">Null for a switch.</param>
internal sealed record Setting(Flag Flag, string? Value)
{
    public string[] Words => Value is null ? [Flag.Name] : [Flag.Name, Value];

    /// <summary>Whether it changes the model, and not just how that is solved.</summary>
    public bool ChangesModel => Flags.Reading.Contains(Flag);

    /// <summary>The parameter or the entry that it gives a value to, if it does.</summary>
    public string? Target => Flag == Flags.Set ? Values.Assignment(Flag, Value!).Name : null;

    public static string NameOf(Flag flag) => flag.Name.TrimStart('-');

    public static IEnumerable<Setting> AllOf(Arguments arguments) => arguments.Syntax.Flags.Where(arguments.Has)
        .SelectMany(flag => arguments.ValuesOf(flag).DefaultIfEmpty(), (flag, value) => new Setting(flag, value));

    /// <summary>Whether it would override what a statement says, given the statement's name.</summary>
    public bool Overrides(Passage passage, string name) => passage.Kind == ModelStatementKind.Option
        ? NameOf(Flag) == name
        : passage.IsValue && Target?.Split('[')[0].Trim() == name;
}
