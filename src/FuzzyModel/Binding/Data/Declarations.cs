using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>
/// The sets and parameters of a model as its syntax shows them. Data must be laid out before any set is evaluated,
/// because a set may take its members from the keys of a parameter that is declared after it.
/// </summary>
internal sealed class Declarations
{
    private readonly Dictionary<string, Width> _widths = [];

    // How many keys the members have, for each set without a value that something says so of.
    private readonly Dictionary<string, int> _arities = [];

    public Declarations(SyntaxTree tree)
    {
        foreach (StatementSyntax statement in tree.Statements)
        {
            if (statement is SetSyntax set && Sets.TryAdd(set.Name.Text, set))
            {
                _widths[set.Name.Text] = set.Value is null ? new Width(set.Name.Text) : WidthOf(set.Value);
            }
            else if (statement is ParameterSyntax parameter)
            {
                Parameters.TryAdd(parameter.Declarator.Name.Text, parameter);
            }
        }

        LearnFromTuples(tree);
    }

    public OrderedDictionary<string, SetSyntax> Sets { get; } = [];

    public OrderedDictionary<string, ParameterSyntax> Parameters { get; } = [];

    /// <summary>The parameters and sets that wait for data.</summary>
    public IEnumerable<string> Open => Parameters.Keys.Concat(Sets.Keys).Where(IsOpen);

    public bool IsOpen(string name) => Parameters.GetValueOrDefault(name) is { Value: null }
        || Sets.GetValueOrDefault(name) is { Value: null };

    public int ArityOfSet(string name) => KeysIn(_widths[name]);

    public int ArityOf(string parameter) => LoopsOf(parameter).Sum(loop => KeysIn(WidthOf(loop)));

    /// <summary>The named sets that a parameter runs over, each with the place of its first key.</summary>
    public IEnumerable<(string Set, int FirstKey)> SetsOf(string parameter)
    {
        int first = 0;
        foreach (LoopSyntax loop in LoopsOf(parameter))
        {
            if (loop.Set.WithoutParentheses() is NameSyntax set && Sets.ContainsKey(set.Text))
            {
                yield return (set.Text, first);
            }

            first += KeysIn(WidthOf(loop));
        }
    }

    /// <summary>Notes how many keys data gives a member of a set, or an entry of a parameter.</summary>
    public void Learn(string name, int keys)
    {
        Width[] widths = Sets.ContainsKey(name) ? [_widths[name]] : [.. LoopsOf(name).Select(WidthOf)];
        int surplus = keys - widths.Sum(KeysIn);
        if (surplus > 0 && widths.Where(width => IsUnsettled(width.OpenSet)).ToArray() is [{ OpenSet: { } only }])
        {
            _arities[only] = 1 + surplus;
        }
    }

    /// <summary>Whether a set's members are taken to be single keys only because nothing says otherwise.</summary>
    public bool IsUnsettled(string? set) => set is not null && IsOpen(set) && !_arities.ContainsKey(set);

    private IReadOnlyList<LoopSyntax> LoopsOf(string parameter) => Parameters[parameter].Declarator.Domain?.Loops ?? [];

    private int KeysIn(Width width) => width.OpenSet is { } set ? _arities.GetValueOrDefault(set, 1) : width.Keys;

    private Width WidthOf(LoopSyntax loop) =>
        loop.Pattern is TupleSyntax tuple ? new Width(null, tuple.Items.Count) : WidthOf(loop.Set);

    private Width WidthOf(ExpressionSyntax set)
    {
        // The members of {a for a in S} are like those of S.
        while (set.WithoutParentheses() is BracesSyntax { Items: [NameSyntax member], Generator: { } generator }
            && generator.Loops.FirstOrDefault(loop => (loop.Pattern as NameSyntax)?.Text == member.Text) is { } source)
        {
            set = source.Set;
        }

        return set.WithoutParentheses() switch
        {
            NameSyntax name when _widths.TryGetValue(name.Text, out Width width) => width,
            BracesSyntax { Items: [TupleSyntax tuple, ..] } => new Width(null, tuple.Items.Count),
            _ => new Width(null),
        };
    }

    // '(i, j) in Arcs', in a loop or in a condition, shows that Arcs holds pairs.
    private void LearnFromTuples(SyntaxTree tree)
    {
        Stack<(int Start, int Items)> brackets = [];
        IReadOnlyList<Token> tokens = tree.Tokens;
        for (int at = 0; at + 2 < tokens.Count; at++)
        {
            if (tokens[at].Opens)
            {
                brackets.Push((at, 1));
            }
            else if (tokens[at].Kind == TokenKind.Comma && brackets.TryPop(out var open))
            {
                brackets.Push((open.Start, open.Items + 1));
            }
            else if (tokens[at].Closes && brackets.TryPop(out open) && open.Start > 0 && IsTuple(open.Start))
            {
                int keyword = tokens[at + 1].Kind == TokenKind.Not ? at + 2 : at + 1;
                if (tokens[keyword].Kind == TokenKind.In && keyword + 1 < tokens.Count
                    && tree.Source.Text.Substring(tokens[keyword + 1].Start, tokens[keyword + 1].Length) is var name
                    && Sets.ContainsKey(name))
                {
                    Learn(name, open.Items);
                }
            }
        }

        bool IsTuple(int start) =>
            tokens[start].Kind == TokenKind.OpenParen && tokens[start - 1].Kind != TokenKind.Name;
    }

    /// <summary>The keys in a member: as many as in those of a set from data, or a fixed number.</summary>
    private readonly record struct Width(string? OpenSet, int Keys = 1);
}
