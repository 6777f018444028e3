using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>A value from the host or the command line. It takes the place of one in the model or in a file.</summary>
internal abstract record Given(string Name)
{
    public virtual DataPlace Place => DataSource.Host.Place;

    /// <summary>Both lists in order, without what the later one makes void.</summary>
    public static Given[] Merge(IEnumerable<Given> earlier, IReadOnlyList<Given> later) =>
        [.. earlier.Where(old => !later.Any(given => given.Name == old.Name && given.Replaces(old))), .. later];

    protected virtual bool Replaces(Given earlier) => true;
}

internal sealed record GivenSet(string Name, Entry[] Members) : Given(Name);

internal sealed record GivenParameter(string Name, Entry[] Entries) : Given(Name);

internal sealed record GivenEntry(string Name, Entry Entry) : Given(Name)
{
    protected override bool Replaces(Given earlier) =>
        earlier is GivenEntry other && other.Entry.Keys.SequenceEqual(Entry.Keys);
}

/// <summary>A constant expression for a parameter, or for the entry whose keys were written in brackets.</summary>
internal sealed record Assignment(string Name, string? Keys, SyntaxTree Value) : Given(Name)
{
    public override DataPlace Place => new(Value.Source.Path);

    public static Assignment Parse(string target, string value, Limits limits, CancellationToken cancellation)
    {
        var tree = SyntaxTree.ParseExpression(new SourceText($"--set {target}", value), limits, cancellation);
        return target.Trim().Split('[', 2) is [var name, [.. var keys, ']']]
            ? new Assignment(name.Trim(), keys, tree)
            : new Assignment(target.Trim(), null, tree);
    }

    /// <summary>The keys, written as results show them or as a model would. A single key may hold commas.</summary>
    public DataCell[] KeyCells(int arity)
    {
        List<DataCell> cells = [];
        (string keys, int start, bool isQuoted) = (Keys ?? "", 0, false);
        for (int at = 0; at <= keys.Length; at++)
        {
            if (at == keys.Length || (keys[at] == ',' && !isQuoted && arity > 1))
            {
                cells.Add(DataCell.Of(Unquoted(keys[start..at].Trim())));
                start = at + 1;
            }
            else
            {
                isQuoted ^= keys[at] == '"';
            }
        }

        return [.. cells];
    }

    protected override bool Replaces(Given earlier) => Keys is null;

    private static string Unquoted(string key) => key switch
    {
        ['"', .. var inner, '"'] => inner.Replace("\"\"", "\"", StringComparison.Ordinal),
        ['\'', .. var inner, '\''] => inner,
        _ => key,
    };
}
