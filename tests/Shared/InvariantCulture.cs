using System.Globalization;
using System.Runtime.CompilerServices;

namespace FuzzyModel.Tests;

internal static class InvariantCulture
{
    /// <summary>Tests and benchmarks write numbers into models, which take a decimal point in every locale.</summary>
    [ModuleInitializer]
    public static void Apply() => CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
}
