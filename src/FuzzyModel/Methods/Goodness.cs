using FuzzyModel.Solvers;

namespace FuzzyModel.Methods;

/// <summary>How good a solve's result must be.</summary>
/// <param name="Effort">How hard a search should try.</param>
/// <param name="Enough">A cost at which a search may stop.</param>
/// <param name="IsWholeTask">No other search needs a share of the time.</param>
internal readonly record struct Goodness(Effort Effort, double? Enough = null, bool IsWholeTask = false);
