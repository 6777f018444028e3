using FuzzyModel.Diagnostics;
using FuzzyModel.Editing;
using FuzzyModel.Formats.Files;
using FuzzyModel.Syntax;

namespace FuzzyModel;

/// <summary>
/// What an editor can know from the text of a <c>.fzm</c> model alone, however unfinished it is. No data is read and
/// no set is expanded, so it suits every keystroke. It is immutable and safe to share between threads.
/// </summary>
public sealed class ModelSyntax
{
    private readonly CompileOptions _options;

    internal ModelSyntax(SyntaxTree tree, CompileOptions options) => (Tree, _options) = (tree, options);

    /// <summary>The text.</summary>
    public string Text => Tree.Source.Text;

    /// <summary>The syntax errors, in source order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => Tree.Diagnostics;

    /// <summary>All of the text but its white space, in order.</summary>
    public IReadOnlyList<ModelToken> Tokens => field ??= ModelToken.AllOf(Tree);

    /// <summary>The statements, in order.</summary>
    public IReadOnlyList<ModelStatement> Statements => field ??= ModelStatement.AllOf(Tree, Names);

    internal SyntaxTree Tree { get; }

    internal NameIndex Names => field ??= new NameIndex(Tree);

    /// <summary>Parses a text. Its errors are in <see cref="Diagnostics"/>, and are not thrown.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static ModelSyntax Parse(
        string source, CompileOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        options ??= new CompileOptions();
        return new(
            SyntaxTree.Parse(new SourceText(options.FileName, source), options.Limits, cancellationToken), options);
    }

    /// <summary>Reads a file, decodes it as <see cref="Model.Load"/> does, and parses it.</summary>
    /// <exception cref="ModelException">The file cannot be read.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static ModelSyntax Load(
        string path, CompileOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        options = (options ?? new CompileOptions()) with { FileName = path };
        ArraySegment<byte> bytes = FileBytes.Read(path, resolver: null, default, options.Limits, cancellationToken);
        return Parse(DecodedText.Of(bytes, path).Text, options, cancellationToken);
    }

    /// <summary>
    /// The text with even spacing and indents, and with long lines wrapped. Words, comments and the kind of line end
    /// are kept, and formatting the result changes nothing.
    /// </summary>
    /// <exception cref="ModelException">The text has syntax errors.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public string Format(CancellationToken cancellationToken = default) =>
        Formatter.Format(Tree, _options.Limits, cancellationToken);

    /// <summary>The declaration of the name at an offset, then its uses; empty if no declared name is there.</summary>
    public IReadOnlyList<TextRange> ReferencesAt(int offset) =>
        [.. Names.ReferencesAt(offset).Select(name => TextRange.Of(name.Span))];

    /// <summary>The words that may stand at an offset, nearest first, whatever has been typed of the word.</summary>
    public IReadOnlyList<Completion> CompletionsAt(int offset) =>
        [.. new Completer(Tree, Names, _options.Functions.Select(function => function.Name)).At(offset)];
}
