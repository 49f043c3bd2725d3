//! The notation and the corpora against NumericalSgps.

use std::path::Path;

use fengrao::{Class, Corpus, Semigroup, Span};

use crate::common::ROOT;
use crate::in_gap;

/// The value of each expression, which is an integer or a list of them.
fn values(expressions: &[String]) -> Vec<Vec<u64>> {
    let print = |text| format!("Print(Flat([{text}, []]), \";\");\n");
    let script: String = expressions.iter().map(print).collect();
    let script = format!(
        "LoadPackage(\"numericalsgps\", false);; SetPrintFormattingStatus(\"*stdout*\", false);\n{script}"
    );
    let output = in_gap(Path::new(ROOT), &script);
    let list = |text: &str| serde_json::from_str(text).unwrap_or_else(|_| panic!("{text}"));
    let values = Vec::from_iter(output.split_terminator(';').map(list));
    assert_eq!(values.len(), expressions.len());
    values
}

#[test]
#[ignore = "needs GAP"]
fn constructors_mean_what_they_do_in_gap() {
    let mut texts: Vec<String> = [
        r#"NumericalSemigroup("generators", 7, 10, 13)"#,
        r#"NumericalSemigroup("gaps", [1, 2, 3, 5, 6, 9])"#,
        r#"NumericalSemigroup("elements", [0, 6, 9, 12, 14])"#,
        r#"NumericalSemigroup("apery", [0, 11, 7, 13, 14])"#,
        "InductiveNumericalSemigroup([3, 2], [4, 14])",
        "InductiveNumericalSemigroup([4, 2], [5, 23])",
    ]
    .map(String::from)
    .into();
    for (a, b) in (2..9).flat_map(|a| [11, 24, 37].map(|b| (a, b))) {
        texts.push(format!("ModularNumericalSemigroup({a}, {b})"));
        texts.push(format!("ProportionallyModularNumericalSemigroup({}, {b}, 2)", a + 1));
        texts.push(format!("NumericalSemigroupByInterval({b}/{}, {b}/{a})", a + 1));
    }
    let gaps = values(&Vec::from_iter(texts.iter().map(|text| format!("Gaps({text})"))));
    for (text, gaps) in texts.iter().zip(gaps) {
        assert_eq!(Vec::from_iter(text.parse::<Semigroup>().unwrap().gaps()), gaps, "{text}");
    }
}

#[test]
#[ignore = "needs GAP"]
fn corpora_have_the_sizes_that_gap_finds() {
    let classes = [
        (Class::Symmetric, "IsSymmetric"),
        (Class::PseudoSymmetric, "IsPseudoSymmetric"),
        (Class::Arf, "IsArf"),
        (Class::Telescopic, "IsTelescopic"),
        (Class::Saturated, "IsSaturated"),
        (Class::AlmostSymmetric, "IsAlmostSymmetric"),
        (Class::Irreducible, "IsIrreducible"),
    ];
    assert_eq!(classes.map(|(class, _)| class), Class::ALL);
    let mut whole = Vec::new();
    for n in 1..=11 {
        whole.push((Corpus::by_genus(n.into()), format!("NumericalSemigroupsWithGenus({n})")));
        let list = format!("NumericalSemigroupsWithFrobeniusNumber({})", n + 6);
        whole.push((Corpus::by_frobenius((n + 6).into()), list));
    }
    let mut corpora = Vec::new();
    for (corpus, list) in whole {
        let corpus = corpus.unwrap();
        for (class, test) in classes {
            corpora.push((corpus.clone().with_class(class), format!("Number({list}, {test})")));
            let others = format!("Number({list}, s -> not {test}(s))");
            corpora.push((corpus.clone().without_class(class), others));
        }
        let some = corpus.clone().with_embedding_dimension(Span::new(3, 4).unwrap());
        corpora.push((some, format!("Number({list}, s -> EmbeddingDimension(s) in [3, 4])")));
        let some = corpus.clone().with_multiplicity(Span::new(3, 5).unwrap());
        corpora.push((some, format!("Number({list}, s -> Multiplicity(s) in [3 .. 5])")));
        corpora.push((corpus, format!("Length({list})")));
    }
    let arf = Corpus::by_genus(30.into()).unwrap().with_class(Class::Arf);
    corpora.push((arf, "Length(ArfNumericalSemigroupsWithGenus(30))".into()));
    let saturated = Corpus::by_frobenius(61.into()).unwrap().with_class(Class::Saturated);
    corpora.push((saturated, "Length(SaturatedNumericalSemigroupsWithFrobeniusNumber(61))".into()));
    let almost = Corpus::by_frobenius(25.into()).unwrap().with_class(Class::AlmostSymmetric);
    corpora
        .push((almost, "Length(AlmostSymmetricNumericalSemigroupsWithFrobeniusNumber(25))".into()));
    let intervals = Corpus::intervals(20).unwrap().with_class(Class::AlmostSymmetric);
    let count = "Sum([2 .. 20], a -> Number([1 .. a - 1], b -> IsAlmostSymmetric(NumericalSemigroup([a .. a + b]))))";
    corpora.push((intervals, count.into()));
    let symmetric = Corpus::by_genus(22.into()).unwrap().with_class(Class::Symmetric);
    corpora
        .push((symmetric, "Length(IrreducibleNumericalSemigroupsWithFrobeniusNumber(43))".into()));

    let counts = values(&Vec::from_iter(corpora.iter().map(|(_, count)| count.clone())));
    for ((corpus, text), count) in corpora.iter().zip(counts) {
        assert_eq!([corpus.iter().count() as u64], count[..], "{text}");
    }
}
