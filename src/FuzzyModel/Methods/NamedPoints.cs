using FuzzyModel.Algebra;
using FuzzyModel.Diagnostics;
using FuzzyModel.Methods.Stages;

namespace FuzzyModel.Methods;

/// <summary>Turns values given by variable name into points.</summary>
internal static class NamedPoints
{
    /// <summary>
    /// The host's start, with the model's own start values where it has none; nothing if neither has any.
    /// </summary>
    public static Plan[] StartsFor(Workshop workshop)
    {
        FlatModel model = workshop.Model;
        if (workshop.Options.Start is null && !model.Variables.Any(variable => variable.Start is not null))
        {
            return [];
        }

        double[] given = PointOf(model, workshop.Options.Start ?? new Dictionary<string, double>());
        double[] point =
            [.. given.Select((value, i) => double.IsFinite(value) ? value : model.Variables[i].Start ?? double.NaN)];
        return [new Plan(workshop.SettingAt(0), point)];
    }

    /// <summary>NaN for each variable that is not named.</summary>
    /// <exception cref="ModelException">A name is no variable's.</exception>
    public static double[] PointOf(FlatModel model, IReadOnlyDictionary<string, double> values)
    {
        HashSet<string> unused = [.. values.Keys];
        double[] point = new double[model.Variables.Count];
        for (int index = 0; index < point.Length; index++)
        {
            string name = unused.Count == 0 ? "" : model.Variables[index].Origin.Name;
            point[index] = unused.Remove(name) ? values[name] : double.NaN;
        }

        return unused.Count == 0
            ? point
            : throw new ModelException(Catalog.NoSuchVariable(values.Keys.First(unused.Contains)));
    }
}
