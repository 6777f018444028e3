using FuzzyModel.Methods.Stages;
using FuzzyModel.Reduction;

namespace FuzzyModel.Methods.Assessing;

/// <summary>
/// Gives each quantity the value nearest to full membership that a plan allows. The statement that needs most fixes
/// its quantities first, and the others make do with what is left.
/// </summary>
internal sealed class Settlement
{
    // A stale level is still a true one, so a statement that shares with many others need not be probed for ever.
    private const int MostProbes = 8;

    private readonly SideProbe _probe;
    private readonly Setting _setting;
    private readonly Treatments _treatments;

    public Settlement(SideProbe probe, Plan plan)
    {
        (_probe, _setting) = (probe, plan.Setting);
        _treatments = new Treatments(Influence, _setting.Outlook.Attitude);
        Chosen = new ChosenValues(Influence, _treatments, plan);
        Levels = [.. Statements.Select(_ => 1.0)];
        GoalMemberships = new double[Influence.Model.Goals.Count];
        Fill();
        if (new KeptRelief(probe, _setting, Chosen).Run())
        {
            Chosen.ReleaseAllButKept();
            Fill();
        }

        CapByShared();
    }

    public ChosenValues Chosen { get; }

    /// <summary>For each statement, the level that its quantities keep, a goal's target aside.</summary>
    public double[] Levels { get; }

    public double[] GoalMemberships { get; }

    private Influence Influence => _probe.Influence;

    private IReadOnlyList<Statement> Statements => Influence.Outline.Statements;

    /// <summary>Probes a side with the estimates read at the plan's level and the rest as they were settled.</summary>
    public void ProbeAsSettled(int side)
    {
        Outline outline = Influence.Outline;
        _probe.Excess(
            side,
            _setting.Outlook with { ToleranceLevel = Levels[outline.Sides[side].Statement] },
            TargetLevel(outline.StatementOf(side)),
            use => _treatments[use.Quantity] == Treatment.Split ? double.NaN : Chosen.Final(use));
    }

    private void Fill()
    {
        for (int goal = 0; goal < GoalMemberships.Length; goal++)
        {
            Statement statement = Statements[Influence.Outline.GoalStatement(goal)];
            GoalMemberships[goal] = statement.Sides.Min(side => _probe.LevelReached(
                side,
                level => _probe.Excess(side, _setting.Outlook, level, Chosen.Binding),
                _setting.GoalLevels[goal]));
        }

        PriorityQueue<(int Statement, int Probes, int Known), double> waiting = new();
        for (int index = 0; index < Statements.Count; index++)
        {
            if (!Influence.UsesOf(Statements[index]).IsEmpty)
            {
                waiting.Enqueue((index, 1, Chosen.CountIn(Statements[index])), Reach(Statements[index]));
            }
        }

        while (waiting.TryDequeue(out var next, out double level))
        {
            Statement statement = Statements[next.Statement];
            int known = Chosen.CountIn(statement);
            if (known != next.Known && next.Probes < MostProbes && level < 1)
            {
                waiting.Enqueue((next.Statement, next.Probes + 1, known), Math.Max(Reach(statement), level));
            }
            else
            {
                Levels[next.Statement] = level;
                Choose(statement, Outlook.For(_setting.Measure, level));
            }
        }

        Chosen.RestAtCore();
    }

    private double TargetLevel(Statement statement) =>
        statement.Kind == StatementKind.Goal ? GoalMemberships[statement.Index] : 1;

    private double Reach(Statement statement)
    {
        // Above one half, credibility no longer lets the plan lean on an estimate that it has bent.
        double ceiling = _setting.Measure == Measure.Credibility && Chosen.HasBentEstimateIn(statement) ? 0.5 : 1;
        return statement.Sides.Min(side => _probe.LevelReached(
            side,
            level => _probe.Excess(side, Outlook.For(_setting.Measure, level), TargetLevel(statement), Chosen.Binding),
            _setting.Level,
            ceiling));
    }

    private void Choose(Statement statement, Outlook outlook)
    {
        Dictionary<int, (double First, double Second)> split = [];
        foreach (int side in statement.Sides)
        {
            foreach (Use use in Influence.UsesOf(side))
            {
                FuzzyNumber number = Influence.NumberOf(use.Quantity);
                if (use.Pull == Pull.None || Chosen.IsKept(use.Quantity)
                    || !Outlook.Chooses(outlook.Attitude, use, number))
                {
                    continue;
                }

                double level = use.IsTarget ? TargetLevel(statement) : outlook.LevelOf(number);
                Interval cut = number.CutAt(level);
                Chosen.Offer(use.Quantity, cut.End(use.Pull == Pull.Up), level);
                if (_treatments[use.Quantity] == Treatment.Split && side == statement.FirstSide)
                {
                    split[use.Quantity] = (cut.End(use.Pull == Pull.Up), cut.End(use.Pull != Pull.Up));
                }
            }
        }

        if (split.Count > 0)
        {
            // A hopeful plan is checked at one value for each estimate, however far its statement could go.
            bool atCores = _setting.Outlook.Attitude == Attitude.Hopeful && outlook.Attitude != Attitude.Hopeful;
            Balance(statement, atCores ? outlook with { EstimateLevel = 1 } : outlook, split);
        }
    }

    /// <summary>Moves split quantities between the ends that their two sides like until both sides hold.</summary>
    private void Balance(Statement statement, Outlook outlook, Dictionary<int, (double First, double Second)> split)
    {
        double ExcessAt(int side, double share)
        {
            foreach (var (quantity, (first, second)) in split)
            {
                (double from, double to) = side == statement.FirstSide ? (first, second) : (second, first);
                Chosen.Move(quantity, Interval.Between(from, to).Clamp(from + (share * (to - from))));
            }

            return _probe.Excess(side, outlook, TargetLevel(statement), Chosen.Final);
        }

        int needy = statement.Sides.MaxBy(side => ExcessAt(side, 0.5));
        ExcessAt(needy, _probe.Reach(needy, share => ExcessAt(needy, share), 0, 0.5));
    }

    private void CapByShared()
    {
        for (int index = 0; index < Statements.Count; index++)
        {
            foreach (Use use in Influence.UsesOf(Statements[index]))
            {
                FuzzyNumber number = Influence.NumberOf(use.Quantity);
                double membership = Chosen.MembershipOf(use.Quantity);
                if (use.IsTarget && Chosen.IsKept(use.Quantity))
                {
                    ref double goal = ref GoalMemberships[Statements[index].Index];
                    goal = Math.Min(goal, Math.Max(membership, _setting.GoalLevels[Statements[index].Index]));
                }
                else if (!use.IsTarget && membership < 1 && Outlook.Chooses(_setting.Outlook.Attitude, use, number))
                {
                    double level = _setting.Measure == Measure.Credibility && !number.IsTolerance
                        ? membership / 2
                        : membership;
                    Levels[index] = Math.Min(Levels[index], Math.Max(level, _setting.Level));
                }
            }
        }
    }
}
