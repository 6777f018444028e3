using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>
/// Reads a fuzzy literal from a cell. The common forms are read here, which is far faster than parsing and allows
/// decimal commas; all others, and all faulty ones, go to the model's parser.
/// </summary>
internal sealed class FuzzyCellReader(Expansion model, CancellationToken cancellation)
{
    private readonly HashSet<string> _filesWithZero = [];

    // Apart from the model, so that a cell sees none of its names; shared, so that the limits hold for all cells.
    private Expansion? _literals;

    public static bool IsLiteral(string text) => text is ['~' or '\u02DC' or '\u223C', ..];

    /// <summary>Null for <c>~0</c>, which is crisp.</summary>
    public FuzzyNumber? Read(DataCell cell, DataSource source, NumberReader numbers)
    {
        string body = cell.Text![1..].Trim();
        if (!body.Contains('('))
        {
            double centre = numbers.Read(body, cell).Number, spread = Math.Abs(centre) * model.Tolerance;
            return centre == 0
                ? Zero(source.PlaceOf(cell))
                : Corners(centre - spread, centre, centre + spread)
                    ?? Parse($"~{NumberText.Exact(centre)}", source.PlaceOf(cell));
        }

        if (body is ['(', .. var list, ')'] && list.Contains(';'))
        {
            double[] corners = [.. list.Split(';').Select(part => numbers.Read(part.Trim(), cell).Number)];
            return Corners(corners)
                ?? Parse($"~({string.Join(", ", corners.Select(NumberText.Exact))})", source.PlaceOf(cell));
        }

        return (body is ['(', .. var inner, ')'] ? Common(inner, source.PlaceOf(cell)) : null)
            ?? Parse(cell.Text, source.PlaceOf(cell));
    }

    /// <summary>A triangle or a trapezoid; null if the numbers make none.</summary>
    public static FuzzyNumber? Corners(params ReadOnlySpan<double> at) =>
        at.Length is 3 or 4 && at[0] <= at[1] && at[1] <= at[^2] && at[^2] <= at[^1] && double.IsFinite(at[^1] - at[0])
            ? FuzzyNumber.Trapezoid(at[0], at[1], at[^2], at[^1])
            : null;

    private static FuzzyNumber? Common(string inner, DataPlace place)
    {
        if (Numbers(inner, ",") is { Length: > 2 } corners)
        {
            int spaced = inner.AsSpan().Count(", ");
            return spaced == 0 || spaced == corners.Length - 1
                ? Corners(corners)
                : throw new BindingException(Catalog.AmbiguousCommas(place, $"~({inner})"));
        }

        return Numbers(inner, "->") is [var wanted, var limit] && double.IsFinite(limit - wanted)
            ? FuzzyNumber.Tolerance(wanted, limit)
            : Numbers(inner, "+/-") is [var centre, var spread] ? Corners(centre - spread, centre, centre + spread)
            : null;
    }

    private static double[]? Numbers(ReadOnlySpan<char> text, string separator)
    {
        List<double> numbers = [];
        foreach (Range part in text.Split(separator))
        {
            if (!NumberText.TryRead(text[part], out double number))
            {
                return null;
            }

            numbers.Add(number);
        }

        return [.. numbers];
    }

    private FuzzyNumber? Parse(string text, DataPlace place)
    {
        try
        {
            var tree = SyntaxTree.ParseExpression(new SourceText("", text), model.Limits, cancellation);
            return tree.Expression is FuzzySyntax literal
                ? Evaluate(literal, place)
                : throw new BindingException(tree.Diagnostics is [var first, ..] ? first : null);
        }
        catch (BindingException fault)
        {
            _literals = null;
            Diagnostic cause = fault.Diagnostic is { } known
                ? Catalog.At(place, known)
                : Catalog.NotANumber(place, text);
            throw new BindingException(cause) { EndsBinding = fault.EndsBinding };
        }
    }

    private FuzzyNumber? Evaluate(FuzzySyntax literal, DataPlace place)
    {
        _literals ??= new Expansion(model.Limits, new DiagnosticBag(literal.Span.Source!), cancellation)
        {
            Tolerance = model.Tolerance,
        };
        var resolver = new Resolver(_literals, new Scope(_literals, []), BindingOptions.NoFunctions);
        Value value = resolver.Constant(literal, Role.Parameter).Evaluate(_literals);
        if (_literals.Diagnostics.HasErrors)
        {
            throw new BindingException(
                _literals.Diagnostics.InSourceOrder().First(each => each.Severity == Severity.Error));
        }

        return value.IsNumber ? Zero(place) : _literals.Quantities.NumberOf(value);
    }

    private FuzzyNumber? Zero(DataPlace place)
    {
        if (_filesWithZero.Add(place.File))
        {
            model.Report(Catalog.At(place, Catalog.FuzzyZero(new SourceSpan(new SourceText("", "~0"), 0, 2))));
        }

        return null;
    }
}
