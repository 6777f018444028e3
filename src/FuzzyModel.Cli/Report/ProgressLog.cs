namespace FuzzyModel.Cli.Report;

/// <summary>Remembers how a search went, for the report, and passes each message on.</summary>
internal sealed class ProgressLog(IProgress<SolveProgress>? next = null) : IProgress<SolveProgress>
{
    private const int MostSteps = 5000;

    private readonly List<SolveProgress> _steps = [];
    private readonly Dictionary<string, SolveProgress> _latestByStage = [];

    /// <summary>The messages at which a stage's best objective changed.</summary>
    public IReadOnlyList<SolveProgress> Steps => _steps;

    /// <summary>The last message of each stage.</summary>
    public IReadOnlyCollection<SolveProgress> Stages => _latestByStage.Values;

    public void Report(SolveProgress value)
    {
        next?.Report(value);
        double? before = _latestByStage.GetValueOrDefault(value.Stage)?.Objective;
        _latestByStage[value.Stage] = value;
        if (value.Objective is not { } best || !double.IsFinite(best) || best == before)
        {
            return;
        }

        if (_steps.Count == MostSteps)
        {
            int place = 0;
            _steps.RemoveAll(_ => place++ % 2 == 1);
        }

        _steps.Add(value);
    }
}
