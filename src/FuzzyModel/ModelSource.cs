using FuzzyModel.Algebra;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Formats.Lp;
using FuzzyModel.Formats.Mps;
using FuzzyModel.Syntax;

namespace FuzzyModel;

/// <summary>A model's text in any of the three formats, parsed as far as it can be without its data.</summary>
internal sealed class ModelSource
{
    private readonly SyntaxTree? _tree;

    private ModelSource(SourceText text, bool isFzm, Limits limits, CancellationToken cancellation) =>
        (Text, _tree) = (text, isFzm ? SyntaxTree.Parse(text, limits, cancellation) : null);

    public SourceText Text { get; }

    public static ModelSource FromText(string text, CompileOptions options, CancellationToken cancellation) => new(
        new SourceText(options.FileName, text),
        isFzm: !HasExtension(options.FileName, ".mps") && !HasExtension(options.FileName, ".lp"),
        options.Limits,
        cancellation);

    public static ModelSource FromFile(string path, CompileOptions options, CancellationToken cancellation)
    {
        try
        {
            return FromText(File.ReadAllText(path), options with { FileName = path }, cancellation);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new ModelException(
                new Diagnostic("FZM3001", Severity.Error, $"The file '{path}' cannot be read.", "Check its path."));
        }
    }

    /// <exception cref="ModelException">The model or its data has errors.</exception>
    public (FlatModel Model, IReadOnlyList<Diagnostic> Warnings) Flatten(CompileOptions options, CancellationToken cancellation)
    {
        (FlatModel? model, IReadOnlyList<Diagnostic> diagnostics) =
            _tree is not null ? Bind(_tree, options, cancellation)
            : HasExtension(Text.Path, ".mps") ? MpsReader.Read(Text, options.Limits, cancellation)
            : LpReader.Read(Text, options.Limits, cancellation);
        return model is null
            ? throw new ModelException(diagnostics)
            : (model with { Tolerance = options.Tolerance ?? model.Tolerance }, diagnostics);
    }

    private static (FlatModel?, IReadOnlyList<Diagnostic>) Bind(
        SyntaxTree tree, CompileOptions options, CancellationToken cancellation)
    {
        BindResult result = Binder.Bind(
            tree, new BindingOptions { Limits = options.Limits, Tolerance = options.Tolerance }, cancellation);
        return (result.Model, result.Diagnostics);
    }

    private static bool HasExtension(string path, string extension) =>
        path.EndsWith(extension, StringComparison.OrdinalIgnoreCase);
}
