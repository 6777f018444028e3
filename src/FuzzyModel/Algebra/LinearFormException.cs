namespace FuzzyModel.Algebra;

internal enum LinearFormFault
{
    Nonlinear,

    /// <summary>A coefficient or constant is undefined or overflows.</summary>
    Undefined,

    /// <summary>Written out in full, the rows up to this one hold too many coefficients.</summary>
    TooManyTerms,
}

/// <summary>A problem cannot be made a <see cref="LinearProgram"/>.</summary>
internal sealed class LinearFormException(LinearFormFault fault, int? row)
    : Exception($"{(row is null ? "The objective" : $"Row {row}")} has no linear form: {fault}.")
{
    public LinearFormFault Fault => fault;

    /// <summary>Null for the objective.</summary>
    public int? Row => row;
}
