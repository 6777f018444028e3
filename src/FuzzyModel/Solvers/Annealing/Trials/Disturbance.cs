namespace FuzzyModel.Solvers.Annealing.Trials;

/// <summary>Ways to push a point out of its basin while keeping most of what makes it good.</summary>
internal static class Disturbance
{
    private const int MostChanges = 3;
    private const double SmallestShake = 0.01;
    private const double LargestShake = 0.5;

    public static double[] Of(double[] origin, Box box, Reach reach, Partners partners, RandomStream random)
    {
        double[] point = [.. origin];
        double size = random.Magnitude(SmallestShake, LargestShake);
        int way = random.Next(4);
        IEnumerable<int> chosen = way == 0
            ? box.Movable
            : Enumerable.Range(0, 1 + random.Next(MostChanges)).Select(_ => box.Movable[random.Next(box.Movable.Length)]);
        foreach (int variable in chosen)
        {
            if (way == 1)
            {
                point[variable] = box.Draw(variable, reach, random);
            }
            else if (way == 2)
            {
                int partner = partners.Draw(variable, random);
                (point[variable], point[partner]) = (box.Nearest(variable, point[partner]), box.Nearest(partner, point[variable]));
            }
            else
            {
                double step = size * box.Within(variable, reach).Width;
                point[variable] = box.Nearest(variable, point[variable] + (random.Between(-1, 1) * step));
            }
        }

        return point;
    }
}
