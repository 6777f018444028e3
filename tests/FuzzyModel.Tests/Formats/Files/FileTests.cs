using static FuzzyModel.Tests.Binding.Data.DataCases;

namespace FuzzyModel.Tests.Formats.Files;

public sealed class FileTests : IDisposable
{
    private const string Table = "item,price\na,1";

    private readonly string _folder = Directory.CreateTempSubdirectory().FullName;

    public void Dispose() => Directory.Delete(_folder, recursive: true);

    [Fact]
    public void Data_is_relative_to_the_model_file()
    {
        string[] files = [Write("m.fzm", Prices + "data \"in\\p.csv\";"), Write("in/p.csv", Table)];
        Assert.Equal(files.Select(Path.GetFullPath), Model.Load(files[0]).Files.Select(Path.GetFullPath));
    }

    [Fact]
    public void A_missing_file_is_reported_at_its_statement_and_listed()
    {
        string model = Write("m.fzm", Prices + "\ndata \"price.csv\";");
        Write("prices.csv", Table);
        var error = Assert.Throws<ModelException>(() => Model.Load(model));
        Diagnostic fault = Assert.Single(error.Diagnostics);
        Assert.Equal(("FZM3001", 2, "Did you mean 'prices.csv'?"), (fault.Code, fault.Line, fault.Remedy));
        Assert.Equal([model, Path.Combine(_folder, "price.csv")], error.Files);
    }

    [Theory]
    [InlineData("none.fzm", "FZM3001")]
    [InlineData("none/m.mps", "FZM3001")]
    [InlineData("a\0b", "FZM3001")]
    [InlineData("", "FZM3002")]
    [InlineData("binary.lp", "FZM3006")]
    public void A_model_that_cannot_be_read_is_named(string name, string code)
    {
        Write("binary.lp", "\u007FELF\u0002\u0001\u0001\0\0\0\0\u0003");
        string path = Path.Combine(_folder, name);
        var error = Assert.Throws<ModelException>(() => Model.Load(path));
        Assert.Equal((code, path), (Assert.Single(error.Diagnostics).Code, Assert.Single(error.Files)));
        Assert.Contains(path, error.Diagnostics[0].Cause);
    }

    [Fact]
    public void A_model_from_a_string_reads_no_file_without_a_resolver()
    {
        string path = Write("p.csv", Table);
        var error = Assert.Throws<ModelException>(() => Model.Compile($"{Prices} data \"{path}\";"));
        Assert.Equal("FZM3005", Assert.Single(error.Diagnostics).Code);
        Assert.Empty(error.Files);
        Assert.Equal("FZM3005", Fault(Prices, new CompileOptions { DataFiles = [path] }).Code);
    }

    [Theory]
    [InlineData("p.csv", "Items={a} price[a]=1")]
    [InlineData("../out/p.csv", "FZM3003@model:2:6")]
    [InlineData("../inner/p.csv", "FZM3003@model:2:6")]
    [InlineData("../out/none.csv", "FZM3003@model:2:6")]
    [InlineData("link/p.csv", "FZM3003@model:2:6")]
    public void The_folder_resolver_stays_in_its_folder(string path, string expected)
    {
        Array.ForEach(["in/p.csv", "out/p.csv", "inner/p.csv"], name => Write(name, Table));
        Directory.CreateSymbolicLink(Path.Combine(_folder, "in", "link"), Path.Combine(_folder, "out"));
        var options = new CompileOptions { FileResolver = FileResolvers.InFolder(Path.Combine(_folder, "in")) };
        Assert.Equal(expected, Read($"{Prices}\ndata \"{path}\";", options));
    }

    [Fact]
    public void An_endless_stream_is_refused_at_the_limit()
    {
        using var endless = new Pipe(wait: null);
        var options = new CompileOptions { Limits = new() { MaxFileBytes = 1 << 20 } };
        Assert.Equal(
            "FZM6001", Assert.Throws<ModelException>(() => Model.Compile(endless, options)).Diagnostics[0].Code);
    }

    [Fact]
    public void A_stream_that_stalls_can_be_cancelled()
    {
        using var cancellation = new CancellationTokenSource();
        var released = new TaskCompletionSource();
        using var stalled = new Pipe(() =>
        {
            cancellation.Cancel();
            released.Task.Wait();
        });
        Assert.ThrowsAny<OperationCanceledException>(() => Model.Compile(stalled, null, cancellation.Token));
        released.SetResult();
    }

    [Fact]
    public void Deep_json_and_too_many_cells_or_members_are_refused()
    {
        Assert.Equal("FZM6002", Fault(Prices, With(("t.json", "{\"price\":" + new string('[', 1_000_000)))).Code);
        Assert.Equal(
            "FZM3013", Fault(Prices, Csv(new string(',', 1000)) with { Limits = new() { MaxTerms = 1000 } }).Code);
        Assert.Equal("FZM6004", Fault(Prices, Csv(Table + "\nb,2") with { Limits = new() { MaxSetMembers = 1 } }).Code);
    }

    [Fact]
    public void A_table_too_wide_or_a_matrix_too_sparse_is_refused_by_its_file()
    {
        Assert.Equal("FZM3015@t.csv:1:0", Read(Prices, Csv(new string(',', 20_000))));

        string numbers = string.Join(',', Enumerable.Range(1, 10_000));
        CompileOptions sparse = With(("d.csv", $",{numbers}\n{numbers.Replace(',', '\n')}"));
        Assert.Equal("FZM6008@d.csv:0:0", Read("set A; set B; param d[A, B] default 0;", sparse));
    }

    [Fact]
    public void An_empty_path_is_no_file() =>
        Assert.Equal("There is no file ''.", Assert.Throws<ModelException>(() => Model.Load("")).Diagnostics[0].Cause);

    private string Write(string name, string text)
    {
        string path = Path.Combine(_folder, name);
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
        return path;
    }

    private sealed class Pipe(Action? wait) : MemoryStream
    {
        public override bool CanSeek => false;

        public override int Read(Span<byte> buffer)
        {
            wait?.Invoke();
            buffer.Fill((byte)' ');
            return buffer.Length;
        }
    }
}
