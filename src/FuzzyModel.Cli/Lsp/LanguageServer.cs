using System.Reflection;
using System.Text.Json;
using FuzzyModel.Cli.Usage;
using StreamJsonRpc;

namespace FuzzyModel.Cli.Lsp;

/// <summary>The life of one connection to an editor.</summary>
internal sealed class LanguageServer
{
    public const int ContentModified = -32801;
    public const int RequestFailed = -32803;

    private const int IncrementalSync = 2;

    private readonly TaskCompletionSource _exit = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private bool _isShutDown;

    /// <summary>As the protocol has it, the exit code is 0 only if the editor asked for a shutdown first.</summary>
    public static async Task<ExitCode> ServeAsync(Stream input, Stream output)
    {
        using var connection = new Connection(input, output);
        using var documents = new OpenDocuments(connection);
        var server = new LanguageServer();
        foreach (object target in (object[])[server, documents, new Features(documents)])
        {
            Offer(target, connection);
        }

        connection.StartListening();
        await Task.WhenAny(connection.Completion, server._exit.Task).ConfigureAwait(false);
        if (connection.Completion.Exception is { } fault && !server._isShutDown)
        {
            throw new CommandException(Catalog.StreamFailed(fault.GetBaseException().Message.TrimEnd('.')));
        }

        return server._isShutDown ? ExitCode.Success : ExitCode.NoSolution;
    }

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public static object Initialize(JsonElement _) => new
    {
        Capabilities = new
        {
            TextDocumentSync = new { OpenClose = true, Change = IncrementalSync, Save = true },
            HoverProvider = true,
            CompletionProvider = new { TriggerCharacters = (string[])["["] },
            DefinitionProvider = true,
            ReferencesProvider = true,
            RenameProvider = new { PrepareProvider = true },
            DocumentFormattingProvider = true,
            CodeActionProvider = new { CodeActionKinds = (string[])["quickfix"] },
        },
        ServerInfo = new { Name = "fzm", Help.Version },
    };

    [JsonRpcMethod("shutdown")]
    public void ShutDown() => _isShutDown = true;

    [JsonRpcMethod("exit")]
    public void Exit() => _exit.TrySetResult();

    // Only the methods that are marked, and not all that are public.
    private static void Offer(object target, JsonRpc connection)
    {
        foreach (MethodInfo method in target.GetType().GetMethods())
        {
            if (method.GetCustomAttribute<JsonRpcMethodAttribute>() is { } mark)
            {
                connection.AddLocalRpcMethod(method, method.IsStatic ? null : target, mark);
            }
        }
    }
}
