namespace FuzzyModel.Fuzz.Generation;

internal static class Choices
{
    public static bool OneIn(this Random random, int chances) => random.Next(chances) == 0;

    public static T Pick<T>(this Random random, params IReadOnlyList<T> items) => items[random.Next(items.Count)];

    /// <summary>The text, or most of the time nothing.</summary>
    public static string Seldom(this Random random, string text) => random.OneIn(4) ? text : "";
}
