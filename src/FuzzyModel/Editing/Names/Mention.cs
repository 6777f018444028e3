using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

internal enum MentionRole
{
    /// <summary>The declaration of a variable, parameter, set, named expression or objective.</summary>
    Value,

    /// <summary>The name of a constraint or a goal, which no expression can use.</summary>
    Label,

    /// <summary>A use of a name that is no index.</summary>
    Use,

    /// <summary>The declaration or a use of an index.</summary>
    Index,
    Call,
}

/// <summary>One place where a name is written.</summary>
/// <param name="Name">The name there.</param>
/// <param name="Role">What it does there.</param>
/// <param name="Statement">The statement that it is in.</param>
/// <param name="Declaration">What it refers to, which may be itself; null if that is not declared.</param>
internal sealed record Mention(NameSyntax Name, MentionRole Role, StatementSyntax Statement, NameSyntax? Declaration);
