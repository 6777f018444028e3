using System.Text;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Algebra;

/// <summary>Writes nodes as <c>.fzm</c> text that reads back to the same value, with few brackets.</summary>
/// <param name="graph">The graph.</param>
/// <param name="leafText">Given a variable, quantity or input node, its name or a number.</param>
internal sealed class ExpressionPrinter(ExpressionGraph graph, Func<int, string> leafText)
{
    // A level of the graph is at most three levels of nesting in text, so this stays well within the limit.
    private const int DeepestInline = 48;

    private readonly Dictionary<int, string> _lets = [];
    private readonly Stack<Piece> _pending = new();
    private readonly StringBuilder _text = new();

    private enum Precedence : byte
    {
        Conditional,
        Sum,
        Product,
        Power,
        Atom,
    }

    /// <summary>True if the operation is written as a call of a built-in function.</summary>
    public static bool IsFunction(Operation operation) => PrecedenceOf(operation) == Precedence.Atom
        && operation is not (Operation.Constant or Operation.Variable or Operation.Quantity or Operation.Input)
        && operation != Operation.Call;

    /// <summary>The name of the built-in function that does an operation.</summary>
    public static string FunctionName(Operation operation) => operation.ToString().ToLowerInvariant();

    /// <summary>
    /// Names the subexpressions of the roots that are shared or lie very deep, and returns their definitions, each
    /// before its uses. From then on they are printed by name, so the text is linear in the size of the graph.
    /// </summary>
    /// <param name="roots">All that will be printed.</param>
    /// <param name="nextName">Gives a new name at each call.</param>
    public List<(string Name, string Text)> DefineLets(ReadOnlySpan<int> roots, Func<string> nextName)
    {
        ReadOnlySpan<int> nodes = new GraphWalker(graph).Under(roots);
        int[] uses = graph.CountUses(roots, nodes);
        byte[] depths = new byte[graph.Count];
        List<(string Name, string Text)> definitions = [];
        foreach (int node in nodes)
        {
            foreach (int operand in graph.OperandsOf(node))
            {
                depths[node] = Math.Max(depths[node], (byte)(depths[operand] + 1));
            }

            if (depths[node] >= DeepestInline || (depths[node] > 0 && uses[node] > 1))
            {
                definitions.Add((nextName(), Print(node)));
                (_lets[node], depths[node]) = (definitions[^1].Name, 0);
            }
        }

        return definitions;
    }

    /// <summary>
    /// The node as one side of a constraint. Text beyond <paramref name="maxLength"/> gives way to "...". Without
    /// a cap, call <see cref="DefineLets"/> first: a shared subexpression is otherwise written out at each use.
    /// </summary>
    public string Print(int node, int maxLength = int.MaxValue)
    {
        const string Ellipsis = "...";
        _text.Clear();
        _pending.Clear();
        _pending.Push(new Piece("", node, Precedence.Sum));
        while (_text.Length <= maxLength && _pending.TryPop(out Piece piece))
        {
            _text.Append(piece.Before);
            if (piece.Node is { } next)
            {
                Open(next, piece.Needed);
            }
        }

        return _text.Length <= maxLength
            ? _text.ToString()
            : _text.ToString(0, Math.Max(maxLength - Ellipsis.Length, 0)) + Ellipsis;
    }

    private static string NumberLiteral(double value) => value switch
    {
        double.NaN => "(0/0)",
        double.PositiveInfinity => "(1e308*10)",
        double.NegativeInfinity => "(-1e308*10)",
        _ => NumberText.Exact(value),
    };

    private static string? ComparisonSign(Operation operation) => operation switch
    {
        Operation.Less => " < ",
        Operation.LessOrEqual => " <= ",
        Operation.Equal => " == ",
        _ => null,
    };

    private static Precedence PrecedenceOf(Operation operation) => operation switch
    {
        Operation.If or Operation.Less or Operation.LessOrEqual or Operation.Equal => Precedence.Conditional,
        Operation.Sum => Precedence.Sum,
        Operation.Multiply or Operation.Divide or Operation.Negate => Precedence.Product,
        Operation.Power => Precedence.Power,
        _ => Precedence.Atom,
    };

    private void Open(int node, Precedence needed)
    {
        Operation operation = graph.OperationOf(node);
        ReadOnlySpan<int> operands = graph.OperandsOf(node);
        if (AtomText(node) is { } atom)
        {
            bool negative = atom.StartsWith('-');
            Bracket(negative ? Precedence.Product : Precedence.Atom, needed);
            (negative ? Minus() : _text).Append(atom.AsSpan(negative ? 1 : 0));
        }
        else if (operands.Length == 1 && operation is Operation.Sum or Operation.Min or Operation.Max)
        {
            _pending.Push(new Piece("", operands[0], needed));
        }
        else
        {
            Bracket(PrecedenceOf(operation), needed);
            PushOperands(node, operation, operands);
        }
    }

    private string? AtomText(int node) => _lets.GetValueOrDefault(node) ?? graph.OperationOf(node) switch
    {
        Operation.Constant => NumberLiteral(graph.ValueOf(node)),
        Operation.Variable or Operation.Quantity or Operation.Input => leafText(node),
        Operation.Sum or Operation.Min or Operation.Max when graph.OperandsOf(node).IsEmpty => "0",
        _ => null,
    };

    private void Bracket(Precedence own, Precedence needed)
    {
        if (own < needed)
        {
            _text.Append('(');
            _pending.Push(new Piece(")"));
        }
    }

    // Adding a product that starts with a minus is the same as subtracting the rest of it.
    private StringBuilder Minus()
    {
        if (_text.Length >= 2 && _text[^2] == '+' && _text[^1] == ' ')
        {
            _text[^2] = '-';
            return _text;
        }

        return _text.Append(_text.Length > 0 && _text[^1] == '-' ? " -" : "-");
    }

    // Pieces are pushed last first.
    private void PushOperands(int node, Operation operation, ReadOnlySpan<int> operands)
    {
        switch (operation)
        {
            case Operation.Sum:
                PushList("", operands, Precedence.Sum, " + ", Precedence.Product);
                break;
            case Operation.Multiply or Operation.Divide:
                PushList("", operands, Precedence.Product, operation == Operation.Divide ? "/" : "*", Precedence.Power);
                break;
            case Operation.Power:
                PushList("", operands, Precedence.Atom, "^", Precedence.Power);
                break;
            case Operation.Negate:
                Minus();
                _pending.Push(new Piece("", operands[0], Precedence.Product));
                break;
            case Operation.If:
                PushList(" then ", operands[1..], Precedence.Sum, " else ", Precedence.Sum);
                PushCondition(operands[0]);
                break;
            case Operation.Less or Operation.LessOrEqual or Operation.Equal:
                _pending.Push(new Piece(" then 1 else 0"));
                PushCondition(node);
                break;
            default:
                string name = operation == Operation.Call ? graph.FunctionOf(node).Name : FunctionName(operation);
                _text.Append(name).Append('(');
                _pending.Push(new Piece(")"));
                PushList("", operands, Precedence.Conditional, ", ", Precedence.Conditional);
                break;
        }
    }

    private void PushCondition(int node)
    {
        if (ComparisonSign(graph.OperationOf(node)) is { } sign && !_lets.ContainsKey(node))
        {
            PushList("if ", graph.OperandsOf(node), Precedence.Sum, sign, Precedence.Sum);
        }
        else
        {
            _pending.Push(new Piece(" != 0"));
            _pending.Push(new Piece("if ", node, Precedence.Sum));
        }
    }

    private void PushList(string opening, ReadOnlySpan<int> nodes, Precedence first, string between, Precedence rest)
    {
        for (int position = nodes.Length - 1; position >= 0; position--)
        {
            _pending.Push(
                position == 0 ? new Piece(opening, nodes[0], first) : new Piece(between, nodes[position], rest));
        }
    }

    /// <summary>Some text, then perhaps a node, bracketed if it binds less tightly than is needed.</summary>
    private readonly record struct Piece(string Before, int? Node = null, Precedence Needed = Precedence.Atom);
}
