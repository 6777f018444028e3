namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>Notices when many iterations in a row have hardly lowered objective, violation or barrier.</summary>
internal sealed class Stagnation
{
    private const int IterationsAllowed = 25;
    private const double ViolationShare = 0.9;
    private const double FeasibleObjectiveShare = 1e-7;
    private const double InfeasibleObjectiveShare = 1e-2;

    private (double Objective, double Violation, double Weight) _mark;
    private int _iterations;

    public void Begin() => (_mark, _iterations) = ((0, 0, double.PositiveInfinity), 0);

    public bool IsStuck(double objective, double magnitude, double violation, double weight)
    {
        double worthwhile = magnitude * (violation > 0 ? InfeasibleObjectiveShare : FeasibleObjectiveShare);
        bool isBetter = violation < ViolationShare * _mark.Violation || objective < _mark.Objective - worthwhile;
        if (isBetter || weight < _mark.Weight)
        {
            (_mark, _iterations) = ((objective, violation, weight), 0);
        }

        return ++_iterations > IterationsAllowed;
    }
}
