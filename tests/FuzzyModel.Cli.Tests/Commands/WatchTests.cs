using System.Text;

namespace FuzzyModel.Cli.Tests.Commands;

public sealed class WatchTests
{
    private const string Model = """
        set Items; param cap[Items];
        data "caps.csv";
        var x[Items] >= 0;
        maximize gain: 2*sum(x[i] for i in Items);
        subject to room[i in Items]: x[i] <= cap[i];
        """;

    [Fact]
    public async Task It_follows_the_model_and_its_data_through_errors_and_renames()
    {
        CancellationTokenSource? interrupt = null;
        using var sandbox = new Sandbox(Model) { OnInterruptible = source => interrupt = source };
        using var errors = new SharedText();
        Task<Outcome> run = Task.Factory.StartNew(
            () => sandbox.Run(["solve", "$M", "--watch"], errors), TaskCreationOptions.LongRunning);
        int rounds = 0;

        AfterRound(() => SaveByRename("caps.csv", "item,cap\na,5\n"));
        AfterRound(() => SaveByRename("model.fzm", "var x; maximize y;"));
        AfterRound(() => SaveByRename("model.fzm", Model.Replace("2*", "30*")));
        AfterRound(() => SaveByRename("caps.csv", "item,cap\na,70\n"));
        AfterRound(() => interrupt!.Cancel());
        Outcome outcome = await run;

        Assert.Equal(0, outcome.Code);
        Assert.Matches(@"(?s)gain = 10\n.*gain = 150\n.*gain = 2100\n", outcome.Output);
        Assert.Matches(@"(?s)error FZM.*caps\.csv.*error FZM.*'y'", outcome.Errors);

        void AfterRound(Action act)
        {
            Patience.WaitFor($"round {++rounds}", () => $"round {errors.ToString().Split("Watching").Length - 1}");
            act();
        }

        void SaveByRename(string name, string text)
        {
            sandbox.Write("draft", text);
            File.Move(sandbox.PathOf("draft"), sandbox.PathOf(name), overwrite: true);
        }
    }

    private sealed class SharedText : TextWriter
    {
        private volatile string _text = "";

        public override Encoding Encoding => Encoding.UTF8;

        public override void Write(char value) => _text += value;

        public override string ToString() => _text;
    }
}
