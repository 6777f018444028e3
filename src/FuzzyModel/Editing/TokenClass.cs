namespace FuzzyModel;

/// <summary>What a piece of a model's text is, for colouring.</summary>
public enum TokenClass
{
    /// <summary>A name, declared or not.</summary>
    Name,

    /// <summary>A word of the language, where it is not used as a name.</summary>
    Keyword,

    /// <summary>The name of a function or a shape.</summary>
    Function,

    /// <summary>A number.</summary>
    Number,

    /// <summary>A text in quotes.</summary>
    Text,

    /// <summary>An operator, a bracket or a separator.</summary>
    Symbol,

    /// <summary>One of the marks of a fuzzy number: <c>~</c>, <c>-&gt;</c> and <c>+/-</c>.</summary>
    Fuzzy,

    /// <summary>A comment.</summary>
    Comment,

    /// <summary>Something that the language does not have.</summary>
    Invalid,
}
