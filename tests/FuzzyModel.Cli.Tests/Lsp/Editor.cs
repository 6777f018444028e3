using System.Text.Json;
using System.Threading.Channels;
using FuzzyModel.Cli.Lsp;
using Nerdbank.Streams;
using StreamJsonRpc;

namespace FuzzyModel.Cli.Tests.Lsp;

/// <summary>
/// A client with one open document, on a server in this process. It spells out the protocol's fields.
/// </summary>
internal sealed class Editor : IDisposable
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(2);

    private readonly Channel<JsonElement> _published = Channel.CreateUnbounded<JsonElement>();
    private readonly JsonRpc _connection;
    private int _version;

    private Editor()
    {
        (Stream near, Stream far) = FullDuplexStream.CreatePair();
        Server = LanguageServer.ServeAsync(far, far);
        _connection = new JsonRpc(new HeaderDelimitedMessageHandler(near, new SystemTextJsonFormatter()));
        Action<JsonElement> receive = list => _published.Writer.TryWrite(list);
        var mark = new JsonRpcMethodAttribute("textDocument/publishDiagnostics");
        mark.UseSingleObjectParameterDeserialization = true;
        _connection.AddLocalRpcMethod(receive.Method, receive.Target, mark);
        _connection.StartListening();
    }

    public Sandbox Sandbox { get; } = new();

    public Task<ExitCode> Server { get; }

    public string Uri => new Uri(Sandbox.PathOf("my model.fzm")).AbsoluteUri;

    public static async Task<Editor> OpenAsync(string text)
    {
        var editor = new Editor();
        await editor.AskAsync("initialize", new { capabilities = new { } });
        await editor.TellAsync("initialized", new { });
        await editor.TellAsync(
            "textDocument/didOpen", new { textDocument = new { uri = editor.Uri, version = 0, text } });
        return editor;
    }

    public static string Place(JsonElement item) => string.Join('-', ((string[])["start", "end"])
        .Select(end => item.GetProperty("range").GetProperty(end))
        .Select(position => $"{position.GetProperty("line")}:{position.GetProperty("character")}"));

    public Task TellAsync(string method, object? argument = null) =>
        _connection.NotifyWithParameterObjectAsync(method, argument);

    public Task<JsonElement> AskAsync(string method, object? argument = null) =>
        _connection.InvokeWithParameterObjectAsync<JsonElement>(method, argument).WaitAsync(Limit);

    /// <summary>Sends the fields of all requests about a place, of which each reads its own.</summary>
    public Task<JsonElement> AskAtAsync(string feature, int line, int character, string newName = "")
    {
        var position = new { line, character };
        return AskAsync($"textDocument/{feature}", new
        {
            textDocument = new { uri = Uri },
            position,
            range = new { start = position, end = position },
            context = new { includeDeclaration = true },
            newName,
        });
    }

    public Task InsertAsync(int line, int character, string text) => TellAsync("textDocument/didChange", new
    {
        textDocument = new { uri = Uri, version = ++_version },
        contentChanges =
            new[] { new { range = new { start = new { line, character }, end = new { line, character } }, text } },
    });

    /// <summary>The next diagnostics that are published for the latest version.</summary>
    public async Task<JsonElement[]> DiagnosticsAsync()
    {
        JsonElement list;
        do
        {
            list = await _published.Reader.ReadAsync().AsTask().WaitAsync(Limit);
        }
        while (list.TryGetProperty("version", out JsonElement version) && version.GetInt32() != _version);
        return [.. list.GetProperty("diagnostics").EnumerateArray()];
    }

    public void Dispose()
    {
        _connection.Dispose();
        Sandbox.Dispose();
    }
}
