using System.Globalization;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>Names for the rows that a model leaves unnamed. None is a name that the model declares anywhere.</summary>
internal sealed class GeneratedNames(IReadOnlyList<StatementSyntax> statements)
{
    private readonly Dictionary<string, int> _lastNumbers = [];

    private HashSet<string> Taken => field ??= NamesIn(statements);

    /// <summary>The name of the next unnamed row of its kind.</summary>
    public string For(RowSyntax row) =>
        row.IsObjective ? Unused("objective") : Numbered(row.Kind == RowKind.Goal ? "g" : "c");

    /// <summary>The stem itself if it is free, else with a number from 2.</summary>
    public string Unused(string stem) => Taken.Add(stem) ? stem : Numbered(stem, least: 2);

    /// <summary>The stem with the next number that makes it free.</summary>
    private string Numbered(string stem, int least = 1)
    {
        for (int number = Math.Max(least, _lastNumbers.GetValueOrDefault(stem) + 1); ; number++)
        {
            string name = stem + number.ToString(CultureInfo.InvariantCulture);
            if (Taken.Add(name))
            {
                _lastNumbers[stem] = number;
                return name;
            }
        }
    }

    private static HashSet<string> NamesIn(IReadOnlyList<StatementSyntax> statements)
    {
        HashSet<string> names = [];
        foreach (StatementSyntax statement in statements)
        {
            foreach (NameSyntax name in statement is RowSyntax { Name: { } label } ? [label] : statement.DeclaredNames)
            {
                names.Add(name.Text);
            }
        }

        return names;
    }
}
