namespace FuzzyModel.Solvers.Local.Forms;

/// <summary>Which nodes of a problem are replaced by variables to make it smooth or sparse.</summary>
[Flags]
internal enum Form
{
    /// <summary>Only the kinks that are pressed on.</summary>
    Plain = 0,

    /// <summary>For runs that get stuck: all kinks, the jumps, and unless sparse the arguments with a domain.</summary>
    Thorough = 1,

    /// <summary>All kinks, the distances, and the nodes that would make derivatives dense.</summary>
    Sparse = 2,
}
