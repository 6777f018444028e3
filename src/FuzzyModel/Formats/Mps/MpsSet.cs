using FuzzyModel.Diagnostics;

namespace FuzzyModel.Formats.Mps;

/// <summary>A file may hold several named sets of right sides, ranges or bounds. The first is the model's.</summary>
internal sealed class MpsSet(string section, LinearModelBuilder model)
{
    private string? _first;

    public bool Includes(SourceSpan name)
    {
        if (name.Chars().SequenceEqual(_first ??= name.Text))
        {
            return true;
        }

        model.Warn(Catalog.MpsSetIgnored(name, section));
        return false;
    }
}
