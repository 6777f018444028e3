using static FuzzyModel.Tests.Methods.Solving;

namespace FuzzyModel.Tests.Methods;

public class CrispEquivalentTests
{
    // Optima are from SciPy; for goals and several objectives they are the lowest membership.
    [Theory]
    [InlineData("tanaka", ExportFormat.Lp, 664.3265054)]
    [InlineData("zimmermann", ExportFormat.Mps, 3751985)]
    [InlineData("sakawa-objectives", ExportFormat.Lp, 0.49185941)]
    [InlineData("peak-load", ExportFormat.Fzm, 2627.429082)]
    [InlineData("sakawa-parameters", ExportFormat.Fzm, 0.71914588)]
    public void An_export_has_the_models_optimum(string name, ExportFormat format, double expected)
    {
        var text = new StringWriter();
        Paper(name).Export(text, format, new SolveOptions { Alpha = 0.6 });

        Model crisp = Model.Compile(text.ToString(), new CompileOptions { FileName = $"crisp.{format}" });

        Assert.Equal(0, crisp.Size.Quantities);
        Near(expected, crisp.Solve().Objective);
    }

    [Theory]
    [InlineData("var x; maximize x; subject to x <= ~3;", null, "FZM5020")]
    [InlineData("var x; maximize x; subject to x <= sin(~3^2);", 1.0, "FZM5021")]
    [InlineData("var x; maximize a: x; minimize b: x;", 1.0, "FZM5022")]
    public void A_model_without_one_is_refused_before_anything_is_written(string source, double? level, string code)
    {
        var text = new StringWriter();
        var options = new SolveOptions { Alpha = level, Measure = Measure.Necessity };

        var error = Assert.Throws<ModelException>(() => Model.Compile(source).Export(text, ExportFormat.Fzm, options));

        Assert.Equal((code, ""), (error.Diagnostics[0].Code, text.ToString()));
    }
}
