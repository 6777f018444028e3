namespace FuzzyModel.Solvers.Local.InteriorPoint;

/// <summary>Takes a point off its bounds before the interior-point method, and puts it back on them after.</summary>
internal sealed class BoundContact(SmoothInstance problem, Scaling scaling, Definitions definitions)
{
    // Settling on the bounds may cost this share of the objective, or of a row's scale.
    private const double Harmless = 1e-10;

    private const double NearShare = 1e-7;

    /// <summary>Moves each free variable at least this share of its typical step inside its bounds.</summary>
    public bool TryLeave(double share)
    {
        for (int variable = 0; variable < problem.VariableCount; variable++)
        {
            double gap = share * scaling.StepOf(variable);
            double value = Math.Max(problem.Current.Point[variable], problem.Lower[variable] + gap);
            problem.Trial.Point[variable] = Math.Min(value, problem.Upper[variable] - gap);
        }

        bool isDefined = definitions.TryEvaluate(problem.Trial);
        if (isDefined)
        {
            problem.AcceptTrial();
        }

        return isDefined;
    }

    /// <summary>Puts the variables that press on a bound exactly on it, if the rows and the objective allow.</summary>
    public void Settle(Barrier barrier)
    {
        (Sample current, Sample trial) = (problem.Current, problem.Trial);
        current.Point.CopyTo(trial.Point, 0);
        foreach (ref Pair pair in barrier.Pairs)
        {
            if (!pair.IsSlack && pair.Gap < NearShare * scaling.Variables[pair.Unknown])
            {
                trial.Point[pair.Unknown] = pair.Sign > 0 ? problem.Lower[pair.Unknown] : problem.Upper[pair.Unknown];
            }
        }

        bool isHarmless = definitions.TryEvaluate(trial)
            && trial.Objective <= current.Objective + (Harmless * Math.Abs(current.Objective));
        for (int row = 0; row < problem.RowCount && isHarmless; row++)
        {
            isHarmless = problem.Excess(row, trial.Residuals[row]) <= Harmless * trial.Scales[row];
        }

        if (isHarmless)
        {
            problem.AcceptTrial();
        }
    }
}
