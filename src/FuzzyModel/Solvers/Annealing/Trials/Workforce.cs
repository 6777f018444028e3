namespace FuzzyModel.Solvers.Annealing.Trials;

/// <summary>The workers of one solve. It gives each trial its random numbers and its share of the budget.</summary>
internal sealed class Workforce(Landscape landscape, Box bounds, SolverRequest request)
{
    private const int MostThreads = 256;

    // Threads are used only while a limit on evaluations is too far off to decide which trial gets them.
    private const long MostEvaluationsOfATrial = 1L << 28;

    private readonly Worker?[] _workers = new Worker?[Math.Clamp(request.Threads, 1, MostThreads)];
    private long _streams;

    /// <summary>For the calling thread, between trials.</summary>
    public Judge Judge => WorkerOf(0).Judge;

    public RandomStream NextStream() => new(request.Seed, _streams++);

    /// <summary>
    /// Hands the trials' outcomes over in order, for as long as <paramref name="accept"/> says to go on.
    /// </summary>
    public void Perform(List<Trial> trials, Setting setting, bool useThreads, Func<Outcome, bool> accept)
    {
        Budget budget = request.Budget;
        long firstStream = _streams;
        _streams += trials.Count;
        var crew = new Crew<Outcome>(trials.Count, (thread, index, unwanted) =>
        {
            var meter = new Meter(budget, Math.Min(budget.EvaluationsLeft, MostEvaluationsOfATrial), unwanted);
            return WorkerOf(thread).Run(trials[index], setting, new(request.Seed, firstStream + index), meter);
        });

        useThreads &= budget.EvaluationsLeft / MostEvaluationsOfATrial > trials.Count;
        crew.Run(useThreads ? _workers.Length : 1, outcome =>
        {
            budget.Spend(outcome.Meter.Evaluations);
            return accept(outcome);
        });
    }

    private Worker WorkerOf(int thread) => _workers[thread] ??= new Worker(landscape, bounds, request);
}
