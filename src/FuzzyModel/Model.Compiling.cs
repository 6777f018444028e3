using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using FuzzyModel.Algebra;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Reduction;

namespace FuzzyModel;

public sealed partial class Model
{
    private readonly ModelSource _source;
    private readonly IReadOnlyList<Given> _givens;
    private readonly TimeSpan _compileTime;

    /// <param name="read">Called here, so that reading and parsing count as compiling.</param>
    /// <param name="givens">Null for those of the options.</param>
    /// <param name="cancellationToken">Stops the compiling.</param>
    internal Model(Func<ModelSource> read, IReadOnlyList<Given>? givens, CancellationToken cancellationToken)
    {
        long start = Stopwatch.GetTimestamp();
        _source = MemoryGuard.Run(read);
        _givens = givens ?? _source.Options.Givens;
        try
        {
            RequireShare(_source.Options.Tolerance);
            (_influence, Diagnostics) = MemoryGuard.Run(() => Analyze(cancellationToken));
        }
        catch (ModelException fault)
        {
            fault.Files = Files;
            throw;
        }

        _compileTime = Stopwatch.GetElapsedTime(start);
    }

    /// <summary>The paths of the files that were read: the model's own if it was loaded, and then its data.</summary>
    public IReadOnlyList<string> Files => _source.Files;

    /// <summary>Compiles the text of a model. It reads no file unless the options have a resolver.</summary>
    /// <exception cref="ModelException">The model has errors.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Model Compile(
        string source, CompileOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new Model(
            () => ModelSource.FromText(source, options ?? new(), cancellationToken), null, cancellationToken);
    }

    /// <summary>Compiles the rest of a stream, decoded as a file would be. The stream is left open.</summary>
    /// <exception cref="ModelException">The model has errors.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Model Compile(
        Stream source, CompileOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new Model(
            () => ModelSource.FromStream(source, options ?? new(), cancellationToken), null, cancellationToken);
    }

    /// <summary>
    /// Reads and compiles a <c>.fzm</c>, <c>.mps</c> or <c>.lp</c> file, with the data files that it names.
    /// </summary>
    /// <exception cref="ModelException">A file cannot be read, or has errors.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Model Load(string path, CompileOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new Model(
            () => ModelSource.FromFile(path, options ?? new(), cancellationToken), null, cancellationToken);
    }

    /// <summary>
    /// Compiles the text of a model, and returns its errors among the diagnostics instead of throwing.
    /// </summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static bool TryCompile(
        string source,
        [NotNullWhen(true)] out Model? model,
        out IReadOnlyList<Diagnostic> diagnostics,
        CompileOptions? options = null,
        CancellationToken cancellationToken = default)
    {
        try
        {
            model = Compile(source, options, cancellationToken);
            diagnostics = model.Diagnostics;
        }
        catch (ModelException error)
        {
            (model, diagnostics) = (null, error.Diagnostics);
        }

        return model is not null;
    }

    /// <summary>
    /// The same model with these values in place of those it has. Nothing is parsed or read again, and this model
    /// stays as it is.
    /// </summary>
    /// <exception cref="ModelException">The data does not fit the model.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public Model WithData(ModelData data, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(data);
        return new Model(() => _source, Given.Merge(_givens, data.Givens), cancellationToken);
    }

    private static void RequireShare(double? tolerance)
    {
        if (tolerance is { } share and not (>= 0 and < double.PositiveInfinity))
        {
            throw new ModelException(
                Catalog.OptionOutOfRange("--tolerance", NumberText.Rounded(share), "a share such as 0.3 or 30%"));
        }
    }

    private (Influence, Diagnostic[] Warnings) Analyze(CancellationToken cancellationToken)
    {
        (FlatModel flat, IReadOnlyList<Diagnostic> warnings) = _source.Flatten(_givens, cancellationToken);
        flat = _source.Fuzzify == Fuzzify.None ? flat : Fuzzifier.Apply(flat, _source.Fuzzify, cancellationToken);
        var outline = new Outline(flat);
        RepetitionCheck.Require(outline, _source.Options.Limits, cancellationToken);
        var influence = Influence.Of(outline, cancellationToken.ThrowIfCancellationRequested);
        return (influence, InSourceOrder([.. warnings, .. ToleranceCheck.FindWrongWay(influence)]));
    }

    // Those about the model's own file come first, by position; the rest keep their order.
    private Diagnostic[] InSourceOrder(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.OrderBy(each => each.Span.Source == _source.Text ? each.Span.Start : int.MaxValue)];
}
