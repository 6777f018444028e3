using System.Globalization;
using FuzzyModel.Cli.Output;

namespace FuzzyModel.Cli.Repl;

/// <summary>Shows a model's text in colour.</summary>
internal static class Listing
{
    private const string Tab = "    ";
    private const string Gap = "  ";

    public static void Write(ModelSyntax syntax, Screen screen, bool isNumbered)
    {
        string[] lines = syntax.Text.TrimEnd().Split('\n');
        int margin = $"{lines.Length}".Length, line = 0;

        // Numbers give way where they alone would push a line over the edge.
        isNumbered &= !lines.Any(
            each => each.Length <= screen.Width && margin + Gap.Length + each.Length > screen.Width);
        bool startsLine = true;
        foreach ((string text, Tone tone) in Runs(syntax))
        {
            foreach ((int index, string part) in text.Split('\n').Index())
            {
                if (index > 0)
                {
                    screen.Line();
                }

                if ((startsLine || index > 0) && isNumbered)
                {
                    screen.Write($"{(++line).ToString(CultureInfo.InvariantCulture).PadLeft(margin)}{Gap}", Tone.Quiet);
                }

                screen.Write(part.Replace("\t", Tab), tone);
                startsLine = false;
            }
        }

        if (!startsLine)
        {
            screen.Line();
        }
    }

    private static IEnumerable<(string Text, Tone Tone)> Runs(ModelSyntax syntax)
    {
        int shown = 0;
        foreach ((TextRange range, TokenClass kind) in syntax.Tokens)
        {
            yield return (syntax.Text[shown..range.Start], Tone.Plain);
            yield return (syntax.Text[range.Start..range.End], ToneOf(kind));
            shown = range.End;
        }
    }

    private static Tone ToneOf(TokenClass kind) => kind switch
    {
        TokenClass.Keyword => Tone.Accent,
        TokenClass.Number => Tone.Good,
        TokenClass.Text => Tone.Caution,
        TokenClass.Comment => Tone.Quiet,
        _ => Tone.Plain,
    };
}
