using System.Diagnostics;
using System.Text.RegularExpressions;

namespace FuzzyModel.Cli.Tests.Report;

public sealed partial class ReportTests
{
    [Fact]
    public void A_plan_comes_with_its_bends_its_range_and_its_model()
    {
        string page = Page(
            "solve $M --alpha 0.5", "var x >= 0;\nmaximize gain: ~(2, 3, 5)*x;\ns.t. room: x <= ~(10 -> 12);");

        Assert.Contains("gain = 44", page);
        Assert.Contains("<figcaption>~(10 -&gt; 12) in room: 11</figcaption>", page);
        Assert.Contains("<figcaption>gain: 44 as planned</figcaption>", page);
        Assert.Contains("<span>s.t. room: x &lt;= ~(10 -&gt; 12);</span>", page);
    }

    [Fact]
    public void An_annealed_plan_has_its_progress_and_a_command_that_repeats_it()
    {
        using var sandbox = new Sandbox(Models.Nonlinear);
        Outcome first = sandbox.Run("solve $M --report $D/page.html --alpha 0.5 --csv");
        string page = sandbox.Read("page.html");

        Assert.Contains("The best objective so far", page);
        string command = CommandBlock().Match(page).Groups[1].Value;
        Assert.EndsWith("model.fzm --alpha 0.5 --seed 1", command);
        Assert.Equal(first.Output, sandbox.Run($"{command} --csv").Output);
    }

    [Fact]
    public void A_sweep_has_a_dot_for_each_plan_and_a_cross_for_each_level_without()
    {
        string page = Page("sweep $P/infeasible-all.fzm");

        Assert.Equal(8, page.Split("<circle class='dot'").Length - 1);
        Assert.Equal(3, page.Split("<text class='gap'").Length - 1);
    }

    [Fact]
    public void Ten_thousand_variables_are_all_there_but_folded_away()
    {
        string page = Page("solve $M --alpha 0.5", Models.Large);

        Assert.Contains("make[9999]", page);
        Assert.InRange(Folded().Replace(page, "").Split("<tr>").Length, 25, 150);
        Assert.InRange(page.Split("<svg").Length, 2, 30);
    }

    [Theory]
    [InlineData("var x; maximize x;")]
    [InlineData("var x in [0, 1]; s.t. x >= 2;")]
    [InlineData("var x in [1, 1]; minimize x^4;")]
    [InlineData("var x in [0, 1]; maximize ~(1e-300, 2e-300, 3e-300)*x + ~(-8e307, 0, 8e307)*x^2;")]
    public void Odd_results_are_drawn_with_finite_coordinates(string model)
    {
        Assert.DoesNotMatch("NaN|Infinity", Page("solve $M --alpha 0.5", model));
        Assert.DoesNotMatch("NaN|Infinity", Page("sweep $M --alpha 0.5", model));
    }

    // The page's policy forbids every request, so an attempt at one shows as a console message.
    [Needs("chromium")]
    public void A_browser_shows_names_as_text_without_errors_or_requests()
    {
        string page = Page("sweep $M --solver anneal --alpha 0,0.5", Models.OddNames);

        (string document, string[] messages) = Browse(page);

        Assert.Empty(messages);
        Assert.Contains("&lt;img src=x.png&gt;", document);
        Assert.DoesNotMatch("<img|<script", document);
        Assert.NotEmpty(Browse(page.Replace("<h1>", "<img src='x.png'><h1>")).Messages);
    }

    private static string Page(string commandLine, string? model = null)
    {
        using var sandbox = new Sandbox(model);
        Outcome outcome = sandbox.Run($"{commandLine} --report $D/page.html");
        Assert.True(outcome.Code < 2, outcome.Errors);
        return sandbox.Read("page.html");
    }

    private static (string Document, string[] Messages) Browse(string page)
    {
        using var sandbox = new Sandbox();
        sandbox.Write("page.html", page);
        string[] arguments =
        [
            "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
            "--disable-component-update", "--disable-sync", "--host-resolver-rules=MAP * ~NOTFOUND",
            $"--user-data-dir={sandbox.PathOf("profile")}", "--enable-logging=stderr", "--dump-dom",
            .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            new Uri(sandbox.PathOf("page.html")).AbsoluteUri,
        ];
        using Process browser = Process.Start(new ProcessStartInfo("chromium", arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;
        Task<string> log = browser.StandardError.ReadToEndAsync();
        string document = browser.StandardOutput.ReadToEnd();
        browser.WaitForExit();
        return (document, [.. log.Result.Split('\n').Where(line => line.Contains(":CONSOLE"))]);
    }

    [GeneratedRegex("<pre class='command'>fzm (.*)</pre>")]
    private static partial Regex CommandBlock();

    [GeneratedRegex("<details>.*?</details>", RegexOptions.Singleline)]
    private static partial Regex Folded();
}
