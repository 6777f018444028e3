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
    private readonly TimeSpan _compileTime;

    private Model(Func<ModelSource> read, CompileOptions options, CancellationToken cancellation)
    {
        long start = Stopwatch.GetTimestamp();
        if (options.Tolerance is { } tolerance and not (>= 0 and < double.PositiveInfinity))
        {
            throw new ModelException(
                Catalog.OptionOutOfRange("--tolerance", NumberText.Rounded(tolerance), "a share such as 0.3 or 30%"));
        }

        _source = read();
        (FlatModel flat, IReadOnlyList<Diagnostic> warnings) = _source.Flatten(options, cancellation);
        flat = options.Fuzzify == Fuzzify.None ? flat : Fuzzifier.Apply(flat, options.Fuzzify, cancellation);
        _influence = Influence.Of(flat, cancellation.ThrowIfCancellationRequested);
        Diagnostics = InSourceOrder([.. warnings, .. ToleranceCheck.FindWrongWay(_influence)]);
        _compileTime = Stopwatch.GetElapsedTime(start);
    }

    /// <summary>Compiles the text of a model.</summary>
    /// <exception cref="ModelException">The model has errors.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Model Compile(string source, CompileOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        options ??= new CompileOptions();
        return new Model(() => ModelSource.FromText(source, options, cancellation), options, cancellation);
    }

    /// <summary>Reads and compiles a <c>.fzm</c>, <c>.mps</c> or <c>.lp</c> file.</summary>
    /// <exception cref="ModelException">The file cannot be read, or has errors.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static Model Load(string path, CompileOptions? options = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(path);
        options ??= new CompileOptions();
        return new Model(() => ModelSource.FromFile(path, options, cancellation), options, cancellation);
    }

    /// <summary>As <see cref="Compile"/>, but errors are returned among the diagnostics and not thrown.</summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static bool TryCompile(
        string source,
        [NotNullWhen(true)] out Model? model,
        out IReadOnlyList<Diagnostic> diagnostics,
        CompileOptions? options = null,
        CancellationToken cancellation = default)
    {
        try
        {
            model = Compile(source, options, cancellation);
            diagnostics = model.Diagnostics;
        }
        catch (ModelException error)
        {
            (model, diagnostics) = (null, error.Diagnostics);
        }

        return model is not null;
    }

    // Those about the model's own file come first, by position; the rest keep their order.
    private Diagnostic[] InSourceOrder(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.OrderBy(each => each.Span.Source == _source.Text ? each.Span.Start : int.MaxValue)];
}
