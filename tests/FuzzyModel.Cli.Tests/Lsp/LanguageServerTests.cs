using System.Diagnostics;
using System.Text.Json;
using StreamJsonRpc;

namespace FuzzyModel.Cli.Tests.Lsp;

public class LanguageServerTests
{
    private const string Text = "param cost = ~(2, 4, 8);\r\n/* 𝑥 */ var x;\r\nminimize cost*x;\r\n";

    [Fact]
    public async Task Diagnostics_follow_the_typing_and_come_with_fixes()
    {
        using Editor editor = await Editor.OpenAsync(Text);
        Assert.Empty(await editor.DiagnosticsAsync());
        foreach ((int column, char letter) in "s.t. x >= cots;".Index())
        {
            await editor.InsertAsync(3, column, $"{letter}");
        }

        JsonElement problem = Assert.Single(await editor.DiagnosticsAsync());
        JsonElement fix = (await editor.AskAtAsync("codeAction", 3, 11))[0].GetProperty("edit").GetProperty("changes")
            .GetProperty(editor.Uri)[0];

        Assert.Equal(
            ("3:10-3:14", "FZM2001", "1"),
            (Editor.Place(problem), $"{problem.GetProperty("code")}", $"{problem.GetProperty("severity")}"));
        Assert.Equal(("3:10-3:14", "cost"), (Editor.Place(fix), fix.GetProperty("newText").GetString()));
    }

    [Fact]
    public async Task Data_is_read_beside_the_document_and_again_when_it_changes()
    {
        using Editor editor = await Editor.OpenAsync("set S; param p[S];\ndata \"p.csv\";");
        Assert.Contains("no file", $"{Assert.Single(await editor.DiagnosticsAsync())}");

        editor.Sandbox.Write("p.csv", "item,p\na,lots\n");
        await editor.TellAsync("workspace/didChangeWatchedFiles", new { changes = Array.Empty<object>() });
        JsonElement problem = Assert.Single(await editor.DiagnosticsAsync());

        Assert.Equal("1:0-1:13", Editor.Place(problem));
        Assert.StartsWith("p.csv:2:2: 'lots'", problem.GetProperty("message").GetString());
    }

    [Fact]
    public async Task Half_typed_text_still_has_hover_completion_and_references()
    {
        using Editor editor = await Editor.OpenAsync(Text + "s.t. (x + co");

        Assert.Contains(
            "level 0.5: 3 to 6",
            (await editor.AskAtAsync("hover", 2, 10)).GetProperty("contents").GetProperty("value").GetString());
        Assert.Equal("cost", (await editor.AskAtAsync("completion", 3, 12))[0].GetProperty("label").GetString());
        Assert.Equal("1:13-1:14", Editor.Place(await editor.AskAtAsync("definition", 3, 6)));
        Assert.Equal(
            ["1:13-1:14", "2:14-2:15", "3:6-3:7"],
            (await editor.AskAtAsync("references", 2, 14)).EnumerateArray().Select(Editor.Place));
        Assert.Empty((await editor.AskAtAsync("formatting", 0, 0)).EnumerateArray());
    }

    [Fact]
    public async Task A_rename_gives_edits_or_a_reason()
    {
        using Editor editor = await Editor.OpenAsync(Text);

        JsonElement edits =
            (await editor.AskAtAsync("rename", 2, 14, "y")).GetProperty("changes").GetProperty(editor.Uri);
        var refusal =
            await Assert.ThrowsAsync<RemoteInvocationException>(() => editor.AskAtAsync("rename", 2, 14, "cost"));

        Assert.Equal(["1:13-1:14", "2:14-2:15"], edits.EnumerateArray().Select(Editor.Place));
        Assert.StartsWith("'cost' already stands for something else.", refusal.Message);
    }

    [Fact]
    public async Task Bad_requests_get_errors_and_the_server_goes_on()
    {
        using Editor editor = await Editor.OpenAsync("var  x;");

        await Assert.ThrowsAsync<RemoteMethodNotFoundException>(() => editor.AskAsync("Dispose"));
        await Assert.ThrowsAnyAsync<RemoteRpcException>(() => editor.AskAsync("textDocument/hover", new { }));
        Assert.NotEmpty((await editor.AskAtAsync("completion", 99, 99)).EnumerateArray());
        Assert.Equal("var x;\n", (await editor.AskAtAsync("formatting", 0, 0))[0].GetProperty("newText").GetString());
    }

    [Fact]
    public async Task Closing_clears_the_diagnostics_and_an_orderly_exit_gives_zero()
    {
        using Editor editor = await Editor.OpenAsync("var ;");
        Assert.NotEmpty(await editor.DiagnosticsAsync());

        await editor.TellAsync("textDocument/didClose", new { textDocument = new { uri = editor.Uri } });
        Assert.Empty(await editor.DiagnosticsAsync());
        await editor.AskAsync("shutdown");
        await editor.TellAsync("exit");

        Assert.Equal(ExitCode.Success, await editor.Server);
    }

    [Theory]
    [InlineData("""{"jsonrpc":"2.0","id":1,"method":"shutdown"}""", 0, "")]
    [InlineData("""{"jsonrpc":"2.0","id":1,"method":"textDocument/hover","params":{}}""", 1, "")]
    [InlineData("{no JSON", 2, "error FZM7015")]
    public async Task The_process_ends_cleanly_with_its_input(string message, int code, string errors)
    {
        using Process server = Process.Start(new ProcessStartInfo(Sandbox.Executable, "lsp")
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        })!;

        await server.StandardInput.WriteAsync($"Content-Length: {message.Length}\r\n\r\n{message}");
        await server.StandardOutput.ReadLineAsync();
        server.StandardInput.Close();
        await server.WaitForExitAsync();

        Assert.Equal((code, errors), (server.ExitCode, (await server.StandardError.ReadToEndAsync()).Split(':')[0]));
        Assert.DoesNotContain("   at ", await server.StandardOutput.ReadToEndAsync());
    }

    [Needs("nvim")]
    public void Neovim_works_with_the_documented_set_up()
    {
        using var sandbox = new Sandbox("param cost=~(2,4,8);\nvar speed>=1;\nminimize cost*sped;\n");
        sandbox.Write(
            "init.lua", File.ReadAllText(Repository.PathOf("docs", "editors.md")).Split("```lua")[1].Split("```")[0]);
        string script = Repository.PathOf("tests", "FuzzyModel.Cli.Tests", "Lsp", "session.lua");

        string output = OutsideProgram.Run(
            "env",
            [
                $"PATH={Sandbox.SearchPath}",
                $"XDG_CACHE_HOME={sandbox.Folder}", $"XDG_STATE_HOME={sandbox.Folder}",
                "nvim", "--headless", "-n", "-i", "NONE", "-u", sandbox.PathOf("init.lua"),
                sandbox.PathOf("model.fzm"), "-c", $"luafile {script}",
            ]);

        Assert.Equal("2:14 FZM2001\nlevel 0.5: 3 to 6\ncost\n1:4\n", output);
        Assert.Equal("param cost = ~(2, 4, 8);\nvar pace >= 1;\nminimize cost*pace;\n", sandbox.Read("model.fzm"));
    }
}
