using FuzzyModel.Fuzz.Generation;
using FuzzyModel.Tests;

namespace FuzzyModel.Fuzz.Targets;

/// <summary>Compiles damaged models.</summary>
internal class ModelTarget(string name = "fzm", int inputsPerRound = 5_000)
    : FuzzTarget(name, inputsPerRound, Vocabulary)
{
    private const int GeneratedSeeds = 40;

    private const string Vocabulary =
        "var param set let minimize maximize s.t. goal data option in where for if then else and or not integer binary "
        + "start default weight sum prod min max card mod centroid lower gauss points exp hyperbolic alpha tolerance "
        + "seed ( ) [ ] { } , ; : .. -> +/- % ~ ^ ** * / - + <= >= == != < = # // /* */ ≤ ± × “ ” \"a\" 1..0 {} (i,j)";

    private static readonly string[] Examples =
    [
        "set A = {\"a\", \"b\"}; set B = 1..2;\nparam d[A, B] = {a: {1: 2, 2: ~3}, b: [4, 5]};\nvar x[A, B] >= 0;\n"
        + "minimize sum(d[i, j]*x[i, j] for i in A, j in B);",
        "set R = {(1, 2), (2, 3)};\nset N = {(j, i) for (i, j) in R where i < j};\nvar f[(i, j) in N] in [0, i];\n"
        + "s.t. c[k in 1..3]: sum(f[k, j] for (k, j) in N) <= ~(1 -> 2);",
        "param w[1..3] = [4, ~5, 6];\nparam v[i in 1..3] = {1: 2} default i;\nvar x;\n"
        + "let s[t in 1..3] = if t > 1 then s[t - 1] + w[t] else x;\nminimize s[3]*v[2];",
        "set A = {1, \"b\"};\nvar y[a in A where a in {1} or not (a, 2) in {(1, 2)}] binary;\n"
        + "goal g: y[1] = ~(0, 1, 2);",
    ];

    public override IEnumerable<byte[]> Seeds(Random random) =>
        Examples.Concat(FaultyStatements())
            .Concat(Enumerable.Range(0, GeneratedSeeds).Select(_ => ModelGenerator.Write(random)))
            .Select(Bytes);

    public override bool Run(byte[] input) => Promises.Compile(input, Promises.Options) is not null;

    // The examples of every diagnostic, without their codes and marks.
    private static IEnumerable<string> FaultyStatements() =>
        File.ReadLines(Repository.PathOf("tests", "FuzzyModel.Tests", "Diagnostics", "FaultyModels.txt"))
            .Select(line => "set S = {\"chairs\"}; var x, y, make[S];\n" + string.Concat(line[5..].Split('«', '»')));
}
