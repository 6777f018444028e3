using System.Text;
using static FuzzyModel.Fuzz.Targets.BrokenPromiseException;

namespace FuzzyModel.Fuzz.Targets;

/// <summary>Asks of damaged models all that an editor asks.</summary>
internal sealed class EditorTarget() : ModelTarget("editor", 1_000)
{
    public override bool Run(byte[] input)
    {
        string text = Encoding.UTF8.GetString(input);
        var document = ModelDocument.Analyze(text, Promises.Options);
        int offset = Digest(input) % (text.Length + 1);
        _ = (document.DescribeAt(offset), document.Syntax.CompletionsAt(offset), document.Syntax.Statements);
        TextRange[] ranges =
        [
            .. document.Syntax.ReferencesAt(offset),
            .. document.Diagnostics.Select(document.RangeOf),
            .. document.Diagnostics.SelectMany(document.FixesFor).Select(fix => fix.Range),
            .. (Promises.Attempt(() => document.Rename(offset, "renamed")) ?? []).Select(edit => edit.Range),
        ];
        ThrowUnless(
            ranges.All(range => range is { Start: >= 0, Length: >= 0 } && range.End <= text.Length),
            "A range is in the text");

        string? formatted = Promises.Attempt(() => document.Syntax.Format());
        if (formatted is not null)
        {
            CheckFormatted(document, ModelDocument.Analyze(formatted, Promises.Options));
        }

        return formatted is not null;
    }

    private static void CheckFormatted(ModelDocument before, ModelDocument after)
    {
        string text = after.Syntax.Text;
        ThrowUnless(Ink(before.Syntax.Text).SequenceEqual(Ink(text)), "Formatting changes only white space", text);
        ThrowUnless(IsSound(before) == IsSound(after), "Formatting neither makes nor mends errors", text);
        ThrowUnless(after.Syntax.Format() == text, "Formatting twice changes nothing", text);
    }

    private static IEnumerable<char> Ink(string text) =>
        text.Where(character => !char.IsWhiteSpace(character) && character is not ('\uFEFF' or '\u200B'));

    private static bool IsSound(ModelDocument document) =>
        document.Diagnostics.All(diagnostic => diagnostic.Severity != Severity.Error);
}
