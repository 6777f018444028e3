using System.Globalization;
using System.Net;
using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Report;

/// <summary>Writes markup. Every value in a template is escaped, so that a name can only ever be text.</summary>
internal sealed class Html(TextWriter writer)
{
    public void Add(FormattableString template)
    {
        object[] values = Array.ConvertAll(template.GetArguments(), Escape);
        writer.Write(string.Format(CultureInfo.InvariantCulture, template.Format, values));
    }

    public void Line(FormattableString template)
    {
        Add(template);
        writer.WriteLine();
    }

    /// <summary>Copies a file that is embedded in the command.</summary>
    public void Include(string resource)
    {
        using var reader = new StreamReader(typeof(Html).Assembly.GetManifestResourceStream(resource)!);
        writer.Write(reader.ReadToEnd());
    }

    private static object Escape(object? value) => value switch
    {
        double number => Math.Round(number, 1),
        Tone tone => tone.ToString().ToLowerInvariant(),
        _ => WebUtility.HtmlEncode(Glyphs.Neutral(Convert.ToString(value, CultureInfo.InvariantCulture) ?? "")),
    };
}
