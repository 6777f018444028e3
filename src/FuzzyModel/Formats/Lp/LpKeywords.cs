namespace FuzzyModel.Formats.Lp;

/// <summary>The words that open the sections of an LP file.</summary>
internal static class LpKeywords
{
    private static readonly (LpSection Section, string Spellings)[] Table =
    [
        (LpSection.Minimize, "minimize,minimise,minimum,min"),
        (LpSection.Maximize, "maximize,maximise,maximum,max"),
        (LpSection.Rows, "subject to,such that,st,s.t.,st.,lazy constraints"),
        (LpSection.Bounds, "bounds,bound"),
        (LpSection.Integers, "generals,general,gen,integers,integer,int"),
        (LpSection.Binaries, "binaries,binary,bin"),
        (LpSection.Semicontinuous, "semi-continuous,semis,semi"),
        (LpSection.OrderedSets, "sos"),
        (LpSection.UserCuts, "user cuts"),
        (LpSection.GeneralConstraints, "general constraints,gencons,pwlobj"),
        (LpSection.End, "end"),
    ];

    private static readonly Dictionary<string, LpSection>.AlternateLookup<ReadOnlySpan<char>> Sections = Index();

    /// <summary>The section that one word opens, or two words with a single space between them.</summary>
    public static LpSection? Find(ReadOnlySpan<char> words) =>
        Sections.TryGetValue(words, out LpSection section) ? section : null;

    private static Dictionary<string, LpSection>.AlternateLookup<ReadOnlySpan<char>> Index()
    {
        Dictionary<string, LpSection> sections = new(StringComparer.OrdinalIgnoreCase);
        foreach ((LpSection section, string spellings) in Table)
        {
            Array.ForEach(spellings.Split(','), spelling => sections.Add(spelling, section));
        }

        return sections.GetAlternateLookup<ReadOnlySpan<char>>();
    }
}
