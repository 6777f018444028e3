"""Runs SciPy on a problem library. Reads "method seed seconds library" lines, and answers with the time to target."""
import ctypes
import itertools
import sys
import warnings

import numpy as np
from scipy import optimize

ROW_TOLERANCE = 1e-6
PENALTY = 100  # For dual annealing, which has no constraints: objective sizes per unit of violation.


class RunOver(Exception):
    """The target is reached, or the time is up."""


class Problem:
    """The compiled functions, each evaluated once at a point however often SciPy asks."""

    def __init__(self, path: str, rounds_integers: bool) -> None:
        self.library = ctypes.CDLL(path)
        self.library.seconds_to_target.restype = ctypes.c_double
        self.rounds_integers = rounds_integers
        n, m = (ctypes.c_int.in_dll(self.library, name).value for name in ("variable_count", "row_count"))
        self.is_integer = self._array("is_integer", ctypes.c_int, n) == 1
        self.is_equality = self._array("is_equality", ctypes.c_int, m) == 1
        self.lower, self.upper, self.box_lower, self.box_upper = (
            self._array(name, ctypes.c_double, n) for name in ("lower", "upper", "box_lower", "box_upper"))
        self.box = list(zip(self.box_lower, self.box_upper))
        self.objective_size = ctypes.c_double.in_dll(self.library, "objective_size").value
        self._x, self._values, self._slopes = np.zeros(n), np.zeros(m + 1), np.zeros((m + 1, n))
        self._x_at, self._values_at, self._slopes_at = (
            ctypes.c_void_p(array.ctypes.data) for array in (self._x, self._values, self._slopes))
        self._values_key = self._slopes_key = b""

    def _array(self, name: str, kind: type, length: int) -> np.ndarray:
        return np.array((kind * length).in_dll(self.library, name)[:])

    def values(self, x: np.ndarray) -> np.ndarray:
        if (key := x.tobytes()) != self._values_key:
            self._values_key, self._x[:] = key, x
            if self.library.evaluate(self._x_at, self.rounds_integers, self._values_at):
                raise RunOver
        return self._values

    def slopes(self, x: np.ndarray) -> np.ndarray:
        if (key := x.tobytes()) != self._slopes_key:
            self._slopes_key, self._x[:] = key, x
            self.library.compute_slopes(self._x_at, self._slopes_at)
        return self._slopes

    def objective(self, x: np.ndarray) -> float:
        return self.values(x)[-1]


def differential_evolution(problem: Problem, random: np.random.Generator) -> None:
    least = np.where(problem.is_equality, -ROW_TOLERANCE, -np.inf)
    rows = optimize.NonlinearConstraint(
        lambda x: problem.values(x)[:-1].copy(), least, ROW_TOLERANCE, jac=lambda x: problem.slopes(x)[:-1].copy())
    while True:
        optimize.differential_evolution(
            problem.objective, problem.box, seed=random, integrality=problem.is_integer,
            constraints=rows if len(least) else ())


def dual_annealing(problem: Problem, random: np.random.Generator) -> None:
    def weights(x: np.ndarray) -> np.ndarray:
        residuals = problem.values(x)[:-1]
        signs = np.where(problem.is_equality, np.sign(residuals), residuals > 0)
        return np.append(PENALTY * problem.objective_size * signs, 1)

    if len(problem.is_equality):
        value, gradient = (lambda x: weights(x) @ problem.values(x)), (lambda x: weights(x) @ problem.slopes(x))
    else:
        value, gradient = problem.objective, (lambda x: problem.slopes(x)[-1].copy())
    local = {"method": "L-BFGS-B", "jac": gradient, "bounds": problem.box}
    while True:
        optimize.dual_annealing(value, problem.box, seed=random, minimizer_kwargs=local)


def restarted_slsqp(problem: Problem, random: np.random.Generator) -> None:
    """With integers, restarts take turns: round the relaxation's optimum, or hold the integers as drawn."""
    kinds = (("eq", np.flatnonzero(problem.is_equality)), ("ineq", np.flatnonzero(~problem.is_equality)))
    rows = [{"type": kind, "fun": lambda x, i=i: -problem.values(x)[i], "jac": lambda x, i=i: -problem.slopes(x)[i]}
            for kind, i in kinds if len(i)]

    def descend(x: np.ndarray, lower: np.ndarray, upper: np.ndarray) -> np.ndarray:
        return optimize.minimize(
            problem.objective, x, jac=lambda x: problem.slopes(x)[-1].copy(), method="SLSQP", constraints=rows,
            bounds=optimize.Bounds(lower, upper), options={"ftol": 1e-9 * problem.objective_size, "maxiter": 300}).x

    for restart in itertools.count():
        x = random.uniform(problem.box_lower, problem.box_upper)
        if problem.is_integer.any() and restart % 2 == 0:
            x = np.nan_to_num(descend(x, problem.lower, problem.upper))
        x = np.where(problem.is_integer, np.round(x), x)
        descend(x, np.where(problem.is_integer, x, problem.lower), np.where(problem.is_integer, x, problem.upper))


def main() -> None:
    warnings.simplefilter("ignore")
    methods = {"evolution": differential_evolution, "annealing": dual_annealing, "slsqp": restarted_slsqp}
    for line in sys.stdin:
        method, seed, seconds, path = line.strip().split(maxsplit=3)
        problem = Problem(path, rounds_integers=method != "slsqp")
        random = np.random.default_rng(int(seed))
        problem.library.begin_run(ctypes.c_double(float(seconds)))
        while True:
            try:
                methods[method](problem, random)
            except RunOver:
                break
            except (ValueError, np.linalg.LinAlgError):
                continue  # A local step met an undefined slope; the method starts again.
        print(problem.library.seconds_to_target(), flush=True)


if __name__ == "__main__":
    main()
