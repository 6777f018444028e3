namespace FuzzyModel.Algebra;

/// <summary>What a node of an <see cref="ExpressionGraph"/> computes. <see cref="Interpreter"/> defines each.</summary>
internal enum Operation : byte
{
    Constant,
    Variable,

    /// <summary>A fuzzy quantity of a flat model. A crisp problem never reaches one.</summary>
    Quantity,

    /// <summary>A number given to a crisp problem at each solve, such as the end of a cut.</summary>
    Input,

    // Any number of operands.
    Sum,
    Min,
    Max,

    // Two operands.
    Multiply,
    Divide,
    Power,
    Mod,
    Atan2,

    // Two operands; 1 if the comparison holds, else 0.
    Less,
    LessOrEqual,
    Equal,

    // One operand.
    Negate,
    Sqrt,
    Cbrt,
    Exp,
    Log,
    Log10,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Sinh,
    Cosh,
    Tanh,
    Abs,
    Floor,
    Ceil,
    Round,

    /// <summary>The second operand if the first is not 0, else the third. The one not taken may be undefined.</summary>
    If,

    /// <summary>An <see cref="ExternalFunction"/> of the operands.</summary>
    Call,
}
