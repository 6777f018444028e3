using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>A place where neighbouring lines may be aligned.</summary>
internal enum TabStop
{
    None,

    /// <summary>What follows the label of an objective, constraint or goal.</summary>
    Body,

    /// <summary>The <c>=</c> of a declaration.</summary>
    Definition,

    /// <summary>A comment at the end of a line.</summary>
    Remark,
}

/// <summary>A token or a comment, and the white space that is to go before it.</summary>
internal sealed class Piece(Token token, string text)
{
    public Token Token => token;

    public string Text => text;

    /// <summary>One if it starts a line, and two after an empty line.</summary>
    public int Breaks { get; set; }

    /// <summary>The gap before it, or the indent if it starts a line.</summary>
    public int Spaces { get; set; }

    /// <summary>False for the first token of a statement and for comments between statements.</summary>
    public bool IsInStatement { get; init; }

    /// <summary>The lower, the better a long line is broken before it; null where it must not be.</summary>
    public int? BreakCost { get; init; }

    public TabStop Stop { get; init; }

    /// <summary>The author put more space before it than it needs.</summary>
    public bool IsPadded { get; init; }

    /// <summary>For a remark, how far into its line the author put it.</summary>
    public int WrittenColumn { get; init; }

    /// <summary>It follows a label or a declaration's <c>=</c>.</summary>
    public bool StartsBody { get; init; }

    /// <summary>The room that it needs. A remark stays with its line, however long it is.</summary>
    public int Width => Stop == TabStop.Remark ? 0 : Spaces + Text.Length;
}
