using System.Reflection;
using FuzzyModel.Algebra;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Emit;
using FuzzyModel.Syntax;

namespace FuzzyModel;

/// <summary>Compiles one expression of the language to a delegate.</summary>
public static class Formula
{
    /// <summary>
    /// Compiles a crisp expression, as in <c>Compile&lt;Func&lt;double, double&gt;&gt;("x^2", "x")</c>. The delegate is
    /// safe to share between threads, and returns NaN where the expression is undefined.
    /// </summary>
    /// <typeparam name="TDelegate">
    /// A delegate type that takes a double for each argument and returns a double.
    /// </typeparam>
    /// <param name="expression">The text.</param>
    /// <param name="arguments">The names that the text has for the delegate's arguments.</param>
    /// <exception cref="ModelException">The expression has errors.</exception>
    /// <exception cref="ArgumentException">The names do not fit the delegate type.</exception>
    public static TDelegate Compile<TDelegate>(string expression, params IReadOnlyList<string> arguments)
        where TDelegate : Delegate =>
        Compile<TDelegate>(expression, arguments, new CompileOptions { FileName = "formula" });

    /// <inheritdoc cref="Compile{TDelegate}(string, IReadOnlyList{string})"/>
    /// <param name="expression">The text.</param>
    /// <param name="arguments">The names that the text has for the delegate's arguments.</param>
    /// <param name="options">The functions, limits, tolerance and file name. A formula takes no data.</param>
    /// <param name="cancellationToken">Stops the compiling, with <see cref="OperationCanceledException"/>.</param>
    public static TDelegate Compile<TDelegate>(
        string expression,
        IReadOnlyList<string> arguments,
        CompileOptions options,
        CancellationToken cancellationToken = default)
        where TDelegate : Delegate
    {
        ArgumentNullException.ThrowIfNull(expression);
        RequireFit(typeof(TDelegate), arguments);
        if (options.Data is not null || options.DataFiles.Count + options.Assignments.Count > 0
            || options.Fuzzify != default)
        {
            throw new ArgumentException("A formula has no parameters: pass its values as arguments.", nameof(options));
        }

        var tree =
            SyntaxTree.ParseExpression(new SourceText(options.FileName, expression), options.Limits, cancellationToken);
        (ExpressionGraph graph, int root) = FormulaBinder.Bind(
            tree, arguments, options.ForBinding(), cancellationToken);
        var simple = new SimplifyingBuilder();
        root = Simplifier.Import(graph, [root], simple, cancellationToken.ThrowIfCancellationRequested)[0];
        return TypedFormula.Compile<TDelegate>(
            simple.Graph, root, arguments.Count, cancellationToken.ThrowIfCancellationRequested);
    }

    private static void RequireFit(Type type, IReadOnlyList<string> arguments)
    {
        foreach (string name in arguments)
        {
            HostNames.Require(name, nameof(arguments));
        }

        MethodInfo? method = type.GetMethod(nameof(Action.Invoke));
        if (method?.ReturnType != typeof(double)
            || !method.GetParameters()
                .Select(each => each.ParameterType)
                .SequenceEqual(arguments.Select(_ => typeof(double)))
            || arguments.Distinct().Count() < arguments.Count)
        {
            throw new ArgumentException(
                "The names must differ, and the delegate must take a double for each and return a double.",
                nameof(arguments));
        }
    }
}
