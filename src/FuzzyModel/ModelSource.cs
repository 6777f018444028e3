using System.Text;
using FuzzyModel.Algebra;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Formats.Files;
using FuzzyModel.Formats.Lp;
using FuzzyModel.Formats.Mps;
using FuzzyModel.Syntax;

namespace FuzzyModel;

/// <summary>
/// A model's text in any of the three formats and its data files: all that is read and parsed only once.
/// </summary>
internal sealed class ModelSource
{
    private readonly Diagnostic[] _warnings;

    private ModelSource(DecodedText text, CompileOptions options, bool isOnDisk, CancellationToken cancellation)
    {
        Text = new SourceText(options.FileName, text.Text);
        Fuzzify = options.Fuzzify;
        var loader = new DataLoader(options, mayUseDisk: isOnDisk, cancellation);
        if (!HasExtension(".mps") && !HasExtension(".lp"))
        {
            Tree = SyntaxTree.Parse(Text, options.Limits, cancellation);
            loader.LoadFor(Tree);
        }
        else if (options.DataFiles.Count > 0)
        {
            loader.Faults.Add(Catalog.TakesNoData(Text.Path));
        }

        _warnings = text.IsGuessed ? GuessedWords().Take(1).Select(Catalog.EncodingGuessed).ToArray() : [];
        Files = isOnDisk ? [Text.Path, .. loader.Paths] : [.. loader.Paths];
        Options = options.ForBinding() with
        {
            DataFiles = loader.Files,
            FileFaults = loader.Faults,
            Givens = GivensOf(options, cancellation),
        };
    }

    public SourceText Text { get; }

    /// <summary>Null for an MPS or LP file.</summary>
    public SyntaxTree? Tree { get; }

    public IReadOnlyList<string> Files { get; }

    public Fuzzify Fuzzify { get; }

    /// <summary>What the tree is bound with, its data included.</summary>
    public BindingOptions Options { get; }

    public static ModelSource FromText(string text, CompileOptions options, CancellationToken cancellation) =>
        new(new DecodedText(text, IsGuessed: false), options, isOnDisk: false, cancellation);

    public static ModelSource FromStream(Stream stream, CompileOptions options, CancellationToken cancellation)
    {
        ArraySegment<byte> bytes = FileBytes.Read(stream, options.FileName, options.Limits, cancellation);
        return new(DecodedText.Of(bytes, options.FileName), options, isOnDisk: false, cancellation);
    }

    public static ModelSource FromFile(string path, CompileOptions options, CancellationToken cancellation)
    {
        try
        {
            ArraySegment<byte> bytes = FileBytes.Read(path, resolver: null, default, options.Limits, cancellation);
            return new(DecodedText.Of(bytes, path), options with { FileName = path }, isOnDisk: true, cancellation);
        }
        catch (ModelException fault)
        {
            throw new ModelException(fault.Diagnostics) { Files = [path] };
        }
    }

    /// <exception cref="ModelException">The model or its data has errors.</exception>
    public (FlatModel Model, IReadOnlyList<Diagnostic> Warnings) Flatten(
        IReadOnlyList<Given> givens, CancellationToken cancellation)
    {
        (FlatModel? model, IReadOnlyList<Diagnostic> diagnostics) =
            Tree is not null ? Bind(Tree, Options with { Givens = givens }, cancellation)
            : givens.Count + Options.FileFaults.Count > 0 ? (null, [Catalog.TakesNoData(Text.Path)])
            : HasExtension(".mps") ? MpsReader.Read(Text, Options.Limits, cancellation)
            : LpReader.Read(Text, Options.Limits, cancellation);
        return model is null
            ? throw new ModelException([.. diagnostics, .. _warnings])
            : (model with { Tolerance = Options.Tolerance ?? model.Tolerance }, [.. diagnostics, .. _warnings]);
    }

    private static (FlatModel?, IReadOnlyList<Diagnostic>) Bind(
        SyntaxTree tree, BindingOptions options, CancellationToken cancellation)
    {
        BindResult result = Binder.Bind(tree, options, cancellation);
        return (result.Model, result.Diagnostics);
    }

    private static Given[] GivensOf(CompileOptions options, CancellationToken cancellation) => Given.Merge(
        options.Data?.Givens ?? [],
        [.. options.Assignments.Select(pair => Assignment.Parse(pair.Key, pair.Value, options.Limits, cancellation))]);

    // A comment may be in any code page without harm.
    private IEnumerable<SourceSpan> GuessedWords() => Tree is not null
        ? Tree.Tokens
            .Select(token => new SourceSpan(Text, token.Start, token.Length))
            .Where(word => !Ascii.IsValid(word.Text))
        : [new SourceSpan(Text, Text.Text.AsSpan().IndexOfAnyExceptInRange('\0', '\x7F'), 1)];

    private bool HasExtension(string extension) => Text.Path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
