//! Settings and choices of codes, and the notes on what is left out, as in `docs/reference/codes.md`.
//!
//! `hermitian(2)` is ⟨2, 3⟩ with q = 4 and n = 8. `klein` is ⟨3, 5, 7⟩ with q = 8 and n = 23.

use fengrao::check::Checker;
use fengrao::codes::{Choice, Chosen, Codes, checks};
use fengrao::method::{Method, Options};
use fengrao::{Reading, case, limits};

use crate::codes::family;
use crate::{semigroup, span};

fn evaluation(text: &str) -> Codes {
    family(text).evaluation().unwrap()
}

fn choose(codes: &Codes, r: &str, m: &str) -> fengrao::Result<Chosen> {
    codes.choose(Some(&r.parse()?), &Choice::PoleOrders(m.parse()?), &Options::default())
}

/// The pole orders that have rows, and one note for each of `notes`, with those words.
#[track_caller]
fn assert_chosen(codes: &Codes, r: &str, m: &str, kept: &[u64], notes: &[&str]) {
    let chosen = choose(codes, r, m).unwrap();
    let mut orders = Vec::from_iter(chosen.rows.iter().map(|row| row.m));
    orders.dedup();
    assert_eq!(orders, kept);
    assert_eq!(chosen.notes.len(), notes.len(), "{:?}", chosen.notes);
    for (note, words) in chosen.notes.iter().zip(notes) {
        assert!(note.contains(words), "{note}");
    }
}

#[test]
fn each_m_or_r_with_no_weight_is_left_out_with_a_note() {
    // C(9) is the whole space, so C_8 is the last dual that is not 0.
    let (dual, code) = (family("hermitian(2)"), evaluation("hermitian(2)"));
    assert_chosen(&code, "1", "8..9", &[8, 9], &[]);
    assert_chosen(&code, "1", "8..11", &[8, 9], &["the last code has m = 9"]);
    assert_chosen(&dual, "1", "8..9", &[8], &["the last code has m = 8"]);
    assert_chosen(&code, "1..4", "4", &[4], &[]);
    assert_chosen(&code, "4", "3..4", &[4], &["each r past the dimension of a code is left out"]);

    let plain = family("klein").with_field(64).unwrap();
    assert_chosen(
        &plain.clone().evaluation().unwrap(),
        "1",
        "22..23",
        &[22],
        &["m < n = 23", "footprint"],
    );
    assert_chosen(&plain, "1", "22..23", &[22, 23], &["from m = 23 on"]);
    assert_chosen(&evaluation("klein"), "1", "22..23", &[22, 23], &[]);
}

#[test]
fn the_subcode_must_be_the_smaller_code() {
    let code = evaluation("hermitian(2)").relative_to(3).unwrap();
    let rule = "C(3) is a proper subcode of C(m) only for m > 3";
    assert_chosen(&code, "1", "4..5", &[4, 5], &[]);
    assert_chosen(&code, "1", "3..5", &[4, 5], &[rule]);
    assert_chosen(&code, "2", "4..5", &[5], &["less that of the subcode"]);
    assert!(choose(&code, "1", "2..3").unwrap_err().to_string().contains(rule));

    let dual = family("hermitian(2)").relative_to(3).unwrap();
    assert_chosen(&dual, "1", "1..3", &[1, 2], &["C_3 is a proper subcode of C_m only for m < 3"]);
    assert!(choose(&dual, "1", "3..4").is_err());
    assert_eq!((code.subcode(), code.is_evaluation()), (Some(3), true));
    assert_eq!((family("klein").subcode(), dual.is_evaluation()), (None, false));

    // 1 is a gap, so C(1) is C(0).
    let over_constants = evaluation("hermitian(2)").relative_to(0).unwrap();
    assert_chosen(&over_constants, "1", "1..2", &[2], &["C(1) is the subcode itself"]);
}

#[test]
fn with_no_length_a_range_cannot_use_it_but_equal_codes_are_still_known() {
    let codes = Codes::new(semigroup("3,5"));
    for (r, m) in [("1", "n"), ("n", "1"), ("1..k", "1")] {
        let cause = choose(&codes, r, m).unwrap_err().to_string();
        assert!(cause.contains("only if the length is known"), "{cause}");
    }
    // C_m changes at 3, 5, 6, 8 and 9. Of each code the greatest m is kept.
    let rows = codes.distinct(&choose(&codes, "1", "0..9").unwrap().rows);
    assert_eq!(Vec::from_iter(rows.iter().map(|row| row.m)), [2, 4, 5, 7, 8, 9]);
    let at = |m: u64| codes.hierarchy(1.into(), m.into(), &Options::default());
    assert!(at(limits::M - 1).is_ok() && at(limits::M).is_err());
}

#[test]
fn an_undetermined_dimension_is_at_most_that_of_the_code_before() {
    // C_22 has a check for each of the 20 elements up to 22.
    let klein = Codes::new(semigroup("klein")).with_length(23).unwrap();
    assert_eq!(
        (klein.dimension(22), klein.dimension(23), klein.ranks(23)),
        (Some(3), None, Some(3))
    );
}

#[test]
fn a_family_that_is_contradicted_gives_at_most_the_field_of_a_punctured_code() {
    let reading = Reading::of("hermitian(2)", None).unwrap();
    let settings = |field, length| {
        let (codes, contradicted) = Codes::of_reading(&reading, field, length).unwrap();
        (codes.field(), codes.length(), contradicted.is_some())
    };
    assert_eq!(settings(Some(4), None), (Some(4), Some(8), false));
    assert_eq!(settings(None, Some(8)), (Some(4), Some(8), false));
    assert_eq!(settings(Some(9), None), (Some(9), None, true));
    assert_eq!(settings(None, Some(7)), (Some(4), Some(7), true));
    assert_eq!(settings(None, Some(9)), (None, Some(9), true));
}

#[test]
fn the_restricted_bound_says_why_it_is_missing() {
    let restricted =
        |codes: &Codes, r| codes.restricted(Method::Search, span(1, r), 4, &Options::default());
    let elliptic = || Codes::new(semigroup("2,3"));
    let punctured = family("hermitian(2)").with_length(7).unwrap();
    for codes in [elliptic(), elliptic().with_length(8).unwrap(), punctured] {
        assert!(
            restricted(&codes, 1)
                .unwrap_err()
                .to_string()
                .contains("only if they are isometry-dual")
        );
    }
    assert!(family("klein").is_restricted() && evaluation("klein").is_restricted());

    // The weights of the [8, 4] code, from `fixtures/codes`.
    let code = evaluation("hermitian(2)");
    let weights = restricted(&code, 4).unwrap();
    assert!(weights.iter().map(|weight| weight.answer.value()).eq([4, 6, 7, 8].map(Some)));
    assert!(restricted(&code, 5).unwrap_err().to_string().contains("past the 4 weights"));
}

#[test]
fn improved_codes_have_a_row_for_each_distance() {
    // In ⟨2, 3⟩ the elements 0, 2, 3, 4, 5 have 1, 2, 2, 3, 4 divisors.
    let expected = [(None, 0), (Some(0), 1), (Some(3), 3), (Some(4), 4), (Some(5), 5)];
    for last in 1..=5 {
        let rows = checks(&semigroup("2,3"), span(1, last)).unwrap();
        let found = Vec::from_iter(rows.iter().map(|row| (row.m, row.improved)));
        assert_eq!(found, expected[..last as usize]);
    }
    // In ℕ, x has x + 1 divisors.
    assert_eq!(checks(&semigroup("1"), 5.into()).unwrap()[0].improved, 4);
}

#[test]
fn sharing_keeps_the_pairs_of_several_codes_apart() {
    let (codes, options) = (evaluation("hermitian(2)").relative_to(2).unwrap(), Options::default());
    let schemes =
        |m| codes.sharing(&codes.hierarchy(span(1, 8), m, &options).unwrap(), &options).unwrap();
    let together = schemes(span(3, 5));
    assert!(together.iter().map(|scheme| scheme.codimension).eq([1, 2, 2, 3, 3, 3]));
    assert_eq!(together, [3, 4, 5].map(|m| schemes(m.into())).concat());
}

#[test]
fn a_case_keeps_and_names_the_settings_of_its_codes() {
    let entry = "field = 4, length = 8, relative = 2, code = \"evaluation\", r = 1, m = 3";
    let text = format!(
        "[[case]]\nname = 'a'\nsemigroup = [2, 3]\nrestricted = [{{ {entry}, expect = 1 }}]"
    );
    let cases = case::parse("f.toml", text.as_bytes()).unwrap();
    assert!(cases[0].to_string().contains(entry), "{}", cases[0]);
    let report = Checker::default().check(&cases).to_string();
    assert!(report.contains("the restricted bound on d_1(C(3) over C(2)) for <2,3>"), "{report}");
}
