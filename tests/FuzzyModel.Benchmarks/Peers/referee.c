// Notes the first moment at which a peer evaluates a feasible point that reaches the target.
#include <math.h>
#include <time.h>

#include "problem.h"

static const double row_tolerance = 1e-6, undefined_value = 1e30;
static const unsigned evaluations_per_clock_reading = 16;

static double start, allowed, reached;
static unsigned evaluations;

static double now(void) {
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return time.tv_sec + 1e-9 * time.tv_nsec;
}

static int is_feasible(const double *x, const double *sides) {
    for (int i = 0; i < variable_count; i++) {
        if (!(lower[i] <= x[i] && x[i] <= upper[i]) || (is_integer[i] && x[i] != round(x[i]))) return 0;
    }
    for (int i = 0; i < row_count; i++) {
        double left = sides[2 * i], right = sides[2 * i + 1];
        double excess = is_equality[i] ? fabs(left - right) : left - right;
        if (!(excess / fmax(1, fmax(fabs(left), fabs(right))) <= row_tolerance)) return 0;
    }
    return 1;
}

void begin_run(double seconds_allowed) {
    allowed = seconds_allowed;
    reached = -1;
    start = now();
}

int evaluate(const double *x, int rounds_integers, double *values) {
    double point[variable_count], sides[2 * row_count + 1];
    for (int i = 0; i < variable_count; i++) point[i] = rounds_integers && is_integer[i] ? round(x[i]) : x[i];
    compute_sides(point, sides);
    for (int i = 0; i <= row_count; i++) {
        double value = i < row_count ? sides[2 * i] - sides[2 * i + 1] : sides[2 * i];
        values[i] = isfinite(value) ? value : undefined_value;
    }
    if (reached < 0 && values[row_count] <= target && is_feasible(point, sides)) reached = now() - start;
    return reached >= 0 || (++evaluations % evaluations_per_clock_reading == 0 && now() - start > allowed);
}

double seconds_to_target(void) { return reached <= allowed ? reached : -1; }
