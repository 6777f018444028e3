namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>Curvature added to Newton's model while its steps overshoot (Levenberg and Marquardt).</summary>
internal sealed class Damping
{
    private const double First = 1e-3;
    private const double Least = 1e-7;
    private const double Most = 1e6;
    private const double Factor = 10;
    private const int HalvingsTolerated = 2;

    public double Curvature { get; private set; }

    public bool IsExhausted => Curvature > Most;

    public void Begin() => Curvature = 0;

    public void Learn(int halvings)
    {
        if (halvings > HalvingsTolerated)
        {
            Curvature = Math.Max(Curvature * Math.Max(Factor, 1 << (halvings / 2)), First);
        }
        else if (halvings == 0)
        {
            Curvature = Curvature < Least ? 0 : Curvature / Factor;
        }
    }
}
