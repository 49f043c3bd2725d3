"""Testing one's own function against the oracle."""

import pytest
from support import HARD, brute_distance, brute_number, conductor, gaps

import fengrao


def test_a_right_function_passes_and_the_values_are_counted():
    assert fengrao.assert_numbers(brute_number) == 50 * 4
    expected = sum(3 * (2 * conductor(s) + 1) for s in ([1], [3, 5, 7]))
    assert fengrao.assert_distances(brute_distance, ["N", "klein"]) == expected


def test_a_range_may_be_empty_for_some_semigroups():
    assert fengrao.assert_numbers(brute_number, [[1], [3, 4]], "1..g") == 3


def test_the_smallest_disagreement_is_reported_whatever_the_order():
    def mine(s, r, m):
        return brute_distance(s, r, m) + (len(gaps(s)) >= 2 and r >= 2 and m >= 4)

    with pytest.raises(AssertionError) as caught:
        fengrao.assert_distances(mine, ["klein", [5, 4, 3], [2, 3], [2, 5]], [3, 2, 1], [5, 4, 3])
    truth = brute_distance([2, 5], 2, 4)
    first, _, rerun, witness = str(caught.value).splitlines()
    assert first == f"mine([2, 5], 2, 4) gave {truth + 1}, but the value is {truth}"
    assert rerun == "  rerun: fengrao.distance([2, 5], 2, 4)"
    assert witness.startswith("  witness: [")


@pytest.mark.parametrize("answer", [None, 0.0, False, "0"])
def test_only_an_integer_is_an_answer(answer):
    with pytest.raises(AssertionError, match="not an integer"):
        fengrao.assert_numbers(lambda s, r: answer, r=1)


def test_an_exception_is_reported_with_its_question():
    with pytest.raises(AssertionError, match=r"\(\[1\], 1\) raised IndexError") as caught:
        fengrao.assert_numbers(lambda s, r: s[1])
    assert isinstance(caught.value.__cause__, IndexError)


def test_a_function_may_change_its_argument():
    assert fengrao.assert_numbers(lambda s, r: brute_number([s.pop(), s.pop()], r), [[3, 4]]) == 4


@pytest.mark.parametrize(("semigroups", "r"), [([], 2), (None, []), ([[1]], "1..g")])
def test_nothing_compared_is_a_failure(semigroups, r):
    with pytest.raises(AssertionError, match="nothing was compared"):
        fengrao.assert_numbers(brute_number, semigroups, r)


@pytest.mark.parametrize("one", ["1", [3, 5, 7]])
def test_one_semigroup_is_no_list_of_them(one):
    with pytest.raises(ValueError):
        fengrao.assert_numbers(brute_number, one)


def test_an_open_value_is_no_pass_but_its_bounds_can_refute():
    s, r = HARD
    with pytest.raises(AssertionError, match="gave 0, but the value is from"):
        fengrao.assert_numbers(lambda s, r: 0, [s], r, timeout=0.2)
    [row] = fengrao.table(s, r, timeout=0.2)
    with pytest.raises(fengrao.Undecided, match="open"):
        fengrao.assert_numbers(lambda s, r: (row["lower"] + row["upper"]) // 2, [s], r, timeout=0.2)
