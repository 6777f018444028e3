namespace FuzzyModel.Reduction;

/// <summary>How a side reads its estimates.</summary>
internal enum Attitude : byte
{
    /// <summary>It may choose their values, as it always may a tolerance's.</summary>
    Hopeful,

    /// <summary>It must hold whichever values they take.</summary>
    Guarded,

    /// <summary>It takes each at a point of its expected interval.</summary>
    Expected,
}

/// <summary>What a measure asks of the quantities at one level.</summary>
/// <param name="Attitude">How estimates are read.</param>
/// <param name="EstimateLevel">The level of the estimates' cuts, or under the expected attitude their lean.</param>
/// <param name="ToleranceLevel">The level of the tolerances' cuts.</param>
internal readonly record struct Outlook(Attitude Attitude, double EstimateLevel, double ToleranceLevel)
{
    public static Outlook For(Measure measure, double level) => measure switch
    {
        Measure.Necessity => new(Attitude.Guarded, 1 - level, level),
        Measure.Credibility when level <= 0.5 => new(Attitude.Hopeful, 2 * level, level),
        Measure.Credibility => new(Attitude.Guarded, 2 - (2 * level), level),
        Measure.Expected => new(Attitude.Expected, level, level),
        _ => new(Attitude.Hopeful, level, level),
    };

    /// <summary>Whether the plan may choose the quantity's value in this use.</summary>
    public static bool Chooses(Attitude attitude, Use use, FuzzyNumber number) =>
        attitude == Attitude.Hopeful || use.IsTarget || number.IsTolerance;

    public double LevelOf(FuzzyNumber number) => number.IsTolerance ? ToleranceLevel : EstimateLevel;

    public Interval CutOf(FuzzyNumber number) => number.CutAt(LevelOf(number));

    /// <summary>The value that a statement takes a quantity at, if it would like it high or else low.</summary>
    public double Read(FuzzyNumber number, bool likesHigh, Statement statement)
    {
        if (number.IsTolerance || Attitude != Attitude.Expected)
        {
            return CutOf(number).End(likesHigh == (number.IsTolerance || Attitude == Attitude.Hopeful));
        }

        double lean = statement.IsValuedAsObjective ? 0.5 : statement.IsEquality ? EstimateLevel / 2 : EstimateLevel;
        Interval expected = number.ExpectedInterval;
        return (lean * expected.End(!likesHigh)) + ((1 - lean) * expected.End(likesHigh));
    }
}
