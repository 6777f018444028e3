using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>
/// What a model gets from outside its text. The binder asks about every set and parameter as it reaches them, so an
/// answer can fill in a missing value or override a written one. A fault is reported through the expansion, or
/// thrown as a <see cref="BindingException"/>.
/// </summary>
internal sealed class DataBinder(BindingContext context, CancellationToken cancellation)
{
    private readonly Expansion _expansion = context.Expansion;
    private readonly FuzzyCellReader _literals = new(context.Expansion, cancellation);
    private readonly Dictionary<string, SetFiller> _setsFromKeys = [];
    private readonly ILookup<string, Given> _givens = context.Options.Givens.ToLookup(given => given.Name);

    // Null if there is no data at all.
    private Supplies? _supplies;

    /// <summary>Works out what supplies what. It comes before all else.</summary>
    public void Prepare()
    {
        BindingOptions options = context.Options;
        _expansion.Diagnostics.AddAll(options.FileFaults);
        if (options.DataFiles.Count + options.FileFaults.Count + options.Givens.Count > 0)
        {
            _supplies = new Supplies(context);
        }
    }

    /// <summary>The members of a set, or null to take those in the model.</summary>
    public MemberSet? MembersOf(SetSyntax set)
    {
        string name = set.Name.Text;
        SetFiller? filler = _supplies is null ? null : new SetFiller(_expansion, _supplies, name);
        if (filler?.FillFromList() == true)
        {
            return filler.Members;
        }

        if (set.Value is null && _supplies is { AreSound: true } && filler!.FillFromKeys())
        {
            return (_setsFromKeys[name] = filler).Members;
        }

        ReportIfAbsent(set.Value is null ? Catalog.SetWithoutMembers(set.Name.Span) : null);
        return null;
    }

    /// <summary>A declaration with the value that was assigned to it in place of the written one.</summary>
    public ParameterSyntax WithAssignment(ParameterSyntax parameter)
    {
        if (WholeAssignment(parameter.Declarator.Name.Text) is not { } assignment
            || ValueOf(assignment) is not { } value)
        {
            return parameter;
        }

        if (parameter.Declarator.Domain is not null && value is not (BracesSyntax or ListSyntax))
        {
            _expansion.Report(Catalog.AssignmentNeedsKeys(assignment.Place, assignment.Name));
            return parameter;
        }

        return parameter with { Value = value };
    }

    /// <summary>
    /// Fills the entries of a parameter, and says whether data takes the place of the written value. An entry left
    /// missing takes that value or else the default.
    /// </summary>
    public bool Fill(ParameterSyntax parameter, Symbol symbol, Declaration declaration)
    {
        IReadOnlyList<Supply> sources = _supplies is not null && WholeAssignment(symbol.Name) is null
            ? _supplies.Of(symbol.Name)
            : [];
        if (sources.Count == 0 && parameter is { Value: null, Default: null })
        {
            string[] files = [.. context.Options.DataFiles.Select(file => Path.GetFileName(file.Source.File))];
            ReportIfAbsent(
                files is [] ? Catalog.ParameterWithoutValue(symbol.Span) : Catalog.NotInData(symbol.Span, files));
        }
        else if (_supplies is not null)
        {
            var filler = new ParameterFiller(context, _supplies, _literals, symbol, declaration);
            filler.Fill(sources, hasDefault: parameter.Default is not null);
            ReplaceEntries(filler, symbol, declaration);
            ReportIfAbsent(sources.Count > 0 && parameter.Default is null && !_expansion.IsFaulty
                ? filler.Gap(sources, _setsFromKeys)
                : null);
        }

        return sources.Count > 0;
    }

    private Assignment? WholeAssignment(string name) =>
        _givens[name].OfType<Assignment>().LastOrDefault(assignment => assignment.Keys is null);

    private void ReplaceEntries(ParameterFiller filler, Symbol symbol, Declaration declaration)
    {
        foreach (Given given in _givens[symbol.Name])
        {
            if (given is GivenEntry entry)
            {
                filler.Replace(entry);
            }
            else if (given is Assignment { Keys: not null } assignment && ValueOf(assignment) is { } syntax)
            {
                int row = filler.RowOf(assignment);
                context.Resolver.OpenDomain(null);
                BoundExpression value = context.Resolver.Constant(syntax, Role.Parameter);
                symbol.Entries[row] = DefinitionBinder.Evaluate(_expansion, value, new Origin(declaration, row));
            }
        }
    }

    private ExpressionSyntax? ValueOf(Assignment assignment)
    {
        foreach (Diagnostic fault in assignment.Value.Diagnostics)
        {
            _expansion.Report(fault);
        }

        return assignment.Value.Expression;
    }

    // What is absent may be in a file that could not be read, or in an assignment with a fault.
    private void ReportIfAbsent(Diagnostic? absence)
    {
        if (absence is not null && (_supplies is { AreSound: false } || _expansion.IsFaulty))
        {
            _expansion.MarkFaulty();
        }
        else if (absence is not null)
        {
            _expansion.Report(absence);
        }
    }
}
