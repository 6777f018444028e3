using FuzzyModel.Algebra;

namespace FuzzyModel.Tests.Solvers.Local;

/// <summary>
/// Random convex programs, built backward from a point and multipliers that satisfy the conditions of an optimum.
/// Many are linear, and most have repeated rows or more tight constraints than variables.
/// </summary>
public sealed class PlantedOptimumTests
{
    [Theory]
    [InlineData(2, 300)]
    [InlineData(6, 300)]
    [InlineData(25, 40)]
    [InlineData(150, 20)]
    public void The_planted_optimum_is_found(int size, int count)
    {
        for (int seed = 0; seed < count; seed++)
        {
            var program = new Planted(new Random(seed), size, isLinear: seed % 2 == 0);
            var run = new LocalRun(program.Model);

            run.From(seed % 5);

            double? found = program.Model.ObjectiveIfFeasible(run.Point);
            Assert.True(found is { } value && Math.Abs(value - Planted.Optimum) < 1e-7, $"Seed {seed}: {found}.");
        }
    }

    private sealed class Planted
    {
        public const double Optimum = 10;

        private readonly ExpressionGraph _graph = new();
        private readonly List<Row> _rows = [];
        private readonly Random _random;
        private readonly int[] _offsets;
        private readonly double[] _slopes;

        public Planted(Random random, int size, bool isLinear)
        {
            _random = random;
            double[] units = [.. Enumerable.Range(0, size).Select(_ => Math.Pow(10, random.Next(-1, 3)))];
            double[] best = Array.ConvertAll(units, unit => unit * random.Next(-3, 4));
            _offsets = [.. units.Select((unit, i) => Offset(i, best[i], unit))];
            bool[] isOnBound = Array.ConvertAll(units, _ => random.Next(3) == 0);
            _slopes = Array.ConvertAll(isOnBound, isOn => isOn ? (double)random.Next(3) : 0);
            for (int row = 0; row < size; row++)
            {
                AddRow(isLinear);
            }

            int[] terms = [.. _offsets.Zip(_slopes, (offset, slope) => Term(slope, offset, isLinear))];
            int objective = _graph.Sum([_graph.Constant(Optimum), .. terms]);
            double[] lower = [.. best.Select((value, i) => isOnBound[i] ? value : value - (5 * units[i]))];
            double[] upper = [.. best.Select((value, i) => value + (7 * units[i]))];
            Model = new(new CrispProblem(_graph, new bool[size], 0, objective, _rows), new([], lower, upper));
        }

        public CrispModel Model { get; }

        private void AddRow(bool isLinear)
        {
            bool isEquality = _random.Next(4) == 0;
            bool isTight = isEquality || _random.Next(3) > 0;
            double multiplier = isTight ? _random.Next(3) : 0;
            var terms = new List<int>();
            for (int term = 0; term < 3; term++)
            {
                (int variable, int coefficient) = (_random.Next(_offsets.Length), _random.Next(-3, 4));
                terms.Add(Term(coefficient, _offsets[variable], isLinear || isEquality || !isTight));
                _slopes[variable] -= multiplier * coefficient;
            }

            for (int copies = _random.Next(1, 3); copies > 0; copies--)
            {
                double unit = Math.Pow(10, _random.Next(0, 3));
                Relation relation = isEquality ? Relation.Equal : Relation.AtMost;
                _rows.Add(new(Scaled(unit, _graph.Sum([.. terms])), relation, _graph.Constant(isTight ? 0 : unit)));
            }
        }

        // A curved term is convex, and leaves the value and the slope at the optimum as they are.
        private int Term(double slope, int offset, bool isLinear) => isLinear || slope == 0
            ? Scaled(slope, offset)
            : _graph.Sum(Scaled(slope, offset), Scaled(0.1, _graph.Multiply(offset, offset)));

        private int Offset(int variable, double best, double unit) =>
            Scaled(1 / unit, _graph.Subtract(_graph.Variable(variable), _graph.Constant(best)));

        private int Scaled(double factor, int node) => _graph.Multiply(_graph.Constant(factor), node);
    }
}
