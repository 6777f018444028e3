using FuzzyModel.Algebra;
using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Tests.Binding;

/// <summary>Takes a source through the parser and the binder, and shows the result as text.</summary>
internal static class Compiling
{
    public static SyntaxTree Parse(string source, Limits? limits = null) =>
        SyntaxTree.Parse(new SourceText("model.fzm", source), limits ?? new Limits());

    public static BindResult Bind(string source, Limits? limits = null) =>
        Binder.Bind(Parse(source, limits), new BindingOptions { Limits = limits ?? new Limits() });

    public static FlatModel Flatten(string source, Limits? limits = null)
    {
        BindResult result = Bind(source, limits);
        Assert.Empty(result.Diagnostics);
        return result.Model!;
    }

    public static string[] Codes(this BindResult result) => [.. result.Diagnostics.Select(found => found.Code)];

    public static double ObjectiveAt(this FlatModel model, params double[] variables) =>
        new Interpreter(model.Graph) { Variables = variables }.EvaluateAll()[model.Objectives[0].Value];

    /// <summary>Quantities show as q0, q1 and so on.</summary>
    public static string Print(this FlatModel model, int node) => new ExpressionPrinter(
        model.Graph,
        leaf => model.Graph.OperationOf(leaf) == Operation.Variable
            ? model.Variables[model.Graph.IndexOf(leaf)].Origin.Name
            : $"q{model.Graph.IndexOf(leaf)}").Print(node);

    public static string[] Rows(this FlatModel model) =>
    [
        .. model.Constraints.Select(row =>
            $"{row.Origin.Name}: {(row.Floor is { } floor ? $"{model.Print(floor)} <= " : "")}{model.Print(row.Left)} "
            + $"{row.Relation.Symbol()} {model.Print(row.Right)}"),
    ];
}
