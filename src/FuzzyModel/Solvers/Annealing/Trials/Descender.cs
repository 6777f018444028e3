using FuzzyModel.Algebra;
using FuzzyModel.Solvers.Local;

namespace FuzzyModel.Solvers.Annealing.Trials;

/// <summary>One thread's use of the local method.</summary>
internal sealed class Descender(Landscape landscape, LocalSolver solver, Box bounds, SolverRequest request, Judge judge)
{
    private readonly LocalSearch _search = solver.CreateSearch(request.Data.Inputs);
    private readonly double[] _lower = Array.ConvertAll(bounds.Ranges, range => range.Low);
    private readonly double[] _upper = Array.ConvertAll(bounds.Ranges, range => range.High);

    /// <summary>Holds integers to these ranges, and to no earlier ones, in the relaxations that follow.</summary>
    public void Restrict(Restriction? restrictions)
    {
        Release();
        for (Restriction? next = restrictions; next is not null; next = next.Rest)
        {
            _lower[next.Variable] = Math.Max(_lower[next.Variable], next.Range.Low);
            _upper[next.Variable] = Math.Min(_upper[next.Variable], next.Range.High);
        }
    }

    /// <summary>Puts the integers' bounds back.</summary>
    public void Release()
    {
        foreach (int integer in landscape.Integers)
        {
            (_lower[integer], _upper[integer]) = bounds.Ranges[integer];
        }
    }

    /// <summary>Moves the point downhill, taking no notice of integrality.</summary>
    public LocalResult Relax(double[] point, double cutoff, Meter meter)
    {
        if (!meter.TrySpend(1, landscape.DescentCost))
        {
            return new LocalResult(LocalStatus.Limited, double.NaN, double.PositiveInfinity, 0);
        }

        var limits = new LocalLimits { MaxEvaluations = meter.EvaluationsLeft + 1, Cutoff = cutoff };
        LocalResult result = _search.Finish(point, _lower, _upper, request.Budget, limits);
        int further = Math.Max(result.Evaluations - 1, 0);
        meter.Spend(Math.Min(further, meter.EvaluationsLeft), further * landscape.DescentCost);
        if (result.Status == LocalStatus.Limited)
        {
            meter.TrySpend(1, 0);
        }

        return result;
    }

    /// <summary>Rounds the integers of a copy of the point, holds them, and descends in the rest.</summary>
    public (Candidate Found, LocalStatus Status) Finish(double[] start, double cutoff, Meter meter)
    {
        double[] point = [.. start];
        foreach (int integer in landscape.Integers)
        {
            _lower[integer] = _upper[integer] = point[integer] = bounds.Nearest(integer, point[integer]);
        }

        LocalStatus status = landscape.HasReals
            ? Relax(point, cutoff, meter).Status
            : meter.TrySpend(1, Judge.Slowness * (1 + landscape.Cost)) ? LocalStatus.Converged : LocalStatus.Limited;
        Release();
        bool hasDuals = status == LocalStatus.Converged && !landscape.HasIntegers && landscape.HasReals;
        Candidate found = judge.Assess(point) with
        {
            Duals = hasDuals && solver == landscape.Local ? _search.Duals.ToArray() : null,
            RanAway = status == LocalStatus.RanAway,
        };
        return (found, status);
    }
}
