"""Turns the values of Python, NumPy, Sage and GAP into those of the protocol."""

import contextlib
import itertools
import math
import operator
import os
import reprlib
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, SupportsFloat, SupportsIndex

# The server's limit on a list. It also ends an endless iterable.
MOST_ENTRIES = 10**6

Many = Iterable[SupportsIndex] | str
Integers = SupportsIndex | Many
File = str | os.PathLike[str]


def is_truth_value(value: object) -> bool:
    return isinstance(value, bool) or getattr(getattr(value, "dtype", None), "kind", None) == "b"


def flag(value: object, name: str) -> bool:
    if value is not None and not is_truth_value(value):
        raise ValueError(f"{name} must be True or False, not {_shown(value)}")
    return bool(value)


def as_integer(value: Any) -> int | None:
    """The integer that `value` is, if it is one. No float or truth value is."""
    if is_truth_value(value):
        return None
    try:
        return operator.index(value)
    except TypeError:
        # Sage's `gap(…)` has only `int`, which would also read the string "3".
        return int(value) if _is_gap(value) and _gap_says(value, "IsInt") else None


def integer(value: object, name: str) -> int:
    found = as_integer(value)
    if found is None:
        raise ValueError(f"{name} must be an integer, not {_shown(value)}")
    return found


def entries(values: Any, name: str, expected: str) -> list[Any]:
    """What a finite iterable yields."""
    iterator = None
    if _may_be_a_list(values):
        with contextlib.suppress(TypeError, NotImplementedError):
            iterator = iter(values)
    if iterator is None:
        raise ValueError(f"{name} must be {expected}, not {_shown(values)}")
    found = list(itertools.islice(iterator, MOST_ENTRIES + 1))
    if len(found) > MOST_ENTRIES:
        raise ValueError(f"{name} has more than {MOST_ENTRIES} entries")
    return found


def _may_be_a_list(value: object) -> bool:
    if _is_gap(value):
        # libgap crashes on a hole in a list.
        return _gap_says(value, "IsDenseList")
    # These yield characters, character codes, keys, or the labels of a data frame.
    misleading = isinstance(value, str | bytes | bytearray | memoryview | Mapping)
    return not misleading and not hasattr(type(value), "columns")


def integers(value: object, name: str) -> int | list[int] | str:
    """An integer, a list of them, or a range for the server to read."""
    if isinstance(value, str):
        return value
    one = as_integer(value)
    if one is not None:
        return one
    found = entries(value, name, "an integer, an iterable of integers, or a string such as '1..g'")
    return [integer(entry, f"each entry of {name}") for entry in found]


def one_range(value: object, name: str) -> int | str:
    """The same, where the server takes no list."""
    found = integers(value, name)
    if not isinstance(found, list):
        return found
    if not found or any(b != a + 1 for a, b in itertools.pairwise(found)):
        raise ValueError(f"{name} must be one or more consecutive integers, not {reprlib.repr(found)}")
    return f"{found[0]}..{found[-1]}"


def semigroup(value: Any) -> dict[str, Any]:
    """The key of a request that gives a semigroup."""
    if isinstance(value, str):
        return {"semigroup": value}
    expected = "its generators, a string, or a numerical semigroup of GAP or Sage"
    # A GAP object seems to have every attribute, so GAP must say what it is.
    if _is_gap(value):
        if not _gap_says(value, "IsDenseList") and _is_gap_semigroup(value):
            return _gap_semigroup(value)
    elif isinstance(getattr(value, "gens", None), list | tuple):
        value = value.gens  # numsgps-sage
    return {"generators": [integer(n, "a generator") for n in entries(value, "the semigroup", expected)]}


def _is_gap_semigroup(value: object) -> bool:
    # Without NumericalSgps, `gap(…)` seems to have the test, and fails when it is called.
    with contextlib.suppress(RuntimeError, TypeError):
        return _gap_says(value, "IsNumericalSemigroup")
    return False


def _gap_semigroup(s: Any) -> dict[str, Any]:
    # NumericalSgps 1.4.0 finds wrong generators for some intervals and inequalities, so the server gets
    # what defines those. Generators that it has derived come with small elements.
    if not _gap_says(s, "HasGenerators") or _gap_says(s, "HasSmallElements"):
        if _gap_says(s, "HasOpenIntervalNS"):
            low, high = s.OpenIntervalNS()
            return {"semigroup": f"NumericalSemigroupByOpenInterval({low}, {high})"}
        if _gap_says(s, "HasProportionallyModularConditionNS"):
            a, b, c = s.ProportionallyModularConditionNS()
            return {"semigroup": f"ProportionallyModularNumericalSemigroup({a}, {b}, {c})"}
    # Of a bare list the server may warn that it could be meant as gaps.
    return {"semigroup": f"NumericalSemigroup({[int(n) for n in s.Generators()]})"}


def _is_gap(value: object) -> bool:
    return any(kind.__name__ == "GapElement" for kind in type(value).__mro__)


def _gap_says(value: Any, test: str) -> bool:
    # The test is missing if NumericalSgps is not loaded.
    return hasattr(value, test) and str(getattr(value, test)()) == "true"


def seconds(value: object) -> float | None:
    if value is None:
        return None
    found = as_integer(value)
    if found is None and isinstance(value, SupportsFloat) and not is_truth_value(value):
        with contextlib.suppress(TypeError):
            if math.isfinite(value):
                return float(value)
    if found is None:
        raise ValueError(f"timeout must be a finite number of seconds, not {_shown(value)}")
    return found


def path(value: object) -> str:
    """An absolute path, since the server stays in the folder where it was started."""
    if not isinstance(value, str | os.PathLike):
        raise ValueError(f"path must be a string or a Path, not {_shown(value)}")
    return str(Path(value).expanduser().absolute())


def _shown(value: object) -> str:
    return f"the {type(value).__name__} {reprlib.repr(value)}"
