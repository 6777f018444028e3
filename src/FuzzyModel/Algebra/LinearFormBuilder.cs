namespace FuzzyModel.Algebra;

/// <summary>Terms plus a constant.</summary>
internal sealed record LinearForm(LinearTerm[] Terms, double Constant);

/// <summary>Adds up terms, merging those of one variable and keeping the order in which variables first come.</summary>
internal sealed class LinearFormBuilder(int variableCount)
{
    // What is left of 0.1*x + 0.2*x - 0.3*x is rounding, and would wreck a solver's scaling.
    private const double RoundingResidue = 4.5e-16;

    private readonly double[] _coefficients = new double[variableCount];
    private readonly bool[] _isListed = new bool[variableCount];
    private readonly List<int> _variables = [];
    private double _constant;

    /// <summary>The sum of two coefficients, or zero if they cancel to within rounding.</summary>
    public static double Merge(double sum, double addend) =>
        Math.Abs(sum + addend) < RoundingResidue * Math.Abs(addend) ? 0 : sum + addend;

    public void AddConstant(double value) => _constant += value;

    public void Add(int variable, double coefficient)
    {
        if (!_isListed[variable])
        {
            _isListed[variable] = true;
            _variables.Add(variable);
        }

        _coefficients[variable] = Merge(_coefficients[variable], coefficient);
    }

    public void Add(LinearForm form, double factor)
    {
        AddConstant(factor * form.Constant);
        foreach (LinearTerm term in form.Terms)
        {
            Add(term.Variable, factor * term.Coefficient);
        }
    }

    /// <summary>Returns the sum, without zero coefficients, and starts a new one.</summary>
    public LinearForm Finish()
    {
        var terms = new LinearTerm[_variables.Count];
        int count = 0;
        foreach (int variable in _variables)
        {
            if (_coefficients[variable] != 0)
            {
                terms[count++] = new LinearTerm(variable, _coefficients[variable]);
            }

            (_coefficients[variable], _isListed[variable]) = (0, false);
        }

        var form = new LinearForm(count == terms.Length ? terms : terms[..count], _constant);
        _variables.Clear();
        _constant = 0;
        return form;
    }
}
