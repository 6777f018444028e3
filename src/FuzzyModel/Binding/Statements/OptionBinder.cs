using FuzzyModel.Diagnostics;
using FuzzyModel.Syntax;

namespace FuzzyModel.Binding;

internal sealed class OptionBinder(BindingContext context)
{
    private const double Percent = 100;

    private static readonly string[] Names = ["alpha", "tolerance", "seed"];

    private readonly Dictionary<string, SourceSpan> _alreadySet = [];

    public double? Alpha { get; private set; }

    public long? Seed { get; private set; }

    public void Bind(OptionSyntax option)
    {
        NameSyntax name = option.Name;
        if (!Names.Contains(name.Text))
        {
            throw new BindingException(Catalog.UnknownOption(name.Span, Spelling.Nearest(name.Text, Names)));
        }

        if (!_alreadySet.TryAdd(name.Text, name.Span))
        {
            throw new BindingException(Catalog.RepeatedOption(name.Span, _alreadySet[name.Text]));
        }

        double written = context.Resolver.Constant(option.Value, Role.Option).Crisp(context.Expansion, Role.Option);
        Set(option, option.IsPercent ? written / Percent : written);
    }

    private void Set(OptionSyntax option, double value)
    {
        SourceSpan place = option.Value.Span;
        switch (option.Name.Text)
        {
            case "alpha":
                Alpha = value is >= 0 and <= 1 ? value : throw new BindingException(Catalog.NoLevel(place, value));
                break;
            case "seed":
                Seed = WholeNumbers.IsExact(value) && !option.IsPercent
                    ? (long)value
                    : throw new BindingException(Catalog.BadSeed(place));
                break;
            default:
                // Without '%', 1 is as likely to mean 1% as 100%.
                context.Expansion.Tolerance = value >= 0 && (option.IsPercent || value < 1)
                    ? value
                    : throw new BindingException(Catalog.BadTolerance(place, value));
                break;
        }
    }
}
