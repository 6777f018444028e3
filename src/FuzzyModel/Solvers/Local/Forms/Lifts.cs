using FuzzyModel.Algebra;

namespace FuzzyModel.Solvers.Local.Forms;

/// <summary>Why a node becomes a variable.</summary>
internal enum LiftReason : byte
{
    None,

    /// <summary>It has a row for each piece, which bounds the variable.</summary>
    Kink,

    /// <summary>It is the root of some q, and its row is q/t at most t, which is smooth while t is positive.</summary>
    Cone,

    /// <summary>The variable is held at its value, and rows keep the point on the piece where that is true.</summary>
    Jump,

    /// <summary>It has one row that defines the variable, which may not be negative.</summary>
    Domain,

    /// <summary>It has one row that defines the variable.</summary>
    Width,
}

/// <summary>Chooses the nodes that each form lifts.</summary>
internal static class Lifts
{
    public static LiftReason[] Of(CrispProblem problem, Kinks kinks, Form form)
    {
        var reasons = new LiftReason[problem.Graph.Count];
        for (int node = 0; node < reasons.Length; node++)
        {
            reasons[node] = kinks.KindOf(node) switch
            {
                KinkKind.Pressed => LiftReason.Kink,
                KinkKind.Unclear when form != Form.Plain => LiftReason.Kink,
                KinkKind.Cone when form.HasFlag(Form.Sparse) => LiftReason.Cone,
                KinkKind.Jump when form.HasFlag(Form.Thorough) => LiftReason.Jump,
                _ => LiftReason.None,
            };
        }

        if (form.HasFlag(Form.Sparse))
        {
            WideNodes.Mark(problem, kinks.Varies, reasons);
        }
        else if (form == Form.Thorough)
        {
            Domains.Mark(problem, kinks, reasons);
        }

        return reasons;
    }
}
