using System.Runtime.CompilerServices;
using FuzzyModel.Diagnostics;
using Cell = FuzzyModel.Binding.TableLiteral.Cell;

namespace FuzzyModel.Binding;

/// <summary>Finds the entry that each value of a <see cref="TableLiteral"/> belongs to.</summary>
internal sealed class TableLayout(Expansion expansion, string name, MemberSet domain, BoundExpression?[] entries)
{
    // The keys of the tables that the current cell is in.
    private readonly List<Member> _path = [];

    public void Place(Cell cell)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (cell.Value is not null)
        {
            PlaceValue(cell);
        }
        else if (_path.Count >= domain.Arity)
        {
            throw new BindingException(Catalog.WrongIndexCount(cell.Span, name, domain.Arity, _path.Count + 1));
        }
        else if (cell.IsList)
        {
            PlaceList(cell);
        }
        else
        {
            Array.ForEach(cell.Items, item => PlaceUnder(item.Keys, item));
        }
    }

    private void PlaceUnder(Member[] keys, Cell cell)
    {
        _path.AddRange(keys);
        Place(cell);
        _path.RemoveRange(_path.Count - keys.Length, keys.Length);
    }

    private void PlaceValue(Cell cell)
    {
        if (_path.Count != domain.Arity)
        {
            throw new BindingException(Catalog.WrongIndexCount(cell.Span, name, domain.Arity, _path.Count));
        }

        Member[] keys = [.. _path];
        int row = domain.IndexOf(keys);
        if (row >= 0 && entries[row] is null)
        {
            entries[row] = cell.Value;
            return;
        }

        string entry = $"{name}[{expansion.Texts.LiteralOf(keys)}]";
        throw new BindingException(row < 0
            ? Catalog.NoSuchEntry(cell.KeySpan, entry, KeyAdvice.For(keys, domain, expansion.Texts))
            : Catalog.RepeatedEntry(cell.KeySpan, entry));
    }

    // A list of values runs over all the remaining keys, and a list of tables over the next one.
    private void PlaceList(Cell list)
    {
        ListedSet places = KeysAfterPath(list.Items is [{ Value: null }, ..] ? 1 : domain.Arity - _path.Count);
        if (places.Count != list.Items.Length)
        {
            throw new BindingException(Catalog.WrongListLength(list.Span, places.Count, list.Items.Length));
        }

        for (int position = 0; position < places.Count; position++)
        {
            PlaceUnder(places.Row(position), list.Items[position]);
        }
    }

    private ListedSet KeysAfterPath(int width)
    {
        RowSelection rows = new(0, domain.Count);
        for (int column = 0; column < _path.Count; column++)
        {
            RowSelection matching = domain.IndexBy(column, expansion.Meter).RowsWith(_path[column]);
            rows = matching.Count < rows.Count ? matching : rows;
        }

        expansion.Meter.Step(rows.Count);
        (ListedSet places, Member[] keys, Member[] path) = (new(width), new Member[domain.Arity], [.. _path]);
        for (int position = 0; position < rows.Count; position++)
        {
            domain.CopyRow(rows[position], keys);
            if (keys.AsSpan().StartsWith(path))
            {
                places.Add(keys.AsSpan(path.Length, width));
            }
        }

        return places;
    }
}
