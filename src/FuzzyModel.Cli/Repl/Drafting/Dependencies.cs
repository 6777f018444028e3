namespace FuzzyModel.Cli.Repl;

/// <summary>Which statements need which.</summary>
internal static class Dependencies
{
    /// <summary>The same order, except that what a new statement needs is moved up before it.</summary>
    /// <exception cref="CommandException">Definitions depend on each other.</exception>
    public static List<Passage> InOrder(IReadOnlyList<Passage> passages, IEnumerable<Passage> added)
    {
        ILookup<string, Passage> declaring = passages.Where(passage => passage.IsValue)
            .SelectMany(passage => passage.Names, (passage, name) => (passage, name))
            .ToLookup(each => each.name, each => each.passage);
        (HashSet<Passage> isNew, HashSet<Passage> placed, List<Passage> order) = ([.. added], [], []);
        foreach (Passage next in passages)
        {
            var path = new Stack<Passage>(placed.Contains(next) ? [] : [next]);
            while (path.TryPeek(out Passage? passage))
            {
                Passage? needed = !isNew.Contains(next) ? null : passage.Uses.SelectMany(name => declaring[name])
                    .FirstOrDefault(other => other != passage && !placed.Contains(other));
                if (needed is null)
                {
                    placed.Add(passage);
                    order.Add(path.Pop());
                }
                else
                {
                    path.Push(path.Contains(needed)
                        ? throw new CommandException(Catalog.Circular(needed.Titles[0], passage.Titles[0]))
                        : needed);
                }
            }
        }

        return order;
    }

    /// <summary>The statements, in order, that use some names, directly or through others.</summary>
    public static List<Passage> Dependants(IEnumerable<Passage> passages, IEnumerable<string> names)
    {
        HashSet<string> given = [.. names], reached = [.. given];
        List<Passage> found = [];
        foreach (Passage passage in passages)
        {
            if (passage.Uses.Any(reached.Contains)
                && !(passage.IsValue && passage.Names.Count > 0 && given.IsSupersetOf(passage.Names)))
            {
                found.Add(passage);
                reached.UnionWith(passage.IsValue ? passage.Names : []);
            }
        }

        return found;
    }
}
