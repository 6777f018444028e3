using FuzzyModel.Fuzz.Engine;
using FuzzyModel.Fuzz.Targets;

const int StackBytes = 1 << 20;

if (args is not ["replay", ..] && !InstrumentedContext.IsInUse)
{
    return InstrumentedContext.RunProgram(args);
}

int exitCode = 0;
var worker = new Thread(() => exitCode = Dispatch(args), StackBytes);
worker.Start();
worker.Join();
return exitCode;

static int Dispatch(string[] arguments) => arguments switch
{
    ["replay", .. var files] => Array.ConvertAll(files, Replay).Contains(false) ? 1 : 0,
    [var name, .. var rest] when Named(name) is [_, ..] targets && Numbers(rest) is { Length: <= 2 } numbers =>
        Fuzz(targets, numbers.FirstOrDefault(1), numbers.Skip(1).FirstOrDefault(1)),
    _ => ShowUsage(),
};

static FuzzTarget[] Named(string name) => [.. FuzzTarget.All.Where(target => name == "all" || target.Name == name)];

static int[]? Numbers(string[] words) =>
    words.All(word => int.TryParse(word, out int number) && number >= 0) ? [.. words.Select(int.Parse)] : null;

static int Fuzz(FuzzTarget[] targets, int rounds, int seed)
{
    Trial.Patience = TimeSpan.FromSeconds(1); // So what counts as a hang is a failure to stop.
    using var journal = new Journal();
    Console.WriteLine("| target | inputs | accepted | edges | CPU seconds | kinds of fault |");
    Console.WriteLine("| --- | ---: | ---: | ---: | ---: | ---: |");
    int faults = targets.Sum(target => new Campaign(target, seed, journal).Run((long)rounds * target.InputsPerRound));
    return faults == 0 ? 0 : 1;
}

static bool Replay(string file)
{
    Outcome outcome = Outcome.Of(FuzzTarget.ForFile(file), File.ReadAllBytes(file));
    Console.WriteLine($"{file}: {outcome.Fault?.ToString() ?? "no fault"}");
    return outcome.Fault is null;
}

static int ShowUsage()
{
    Console.Error.WriteLine("Give a target, then optionally a number of rounds and a seed; or 'replay' and files.");
    Console.Error.WriteLine($"The targets are all, {string.Join(", ", FuzzTarget.All.Select(target => target.Name))}.");
    return 2;
}
