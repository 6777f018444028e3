namespace FuzzyModel.Fuzz.Generation;

/// <summary>Writes a small random model, a statement a line. Most compile, and half are linear.</summary>
internal sealed class ModelGenerator
{
    /// <summary>Marks a model whose numbers are so moderate that two ways of solving it must agree closely.</summary>
    public const string ModerateMark = "# moderate";

    private readonly Random _random;
    private readonly NumberGenerator _numbers;
    private readonly ExpressionGenerator _expressions;
    private readonly bool _isExtreme;
    private readonly bool _isFuzzy;
    private readonly List<string> _lines = [];

    private ModelGenerator(Random random)
    {
        (_random, _isExtreme, _isFuzzy) = (random, random.OneIn(3), !random.OneIn(5));
        _numbers = new NumberGenerator(random, _isExtreme);
        _expressions = new ExpressionGenerator(random, _numbers, isLinear: random.OneIn(2), _isFuzzy);
    }

    private string FreshName => $"n{_lines.Count}";

    public static string Write(Random random) => new ModelGenerator(random).Write();

    private string Write()
    {
        _lines.Add(_isExtreme ? "# extreme" : ModerateMark);
        _lines.Add($"set S = 1..{_random.Next(2, 4)};{_random.Seldom(" option tolerance = 30%;")}");
        Add(_random.Next(3), Parameter);
        Add(_random.Next(1, 4), Variable);
        Add(_random.Pick(0, 0, 1, 2), Let);
        Add(_random.Pick(0, 1, 1, 1, 1, 2, 3), Objective);
        Add(_random.Next(4), () => Row("subject to", "", Constraint));
        Add(_random.Pick(0, 0, 0, 1, 2), () => Row("goal", Weight(), Goal));
        return string.Join('\n', _lines) + "\n";
    }

    private void Add(int count, Func<string> statement)
    {
        for (int added = 0; added < count; added++)
        {
            _lines.Add(statement() + ";");
        }
    }

    private string Declare(List<string> names)
    {
        bool isIndexed = _random.OneIn(3);
        names.Add(FreshName + (isIndexed ? "[@]" : ""));
        return FreshName + (isIndexed ? "[S]" : "");
    }

    private string Parameter()
    {
        string value = _isFuzzy && _random.OneIn(2) ? _numbers.Estimate() : _expressions.Coefficient();
        return $"param {Declare(_expressions.Parameters)} = {value}";
    }

    private string Variable()
    {
        string high = NumberGenerator.Text(_numbers.Positive());
        string range = _random.Pick(
            $"in [0, {high}]", $"in [0, {high}]", $"in [-{high}, {high}]", $"in [{high}, {high}]", ">= 0", "",
            $"<= {high}", $"in [0, {high}] start {high}", $"integer in [-1, {high}]", "integer >= 0", "binary",
            $">= 0, <= {_expressions.Coefficient()}");
        return $"var {Declare(_expressions.Unknowns)} {range}";
    }

    private string Let()
    {
        string value = _expressions.Sum(depth: 1);
        return $"let {Declare(_expressions.Unknowns)} = {value}";
    }

    private string Weight() => _random.Seldom($" weight {NumberGenerator.Text(_numbers.Positive())}");

    private string Objective()
    {
        string statement =
            $"{_random.Pick("minimize", "maximize")} {FreshName}{Weight()}: {_expressions.Sum(depth: 2)}";
        _expressions.Unknowns.Add(FreshName);
        return statement;
    }

    private string Row(string keyword, string weight, Func<string> body) => _random.OneIn(4)
        ? _expressions.Indexed(domain => $"{keyword} {FreshName}[{domain}]{weight}: {body()}")
        : $"{keyword} {FreshName}{weight}: {body()}";

    private string Constraint()
    {
        string left = _expressions.Sum(_random.Next(3));
        return _random.Next(8) switch
        {
            0 => $"{left} = {_expressions.Coefficient()}",
            1 => $"-{_expressions.Coefficient()} <= {left} <= {_expressions.Coefficient()}",
            2 => $"{left} >= {_expressions.Sum(depth: 0)}",
            3 or 4 when _isFuzzy => Conceding(left),
            _ => $"{left} {_random.Pick("<=", "<=", ">=")} {_expressions.Coefficient()}",
        };
    }

    private string Goal()
    {
        string left = _random.OneIn(3)
            ? _expressions.Unknowns[^1].Replace('@', '1')
            : _expressions.Sum(depth: 1);
        return _random.OneIn(3) ? $"{left} {_random.Pick("=", "<=", ">=")} {_numbers.Estimate()}" : Conceding(left);
    }

    private string Conceding(string left)
    {
        bool atMost = _random.OneIn(2);
        return $"{left} {(atMost ? "<=" : ">=")} {_numbers.Tolerance(givesWayUp: atMost != _random.OneIn(10))}";
    }
}
