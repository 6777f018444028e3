using FuzzyModel.Cli.Output;
using FuzzyModel.Cli.Views.Sections;

namespace FuzzyModel.Cli.Views;

/// <summary>Shows findings in the terminal.</summary>
/// <param name="screen">Where to show them.</param>
/// <param name="howToSeeAll">What to tell the reader when a long table is cut short; null shows everything.</param>
internal sealed class FindingsView(Screen screen, string? howToSeeAll)
{
    private const string Indent = "  ";
    private const int LabelWidth = 14;

    public void Write(Solution solution) => Write(Findings.Of(solution));

    public void Write(Findings findings)
    {
        screen.Paragraph(findings.Headline.Text, findings.Headline.Tone);
        foreach (Cell caveat in findings.Caveats)
        {
            screen.Paragraph(caveat.Text, caveat.Tone);
        }

        if (findings.Facts.Count > 0)
        {
            screen.Line();
        }

        foreach ((string label, string value) in findings.Facts)
        {
            screen.Paragraph(value, lead: Indent + label.PadRight(LabelWidth));
        }

        foreach (Section section in findings.Sections.Where(each => each.Table.Count > 0))
        {
            Write(section);
        }
    }

    public void Write(Section section)
    {
        Table table = section.Table;
        screen.Heading(section.Title);
        foreach (Cell remark in section.Remarks)
        {
            screen.Paragraph(remark.Text, remark.Tone, Indent);
        }

        TableView.Write(table, screen, whole: howToSeeAll is null || section.IsShownWhole);
        if (howToSeeAll is not null && !section.IsShownWhole && table.Count > table.Shown)
        {
            string order = table.Order.Length > 0 ? $" ({table.Order})" : "";
            string rest = Figures.Count(table.Count - table.Shown, "more row");
            screen.Paragraph($"… and {rest}{order}. {howToSeeAll}", Tone.Quiet, Indent);
        }
    }
}
