using FuzzyModel.Binding;
using FuzzyModel.Diagnostics;

namespace FuzzyModel.Editing;

/// <summary>Short accounts of things that may be very long.</summary>
internal static class Digest
{
    private const int LongestLine = 100;
    private const string Cut = "...";

    /// <summary>The start of a stretch of source, on one line.</summary>
    public static string Of(SourceSpan span)
    {
        string start = (span with { Length = Math.Min(span.Length, LongestLine) }).Text;
        string[] words = start.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return span.Length > LongestLine
            ? string.Join(' ', [.. words.SkipLast(words.Length > 1 ? 1 : 0), Cut])
            : string.Join(' ', words);
    }

    /// <summary>A set's size and its first members.</summary>
    public static string Of(MemberSet set, TextTable texts, int mostMembers)
    {
        IEnumerable<string> members = Enumerable.Range(0, Math.Min(set.Count, mostMembers))
            .Select(row => texts.LiteralOf(set.Row(row)))
            .Select(keys => set.Arity > 1 ? $"({keys})" : keys);
        string list = string.Join(", ", set.Count > mostMembers ? members.Append(Cut) : members);
        return $"{Count(set.Count, "member", "members")}: {{{list}}}";
    }

    public static string Count(int count, string one, string many) =>
        FormattableString.Invariant($"{count:N0} {(count == 1 ? one : many)}");
}
