"""Writing and verifying certificates."""

import pytest
from support import FIXTURES, HARD, brute_distance, brute_number

import fengrao

EXAMPLE = FIXTURES / "certificates/worked-example.cert"


def test_a_stored_certificate_gives_its_values():
    proved = fengrao.verify(EXAMPLE)
    assert proved["generators"] == [7, 10, 15]
    assert [row["value"] for row in proved["rows"]] == [brute_number([7, 10, 15], r) for r in range(1, 5)]


def test_a_certificate_as_text():
    rows = fengrao.verify(certificate=fengrao.certify([4, 6, 9], range(1, 3), [7, 8]))["rows"]
    expected = [(r, m, brute_distance([4, 6, 9], r, m)) for r in (1, 2) for m in (7, 8)]
    assert [(row["r"], row["m"], row["value"]) for row in rows] == expected


def test_a_path_is_relative_to_the_folder_of_python_and_not_of_the_server(tmp_path, monkeypatch):
    fengrao.info("klein")
    monkeypatch.chdir(tmp_path)
    fengrao.certify([4, 6, 9], 3, path="é 1.cert")
    assert (tmp_path / "é 1.cert").is_file()
    assert fengrao.verify("é 1.cert")["rows"][0]["value"] == brute_number([4, 6, 9], 3)


def test_a_false_proof_is_told_from_bad_input(tmp_path):
    text = EXAMPLE.read_text()
    with pytest.raises(fengrao.FalseProof):
        fengrao.verify(certificate=text.replace("number 4 >= 14", "number 4 >= 15"))
    for bad in ({"certificate": text[:100]}, {"path": tmp_path / "missing"}, {"path": text}, {"path": 3}, {}):
        with pytest.raises(ValueError):
            fengrao.verify(**bad)
    with pytest.raises(ValueError, match="consecutive"):
        fengrao.certify([4, 6, 9], [1, 3])


def test_a_partial_certificate_passes_only_if_that_is_asked():
    text = EXAMPLE.read_text().replace("ask r 1..4", "ask r 1..5")
    with pytest.raises(fengrao.Undecided):
        fengrao.verify(certificate=text)
    assert fengrao.verify(certificate=text, partial=True)["complete"] is False

    with pytest.raises(fengrao.Undecided, match="not complete"):
        fengrao.certify(*HARD, timeout=0.2)
    with pytest.warns(fengrao.FengRaoWarning, match="not complete"):
        assert fengrao.certify(*HARD, timeout=0.2, partial=True).startswith("fengrao certificate ")
