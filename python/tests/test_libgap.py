"""The values of real Sage, libgap and `gap(…)`. They are skipped where passagemath-gap is not installed."""

import contextlib
import itertools
from fractions import Fraction

import pytest
from support import brute_number, cases, elements

import fengrao

pytestmark = pytest.mark.filterwarnings("ignore::DeprecationWarning")
sage = pytest.importorskip("sage.all__sagemath_gap")
GAPError = pytest.importorskip("sage.libs.gap.util").GAPError
libgap = sage.libgap
libgap.LoadPackage("numericalsgps")
interfaces = pytest.importorskip("sage.interfaces.gap")


@pytest.fixture(scope="module")
def gap():
    interfaces.gap.eval('LoadPackage("numericalsgps")')
    yield interfaces.gap
    interfaces.gap.quit()


@pytest.fixture(params=["libgap", "gap"])
def evaluate(request):
    return libgap.eval if request.param == "libgap" else request.getfixturevalue("gap")


def members(s):
    return elements(fengrao.info(s)["generators"], 150)


def provoke(s, derived="MinimalGenerators"):
    """Has NumericalSgps store what it derives, right or wrong."""
    with contextlib.suppress(GAPError):
        getattr(s, derived)()
    return s


def test_integers_and_lists():
    expected = brute_number([3, 5, 7], 2)
    for kind in (sage.Integer, libgap):
        assert fengrao.number([kind(3), kind(5), kind(7)], kind(2), timeout=kind(60)) == expected
    assert fengrao.number(libgap([3, 5, 7]), libgap.eval("[2 .. 2]")) == [expected]
    assert fengrao.number(libgap.NumericalSemigroup(3, 5, 7), 2) == expected


@pytest.mark.parametrize(
    "text",
    [
        "1",
        "true",
        "2.0",
        "7/2",
        '"3,5"',
        "[3, 5/2]",
        "[3,, 5]",
        "[3, true]",
        "Integers",
        "Group((1,2))",
        "Z(5)",
        "[1] + NumericalSemigroup(3, 5)",
        "AffineSemigroup([[3], [5]])",
    ],
)
def test_other_gap_objects_are_no_semigroups(text, evaluate):
    with pytest.raises(ValueError):
        fengrao.number(evaluate(text), 2)


@pytest.mark.parametrize(
    "text", ["true", "2.0", "7/2", '"2"', "Z(5)", "ZmodnZObj(2, 6)", "NumericalSemigroup(2, 3)"]
)
def test_other_gap_objects_are_no_integers(text, evaluate):
    with pytest.raises(ValueError):
        fengrao.distance([3, 5, 7], 2, evaluate(text))


def test_the_gap_interface(gap):
    expected = brute_number([3, 5, 7], 2)
    assert fengrao.number([gap(3), gap(5), gap(7)], gap(2), timeout=gap(60), budget=gap(10**12)) == expected
    assert fengrao.number(gap([3, 5, 7]), gap("[2 .. 2]")) == [expected]
    assert fengrao.number(gap("NumericalSemigroup(3, 5, 7)"), gap(2)) == expected
    s = gap("ProportionallyModularNumericalSemigroup(16, 56, 9)")
    assert members(s) == members(provoke(s)) == {x for x in range(150) if 16 * x % 56 <= 9 * x}
    assert members(gap("NumericalSemigroupByOpenInterval(2, 3)")) == {0, 5} | set(range(7, 150))


def test_the_gap_interface_without_numericalsgps():
    bare = interfaces.Gap(use_workspace_cache=False)
    try:
        assert bare.eval("IsBound(IsNumericalSemigroup)") == "false"
        assert fengrao.number(bare([3, 5, 7]), bare(2)) == brute_number([3, 5, 7], 2)
        with pytest.raises(ValueError, match="the semigroup must be"):
            fengrao.number(bare(3), 2)
    finally:
        bare.quit()


def test_other_sage_objects_are_refused():
    for s in (sage.ZZ, sage.Integer(3), [sage.QQ((7, 2)), 5]):
        with pytest.raises(ValueError):
            fengrao.number(s, 2)


def test_every_constructor_gives_the_same_semigroup_whatever_is_known_of_it():
    for case in cases("gap/genus-0-to-6.toml")[1:]:
        generators = case["minimal_generators"]
        for s in (
            libgap.NumericalSemigroup(generators),
            libgap.NumericalSemigroupByGaps(case["gaps"]),
            libgap.NumericalSemigroupByAperyList(case["apery"]),
        ):
            assert fengrao.info(s)["generators"] == generators
            for derived in (
                "SmallElements",
                "IsModularNumericalSemigroup",
                "IsProportionallyModularNumericalSemigroup",
            ):
                assert fengrao.info(provoke(s, derived))["generators"] == generators


def test_inequalities_are_read_by_their_definition():
    for a, b, c in itertools.product(range(1, 11), range(1, 13), range(1, 5)):
        expected = {x for x in range(150) if a * x % b <= c * x}
        s = libgap.ProportionallyModularNumericalSemigroup(a, b, c)
        assert members(s) == expected and members(provoke(s)) == expected, (a, b, c)


def test_intervals_are_read_by_their_definition():
    ends = sorted({Fraction(a, b) for a in (1, 2, 5, 7, 8) for b in (1, 2, 3, 4)})
    for low, high in itertools.combinations(ends, 2):
        for name, within in (
            ("NumericalSemigroupByInterval", lambda x, a=low, b=high: -(-x // b) * a <= x),
            ("NumericalSemigroupByOpenInterval", lambda x, a=low, b=high: (x // b + 1) * a < x),
        ):
            expected = {0} | set(filter(within, range(150)))
            s = libgap.eval(f"{name}({low}, {high})")
            assert members(s) == expected and members(provoke(s)) == expected, (name, low, high)
