namespace FuzzyModel.Cli.Repl;

/// <summary>Where entries come from.</summary>
internal interface IUser : IDisposable
{
    /// <summary>Whether there is someone to answer a question.</summary>
    bool IsPresent { get; }

    /// <summary>One command, expression or run of statements; null at the end of the input.</summary>
    string? Read();

    /// <summary>Asks a question, and gives the line typed in reply; null at the end of the input.</summary>
    string? Ask(string question);
}
