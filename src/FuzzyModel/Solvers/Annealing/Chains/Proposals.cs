using System.Runtime.CompilerServices;
using FuzzyModel.Emit;

namespace FuzzyModel.Solvers.Annealing.Chains;

/// <summary>How a move picks the new value of one variable.</summary>
internal enum StepKind
{
    /// <summary>A heavy-tailed step, whose size follows how often such steps are accepted.</summary>
    Adaptive,

    /// <summary>The gap between two other chains, which is often the gap between two valleys.</summary>
    Gap,

    /// <summary>A step of any size up to the range. It may end on a bound, where a fixed charge falls away.</summary>
    Leap,

    /// <summary>In a trade, the value of the partner.</summary>
    Swap,
}

/// <summary>Draws the values that chains are offered. They always lie in the box.</summary>
internal sealed class Proposals<T>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // These balance when about a third of the steps are accepted.
    private const double StepGrowth = 1.2;
    private const double StepShrinkage = 0.91;
    private const double SmallestIntegerStep = 0.5;
    private const double SmallestStep = 1e-200;
    private const double Farthest = 1e150;

    private readonly Population _population;
    private readonly LaneRandom<T> _lanes;
    private readonly RandomStream _random;
    private readonly Axis[] _axes;

    public Proposals(Box box, Reach reach, Population population, LaneRandom<T> lanes, RandomStream random)
    {
        (_population, _lanes, _random) = (population, lanes, random);
        _axes = new Axis[box.Ranges.Length];
        for (int variable = 0; variable < _axes.Length; variable++)
        {
            (double low, double high) = box.Ranges[variable];
            double width = Math.Min(box.Within(variable, reach).Width, Farthest);
            _axes[variable] = new Axis
            {
                Low = Math.Min(Math.Max(low, -Farthest), high),
                High = Math.Max(Math.Min(high, Farthest), low),
                Width = width,
                IsInteger = box.IsInteger[variable],
                Step = width / 4,
            };
        }
    }

    /// <summary>Where some pack of neighbouring chains begins.</summary>
    [MethodImpl(Inline)]
    public int AnyPack() => _random.Next(_population.Size - Pack<T>.Count + 1);

    [MethodImpl(Inline)]
    public Pack<T> ValuesAt(int variable, int first) =>
        Pack<T>.Load(_population.Positions, (variable * _population.Size) + first);

    [MethodImpl(Inline)]
    public Pack<T> Step(StepKind kind, int variable, Pack<T> value)
    {
        ref Axis axis = ref _axes[variable];
        if (axis.IsInteger && axis.Width == 1 && axis.High - axis.Low == 1)
        {
            return axis.Low + axis.High - value;
        }

        Pack<T> step = kind == StepKind.Adaptive ? axis.Step * _lanes.HeavyTailed()
            : kind == StepKind.Gap ? ValuesAt(variable, AnyPack()) - ValuesAt(variable, AnyPack())
            : axis.Width * (_lanes.Uniform() - _lanes.Uniform());
        return kind == StepKind.Leap && !axis.IsInteger
            ? (value + step).Clamp(axis.Low, axis.High)
            : Confine(variable, value, value + step);
    }

    [MethodImpl(Inline)]
    public void Adapt(int variable, Pack<T> accepted)
    {
        ref Axis axis = ref _axes[variable];
        axis.Step = (axis.Step * accepted.Select(StepGrowth, StepShrinkage)).Clamp(
            axis.IsInteger ? SmallestIntegerStep : SmallestStep, (axis.High - axis.Low) / 2);
    }

    /// <summary>
    /// An integer is rounded at random, so that small steps count. Any other value stops halfway to a bound that it
    /// would cross, so that chains do not pile up there.
    /// </summary>
    [MethodImpl(Inline)]
    public Pack<T> Confine(int variable, Pack<T> origin, Pack<T> wanted)
    {
        ref Axis axis = ref _axes[variable];
        if (axis.IsInteger)
        {
            return (wanted + _lanes.Uniform()).Floor().Clamp(axis.Low, axis.High);
        }

        Pack<T> allowed = wanted.Clamp(axis.Low, axis.High);
        return ((allowed < wanted) | (allowed > wanted)).Select(0.5 * (origin + allowed), allowed);
    }

    private struct Axis
    {
        public double Low;
        public double High;
        public double Width;
        public bool IsInteger;
        public Pack<T> Step;
    }
}
