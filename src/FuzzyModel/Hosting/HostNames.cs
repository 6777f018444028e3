using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel;

/// <summary>Checks the names that a host gives to its functions and to a formula's arguments.</summary>
internal static class HostNames
{
    /// <exception cref="ArgumentException">A model could not write this name.</exception>
    public static void Require(string name, string argument)
    {
        ArgumentNullException.ThrowIfNull(name, argument);
        if ((SyntaxTree.ParseExpression(new SourceText("", name), new Limits()).Expression as NameSyntax)?.Text != name)
        {
            throw new ArgumentException($"'{name}' is not a name that a model can write.", argument);
        }
    }
}
