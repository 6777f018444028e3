using System.IO.Pipelines;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.VisualStudio.Threading;
using StreamJsonRpc;
using StreamJsonRpc.Protocol;

namespace FuzzyModel.Cli.Lsp;

/// <summary>JSON-RPC as the protocol has it, on streams that stay open.</summary>
internal sealed class Connection : JsonRpc
{
    public Connection(Stream input, Stream output)
        : base(new HeaderDelimitedMessageHandler(
            PipeWriter.Create(output, new(leaveOpen: true)),
            PipeReader.Create(input, new(leaveOpen: true)),
            Formatter()))
    {
        // Messages must start in the order in which they were sent.
        SynchronizationContext = new NonConcurrentSynchronizationContext(sticky: false);
    }

    /// <summary>An editor shows what an error holds, so that is a sentence and no stack trace.</summary>
    protected override JsonRpcError.ErrorDetail CreateErrorDetails(JsonRpcRequest request, Exception exception) =>
        exception switch
        {
            LocalRpcException => base.CreateErrorDetails(request, exception),
            JsonException => new() { Code = JsonRpcErrorCode.InvalidParams, Message = exception.Message },
            _ => new() { Code = JsonRpcErrorCode.InternalError, Message = Catalog.InternalFault(exception).Message },
        };

    private static SystemTextJsonFormatter Formatter() => new()
    {
        JsonSerializerOptions = new JsonSerializerOptions
        {
            PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
            DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
            RespectRequiredConstructorParameters = true,
            RespectNullableAnnotations = true,
        },
    };
}
