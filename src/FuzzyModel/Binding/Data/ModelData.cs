using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>
/// What a model gets from outside its text. The binder asks about every set and parameter as it reaches them, so an
/// answer can fill in a missing value or override a written one. A fault is reported through the expansion, or
/// thrown as a <see cref="BindingException"/>.
/// </summary>
internal sealed class ModelData(BindingContext context)
{
    /// <summary>The members of a set, or null to take those in the model.</summary>
    public MemberSet? MembersOf(SetSyntax set)
    {
        if (set.Value is null)
        {
            context.Expansion.Report(Catalog.SetWithoutMembers(set.Name.Span));
        }

        return null;
    }

    /// <summary>
    /// Fills the entries of a parameter, one for each row of its keys, and says whether it did; if not, they come from
    /// the model. An entry left missing takes the default, and without one is an error.
    /// </summary>
    public bool Fill(ParameterSyntax parameter, MemberSet keys, Declaration declaration, Value[] entries)
    {
        _ = (keys, declaration, entries);
        if (parameter is { Value: null, Default: null })
        {
            context.Expansion.Report(Catalog.ParameterWithoutValue(parameter.Declarator.Name.Span));
        }

        return false;
    }
}
