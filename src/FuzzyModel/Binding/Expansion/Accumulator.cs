using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Binding;

/// <summary>
/// Gathers the operands of a sum, product, minimum or maximum from left to right. Leading constants are worked out;
/// the rest make one node, or for a product a chain of them.
/// </summary>
internal struct Accumulator(TermBuilder terms, Operation operation, SourceSpan place)
{
    private readonly int _start = terms.PendingCount;
    private Value _leading;
    private bool _isCollecting;
    private bool _isFuzzy;

    public void Add(Value operand)
    {
        if (_leading.IsMissing)
        {
            _leading = operand;
        }
        else if (operation == Operation.Multiply || (_leading.IsNumber && operand.IsNumber && !_isCollecting))
        {
            _leading = terms.Apply(operation, _leading, operand, place);
        }
        else
        {
            if (!_isCollecting)
            {
                _isCollecting = true;
                Push(_leading);
            }

            Push(operand);
        }
    }

    public readonly Value Result() =>
        _isCollecting ? Value.OfNode(terms.Collect(operation, _start), _isFuzzy)
        : !_leading.IsMissing ? _leading
        : operation == Operation.Sum ? Value.Of(0)
        : operation == Operation.Multiply ? Value.Of(1)
        : throw new BindingException(Catalog.ExtremeOfNothing(place));

    private void Push(Value operand)
    {
        if (operation != Operation.Sum || operand is not { IsNumber: true, Number: 0 })
        {
            _isFuzzy |= operand.IsFuzzy;
            terms.Push(operand);
        }
    }
}
