namespace FuzzyModel.Cli.Repl;

/// <summary>A sound model's text as a list of statements to edit, in which no comment gets lost.</summary>
internal sealed class Script
{
    private List<Passage> _passages = [];

    // The comments after the last statement, which lead the next one.
    private string _tail;

    public Script(ModelSyntax syntax)
    {
        var gaps = new Queue<ModelToken>(syntax.Tokens);
        int end = 0;
        foreach ((int index, ModelStatement statement) in syntax.Statements.Index())
        {
            string lead = LeadOf(syntax.Text[end..statement.Range.Start], isFirst: index == 0);
            int limit = index + 1 < syntax.Statements.Count ? syntax.Statements[index + 1].Range.Start : int.MaxValue;
            end = EndOfRemark(syntax.Text, statement.Range.End, limit, gaps);
            _passages.Add(new Passage(syntax.Text[statement.Range.Start..statement.Range.End], statement)
            {
                Lead = lead,
                Remark = syntax.Text[statement.Range.End..end],
            });
        }

        _tail = LeadOf(syntax.Text[end..], isFirst: _passages.Count == 0).TrimEnd();
        _tail += _tail.Length > 0 ? "\n" : "";
    }

    public IReadOnlyList<Passage> Passages => _passages;

    /// <summary>
    /// Takes in typed statements, each in place of what it declares again, and gives what they replaced.
    /// </summary>
    /// <exception cref="CommandException">Definitions would depend on each other.</exception>
    public IReadOnlyList<string> Enter(Script typed)
    {
        List<string> replaced = [];
        foreach (Passage passage in typed._passages)
        {
            Passage[] rivals = [.. _passages.Where(passage.Replaces)];
            replaced.AddRange(
                rivals.SelectMany(old => old.Names.Count == 0 ? old.Titles : old.Names.Intersect(passage.Names)));
            Place(passage, rivals);
        }

        _tail += typed._tail;
        Reorder(Dependencies.InOrder(_passages, typed._passages));
        return replaced;
    }

    /// <summary>Removes names from a statement, and the statement itself if that leaves it none.</summary>
    public void Drop(Passage passage, IReadOnlyCollection<string> names)
    {
        if (passage.Names.Except(names).Any())
        {
            passage.Remove(names);
            return;
        }

        int place = _passages.IndexOf(passage);
        _passages.RemoveAt(place);
        if (place == _passages.Count)
        {
            _tail = string.IsNullOrWhiteSpace(passage.Lead) ? _tail : passage.Lead + _tail;
        }
        else if (!string.IsNullOrWhiteSpace(passage.Lead) || _passages[place].Lead is not ['\n', ..])
        {
            _passages[place].Lead = passage.Lead + _passages[place].Lead;
        }
    }

    /// <summary>Keeps the data paths right for a model that moves from one folder to another.</summary>
    public void Move(string from, string to)
    {
        foreach (Passage data in _passages.Where(passage => passage.Kind == ModelStatementKind.Data))
        {
            string path = data.Names[0].Replace('\\', '/');
            if (!Path.IsPathRooted(path))
            {
                data.Redirect(Path.GetRelativePath(to, Path.GetFullPath(path, from)).Replace('\\', '/'));
            }
        }
    }

    public override string ToString() => string.Concat(_passages) + _tail;

    // Each passage ends its own line, so the rest of that line is not part of the next one's lead.
    private static string LeadOf(string gap, bool isFirst) =>
        isFirst ? gap : gap.Split('\n', 2) is [_, var below] ? below : "";

    private static int EndOfRemark(string text, int end, int limit, Queue<ModelToken> tokens)
    {
        while (tokens.TryPeek(out ModelToken token)
            && token.Range.Start < limit
            && (token.Range.Start < end || !text.AsSpan()[end..token.Range.Start].Contains('\n')))
        {
            end = Math.Max(end, tokens.Dequeue().Range.End);
        }

        return end;
    }

    private void Place(Passage passage, Passage[] rivals)
    {
        if (rivals is not [var first, ..])
        {
            (passage.Lead, _tail) = (_tail + passage.Lead, "");
            _passages.Add(passage);
            return;
        }

        _passages.Insert(_passages.IndexOf(first) + 1, passage);
        if (passage.Remark.Length == 0 && !first.Names.Except(passage.Names).Any())
        {
            passage.Remark = first.Remark;
        }

        Array.ForEach(rivals, rival => Drop(rival, passage.Names));
    }

    // The comments at the top are about the whole file, so they stay there.
    private void Reorder(List<Passage> order)
    {
        if (order is [var first, ..] && first != _passages[0])
        {
            (first.Lead, _passages[0].Lead) = (_passages[0].Lead + first.Lead.TrimStart('\n'), "");
        }

        _passages = order;
    }
}
