namespace FuzzyModel.Cli.Output;

/// <summary>Text for people. Its control characters are neutralised, so that only the screen styles it.</summary>
internal sealed class Screen(TextWriter writer, int width = Screen.UsualWidth, bool hasColour = false)
{
    public const int UsualWidth = 80;

    private const int LongestProse = 100;

    public int Width => width;

    public void Write(string text, Tone tone = Tone.Plain)
    {
        bool styled = hasColour && tone != Tone.Plain && text.Length > 0;
        writer.Write(styled ? $"\e[{ColourOf(tone)}m{Glyphs.Neutral(text)}\e[0m" : Glyphs.Neutral(text));
    }

    public void Line(string text = "", Tone tone = Tone.Plain)
    {
        Write(text, tone);
        writer.WriteLine();
    }

    /// <summary>Text that is already laid out in lines.</summary>
    public void Lines(string text)
    {
        foreach (string line in text.TrimEnd('\n').Split('\n'))
        {
            Line(line.Replace('\t', ' '));
        }
    }

    public void Heading(string title)
    {
        Line();
        Line(title, Tone.Strong);
    }

    /// <summary>Wraps words to the width. The lead starts the first line, and indents the others.</summary>
    public void Paragraph(string text, Tone tone = Tone.Plain, string lead = "")
    {
        int indent = Glyphs.Width(lead);
        string line = "";
        Write(lead);
        foreach (string word in Glyphs.Neutral(text).Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (line.Length > 0 && indent + Glyphs.Width($"{line} {word}") > Math.Min(width, LongestProse))
            {
                Line(line, tone);
                Write(new string(' ', indent));
                line = "";
            }

            line = line.Length > 0 ? $"{line} {word}" : word;
        }

        Line(line, tone);
    }

    /// <summary>Wipes the cursor's line. Only for a terminal.</summary>
    public void EraseLine() => writer.Write("\r\e[K");

    /// <summary>Wipes what is visible. Only for a terminal.</summary>
    public void Clear() => writer.Write("\e[H\e[2J");

    public void Flush() => writer.Flush();

    private static string ColourOf(Tone tone) => tone switch
    {
        Tone.Strong => "1",
        Tone.Quiet => "2",
        Tone.Good => "32",
        Tone.Caution => "33",
        Tone.Bad => "31",
        _ => "36",
    };
}
