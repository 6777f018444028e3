namespace FuzzyModel.Cli.Views.Sections;

/// <summary>One topic of a result, in a form that both the terminal and the report can lay out.</summary>
internal sealed record Section(string Title, Table Table, params Cell[] Remarks)
{
    /// <summary>True if the reader asked for each row, so that none may be left out.</summary>
    public bool IsShownWhole { get; init; }
}
