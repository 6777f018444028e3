namespace FuzzyModel.Reduction;

/// <summary>What becomes of a quantity whose value the plan may choose.</summary>
internal enum Treatment : byte
{
    /// <summary>Its value changes nothing, or the plan has no say in it.</summary>
    Idle,

    /// <summary>Every use pulls the same way, so an end of its cut is best.</summary>
    AtEnd,

    /// <summary>
    /// One equality or range alone uses it, continuously. Some value in the cut makes that hold exactly when each of
    /// its two sides holds at the end that the side likes.
    /// </summary>
    Split,

    /// <summary>It stays a variable, bounded by its cut.</summary>
    Kept,
}

/// <summary>The treatment of every quantity under one attitude.</summary>
internal sealed class Treatments
{
    private readonly Influence _influence;
    private readonly Summary[] _summaries;
    private readonly Attitude _attitude;
    private readonly bool _reduce;

    public Treatments(Influence influence, Attitude attitude, bool reduce = true)
    {
        (_influence, _attitude, _reduce) = (influence, attitude, reduce);
        _summaries = new Summary[influence.Model.Quantities.Count];
        for (int index = 0; index < influence.Outline.Statements.Count; index++)
        {
            foreach (Use use in influence.UsesOf(influence.Outline.Statements[index]))
            {
                if (Outlook.Chooses(attitude, use, influence.NumberOf(use.Quantity)))
                {
                    _summaries[use.Quantity].Add(use, index);
                }
            }
        }
    }

    public Treatment this[int quantity] => _summaries[quantity] switch
    {
        { IsChosen: false } => Treatment.Idle,

        // Against estimates that it may not choose, each side concedes for itself, which one variable cannot do.
        var one when CanSplit(one) && (_reduce || _attitude != Attitude.Hopeful) => Treatment.Split,
        _ when !_reduce => Treatment.Kept,
        { Pull: Pull.None } => Treatment.Idle,
        { Pull: Pull.Both } => Treatment.Kept,
        _ => Treatment.AtEnd,
    };

    /// <summary>The pulls of all uses in which the plan chooses the quantity.</summary>
    public Pull PullOn(int quantity) => _summaries[quantity].Pull;

    /// <summary>Whether some single use has no proven direction.</summary>
    public bool IsUndecided(int quantity) => _summaries[quantity].IsUndecided;

    /// <summary>
    /// Whether it is chosen outside goals' targets too, and so must keep the level of the quantities.
    /// </summary>
    public bool KeepsLevel(int quantity) => _summaries[quantity].KeepsLevel;

    private bool CanSplit(Summary summary) =>
        summary is { Pull: Pull.Both, IsShared: false, IsUndecided: false, Jumps: false }
        && !_influence.LimitsMayCross(summary.Statement);

    private struct Summary
    {
        public int Statement;
        public Pull Pull;
        public bool IsChosen, KeepsLevel, IsShared, IsUndecided, Jumps;

        public void Add(Use use, int statement)
        {
            IsChosen = true;
            KeepsLevel |= !use.IsTarget;
            if (use.Pull != Pull.None)
            {
                IsShared |= Pull != Pull.None && statement != Statement;
                IsUndecided |= use.Pull == Pull.Both;
                Jumps |= use.Jumps;
                Pull |= use.Pull;
                Statement = statement;
            }
        }
    }
}
