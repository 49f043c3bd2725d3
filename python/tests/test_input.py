"""What is taken as a semigroup or an integer, and what is refused."""

import itertools
from fractions import Fraction
from types import SimpleNamespace

import numpy as np
import pandas as pd
import pytest
from support import brute_number

import fengrao


@pytest.mark.parametrize(
    "s",
    [
        (7, 0, 5, 3, 3, 10),
        {3, 5, 7},
        range(3, 8, 2),
        iter([3, 5, 7]),
        np.array([3, 5, 7], dtype=np.uint8),
        pd.Series([3, 5, 7]),
        SimpleNamespace(gens=[3, 5, 7]),
        "⟨3,5,7⟩",
        "gaps(1,2,4)",
        "klein",
    ],
)
def test_ways_to_give_a_semigroup(s):
    assert fengrao.info(s)["generators"] == [3, 5, 7]


def test_numpy_numbers():
    assert fengrao.number([3, 5, 7], np.int64(2), timeout=np.float32(60)) == brute_number([3, 5, 7], 2)
    assert fengrao.number([3, 5, 7], np.array([2])) == [brute_number([3, 5, 7], 2)]


@pytest.mark.parametrize(
    "s",
    [
        [3.0, 5],
        [True, 5],
        [np.True_, 5],
        [Fraction(7, 2), 5],
        ["3", "5"],
        [[3, 5]],
        [-3, 5],
        [4, 6],
        [2, 10**30 + 1],
        [],
        1,
        None,
        b"3,5",
        {3: 1, 5: 1},
        pd.DataFrame([[3, 5, 7]]),
        itertools.count(3),
        SimpleNamespace(gens=lambda: (1,)),
        "19-23",
        "\ud800",
    ],
    ids=lambda s: type(s).__name__,
)
def test_a_bad_semigroup_is_refused_and_the_next_call_is_answered(s):
    with pytest.raises(ValueError):
        fengrao.number(s, 2)
    assert fengrao.number([3, 5, 7], 2) == brute_number([3, 5, 7], 2)


@pytest.mark.parametrize("bad", [2.0, True, np.True_, np.float64(2), None, -1, 2**64 + 2, [2.0], b"2", "x"])
def test_a_bad_r_or_m_is_refused(bad):
    with pytest.raises(ValueError):
        fengrao.number([3, 5, 7], bad)
    with pytest.raises(ValueError):
        fengrao.distance([3, 5, 7], 2, bad)


@pytest.mark.parametrize(
    ("name", "bad"),
    [("timeout", bad) for bad in (-1, True, np.True_, "5", float("nan"), float("inf"), [1], 10**400)]
    + [("budget", 1e9), ("budget", -1), ("method", "guess"), ("method", 1)],
)
def test_a_bad_option_is_refused(name, bad):
    with pytest.raises(ValueError):
        fengrao.number([3, 5, 7], 2, **{name: bad})


def test_a_doubt_is_a_warning_at_the_line_of_the_caller():
    with pytest.warns(fengrao.FengRaoWarning, match="generators") as caught:
        assert fengrao.number("0 5 8", 2) == brute_number([5, 8], 2)
    assert [warning.filename for warning in caught] == [__file__]


class GapElement:
    """Stands in for libgap where that is not installed; test_libgap.py has the real one."""

    def __init__(self, **known):
        self.known = known

    def __getattr__(self, name):
        if name.startswith(("Is", "Has")):
            return lambda: str(name in self.known or name.removeprefix("Has") in self.known).lower()
        return lambda: self.known[name]


def test_the_wrong_generators_of_numericalsgps_are_not_used():
    interval = GapElement(
        IsNumericalSemigroup=True,
        Generators=[4, 7],
        SmallElements=[0, 4],
        ProportionallyModularConditionNS=[16, 56, 9],
    )
    assert fengrao.info(interval)["generators"] == [4, 5, 6, 7]
    assert fengrao.info(GapElement(IsNumericalSemigroup=True, Generators=[4, 7]))["generators"] == [4, 7]
    with pytest.raises(ValueError, match="numerical semigroup"):
        fengrao.info(GapElement(Generators=[4, 7]))


def test_the_generators_of_a_gap_semigroup_are_not_doubted():
    # As a bare list, these might be gaps, and bring a warning.
    assert fengrao.info(GapElement(IsNumericalSemigroup=True, Generators=[1, 2]))["generators"] == [1]


def interface(text, *truths, entries=()):
    """Stands in for an object of Sage's `gap(…)`, in a GAP that has not loaded NumericalSgps."""

    class GapElement:
        def __getattr__(self, name):
            def call():
                if name == "IsNumericalSemigroup":
                    raise RuntimeError("Gap produced error output")
                return str(name in truths).lower()

            return call

        # It has no __index__.
        def __int__(self):
            return int(text)

        def __iter__(self):
            return iter(entries)

    return GapElement()


def test_the_integers_and_lists_of_the_gap_interface():
    two, *generators = (interface(text, "IsInt") for text in "2357")
    s = interface("[ 3, 5, 7 ]", "IsDenseList", entries=generators)
    assert fengrao.number(s, two) == fengrao.number(generators, 2) == brute_number([3, 5, 7], 2)


@pytest.mark.parametrize("text", ["2.", "7/2", "true", "2"], ids=["float", "rational", "truth", "string"])
def test_other_objects_of_the_gap_interface_are_refused(text):
    with pytest.raises(ValueError, match="r must be an integer"):
        fengrao.number([3, 5, 7], interface(text))
    with pytest.raises(ValueError, match="the semigroup must be"):
        fengrao.number(interface(text), 2)
