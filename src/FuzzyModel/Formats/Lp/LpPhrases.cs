using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Lp;

/// <summary>Reads the parts that objectives, rows and bounds are made of.</summary>
internal sealed class LpPhrases(LpScanner scanner, LinearModelBuilder model)
{
    public const string LastWord = "End";

    private const string TermForms = "Write terms like '3 x - y + 0.5 z', with no '*' and no brackets.";

    public static Relation Reversed(Relation relation) => relation switch
    {
        Relation.AtMost => Relation.AtLeast,
        Relation.AtLeast => Relation.AtMost,
        _ => relation,
    };

    /// <summary>Unless the current token is right, throws the error that explains it best.</summary>
    public void Require(bool isRight, string expected, string remedy)
    {
        if (!isRight)
        {
            throw new ModelException(scanner.Span.Chars() switch
            {
                "" => Catalog.FileCutShort(FileText.EndOf(scanner.Span.Source!), LastWord),
                "[" or "^" => Catalog.FormatFeatureUnsupported(scanner.Span, "Quadratic terms"),
                "->" => Catalog.FormatFeatureUnsupported(scanner.Span, "Indicator constraints"),
                "*" => Catalog.LpTextUnexpected(scanner.Span, expected, TermForms),
                _ => Catalog.LpTextUnexpected(scanner.Span, expected, remedy),
            });
        }
    }

    /// <summary>Reads a sum, which may be empty. Returns its constant.</summary>
    /// <param name="terms">Where the terms go.</param>
    /// <param name="mayEndRow">A lone number at the end of its line is not the coefficient of what follows.</param>
    public double ReadSum(List<int> terms, bool mayEndRow = false)
    {
        double constant = 0;
        bool more = scanner.Token is LpToken.Sign or LpToken.Number or LpToken.Name;
        for (; more; more = scanner.Token == LpToken.Sign)
        {
            double factor = ReadSigns();
            Require(scanner.Token is LpToken.Number or LpToken.Name, "a number or a variable", TermForms);
            bool hasNumber = scanner.Token == LpToken.Number || scanner.Span.IsInfinity();
            SourceSpan place = scanner.Span;
            factor *= hasNumber ? scanner.Advance().NumberOrInfinity() : 1;
            if (scanner.Token == LpToken.Name && !(hasNumber && mayEndRow && terms.Count == 0 && scanner.StartsLine))
            {
                terms.Add(model.Term(Finite(factor, place), ReadVariable(), place));
            }
            else
            {
                // Only the lone first part of a range may be infinite.
                bool isLone = terms.Count == 0 && scanner.Token == LpToken.Comparison;
                constant = isLone ? constant + factor : Finite(constant + factor, place);
            }
        }

        return constant;
    }

    /// <summary>A signed number, which may be infinite.</summary>
    public double ReadLimit(string remedy)
    {
        double sign = ReadSigns();
        Require(scanner.Token == LpToken.Number || scanner.Span.IsInfinity(), "a number", remedy);
        return sign * scanner.Advance().NumberOrInfinity();
    }

    /// <summary>The second comparison of a range must be an inequality that points the same way as the first.</summary>
    public Relation ReadComparison(string remedy, Relation? sameAs = null)
    {
        Require(scanner.Token == LpToken.Comparison, "'<=', '>=' or '='", remedy);
        ReadOnlySpan<char> text = scanner.Span.Chars();
        Relation relation =
            text.Contains('<') ? Relation.AtMost : text.Contains('>') ? Relation.AtLeast : Relation.Equal;
        Require(
            sameAs is null || (sameAs == relation && relation != Relation.Equal),
            "two inequalities that point the same way",
            "Write a range like '1 <= x <= 4'.");
        scanner.Advance();
        return relation;
    }

    /// <summary>The variable that the current token names, which is declared by its first use.</summary>
    public int ReadVariable()
    {
        int variable = model.FindVariable(scanner.Span.Chars()) ?? model.AddVariable(scanner.Span);
        scanner.Advance();
        return variable;
    }

    private static double Finite(double value, SourceSpan place) =>
        double.IsFinite(value) ? value : throw new ModelException(Catalog.FormatNumberInvalid(place));

    private double ReadSigns()
    {
        double sign = 1;
        while (scanner.Token == LpToken.Sign)
        {
            sign *= scanner.Advance().Chars() is "-" ? -1 : 1;
        }

        return sign;
    }
}
