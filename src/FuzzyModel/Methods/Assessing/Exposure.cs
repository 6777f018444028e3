using FuzzyModel.Algebra;
using FuzzyModel.Reduction;

namespace FuzzyModel.Methods.Assessing;

/// <summary>What a plan is exposed to if the estimates turn out otherwise than it took them.</summary>
internal sealed class Exposure(Assessment assessment)
{
    private static readonly double[] RangeLevels = [0, 0.5, 1];

    private SideProbe Probe => assessment.Probe;

    private Outline Outline => Probe.Influence.Outline;

    /// <summary>The highest level at which a constraint, taken alone, holds under a measure; 0 if at none.</summary>
    public double LevelOf(int constraint, Measure measure)
    {
        Statement statement = Outline.Statements[constraint];
        return Probe.Influence.UsesOf(statement).IsEmpty
            ? assessment.Holds || !assessment.Broken.Contains(constraint) ? 1 : 0
            : statement.Sides.Min(side => LevelOfSide(side, measure));
    }

    /// <summary>An objective's lowest and highest values over the estimates' cuts at three levels.</summary>
    public (double Level, Interval Values)[] RangeOf(int objective)
    {
        int side = Outline.Statements[Outline.ObjectiveStatement(objective)].FirstSide;
        double ValueAt(Attitude attitude, double level)
        {
            double excess = Probe.Excess(side, new Outlook(attitude, level, 1), targetLevel: 1, ChosenTolerance);
            return Outline.Sides[side].AtMost ? excess : -excess;
        }

        try
        {
            return Array.ConvertAll(RangeLevels, level =>
                (level, Interval.Between(ValueAt(Attitude.Hopeful, level), ValueAt(Attitude.Guarded, level))));
        }
        catch (OperationCanceledException)
        {
            return [];
        }
    }

    private double ChosenTolerance(Use use) =>
        Probe.Influence.NumberOf(use.Quantity).IsTolerance ? assessment.Quantities[use.Quantity] : double.NaN;

    private double LevelOfSide(int side, Measure measure)
    {
        try
        {
            return Probe.IsOutOfTime ? LevelShown(side, measure) : LevelProbed(side, measure);
        }
        catch (OperationCanceledException)
        {
            return LevelShown(side, measure);
        }
    }

    private double LevelProbed(int side, Measure measure)
    {
        double ExcessAt(double level) => Probe.Excess(side, Outlook.For(measure, level), level, _ => double.NaN);
        ExcessAt(0);
        (double left, double right) = Probe.SidesOf(side);
        return Feasibility.Holds(left, Outline.Sides[side].Relation, right) ? Probe.Reach(side, ExcessAt, 0, 1) : 0;
    }

    // With no time left, claim only what the check has shown.
    private double LevelShown(int side, Measure measure) =>
        assessment.Holds && measure == assessment.Plan.Setting.Measure
            ? assessment.Settlement.Levels[Outline.Sides[side].Statement]
            : 0;
}
