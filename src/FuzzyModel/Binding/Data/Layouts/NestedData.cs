using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>JSON: lists for sets, and for parameters an object or a list for each index.</summary>
internal static class NestedData
{
    public static void Read(DataSource source, DataNode node, LayoutContext context)
    {
        string? key = node.Key.Text;
        string? name = key is not null && context.Declared.Sets.ContainsKey(key)
            ? key
            : context.Parameters.Find(key) ?? context.Sets.Find(key);
        if (name is null)
        {
            context.ReportUnused(source, node.Key);
            return;
        }

        bool isSet = context.Declared.Sets.ContainsKey(name);
        IEnumerable<Entry> entries = isSet ? Members(source, name, node) : Leaves(node);
        context.Declared.Learn(name, entries.Select(entry => entry.Keys.Count(key => key.Place is null)).FirstOrDefault());
        context.Add(name, new Supply(source, node.Key, entries));
    }

    private static Entry[] Members(DataSource source, string set, DataNode list)
    {
        return [.. ItemsOf(list).Select(member => new Entry(member.Items is null ? [member.Value] : KeysOf(member)))];

        DataCell[] KeysOf(DataNode tuple) => [.. ItemsOf(tuple).Select(key => key.Value)];

        List<DataNode> ItemsOf(DataNode node) =>
            node.IsList ? node.Items! : throw new BindingException(Catalog.NotAList(source.PlaceOf(node.Value), set));
    }

    private static IEnumerable<Entry> Leaves(DataNode root)
    {
        Stack<(DataNode Node, DataCell[] Keys)> pending = new([(root, [])]);
        while (pending.TryPop(out var next))
        {
            if (next.Node.Items is not { } items)
            {
                yield return new Entry(next.Keys, next.Node.Value);
                continue;
            }

            for (int index = items.Count - 1; index >= 0; index--)
            {
                DataCell start = items[index].Value;
                DataCell key = next.Node.IsList
                    ? DataCell.Of(new ListPlace(index, items.Count), start.Line, start.Column)
                    : items[index].Key;
                pending.Push((items[index], [.. next.Keys, key]));
            }
        }
    }
}
