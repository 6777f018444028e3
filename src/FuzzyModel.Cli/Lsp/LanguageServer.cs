using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using FuzzyModel.Cli.Usage;
using Microsoft.VisualStudio.Threading;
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
        using var formatter = new SystemTextJsonFormatter();
        formatter.JsonSerializerOptions.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        formatter.JsonSerializerOptions.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        formatter.JsonSerializerOptions.RespectRequiredConstructorParameters = true;

        // Messages must start in the order in which they were sent.
        using var connection = new JsonRpc(new HeaderDelimitedMessageHandler(output, input, formatter))
        {
            SynchronizationContext = new NonConcurrentSynchronizationContext(sticky: false),
        };
        using var documents = new OpenDocuments(connection);
        var server = new LanguageServer();
        foreach (object target in (object[])[server, documents, new Features(documents)])
        {
            Offer(target, connection);
        }

        connection.StartListening();
        await Task.WhenAny(connection.Completion, server._exit.Task).ConfigureAwait(false);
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
