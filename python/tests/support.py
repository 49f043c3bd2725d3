"""Expected values that owe nothing to the oracle: the definitions, and the files of fixtures/."""

import itertools
import subprocess
import sys
import textwrap
from pathlib import Path

if sys.version_info >= (3, 11):
    import tomllib
else:
    import tomli as tomllib

CHECKOUT = Path(__file__).parents[2]
FIXTURES = CHECKOUT / "fixtures"
# A number that the search does not settle in any time that a test would wait.
HARD = ([1009, 1277, 1499, 1733, 2111], 2000)


def cases(name):
    return tomllib.loads((FIXTURES / name).read_text(encoding="utf-8"))["case"]


def elements(generators, below):
    found = {0}
    for x in range(below):
        if any(x - n in found for n in generators):
            found.add(x)
    return found


def gaps(generators):
    below = min(generators) * max(generators)
    return set(range(below)) - elements(generators, below)


def conductor(generators):
    return max(gaps(generators), default=-1) + 1


def count_divisors(generators, chosen):
    s = elements(generators, max(chosen) + 1)
    return len({d for x in chosen for d in s if x - d in s})


def brute_distance(generators, r, m):
    # x - n divides x, so an optimal set need not leave a hole wider than the multiplicity n.
    below = max(m, conductor(generators)) + r * min(generators)
    s = elements(generators, below)
    divisors = [{d for d in s if x - d in s} for x in s if x >= m]
    return min(len(set().union(*chosen)) for chosen in itertools.combinations(divisors, r))


def brute_number(generators, r):
    m = max(2 * conductor(generators) - 1, 0)
    return brute_distance(generators, r, m) - (m + 1 - 2 * len(gaps(generators)))


def python(script, executable=sys.executable, **options):
    """Runs a script in another interpreter."""
    command = [executable, "-c", textwrap.dedent(script)]
    return subprocess.run(command, capture_output=True, text=True, timeout=60, **options)
