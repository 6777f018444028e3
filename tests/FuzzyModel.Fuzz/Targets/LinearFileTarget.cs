namespace FuzzyModel.Fuzz.Targets;

/// <summary>Reads damaged MPS or LP files, and solves and exports a few of those that are accepted.</summary>
internal sealed class LinearFileTarget(string extension, string vocabulary, string[] examples)
    : FuzzTarget(extension, 10_000, vocabulary)
{
    private const int AcceptedPerSolve = 100;

    public static LinearFileTarget Mps() => new(
        "mps",
        "NAME ROWS COLUMNS RHS RANGES BOUNDS ENDATA OBJSENSE OBJNAME MAX MIN SOS QUADOBJ 'MARKER' 'INTORG' 'INTEND' "
        + "N L G E UP LO FX FR MI PL BV LI UI SC * $ 1D2",
        [
            """
            NAME t
            OBJSENSE
             MAX
            ROWS
             N z
             L a
             E b
            COLUMNS
             m 'MARKER' 'INTORG'
             x z 1 a 2
             m 'MARKER' 'INTEND'
             y z 3 b -1
            RHS
             r a 9 z 4
            RANGES
             g b -2
            BOUNDS
             UP u x 4
             MI u y
            ENDATA
            """,
            """
            NAME          FIXED
            ROWS
             N  COST
             G  LIM 1
            COLUMNS
                X ONE     COST               1.0   LIM 1              1.0
            RHS
                          LIM 1              4.0
            ENDATA
            """,
        ]);

    public static LinearFileTarget Lp() => new(
        "lp",
        "max min st s.t. bounds general binary semi sos end free infinity <= >= =< = < + - : \\ \\* *\\ [ ] ^ * / e1",
        [
            "Maximize\n z: 2 x + 3y - 4\nSubject To\n a: x + y <= 9\n -x + 2 y >= -3\n c: 1 <= x - y <= 5\n"
            + "Bounds\n -1 <= x <= 4\n y free\nGeneral\n x\nEnd\n",
            "\\ note\nmin\n x + b\nst\n x + 1e1 b = 2\nbounds\n x >= -inf\nbinary\n b\nend",
        ]);

    public override IEnumerable<byte[]> Seeds(Random random) => examples.Select(Bytes);

    public override bool Run(byte[] input)
    {
        Model? model = Promises.Compile(input, Promises.Options with { FileName = $"model.{Name}" });
        if (model is not null && Digest(input) % AcceptedPerSolve == 0)
        {
            new Trial(model, Trial.Options, isModerate: false).SolveAndExport();
        }

        return model is not null;
    }
}
