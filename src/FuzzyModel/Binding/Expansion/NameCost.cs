namespace FuzzyModel.Binding;

/// <summary>A result spells out the name of every item, so a long name or key is stored many times over.</summary>
internal static class NameCost
{
    // The terms that an item counts anyway cover a name of this length.
    private const int FreeCharacters = 128;
    private const int CharactersPerTerm = 8;
    private const int CharactersPerNumber = 8;

    public static void Charge(string family, MemberSet keys, TextTable texts, WorkMeter meter)
    {
        long longestKey = Math.Max(texts.Longest, CharactersPerNumber);
        if (family.Length + (keys.Arity * longestKey) <= FreeCharacters)
        {
            return;
        }

        var row = new Member[keys.Arity];
        for (int item = 0; item < keys.Count; item++)
        {
            keys.CopyRow(item, row);
            long length = family.Length;
            foreach (Member key in row)
            {
                length += key.IsText ? texts.TextOf(key).Length : CharactersPerNumber;
            }

            meter.Step(1);
            meter.AddTerms(Math.Max(length - FreeCharacters, 0) / CharactersPerTerm);
        }
    }
}
