namespace FuzzyModel.Solvers.Local;

/// <summary>A method that works on one <see cref="SmoothInstance"/>, and keeps nothing from run to run.</summary>
internal interface ILocalMethod
{
    /// <summary>Moves the instance's current point, which is evaluated and defined, and sets its multipliers.</summary>
    LocalStatus Run();
}
