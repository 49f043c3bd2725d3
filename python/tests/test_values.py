"""Numbers, distances, witnesses, tables, codes and lists of semigroups."""

import doctest
import itertools
import json
import pickle
import re

import pandas as pd
import pytest
from support import CHECKOUT, HARD, brute_distance, brute_number, cases, count_divisors, elements

import fengrao


def test_the_values_and_invariants_are_those_of_gap():
    compared = 0
    for case in cases("gap/genus-0-to-6.toml"):
        s = case["semigroup"]
        keys = ("genus", "conductor", "frobenius", "multiplicity", "minimal_generators", "gaps", "apery")
        assert fengrao.info(s, show=keys) == {key: case[key] for key in keys}
        assert fengrao.info(s)["generators"] == case["minimal_generators"]
        for entry in case["divisors"]:
            assert fengrao.divisors(s, entry["of"]) == entry["expect"]
        for entry in case.get("number", []):
            assert fengrao.number(s, entry["r"]) == entry["expect"]
            compared += 1
        for entry in case.get("distance", []):
            assert fengrao.distance(s, entry["r"], entry["m"]) == entry["expect"]
            compared += 1
    assert compared >= 99


def test_integers_give_an_int_and_iterables_a_flat_list_in_the_order_asked():
    s = [4, 6, 9]
    assert type(fengrao.number(s, 2)) is int
    assert fengrao.number(s, [2]) == [brute_number(s, 2)]
    assert fengrao.number(s, iter([3, 1, 3])) == [brute_number(s, r) for r in (3, 1, 3)]
    assert fengrao.number(s, []) == []
    assert fengrao.distance(s, 2, 13) == brute_distance(s, 2, 13)
    expected = [brute_distance(s, r, m) for r in (3, 1) for m in (20, 13, 6)]
    assert fengrao.distance(s, (3, 1), range(20, 0, -7)) == expected


def test_large_integers_are_exact():
    # From 2c - 1 on, the first distance is m + 1 - 2g.
    assert fengrao.distance([3, 5, 7], 1, 10**18 + 1) == 10**18 + 1 + 1 - 6


def test_a_request_and_a_reply_may_be_larger_than_a_pipe():
    ms = list(range(100, 50_000))
    assert fengrao.distance([3, 5, 7], 1, ms) == [m + 1 - 6 for m in ms]


def test_a_witness_attains_the_value():
    s = [4, 6, 9]
    questions = list(itertools.product([3, 2], [0, 10, 30]))
    for (r, m), chosen in zip(questions, fengrao.witness(s, [3, 2], [0, 10, 30]), strict=True):
        assert len(set(chosen)) == r and min(chosen) >= m and set(chosen) <= elements(s, 100)
        assert count_divisors(s, chosen) == brute_distance(s, r, m)
    chosen = fengrao.witness(s, 3)
    assert min(chosen) >= 23 and count_divisors(s, chosen) == brute_distance(s, 3, 23)


def test_pandas_takes_a_table_as_it_is():
    rows = fengrao.table([3, 5, 7], [1, 2], range(4, 7), witness=True)
    assert json.loads(json.dumps(rows)) == rows
    frame = pd.DataFrame(rows)
    expected = [[r, m, brute_distance([3, 5, 7], r, m)] for r in (1, 2) for m in (4, 5, 6)]
    assert frame[["r", "m", "value"]].to_numpy().tolist() == expected
    assert frame["value"].dtype == "int64"
    assert list(frame["witness"].map(len)) == list(frame["r"])


def test_a_time_limit_gives_bounds_and_never_a_value():
    s, r = HARD
    with pytest.raises(fengrao.Undecided) as one:
        fengrao.number(s, r, timeout=0.2)
    assert r - 1 <= one.value.lower < one.value.upper
    assert str(one.value.upper) in str(one.value)
    copy = pickle.loads(pickle.dumps(one.value))
    assert (type(copy), vars(copy), str(copy)) == (fengrao.Undecided, vars(one.value), str(one.value))

    with pytest.raises(fengrao.Undecided):
        fengrao.witness(s, r, timeout=0.2)
    [row] = fengrao.table(s, r, timeout=0.2)
    assert (row["value"], row["status"]) == (None, "bounds") and row["lower"] < row["upper"]


def test_the_bounds_of_a_list_keep_what_is_proved_and_hold_the_truth():
    s = [7, 10, 15]
    with pytest.raises(fengrao.Undecided) as caught:
        fengrao.number(s, [1, 4], method="search", budget=1)
    lower, upper = caught.value.lower, caught.value.upper
    assert lower[0] == upper[0] == 0
    assert lower[1] <= brute_number(s, 4) <= upper[1] and lower[1] < upper[1]


def test_a_method_that_does_not_apply_gives_no_bounds():
    with pytest.raises(fengrao.Undecided) as caught:
        fengrao.number([7, 10, 15], 4, method="formula")
    assert (caught.value.lower, caught.value.upper) == (None, None)


def test_the_bounds_of_hermitian_codes_are_their_true_weights():
    case = cases("codes/hermitian-weights.toml")[0]
    assert case["restricted"]
    for entry in case["restricted"]:
        question = dict(entry)
        expected = question.pop("expect")
        rows = fengrao.bounds(case["semigroup"], **question)
        assert [row["restricted"] for row in rows] == (expected if isinstance(expected, list) else [expected])
        assert {(row["code"], row["subcode"]) for row in rows} == {("evaluation", entry.get("relative"))}


def test_the_options_of_codes_reach_the_server():
    [row] = fengrao.bounds([3, 5, 7], 2, 6, field=8, length=23)
    assert (row["n"], row["code"], row["order"]) == (23, "dual", brute_distance([3, 5, 7], 2, 7))
    for option in ("colour", "op", "semigroup"):
        with pytest.raises(ValueError, match=option):
            fengrao.bounds([3, 5, 7], 2, 6, **{option: "1"})


def test_semigroups_are_listed():
    known = cases("gap/genus-0-to-6.toml")

    def those(test):
        return sorted(case["minimal_generators"] for case in known if test(case))

    assert sorted(fengrao.semigroups(range(7))) == those(lambda s: True)
    assert sorted(fengrao.semigroups(frobenius=5)) == those(lambda s: s["frobenius"] == 5)
    assert sorted(fengrao.semigroups(6, multiplicity="3..4", where="symmetric")) == those(
        lambda s: s["genus"] == 6 and s["conductor"] == 12 and s["multiplicity"] in (3, 4)
    )
    with pytest.raises(ValueError, match="consecutive"):
        fengrao.semigroups([2, 5])


def test_the_examples_of_the_manual_run(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    page = (CHECKOUT / "docs/reference/python.md").read_text(encoding="utf-8")
    examples = "\n".join([fengrao.__doc__, *re.findall(r"```pycon\n(.*?)```", page, re.DOTALL)])
    test = doctest.DocTestParser().get_doctest(examples, {}, "docs/reference/python.md", None, 0)
    result = doctest.DocTestRunner().run(test)
    assert result.failed == 0 and result.attempted > 10


def test_codes_by_dimension_pairs_and_their_tables():
    # The true weights and thresholds are counted in tests/library/curves.rs.
    rows = fengrao.bounds("klein", "1..k", k=4, code="evaluation")
    table = fengrao.bounds_latex("klein", "1..k", k=4, code="evaluation", wide=True)
    plot = fengrao.bounds_plot("klein", "1..k", 6, code="evaluation", timeout=60)
    assert [(row["best"], row["upper"]) for row in rows] == [(17, 20), (20, 21), (21, 22), (23, 23)]
    assert r"17 & 20 & 21 & \textbf{23}" in table and "[23, 4]" in plot
    pair = fengrao.bounds("hermitian(2)", "1..2", 5, code="evaluation", relative=3, sharing=True)
    assert [(row["privacy"], row["reconstruction"], row["css_k"]) for row in pair] == [(2, 4, 2), (4, 6, 2)]
    with pytest.raises(ValueError, match="either"):
        fengrao.bounds("klein", 1, 6, k=4)


def test_a_corpus_can_leave_out_a_class_and_fix_the_embedding_dimension():
    of_gap = [case for case in cases("gap/genus-0-to-6.toml") if len(case["minimal_generators"]) == 3]
    expected = [case["minimal_generators"] for case in of_gap if case["conductor"] != 2 * case["genus"]]
    found = fengrao.semigroups("0..6", embedding_dimension=3, where="not-symmetric")
    assert expected
    assert sorted(found) == sorted(expected)


def test_a_flag_may_be_one_of_numpy():
    [row] = fengrao.table([3, 5], 2, witness=pd.Series([True]).to_numpy()[0])
    assert len(row["witness"]) == 2
    with pytest.raises(ValueError, match="witness must be True or False"):
        fengrao.table([3, 5], 2, witness="no")


def test_plots_and_own_curves():
    assert "Feng-Rao distances" in fengrao.plot("suzuki(8)", [1, 2], "0..2c")
    with pytest.warns(fengrao.FengRaoWarning, match="assume"):
        (row,) = fengrao.bounds([3, 5, 7], 1, 25, code="evaluation", length=23, isometry_dual=True)
    assert (row["k"], row["upper"], row["exact"], row["assumed"]) == (22, 2, True, "isometry-dual")
