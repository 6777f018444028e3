using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

/// <summary>Turns a syntax tree and its data into a flat model, a statement at a time.</summary>
internal sealed class Binder
{
    private readonly BindingContext _context;
    private readonly Expansion _expansion;
    private readonly DataBinder _data;
    private readonly OptionBinder _options;
    private readonly DefinitionBinder _definitions;
    private readonly RowBinder _rows;
    private readonly VariableBinder _variables;

    private Binder(SyntaxTree tree, BindingOptions options, CancellationToken cancellation)
    {
        _expansion = new Expansion(options.Limits, new DiagnosticBag(tree.Source), cancellation);
        var scope = new Scope(_expansion, tree.Statements);
        var resolver = new Resolver(_expansion, scope, options.Functions);
        _context = new BindingContext(tree, options, _expansion, scope, resolver);
        _data = new DataBinder(_context, cancellation);
        _options = new OptionBinder(_context);
        _definitions = new DefinitionBinder(_context, _data);
        _rows = new RowBinder(_context);
        _variables = new VariableBinder(_context, _rows);
    }

    /// <exception cref="OperationCanceledException">The token was cancelled.</exception>
    public static BindResult Bind(SyntaxTree tree, BindingOptions options, CancellationToken cancellation = default)
    {
        cancellation.ThrowIfCancellationRequested();
        return new Binder(tree, options, cancellation).BindModel();
    }

    private static bool SetsTolerance(StatementSyntax statement) =>
        statement is OptionSyntax { Name.Text: "tolerance" };

    private BindResult BindModel()
    {
        DiagnosticBag diagnostics = _expansion.Diagnostics;
        diagnostics.AddAll(_context.Tree.Diagnostics);
        try
        {
            _expansion.Meter.Reserve((long)SyntaxTree.TermsPerToken * _context.Tree.Tokens.Count);
            _data.Prepare();
            BindStatements();
        }
        catch (BindingException fault)
        {
            diagnostics.Add(fault.Diagnostic!);
        }
        catch (InsufficientExecutionStackException)
        {
            diagnostics.Add(Catalog.StackTooSmall(_expansion.Meter.Place));
        }

        return new BindResult(diagnostics.HasErrors ? null : Model(), diagnostics.InSourceOrder())
        {
            Context = _context,
        };
    }

    private void BindStatements()
    {
        // The tolerance holds for the whole file, wherever it is set.
        IReadOnlyList<StatementSyntax> statements = _context.Tree.Statements;
        foreach (StatementSyntax statement in statements.Where(SetsTolerance))
        {
            Bind(statement);
        }

        _expansion.Tolerance = _context.Options.Tolerance ?? _expansion.Tolerance;
        foreach (StatementSyntax statement in statements)
        {
            if (!SetsTolerance(statement) && !_expansion.Diagnostics.IsFull)
            {
                Bind(statement);
            }
        }
    }

    private void Bind(StatementSyntax statement)
    {
        _expansion.BeginStatement(statement.Span);
        _context.Resolver.BeginStatement();
        _context.Attempt(() => Dispatch(statement));
        if (_expansion.IsFaulty)
        {
            Excuse(statement.DeclaredNames);
        }
    }

    private void Dispatch(StatementSyntax statement)
    {
        switch (statement)
        {
            case VariableSyntax variables:
                _variables.Bind(variables);
                break;
            case ParameterSyntax parameter:
                _definitions.Bind(_data.WithAssignment(parameter));
                break;
            case SetSyntax set:
                _definitions.Bind(set);
                break;
            case LetSyntax let:
                _definitions.Bind(let);
                break;
            case RowSyntax row:
                _rows.Bind(row);
                break;
            case OptionSyntax option:
                _options.Bind(option);
                break;
            case BrokenSyntax broken:
                Excuse(broken.Names);
                break;
        }
    }

    private void Excuse(IEnumerable<NameSyntax> names)
    {
        foreach (NameSyntax name in names)
        {
            _context.Scope.Excuse(name.Text);
        }
    }

    private FlatModel Model() => new(
        _expansion.Graph,
        _variables.Variables,
        _expansion.Quantities.Used,
        _rows.Constraints,
        _rows.Goals,
        _rows.Objectives)
    {
        Alpha = _options.Alpha,
        Seed = _options.Seed,
        Tolerance = _expansion.Tolerance,
    };
}
