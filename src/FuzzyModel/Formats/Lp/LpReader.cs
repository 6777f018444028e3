using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Lp;

/// <summary>Reads a file in the CPLEX LP format.</summary>
internal sealed class LpReader
{
    private readonly LinearModelBuilder _model;
    private readonly LpScanner _scanner;
    private readonly LpPhrases _phrases;
    private readonly LpRows _rows;
    private readonly List<int> _binaries = [];

    private LpReader(SourceText source, Limits limits, CancellationToken cancellation)
    {
        _model = new LinearModelBuilder(limits);
        _scanner = new LpScanner(source, _model, cancellation);
        _phrases = new LpPhrases(_scanner, _model);
        _rows = new LpRows(_scanner, _phrases, _model);
    }

    private bool InSection => _scanner.Token is not (LpToken.Section or LpToken.EndOfFile);

    public static (FlatModel? Model, IReadOnlyList<Diagnostic> Diagnostics) Read(
        SourceText source, Limits limits, CancellationToken cancellation)
    {
        try
        {
            return new LpReader(source, limits, cancellation).ReadAll();
        }
        catch (ModelException failure)
        {
            return (null, failure.Diagnostics);
        }
    }

    private (FlatModel? Model, IReadOnlyList<Diagnostic> Diagnostics) ReadAll()
    {
        _scanner.Advance();
        _phrases.Require(
            _scanner is { Token: LpToken.Section, Section: LpSection.Minimize or LpSection.Maximize },
            "'Minimize' or 'Maximize'",
            "A CPLEX LP file starts with one of these, without a colon. The LP format of lp_solve is another one.");
        _rows.ReadObjective();
        while (_scanner is not { Token: LpToken.Section, Section: LpSection.End })
        {
            ReadSection();
        }

        _scanner.Advance();
        if (_scanner.Token != LpToken.EndOfFile)
        {
            throw new ModelException(Catalog.TextAfterLastWord(_scanner.Span, LpPhrases.LastWord));
        }

        _rows.Finish();
        foreach (int index in _binaries)
        {
            ref Variable binary = ref _model[index];
            binary = binary with { Lower = Math.Max(binary.Lower, 0), Upper = Math.Min(binary.Upper, 1) };
        }

        return _model.Build();
    }

    private void ReadSection()
    {
        _phrases.Require(
            _scanner is { Token: LpToken.Section, Section: not (LpSection.Minimize or LpSection.Maximize) },
            "'+', '-' or a section such as 'Subject To'",
            "There is one objective. Put a sign between its terms, and start each section on a new line.");
        LpSection section = _scanner.Section;
        SourceSpan heading = _scanner.Advance();

        // Some programs write the headings of sections that they have nothing to put in.
        while (InSection)
        {
            switch (section)
            {
                case LpSection.Rows:
                    _rows.ReadRow();
                    break;
                case LpSection.Bounds:
                    ReadBound();
                    break;
                case LpSection.Integers or LpSection.Binaries:
                    ReadInteger(binary: section == LpSection.Binaries);
                    break;
                default:
                    throw new ModelException(Catalog.FormatFeatureUnsupported(heading, FeatureOf(section)));
            }
        }
    }

    private static string FeatureOf(LpSection section) => section switch
    {
        LpSection.Semicontinuous => "Semicontinuous variables",
        LpSection.OrderedSets => "Special ordered sets",
        LpSection.UserCuts => "User cuts",
        _ => "General constraints and piecewise objectives",
    };

    private void ReadBound()
    {
        const string Forms = "Write a bound like 'x <= 4', '-inf <= x <= 4', 'x = 2' or 'x free'.";
        bool startsWithLimit = _scanner.Token != LpToken.Name || _scanner.Span.IsInfinity();
        double first = startsWithLimit ? _phrases.ReadLimit(Forms) : 0;
        Relation? before = startsWithLimit ? _phrases.ReadComparison(Forms) : null;
        _phrases.Require(_scanner.Token == LpToken.Name, "a variable", Forms);
        int variable = _phrases.ReadVariable();
        if (before is { } relation)
        {
            Bound(variable, LpPhrases.Reversed(relation), first);
        }

        if (before is null && _scanner.Span.Is("free"))
        {
            _scanner.Advance();
            Bound(variable, Relation.AtLeast, double.NegativeInfinity);
            Bound(variable, Relation.AtMost, double.PositiveInfinity);
        }
        else if (before is null || _scanner.Token == LpToken.Comparison)
        {
            Bound(variable, _phrases.ReadComparison(Forms, sameAs: before), _phrases.ReadLimit(Forms));
        }

        _phrases.Require(_scanner.StartsLine, "the end of the line", Forms);
    }

    private void Bound(int index, Relation relation, double value)
    {
        ref Variable variable = ref _model[index];
        double limit = LinearModelBuilder.AsLimit(value);
        variable = variable with
        {
            Lower = relation == Relation.AtMost ? variable.Lower : limit,
            Upper = relation == Relation.AtLeast ? variable.Upper : limit,
        };
    }

    private void ReadInteger(bool binary)
    {
        _phrases.Require(_scanner.Token == LpToken.Name, "a variable", "List only names here, with spaces between.");
        if (_model.FindVariable(_scanner.Span.Chars()) is null)
        {
            _model.Warn(Catalog.LpVariableUnused(_scanner.Span));
        }

        int variable = _phrases.ReadVariable();
        _model[variable] = _model[variable] with { IsInteger = true };
        _binaries.AddRange(binary ? [variable] : []);
    }
}
