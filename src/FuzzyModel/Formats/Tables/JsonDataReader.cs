using System.Text;
using System.Text.Json;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Tables;

/// <summary>Reads JSON into a tree whose keys and values know their lines and columns.</summary>
internal sealed class JsonDataReader
{
    private readonly SourceText _source;
    private readonly byte[] _bytes;

    // Where the current token starts, in the bytes and in the text.
    private int _byteOffset;
    private int _offset;

    private JsonDataReader(SourceText source) => (_source, _bytes) = (source, Encoding.UTF8.GetBytes(source.Text));

    private SourceSpan Here => new(_source, _offset, 0);

    public static DataFile Read(string text, DataSource source, Limits limits, CellBudget budget)
    {
        // The reader ends a line at a line feed alone, and allows no no-break space between tokens.
        text = text.Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n').Replace('\u00A0', ' ');
        var reader = new JsonDataReader(new SourceText(source.File, text));
        budget.Take(text.AsSpan().CountAny(',', ':', '[', '{'));
        try
        {
            return new DataFile(source, [], reader.ReadNames(limits.MaxDepth, budget));
        }
        catch (Exception fault) when (fault is JsonException or InvalidOperationException)
        {
            reader.MoveTo(fault as JsonException);
            throw new ModelException(Catalog.BadJson(reader.Here));
        }
    }

    private List<DataNode> ReadNames(int maxDepth, CellBudget budget)
    {
        var json = new Utf8JsonReader(_bytes, new JsonReaderOptions
        {
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
            MaxDepth = int.MaxValue,
        });
        List<DataNode> top = [];
        (Stack<List<DataNode>> open, DataCell key) = (new([top]), default);
        while (json.Read())
        {
            budget.Take(0);
            MoveTo((int)json.TokenStartIndex);
            if (json.TokenType is JsonTokenType.EndObject or JsonTokenType.EndArray)
            {
                open.Pop();
            }
            else if (json.TokenType == JsonTokenType.PropertyName)
            {
                key = CellOf(ref json);
            }
            else
            {
                Add(open, key, ref json, maxDepth);
            }
        }

        return top[0].Items!;
    }

    private void Add(Stack<List<DataNode>> open, DataCell key, ref Utf8JsonReader json, int maxDepth)
    {
        if (open.Count == 1 && json.TokenType != JsonTokenType.StartObject)
        {
            throw new ModelException(Catalog.JsonNotAnObject(Here));
        }

        bool isList = json.TokenType == JsonTokenType.StartArray;
        List<DataNode>? items = isList || json.TokenType == JsonTokenType.StartObject ? [] : null;
        open.Peek().Add(new DataNode(key, CellOf(ref json), items, isList));
        if (items is not null)
        {
            open.Push(open.Count <= maxDepth ? items : throw new ModelException(Catalog.JsonTooDeep(Here, maxDepth)));
        }
    }

    private DataCell CellOf(ref Utf8JsonReader json)
    {
        (int line, int column) = Here.Position;
        return json.TokenType switch
        {
            JsonTokenType.String or JsonTokenType.PropertyName => CellText.ToCell(json.GetString()!, line, column),
            JsonTokenType.Number when json.TryGetDouble(out double number) && double.IsFinite(number) =>
                DataCell.Of(number, line, column),
            JsonTokenType.Number or JsonTokenType.True or JsonTokenType.False =>
                DataCell.Of(Encoding.UTF8.GetString(json.ValueSpan), line, column),
            _ => DataCell.Blank(line, column),
        };
    }

    private void MoveTo(int byteOffset)
    {
        _offset += Encoding.UTF8.GetCharCount(_bytes.AsSpan(_byteOffset..byteOffset));
        _byteOffset = byteOffset;
    }

    private void MoveTo(JsonException? fault)
    {
        int lineStart = 0;
        for (long line = 0; line < fault?.LineNumber; line++)
        {
            lineStart += _bytes.AsSpan(lineStart).IndexOf((byte)'\n') + 1;
        }

        MoveTo((int)Math.Clamp(lineStart + (fault?.BytePositionInLine ?? 0), _byteOffset, _bytes.Length));
    }
}
