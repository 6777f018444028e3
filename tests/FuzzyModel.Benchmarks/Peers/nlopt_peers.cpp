// Runs NLopt on a problem library. Reads "method seed seconds library" lines, and answers with the time to target.
#include <dlfcn.h>
#include <nlopt.h>

#include <algorithm>
#include <cmath>
#include <iostream>
#include <random>
#include <string>
#include <vector>

extern "C" {
#include "problem.h"
}

#define LOADED(name) decltype(&::name) name = reinterpret_cast<decltype(&::name)>(dlsym(library, #name))

struct Problem {
    void *library;
    LOADED(variable_count); LOADED(row_count); LOADED(is_integer); LOADED(is_equality);
    LOADED(lower); LOADED(upper); LOADED(box_lower); LOADED(box_upper);
    LOADED(compute_slopes); LOADED(begin_run); LOADED(evaluate); LOADED(seconds_to_target);
};

// One optimiser on one problem. NLopt asks for the objective first, so the rows are read from that evaluation.
class Run {
public:
    Run(const Problem &problem, nlopt_algorithm algorithm, double row_tolerance)
        : problem(problem), n(*problem.variable_count), m(*problem.row_count), rounds(algorithm == NLOPT_GN_ISRES),
          optimiser(nlopt_create(algorithm, n)), values(m + 1), slopes((m + 1) * n), x(n) {
        for (int i = 0; i < m; i++) ((*problem.is_equality)[i] ? equalities : inequalities).rows.push_back(i);
        std::vector<double> tolerances(m, row_tolerance);
        nlopt_set_min_objective(optimiser, objective, this);
        nlopt_add_equality_mconstraint(optimiser, equalities.rows.size(), rows, &equalities, tolerances.data());
        nlopt_add_inequality_mconstraint(optimiser, inequalities.rows.size(), rows, &inequalities, tolerances.data());
    }

    ~Run() { nlopt_destroy(optimiser); }

    void isres(std::mt19937_64 &random) {
        nlopt_set_xtol_rel(optimiser, 1e-10);
        while (!is_over) {
            draw(random);
            optimise(*problem.box_lower, *problem.box_upper);
        }
    }

    // With integers, restarts take turns: round the relaxation's optimum, or hold the integers where they were drawn.
    void restarted_slsqp(std::mt19937_64 &random) {
        nlopt_set_ftol_rel(optimiser, 1e-9);
        nlopt_set_xtol_rel(optimiser, 1e-10);
        nlopt_set_maxeval(optimiser, 200 + 30 * n);
        bool has_integers = std::count(*problem.is_integer, *problem.is_integer + n, 1) > 0;
        std::vector<double> low(n), high(n);
        for (int restart = 0; !is_over; restart++) {
            draw(random);
            if (has_integers && restart % 2 == 0) optimise(*problem.lower, *problem.upper);
            for (int i = 0; i < n; i++) {
                low[i] = (*problem.lower)[i];
                high[i] = (*problem.upper)[i];
                if ((*problem.is_integer)[i]) x[i] = low[i] = high[i] = std::round(x[i]);
            }
            optimise(low.data(), high.data());
        }
    }

private:
    struct Group { Run *run; std::vector<int> rows; };

    const Problem &problem;
    const int n, m;
    const bool rounds;
    nlopt_opt optimiser;
    std::vector<double> values, slopes, x;
    Group equalities{this, {}}, inequalities{this, {}};
    bool is_over = false;

    void draw(std::mt19937_64 &random) {
        for (int i = 0; i < n; i++) {
            x[i] = std::uniform_real_distribution<>((*problem.box_lower)[i], (*problem.box_upper)[i])(random);
        }
    }

    void optimise(const double *low, const double *high) {
        double best;
        nlopt_set_lower_bounds(optimiser, low);
        nlopt_set_upper_bounds(optimiser, high);
        nlopt_optimize(optimiser, x.data(), &best);
        is_over |= problem.evaluate(x.data(), rounds, values.data());
    }

    static double objective(unsigned n, const double *x, double *gradient, void *data) {
        Run &run = *static_cast<Run *>(data);
        if (run.is_over |= run.problem.evaluate(x, run.rounds, run.values.data())) nlopt_force_stop(run.optimiser);
        if (gradient) {
            run.problem.compute_slopes(x, run.slopes.data());
            std::copy_n(&run.slopes[run.m * n], n, gradient);
        }
        return run.values[run.m];
    }

    static void rows(unsigned count, double *result, unsigned n, const double *, double *gradients, void *data) {
        Group &group = *static_cast<Group *>(data);
        for (unsigned i = 0; i < count; i++) {
            result[i] = group.run->values[group.rows[i]];
            if (gradients) std::copy_n(&group.run->slopes[group.rows[i] * n], n, gradients + i * n);
        }
    }
};

int main() {
    std::string method, path;
    unsigned seed;
    double seconds;
    while (std::cin >> method >> seed >> seconds >> std::ws && std::getline(std::cin, path)) {
        Problem problem{dlopen(path.c_str(), RTLD_NOW)};
        std::mt19937_64 random(seed);
        nlopt_srand(seed);
        problem.begin_run(seconds);
        if (method == "isres") Run(problem, NLOPT_GN_ISRES, 1e-6).isres(random);
        else Run(problem, NLOPT_LD_SLSQP, 1e-8).restarted_slsqp(random);
        std::cout << problem.seconds_to_target() << std::endl;
    }
}
