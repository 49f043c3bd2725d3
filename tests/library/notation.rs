//! Semigroups and ranges as people write them.

use fengrao::{Semigroup, Shard, Span};

use crate::{semigroup, span};

fn assert_all_mean(generators: &[u64], spellings: &[&str]) {
    let clean = Semigroup::from_generators(generators.iter().copied()).unwrap();
    for text in spellings {
        assert_eq!(semigroup(text), clean, "{text}");
    }
}

#[test]
fn spellings_of_generators() {
    let spellings = [
        "8,10,12,13",
        "8 10 12 13",
        " 8, 10, 12, 13, ",
        "8,\u{a0}10,\t12,\n13",
        "<8,10,12,13>",
        "⟨8,10,12,13⟩",
        "{8,10,12,13}",
        "(8,10,12,13)",
        "[ 8, 10, 12, 13 ]",
        r"\langle 8,10,12,13\rangle",
        r"$\left\langle 8,\,10,\,12,\,13\right\rangle$",
        r"\{8,10,12,13\}",
        "NumericalSemigroup(8,10,12,13);",
        "NumericalSemigroup([ 8, 10, 12, 13 ]);;",
        "NumericalSemigroupByGenerators([8,10,12,13])",
        "Suzuki(8)",
        "SUZUKI ( 8 )",
        "13,0,8,12,10,8,20,26",
        "8,10,12..13",
        "12..13 8 10",
    ];
    assert_all_mean(&[8, 10, 12, 13], &spellings);
}

#[test]
fn spellings_of_ranges() {
    let interval = ["19..23", "[ 19 .. 23 ]", "<19..23>", "19,20..23", "[19,20..23]", "19,…,23"];
    assert_all_mean(&[19, 20, 21, 22, 23], &interval);
    assert_all_mean(&[19, 20, 21, 22, 23], &[r"\langle 19,\ldots,23\rangle", "19..20,21..23"]);
    let stepped = ["[ 5, 7 .. 11 ]", "NumericalSemigroup([5,7..11]);", "5, 7, ..., 11"];
    assert_all_mean(&[5, 7, 9, 11], &stepped);
    assert_all_mean(&[5, 7, 8], &["5,7..8", "7..8,5", "5,7..7,8"]);
    assert_all_mean(&[5, 8, 11, 14], &["[5,8..14]"]);
    assert_all_mean(&[5, 7], &["5,7..7"]);
}

#[test]
fn spellings_of_gaps_and_elements() {
    let spellings = [
        "gaps(1,2,4)",
        "gaps(1..2, 4)",
        "elements(0,3,5)",
        "elements(3 5 6 7)",
        "NumericalSemigroupByGaps([1,2,4])",
        "NumericalSemigroupBySmallElements([0,3,5])",
        "Klein()",
    ];
    assert_all_mean(&[3, 5, 7], &spellings);
    assert_all_mean(&[1], &["1", "N", "ℕ", r"\mathbb{N}", "gaps()", "elements(0)", "0,1"]);
    assert_all_mean(&[4, 7], &["Norm_Trace(2, 3)", "norm trace(2 3)"]);
}

#[test]
fn refusals_name_their_cause() {
    let refused = [
        "",
        "0",
        "4,6",
        "3,-5",
        "3,,5",
        "3.5",
        "3,five",
        "<3,5",
        "gaps(1,2",
        "19-23",
        "23..19",
        "5,7..11",
        "[5,7..12]",
        "[5,5..12]",
        "1,000, 1,001",
        "1 200, 1 301",
        "{0,3,7,→}",
        "apery(0,4,7)",
        "kunz(1,3)",
        "NumericalSemigroup(\"colours\", 3, 5)",
        "<3,5>_",
        "gaps(0,1)",
        "gaps(1,2,3,8)",
        "gaps(1,18446744073709551615)",
        "elements(0,3,7)",
        "elements(0,2000001)",
        "susuki(8)",
        "curve(8)",
        "suzuki",
        "suzuki(16)",
        "suzuki(18)",
        "hermitian(6)",
        "hermitian(1)",
        "hermitian(0)",
        "hermitian(18446744073709551615)",
        "gk(1000003)",
        "norm-trace(2,1)",
        "norm-trace(2,64)",
        "garcia-stichtenoth(2,0)",
        "garcia-stichtenoth(2,16)",
        "klein(2)",
        "3,99999999999999999999",
        "3,1000000000000000001",
        "101,999999999999999999",
        "10000001,10000003",
        "1000000001..1000000002",
        "3,5,9..2000000",
        "[9999999,10000001..10000399]",
    ];
    let line = |text: &str| format!("{text:<34} {}\n", text.parse::<Semigroup>().unwrap_err());
    insta::assert_snapshot!(refused.map(line).concat());
}

#[test]
fn ranges_are_inclusive() {
    for text in ["1..10", " 1 .. 10 ", "[ 1 .. 10 ]", "1..=10"] {
        assert_eq!(text.parse(), Ok(span(1, 10)));
    }
    assert_eq!("7".parse(), Ok(span(7, 7)));
    for text in ["", "1..", "..3", "3..1", "1-3", "1,2", "-1", "1...3"] {
        assert!(text.parse::<Span>().is_err(), "{text}");
    }
}

#[test]
fn shards_count_from_one() {
    assert!("1/1".parse::<Shard>().is_ok());
    for text in ["0/2", "3/2", "1/0", "1", "a/b"] {
        assert!(text.parse::<Shard>().is_err(), "{text}");
    }
}

#[test]
fn complements_and_falling_ranges() {
    assert_all_mean(
        &[3, 5, 7],
        &[
            "N - {1,2,4}",
            "ℕ ∖ {1,2,4}",
            r"N \ {1,2,4}",
            r"N\{1,2,4}",
            r"S = \mathbb{N}\setminus\{1,2,4\}",
            "NumericalSemigroupByInterval([7/5,5/3])",
            "[7,5..3]",
            "7,5,…,3",
        ],
    );
    assert_eq!(fengrao::parse_list("[11,9..5]").unwrap(), [11, 9, 7, 5]);
    for text in ["N - {1,4}", "N {1,2,4}", "klein - {3}", "[11,9..4]", "[5,7..3]"] {
        assert!(text.parse::<Semigroup>().is_err(), "{text}");
    }
}

/// ⟨a, b⟩ is the semigroup of the interval [b/v, a/u], where bu − av = 1.
#[test]
fn modular_semigroups_may_have_a_large_conductor() {
    assert_all_mean(&[1500, 1501], &["ModularNumericalSemigroup( [ 1501, 2251500 ] )"]);
    assert_all_mean(&[2000, 2001], &["NumericalSemigroupByInterval(2000,2001)"]);
    assert_all_mean(&[40001, 40003], &["NumericalSemigroupByInterval(40001/20001,40003/20002)"]);
}
