using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Editing;
using FuzzyModel.Reduction;
using FuzzyModel.Syntax;

namespace FuzzyModel;

/// <summary>
/// The text of a <c>.fzm</c> model as the compiler understands it with its data, errors and all, for an editor or a
/// prompt. It is immutable and safe to share between threads. Offsets count UTF-16 units from 0.
/// </summary>
public sealed class ModelDocument
{
    private readonly CompileOptions _options;
    private readonly ModelSource _source;
    private readonly BindResult _binding;

    private ModelDocument(string source, CompileOptions options, CancellationToken cancellationToken)
    {
        (_options, _source) = (options, ModelSource.FromText(source, options, cancellationToken));
        SyntaxTree tree =
            _source.Tree ?? throw new ArgumentException("Only .fzm models are analysed.", nameof(options));
        Syntax = new ModelSyntax(tree, options);
        _binding = Binder.Bind(tree, _source.Options, cancellationToken);
        IEnumerable<Diagnostic> warnings = _binding.Model is { } model
            ? ToleranceCheck.FindWrongWay(Influence.Of(model, cancellationToken.ThrowIfCancellationRequested))
            : [];
        Diagnostics = [.. _binding.Diagnostics.Concat(warnings).OrderBy(each => RangeOf(each).Start)];
    }

    /// <summary>The text, with its tokens and statements.</summary>
    public ModelSyntax Syntax { get; }

    /// <summary>The errors and warnings of the text and its data, in source order.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>The paths of the data files that were read or tried.</summary>
    public IReadOnlyList<string> Files => _source.Files;

    /// <summary>
    /// Analyses a text. It reads no file unless the options have a resolver, and throws for no error.
    /// </summary>
    /// <exception cref="ArgumentException">The options name an MPS or LP file.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public static ModelDocument Analyze(
        string source, CompileOptions? options = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(source);
        return new ModelDocument(source, options ?? new CompileOptions(), cancellationToken);
    }

    /// <summary>
    /// What to mark for one of the diagnostics. For a fault in a data file it is the <c>data</c> statement.
    /// </summary>
    public TextRange RangeOf(Diagnostic diagnostic)
    {
        ArgumentNullException.ThrowIfNull(diagnostic);
        return TextRange.Of(IsInText(diagnostic)
            ? diagnostic.Span
            : Syntax.Tree.Statements.OfType<DataSyntax>()
                .FirstOrDefault(data => DataLoader.PathOf(data) == diagnostic.File)?.Span ?? default);
    }

    /// <summary>Edits that would each mend one of the diagnostics, the likeliest first.</summary>
    public IReadOnlyList<TextEdit> FixesFor(Diagnostic diagnostic)
    {
        TextRange range = RangeOf(diagnostic);
        return IsInText(diagnostic) ? [.. diagnostic.Replacements.Select(text => new TextEdit(range, text))] : [];
    }

    /// <summary>
    /// A few lines of plain text about what is at an offset, such as a parameter's value, a set's size or a fuzzy
    /// number's cuts; null if there is nothing to say.
    /// </summary>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public string? DescribeAt(int offset, CancellationToken cancellationToken = default) =>
        Syntax.Names.At(offset) switch
        {
            { Declaration: { } name } => new Describer(_binding).Describe(Syntax.Names.At(name.Span.Start)!),
            { Name: var name } => DescribeLiteral(offset, cancellationToken) ?? Describer.DescribeFunction(name),
            _ => DescribeLiteral(offset, cancellationToken),
        };

    /// <summary>The edits, in source order, that give the name at an offset another spelling everywhere.</summary>
    /// <exception cref="ModelException">No name is there, or the new one would change or break the model.</exception>
    /// <exception cref="OperationCanceledException">It was cancelled.</exception>
    public IReadOnlyList<TextEdit> Rename(int offset, string newName, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(newName);
        var renaming = new Renaming(Syntax.Names, offset, newName);
        ModelDocument after = Analyze(renaming.NewText(), _options, cancellationToken);
        renaming.RequireSameReferences(after.Syntax.Names);
        renaming.RequireNoNewFault(Diagnostics, after.Diagnostics);
        return renaming.Edits;
    }

    /// <summary>
    /// Works out an expression as if it followed the last statement. That gives one value, but one for each entry of
    /// an indexed name, and one for each side of a comparison that is not between constants.
    /// </summary>
    /// <param name="expression">The text, which diagnostics refer to without a file name.</param>
    /// <param name="plan">Gives the variables their values by name. It may be that of an earlier text.</param>
    /// <param name="cancellationToken">Stops the work, with <see cref="OperationCanceledException"/>.</param>
    /// <exception cref="ModelException">The expression has errors, or uses something that has no value.</exception>
    public IReadOnlyList<ExpressionValue> Evaluate(
        string expression, Solution? plan = null, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(expression);
        SyntaxTree parsed = SyntaxTree.ParseExpression(
            new SourceText("", expression), _options.Limits, cancellationToken);
        ExpressionSyntax syntax = parsed.Expression ?? throw new ModelException(parsed.Diagnostics);
        BindResult own = Binder.Bind(Syntax.Tree, _source.Options, cancellationToken);
        plan ??= new Solution();
        return new Evaluator(own, plan.Variables, plan.Quantities, cancellationToken).Evaluate(syntax);
    }

    private bool IsInText(Diagnostic diagnostic) => diagnostic.Span.Source == _source.Text;

    private string? DescribeLiteral(int offset, CancellationToken cancellationToken)
    {
        // A literal that uses an index is another number for each member.
        if (Describer.LiteralAt(Syntax.Tree, offset) is not { } literal
            || Syntax.Names.Mentions.Any(
                each => each.Role == MentionRole.Index && literal.Touches(each.Name.Span.Start)))
        {
            return null;
        }

        try
        {
            return Evaluate(literal.Text, null, cancellationToken) is [{ Fuzzy: { } number }]
                ? Describer.Describe(number)
                : null;
        }
        catch (ModelException)
        {
            return null;
        }
    }
}
