#!/usr/bin/env python3
"""A subject that hands the definition to OR-Tools CP-SAT (`pip install ortools`).

    fengrao compare --with "python3 examples/cpsat.py" fixtures/large -r 1..6 --only numbers

There is one Boolean for each element: whether it is a divisor. Divisors are closed under
subtracting generators, at least r of them lie from m up, and there are as few as possible.
"""

from ortools.sat.python import cp_model
from subject import by_distance, serve


def distance(generators, gaps, r, m):
    # An element x has at least x + 1 - 2g divisors, and the first r have at most m + r.
    elements = [x for x in range(m + r + 2 * len(gaps)) if x not in gaps]
    model = cp_model.CpModel()
    is_divisor = {x: model.new_bool_var(str(x)) for x in elements}
    for x in elements:
        for n in generators:
            if x - n in is_divisor:
                model.add_implication(is_divisor[x], is_divisor[x - n])
    model.add(sum(is_divisor[x] for x in elements if x >= m) >= r)
    model.minimize(sum(is_divisor.values()))
    solver = cp_model.CpSolver()
    return round(solver.objective_value) if solver.solve(model) == cp_model.OPTIMAL else None


def answer(question):
    generators, r = question["generators"], question["r"]
    if max(generators) > 2000 or r + question.get("m", 0) > 100_000:
        return None
    return by_distance(question, lambda gaps, m: distance(generators, gaps, r, m))


if __name__ == "__main__":
    serve(answer)
