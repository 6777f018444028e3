using System.Collections.Immutable;
using FuzzyModel.Syntax;

namespace FuzzyModel.Editing;

/// <summary>Lists the names in a sound statement, and ties each index to its declaration.</summary>
internal sealed class MentionFinder(StatementSyntax statement, List<Mention> mentions)
{
    private readonly Stack<(ExpressionSyntax Syntax, ImmutableStack<NameSyntax> Indexes)> _pending = new();

    public void Find()
    {
        VisitStatement();
        while (_pending.TryPop(out var next))
        {
            Visit(next.Syntax, next.Indexes);
        }
    }

    private static IEnumerable<ExpressionSyntax> PartsOf(ExpressionSyntax syntax) => syntax switch
    {
        SubscriptSyntax subscript => [subscript.Name, .. subscript.Keys],
        UnarySyntax unary => [unary.Operand],
        ChainSyntax chain => chain.Operands,
        PowerSyntax power => [power.Base, power.Exponent],
        MembershipSyntax membership => [membership.Member, membership.Set],
        ConditionalSyntax choice => [choice.Condition, choice.Then, choice.Else],
        RangeSyntax range => [range.First, range.Last],
        GroupSyntax group => [group.Inner],
        TupleSyntax tuple => tuple.Items,
        ListSyntax list => list.Items,

        // A bare name as a table's key is a text.
        EntrySyntax entry => [entry.Value],
        FuzzySyntax fuzzy => [fuzzy.Operand],
        ArrowSyntax arrow => [arrow.Wanted, arrow.Limit],
        SpreadSyntax spread => [spread.Centre, spread.Spread],
        _ => [],
    };

    private static NameSyntax? IndexCalled(NameSyntax name, ImmutableStack<NameSyntax> indexes) =>
        indexes.FirstOrDefault(index => index.Text == name.Text);

    private void VisitStatement()
    {
        mentions.AddRange(
            statement.DeclaredNames.Select(name => new Mention(name, MentionRole.Value, statement, name)));
        switch (statement)
        {
            case VariableSyntax variables:
                VisitVariables(variables);
                break;
            case ParameterSyntax parameter:
                Queue(Open(parameter.Declarator.Domain, []), parameter.Value, parameter.Default);
                break;
            case LetSyntax let:
                Queue(Open(let.Declarator.Domain, []), let.Value);
                break;
            case SetSyntax set:
                Queue([], set.Value);
                break;
            case OptionSyntax option:
                Queue([], option.Value);
                break;
            case RowSyntax row:
                Queue(Open(row.Domain, []), row.Weight, row.Body);
                if (row is { IsObjective: false, Name: { } label })
                {
                    mentions.Add(new Mention(label, MentionRole.Label, statement, label));
                }

                break;
        }
    }

    // The bounds are shared, so the i of 'var x[i in A], y[i in B] <= cap[i]' is one name.
    private void VisitVariables(VariableSyntax variables)
    {
        ImmutableStack<NameSyntax> shared = [];
        foreach (DeclaratorSyntax declarator in variables.Declarators)
        {
            foreach (NameSyntax index in Open(declarator.Domain, [], shared))
            {
                shared = IndexCalled(index, shared) is null ? shared.Push(index) : shared;
            }
        }

        Queue(shared, variables.Attributes.Select(attribute => attribute.Value));
    }

    private void Visit(ExpressionSyntax syntax, ImmutableStack<NameSyntax> indexes)
    {
        switch (syntax)
        {
            case NameSyntax name:
                NameSyntax? index = IndexCalled(name, indexes);
                mentions.Add(new Mention(name, index is null ? MentionRole.Use : MentionRole.Index, statement, index));
                break;
            case CallSyntax call:
                mentions.Add(new Mention(call.Name, MentionRole.Call, statement, null));
                Queue(Open(call.Generator, indexes), call.Arguments);
                break;
            case BracesSyntax braces:
                Queue(Open(braces.Generator, indexes), braces.Items);
                break;
            default:
                Queue(indexes, PartsOf(syntax));
                break;
        }
    }

    /// <summary>Visits a domain, and gives the indexes in force inside it.</summary>
    private ImmutableStack<NameSyntax> Open(
        DomainSyntax? domain, ImmutableStack<NameSyntax> indexes, ImmutableStack<NameSyntax>? shared = null)
    {
        foreach (LoopSyntax loop in domain?.Loops ?? [])
        {
            Queue(indexes, loop.Set);
            ExpressionSyntax? pattern = loop.Pattern?.WithoutParentheses();
            foreach (NameSyntax name in (pattern is TupleSyntax tuple ? tuple.Items : [pattern!]).OfType<NameSyntax>())
            {
                indexes = indexes.Push(IndexCalled(name, shared ?? []) ?? name);
                mentions.Add(new Mention(name, MentionRole.Index, statement, indexes.Peek()));
            }
        }

        Queue(indexes, domain?.Filter);
        return indexes;
    }

    private void Queue(ImmutableStack<NameSyntax> indexes, params IEnumerable<ExpressionSyntax?> parts)
    {
        foreach (ExpressionSyntax part in parts.OfType<ExpressionSyntax>())
        {
            _pending.Push((part, indexes));
        }
    }
}
