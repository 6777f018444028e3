using FuzzyModel.Binding;
using FuzzyModel.Syntax;

namespace FuzzyModel;

/// <summary>
/// A model that is parsed but waits for the host's data. It is immutable and safe to share between threads.
/// </summary>
public sealed class ModelTemplate
{
    private readonly ModelSource _source;

    private ModelTemplate(ModelSource source)
    {
        Diagnostic[] faults = [.. source.Tree?.Diagnostics ?? [], .. source.Options.FileFaults];
        if (Array.Exists(faults, fault => fault.Severity == Severity.Error))
        {
            throw new ModelException(faults) { Files = source.Files };
        }

        _source = source;
        IReadOnlyList<StatementSyntax> statements = source.Tree?.Statements ?? [];
        Sets = [.. statements.OfType<SetSyntax>().Select(set => set.Name.Text)];
        Parameters = [.. statements.OfType<ParameterSyntax>().Select(parameter => parameter.Declarator.Name.Text)];
    }

    /// <summary>The names of the sets that the model declares, with members or without.</summary>
    public IReadOnlyList<string> Sets { get; }

    /// <summary>The names of the parameters that the model declares, with a value or without.</summary>
    public IReadOnlyList<string> Parameters { get; }

    /// <summary>Parses a model and reads its data files. Its meaning is checked when it gets its data.</summary>
    /// <exception cref="ModelException">It has syntax errors, or a data file cannot be read.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static ModelTemplate Parse(
        string source, CompileOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new ModelTemplate(ModelSource.FromText(source, options ?? new CompileOptions(), cancellationToken));
    }

    /// <summary>Compiles the model with these values, without parsing it again.</summary>
    /// <exception cref="ModelException">The model or the data has errors.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public Model WithData(ModelData data, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(data);
        return new Model(() => _source, Given.Merge(_source.Options.Givens, data.Givens), cancellationToken);
    }
}
