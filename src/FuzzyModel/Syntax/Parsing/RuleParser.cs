using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Antlr4.Runtime;
using Antlr4.Runtime.Atn;
using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax.Generated;

namespace FuzzyModel.Syntax;

/// <summary>
/// Runs the generated parser on one statement at a time, and makes each rule's node as the rule ends. ANTLR's own
/// tree is never built: it would take ten times the memory.
/// </summary>
internal sealed class RuleParser : FzmParser
{
    // A level takes from 2 to 5 KB of stack, depending on how far the JIT has got with the parser's methods.
    private const int SpareLevels = 1_000;
    private const int SpareStackBytes = 8 << 20;

    private readonly TokenList _tokens;
    private readonly TokenWindow _window;
    private readonly int _maxDepth;
    private readonly CancellationToken _cancellation;
    private readonly List<RulePart> _parts = [];
    private readonly Stack<int> _ruleStarts = [];
    private StatementExtent _extent;
    private Diagnostic? _error;
    private int _depth;
    private bool _isStackFull;

    public RuleParser(TokenList tokens, Limits limits, CancellationToken cancellation)
        : base(new TokenWindow(tokens), TextWriter.Null, TextWriter.Null)
    {
        (_tokens, _window) = (tokens, (TokenWindow)TokenStream);
        (_maxDepth, _cancellation) = (limits.MaxDepth, cancellation);
        BuildParseTree = false;
        ErrorHandler = new StopAtFirstError();
        Interpreter.PredictionMode = PredictionMode.SLL;
    }

    public (SyntaxNode? Node, Diagnostic? Error) ParseStatement(StatementExtent extent) =>
        Run(extent, extent.HasLabel ? labelledRow : statement);

    public (SyntaxNode? Node, Diagnostic? Error) ParseExpression(StatementExtent extent) => Run(extent, bareExpression);

    public override void EnterRule(ParserRuleContext localctx, int state, int ruleIndex)
    {
        if (Nests(ruleIndex))
        {
            _cancellation.ThrowIfCancellationRequested();
            if (_depth++ > _maxDepth)
            {
                throw Stop(Catalog.NestedTooDeep(_tokens.SpanOf(_window.Index), _maxDepth));
            }

            if (!RuntimeHelpers.TryEnsureSufficientExecutionStack())
            {
                _isStackFull = true;
                throw Stop(Catalog.StackTooSmall(_tokens.SpanOf(_window.Index)));
            }
        }

        _ruleStarts.Push(_parts.Count);
        base.EnterRule(localctx, state, ruleIndex);
    }

    public override IToken Consume()
    {
        if (_window.Index < _extent.End)
        {
            _parts.Add(new RulePart(null, _window.Index, _window.Index));
        }

        return base.Consume();
    }

    // The generated code also calls this on its way out with an exception.
    public override void ExitRule()
    {
        if (_error is null && !_cancellation.IsCancellationRequested)
        {
            _depth -= Nests(Context.RuleIndex) ? 1 : 0;
            Reduce(Context.RuleIndex, _ruleStarts.Pop());
        }

        base.ExitRule();
    }

    private static bool Nests(int rule) => rule is RULE_factor or RULE_negation or RULE_fuzzy;

    // What is within a moderate limit must parse on any thread, so it may borrow a roomier one.
    private (SyntaxNode? Node, Diagnostic? Error) Run(StatementExtent extent, Func<ParserRuleContext> startRule)
    {
        (SyntaxNode?, Diagnostic?) result = RunHere(extent, startRule);
        return _isStackFull && _maxDepth <= SpareLevels ? RunOnSpareStack(extent, startRule) : result;
    }

    private (SyntaxNode?, Diagnostic?) RunOnSpareStack(StatementExtent extent, Func<ParserRuleContext> startRule)
    {
        using var task = new Task<(SyntaxNode?, Diagnostic?)>(() => RunHere(extent, startRule));
        var thread = new Thread(() => task.RunSynchronously(TaskScheduler.Default), SpareStackBytes);
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }

    private (SyntaxNode?, Diagnostic?) RunHere(StatementExtent extent, Func<ParserRuleContext> startRule)
    {
        (_extent, _error, _depth, _isStackFull, Context, State) = (extent, null, 0, false, null, -1);
        _window.Show(extent);
        _parts.Clear();
        _ruleStarts.Clear();
        try
        {
            startRule();
            _cancellation.ThrowIfCancellationRequested();
            return (_parts[0].Node, null);
        }
        catch (StatementAbandonedException)
        {
            return (null, _error);
        }
    }

    private void Reduce(int rule, int start)
    {
        int count = _parts.Count - start;
        if (count == 1 && _parts[start].Node is not null)
        {
            return;
        }

        var parts = new RuleParts(_tokens, CollectionsMarshal.AsSpan(_parts)[start..]);
        if (NodeBuilder.Build(rule, parts) is { } node)
        {
            var whole = new RulePart(node, _parts[start].First, _parts[^1].Last);
            _parts.RemoveRange(start, count);
            _parts.Add(whole);
        }
    }

    private StatementAbandonedException Mismatch()
    {
        List<TokenKind> expected = [.. GetExpectedTokens().ToList().Select(type => (TokenKind)type)];
        return Stop(new ErrorExplainer(_tokens, _extent, _window.Furthest, expected).Explain());
    }

    private StatementAbandonedException Stop(Diagnostic error)
    {
        _error = error;
        return new StatementAbandonedException();
    }

    private sealed class StatementAbandonedException : Exception;

    private sealed class StopAtFirstError : DefaultErrorStrategy
    {
        public override void ReportError(Parser recognizer, RecognitionException e) =>
            throw ((RuleParser)recognizer).Mismatch();

        public override IToken RecoverInline(Parser recognizer) => throw ((RuleParser)recognizer).Mismatch();

        public override void Sync(Parser recognizer)
        {
            // Nothing is skipped: the next rule that cannot go on reports the same token.
        }
    }
}
