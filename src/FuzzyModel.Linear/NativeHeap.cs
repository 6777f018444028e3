using System.Runtime.InteropServices;
using FuzzyModel.Algebra;

namespace FuzzyModel.Linear;

/// <summary>The C library on Linux keeps what the solvers free, where .NET cannot use it.</summary>
internal static class NativeHeap
{
    // Below this size of graph there is too little to be worth the call.
    private const int ManyOperands = 200_000;

    public static void ReleaseAfter(CrispProblem problem)
    {
        if (OperatingSystem.IsLinux() && problem.Graph.OperandCount > ManyOperands)
        {
            _ = Trim(keep: 0);
        }
    }

    // OR-Tools itself needs glibc, so the function is there.
    [DllImport("libc.so.6", EntryPoint = "malloc_trim")]
    private static extern int Trim(nuint keep);
}
