"""Tests a Python function against the oracle."""

import contextlib
import warnings
from collections.abc import Callable, Iterable
from typing import SupportsFloat

from . import _arguments as arguments
from . import _oracle as oracle
from ._arguments import Integers
from ._errors import Undecided
from ._server import Record

# pytest then shows the failure at the user's line.
__tracebackhide__ = True


def assert_numbers(
    function: Callable[[list[int], int], object],
    semigroups: Iterable[object] | None = None,
    r: Integers = "1..4",
    *,
    timeout: SupportsFloat | None = None,
) -> int:
    """Asserts that `function(minimal_generators, r)` is E(S, r). Returns how many values were compared.

    The semigroups are those of genus 0 to 6, unless given. The AssertionError shows the first disagreement
    by genus, generators and r; it is also raised if nothing was compared. If the function is not refuted
    and the oracle leaves a value open, as after `timeout` seconds on one semigroup, Undecided is raised.
    """
    return _compare(function, semigroups, arguments.integers(r, "r"), None, timeout)


def assert_distances(
    function: Callable[[list[int], int, int], object],
    semigroups: Iterable[object] | None = None,
    r: Integers = "1..3",
    m: Integers = "0..2c",
    *,
    timeout: SupportsFloat | None = None,
) -> int:
    """Asserts that `function(minimal_generators, r, m)` is the distance, as `assert_numbers` does."""
    return _compare(function, semigroups, arguments.integers(r, "r"), arguments.integers(m, "m"), timeout)


def _compare(
    function: Callable[..., object],
    semigroups: Iterable[object] | None,
    r: Integers,
    m: Integers | None,
    timeout: SupportsFloat | None,
) -> int:
    if not callable(function):
        raise ValueError(f"the first argument must be the function to test, not {function!r}")
    if semigroups is None:
        semigroups = oracle.semigroups("0..6")
    given = arguments.entries(semigroups, "semigroups", "a list of semigroups")
    corpus = [oracle.info(s, show="generators,genus") for s in given]
    corpus.sort(key=lambda s: (s["genus"], s["generators"]))

    agreed = 0
    undecided = None
    for generators in (s["generators"] for s in corpus):
        with warnings.catch_warnings():
            # In a corpus that is usual, and comparing nothing at all fails below.
            warnings.filterwarnings("ignore", "the ranges have no value")
            rows = oracle.table(generators, r, m, timeout=timeout)
        for row in sorted(rows, key=_question):
            _compare_one(function, generators, row, agreed)
            if row["value"] is not None:
                agreed += 1
            elif undecided is None:
                reason = f"the oracle left {_call(generators, row)} open: {row.get('reason')}"
                undecided = Undecided(reason, row["lower"], row["upper"])
    if undecided is not None:
        raise undecided
    if agreed == 0:
        raise AssertionError("nothing was compared: there is no semigroup, or no r or m for any")
    return agreed


def _compare_one(function: Callable[..., object], generators: list[int], row: Record, agreed: int) -> None:
    try:
        # A copy, since the function may change it.
        answer = function(list(generators), *_question(row))
    except Exception as error:
        raise AssertionError(_report(function, f"raised {error!r}", generators, row, agreed)) from error
    value = arguments.as_integer(answer)
    if value is None:
        outcome = f"gave {answer!r}, which is not an integer"
    elif _refutes(row, value):
        outcome = f"gave {value}"
    else:
        return
    raise AssertionError(_report(function, outcome, generators, row, agreed))


def _refutes(row: Record, value: int) -> bool:
    if row["value"] is not None:
        return bool(value != row["value"])
    too_low = row["lower"] is not None and value < row["lower"]
    return too_low or (row["upper"] is not None and value > row["upper"])


def _report(function: object, outcome: str, generators: list[int], row: Record, agreed: int) -> str:
    name = getattr(function, "__name__", "function")
    truth = f"from {row['lower']} to {row['upper']}" if row["value"] is None else row["value"]
    lines = [
        f"{name}({_listed(generators, row)}) {outcome}, but the value is {truth}",
        f"  this is the smallest disagreement; values that agreed before it: {agreed}",
        f"  rerun: {_call(generators, row)}",
    ]
    if row["value"] is not None and row["r"] <= 50:
        # The disagreement matters more than its witness.
        with contextlib.suppress(Undecided, ValueError):
            elements = oracle.witness(generators, *_question(row), timeout=1)
            lines.append(f"  witness: {elements} has the fewest divisors")
    return "\n".join(lines)


def _question(row: Record) -> list[int]:
    return [row["r"]] if row.get("m") is None else [row["r"], row["m"]]


def _listed(generators: list[int], row: Record) -> str:
    return ", ".join(map(str, [generators, *_question(row)]))


def _call(generators: list[int], row: Record) -> str:
    return f"fengrao.{'number' if row.get('m') is None else 'distance'}({_listed(generators, row)})"
