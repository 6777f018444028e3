namespace FuzzyModel.Cli.Lsp;

// The messages of the Language Server Protocol, with only the fields that this server uses.

/// <summary>Both count from 0, and the character in UTF-16 units.</summary>
internal sealed record Position(int Line, int Character);

internal sealed record Span(Position Start, Position End);

internal sealed record Location(string Uri, Span Range);

internal sealed record Edit(Span Range, string NewText);

internal sealed record WorkspaceEdit(Dictionary<string, Edit[]> Changes);

internal sealed record DocumentItem(string Uri, int? Version = null, string? Text = null);

/// <summary>Without a range, the whole text.</summary>
internal sealed record ContentChange(string Text, Span? Range = null);

internal sealed record DocumentParams(DocumentItem TextDocument);

internal sealed record ChangeParams(DocumentItem TextDocument, ContentChange[] ContentChanges);

internal sealed record PositionParams(DocumentItem TextDocument, Position Position);

internal sealed record ReferenceContext(bool IncludeDeclaration);

internal sealed record ReferenceParams(DocumentItem TextDocument, Position Position, ReferenceContext? Context = null);

internal sealed record RenameParams(DocumentItem TextDocument, Position Position, string NewName);

internal sealed record RangeParams(DocumentItem TextDocument, Span Range);

internal sealed record Problem(Span Range, int Severity, string Code, string Source, string Message);

internal sealed record ProblemList(string Uri, int? Version, Problem[] Diagnostics);

internal sealed record Markup(string Kind, string Value);

internal sealed record Hover(Markup Contents);

internal sealed record CompletionItem(string Label, int Kind, string Detail, string SortText);

internal sealed record CodeAction(
    string Title, string Kind, Problem[] Diagnostics, bool IsPreferred, WorkspaceEdit Edit);
