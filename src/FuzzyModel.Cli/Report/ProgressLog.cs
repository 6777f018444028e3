namespace FuzzyModel.Cli.Report;

/// <summary>Remembers how a search improved, for the report, and passes each message on.</summary>
internal sealed class ProgressLog(IProgress<SolveProgress>? next = null) : IProgress<SolveProgress>
{
    private const int MostSteps = 5000;

    private readonly List<SolveProgress> _steps = [];
    private readonly Dictionary<string, double?> _bestByStage = [];

    /// <summary>The messages at which a stage's best objective changed.</summary>
    public IReadOnlyList<SolveProgress> Steps => _steps;

    public TimeSpan Elapsed { get; private set; }

    public void Report(SolveProgress value)
    {
        next?.Report(value);
        Elapsed = value.Elapsed;
        if (value.Objective is not { } best || !double.IsFinite(best) || _bestByStage.GetValueOrDefault(value.Stage) == best)
        {
            return;
        }

        _bestByStage[value.Stage] = best;
        if (_steps.Count == MostSteps)
        {
            int place = 0;
            _steps.RemoveAll(_ => place++ % 2 == 1);
        }

        _steps.Add(value);
    }
}
