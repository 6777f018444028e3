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
        context.Declared.Learn(
            name, entries.Select(entry => entry.Keys.Count(key => key.Place is null)).FirstOrDefault());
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
        // The open lists and objects, each with the position of its current item.
        List<(DataNode Node, int Index)> path = [];
        for (DataNode? node = root; node is not null; node = Next(path))
        {
            if (node.Items is null)
            {
                yield return new Entry([.. path.Select(step => KeyOf(step.Node, step.Index))], node.Value);
            }
            else
            {
                path.Add((node, -1));
            }
        }
    }

    private static DataNode? Next(List<(DataNode Node, int Index)> path)
    {
        for (; path is [.., var (node, index)]; path.RemoveAt(path.Count - 1))
        {
            if (index + 1 < node.Items!.Count)
            {
                path[^1] = (node, index + 1);
                return node.Items[index + 1];
            }
        }

        return null;
    }

    private static DataCell KeyOf(DataNode parent, int index)
    {
        DataNode item = parent.Items![index];
        return parent.IsList
            ? DataCell.Of(new ListPlace(index, parent.Items.Count), item.Value.Line, item.Value.Column)
            : item.Key;
    }
}
