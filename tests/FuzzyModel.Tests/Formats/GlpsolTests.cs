using System.Globalization;
using FuzzyModel.Tests.Solvers;

namespace FuzzyModel.Tests.Formats;

/// <summary>GLPK reads what we write, and we read what it writes.</summary>
public sealed class GlpsolTests : IDisposable
{
    // The optimum is -21.5, at x = (3.5, 3.5), y = 2, z = -3, b = 1, f = -0.5, u = -2 and fixed = 3.
    private const string MathProg = """
        set S := {"a b", "c-d"};
        var x{S} >= 0; var y integer >= 0; var z integer; var b binary; var f; var u <= -2; var fixed = 3;
        minimize cost: -sum{s in S} x[s] - 3*y + z - b + 7*f - u - fixed;
        s.t. band{s in S}: 1 <= x[s] + y <= 5.5;
        s.t. few: y <= 2.5;
        s.t. low: z >= -3.5;
        s.t. half: 2*f >= -1;
        s.t. empty: 0*y <= 4;
        end;
        """;

    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory();

    public void Dispose() => _folder.Delete(recursive: true);

    [Needs("glpsol")]
    public void Solves_our_lp_exports()
    {
        foreach ((LinearDraft draft, double optimum) in ExportSamples.All())
        {
            Assert.Equal(optimum, Optimum("--lp", ExportSamples.Export(draft, ExportFormat.Lp)), 1e-9);
            Assert.Equal(-optimum, Optimum("--lp", ExportSamples.Export(draft, ExportFormat.Lp, maximize: true)), 1e-9);
        }
    }

    [Needs("glpsol")]
    public void Solves_our_mps_exports_as_minimisations()
    {
        foreach ((LinearDraft draft, double optimum) in ExportSamples.All())
        {
            Assert.Equal(optimum, Optimum("--freemps", ExportSamples.Export(draft, ExportFormat.Mps)), 1e-9);
            Assert.Equal(optimum, Optimum("--freemps", ExportSamples.Export(draft, ExportFormat.Mps, true)), 1e-9);
        }
    }

    [Needs("glpsol")]
    public void Finds_our_optima_of_fuzzy_models()
    {
        var options = new SolveOptions { Alpha = 0.6 };
        foreach (string name in (string[])["tanaka", "chanas", "delgado", "carlsson-korhonen", "lai-hwang"])
        {
            Model model = Model.Load(Repository.PathOf("samples", "paper", name + ".fzm"));
            using var writer = new StringWriter();
            model.Export(writer, ExportFormat.Lp, options);
            Assert.Equal(Optimum("--lp", writer.ToString()), model.Solve(options).Objective!.Value, 1e-7);
        }
    }

    [Needs("glpsol")]
    public void Reads_a_short_mps_export_as_fixed()
    {
        LinearDraft draft = new LinearDraft().Integers(1).Minimize([-2], 1).AtMost([2], 7);
        Assert.Equal(-5, Optimum("--mps", ExportSamples.Export(draft, ExportFormat.Mps)));
    }

    [Needs("glpsol")]
    public void Writes_files_that_we_solve()
    {
        foreach (string flag in (string[])["--wlp", "--wmps", "--wfreemps"])
        {
            string written = Saved("written", "");
            OutsideProgram.Run("glpsol", "--check", "--math", Saved("model", MathProg), flag, written);
            ExportFormat format = flag == "--wlp" ? ExportFormat.Lp : ExportFormat.Mps;
            Assert.Equal(-21.5, ReadModels.Optimum(format, File.ReadAllText(written)), 1e-9);
        }
    }

    private string Saved(string name, string text)
    {
        string path = Path.Combine(_folder.FullName, name);
        File.WriteAllText(path, text);
        return path;
    }

    private double Optimum(string formatFlag, string text)
    {
        string solution = Saved("solution", "");
        OutsideProgram.Run("glpsol", formatFlag, Saved("model", text), "--write", solution);
        string[] lines = File.ReadAllLines(solution);
        Assert.Contains(lines, line => line.EndsWith(" OPTIMAL", StringComparison.Ordinal));
        return double.Parse(lines.Single(line => line[0] == 's').Split(' ')[^1], CultureInfo.InvariantCulture);
    }
}
