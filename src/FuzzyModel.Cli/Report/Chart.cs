using System.Globalization;
using FuzzyModel.Cli.Views;

namespace FuzzyModel.Cli.Report;

/// <summary>A figure in inline SVG. It is open for drawing until it is disposed.</summary>
internal sealed class Chart : IDisposable
{
    private const double Top = 12;
    private const double RightMargin = 22;
    private const double LineHeight = 18;
    private const double DigitWidth = 7;
    private const double PixelsPerTickAcross = 48;
    private const double PixelsPerTickUp = 32;

    private readonly Html _html;
    private readonly Axis _across;
    private readonly Axis _up;
    private readonly double _left;
    private readonly double _right;
    private readonly double _bottom;

    public Chart(Html html, string caption, Axis across, Axis up, (double Width, double Height) size)
    {
        (_html, _across, _up) = (html, across, up);
        _right = size.Width - RightMargin;
        _bottom = size.Height - (LineHeight * (across.Title.Length > 0 ? 2 : 1)) - (LineHeight / 4);
        (double Value, string Label)[] ticks = up.Ticks((int)((_bottom - Top) / PixelsPerTickUp));
        _left = DigitWidth * (2 + ticks.Select(tick => tick.Label.Length).DefaultIfEmpty().Max());
        html.Line($"<figure><figcaption>{caption}</figcaption>");
        html.Line($"<svg role='img' aria-label='{caption}' viewBox='0 0 {size.Width} {size.Height}'>");
        DrawGrid(ticks);
    }

    public static (double, double) Small => (270, 130);

    public static (double, double) Wide => (860, 260);

    public void Curve(IEnumerable<(double X, double Y)> points) =>
        _html.Line($"<polyline class='curve' points='{Path(points)}'/>");

    /// <summary>A curve that is shaded down to zero.</summary>
    public void Area(IReadOnlyList<(double X, double Y)> points)
    {
        _html.Line($"<polygon class='area' points='{Path([(points[0].X, 0), .. points, (points[^1].X, 0)])}'/>");
        Curve(points);
    }

    public void Dot(double x, double y, string style = "dot")
    {
        _html.Add($"<circle class='{style}' cx='{X(x)}' cy='{Y(y)}' r='4'>");
        _html.Line($"<title>{Figures.Number(x)}, {Figures.Number(y)}</title></circle>");
    }

    /// <summary>A line from a point down to its value.</summary>
    public void Drop(double x, double y) =>
        _html.Line($"<line class='drop' x1='{X(x)}' x2='{X(x)}' y1='{Y(y)}' y2='{_bottom}'/>");

    /// <summary>A cross on the lower axis, where there is no value.</summary>
    public void Gap(double x) =>
        _html.Line($"<text class='gap' x='{X(x)}' y='{_bottom - DigitWidth}'>×<title>no plan</title></text>");

    public void Dispose() => _html.Line($"</svg></figure>");

    private void DrawGrid(IEnumerable<(double Value, string Label)> ticks)
    {
        foreach ((double value, string label) in ticks)
        {
            _html.Line($"<line class='grid' x1='{_left}' x2='{_right}' y1='{Y(value)}' y2='{Y(value)}'/>");
            _html.Line($"<text class='up' x='{_left - DigitWidth}' y='{Y(value)}'>{label}</text>");
        }

        foreach ((double value, string label) in TicksAcross())
        {
            _html.Line($"<text x='{X(value)}' y='{_bottom + LineHeight}'>{label}</text>");
        }

        _html.Line($"<line class='axis' x1='{_left}' x2='{_right}' y1='{_bottom}' y2='{_bottom}'/>");
        _html.Line($"<text x='{(_left + _right) / 2}' y='{_bottom + (2 * LineHeight)}'>{_across.Title}</text>");
    }

    private (double Value, string Label)[] TicksAcross()
    {
        (double Value, string Label)[] ticks = _across.Ticks((int)Math.Ceiling((_right - _left) / PixelsPerTickAcross));
        bool isCrowded = ticks.Sum(tick => tick.Label.Length + 2) * DigitWidth > _right - _left;
        return isCrowded ? [ticks[0], ticks[^1]] : ticks;
    }

    private string Path(IEnumerable<(double X, double Y)> points) => string.Join(
        ' ', points.Select(point => string.Create(CultureInfo.InvariantCulture, $"{X(point.X):0.#},{Y(point.Y):0.#}")));

    private double X(double value) => _left + (_across.ShareOf(value) * (_right - _left));

    private double Y(double value) => _bottom - (_up.ShareOf(value) * (_bottom - Top));
}
