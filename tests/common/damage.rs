//! Certificates that must be refused, and seeded random damage, for every verifier.

use fengrao::certificate::RefusalKind::{self, Unproved, Unreadable};
use include_dir::{Dir, include_dir};
use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;

pub const EXAMPLE: &str = include_str!("../../fixtures/certificates/worked-example.cert");

/// Four of format 1, then one of format 2. Every later release must accept them.
pub const FIXTURES: [&str; 5] = [
    EXAMPLE,
    include_str!("../../fixtures/certificates/distances.cert"),
    include_str!("../../fixtures/certificates/suzuki-8-distances.cert"),
    include_str!("../../fixtures/certificates/suzuki-32-numbers.cert"),
    include_str!("../../fixtures/certificates/column-zero.cert"),
];

/// It takes every liberty that the format allows.
pub const ODD_LAYOUT: &str = include_str!("../../fixtures/certificates/odd-layout.cert");

static REFUSED: Dir<'_> = include_dir!("$CARGO_MANIFEST_DIR/fixtures/certificates/refused");

/// A text, with the line and the kind of its refusal, and a part of the cause that Rust gives.
pub type Bad = (String, usize, RefusalKind, &'static str);

/// The files of `fixtures/certificates/refused`, and those that are too large to store.
pub fn forgeries() -> Vec<Bad> {
    let read = |name: &str| REFUSED.get_file(name).expect(name).contents_utf8().unwrap();
    let stored = read("expected.tsv").lines().skip(1).map(|row| {
        let [file, status, line, _, cause] = row.split('\t').collect::<Vec<_>>()[..] else {
            panic!("{row}")
        };
        let kind = [Unproved, Unreadable][status.parse::<usize>().unwrap() - 1];
        (read(file).to_owned(), line.parse().unwrap(), kind, cause)
    });
    let stored: Vec<Bad> = stored.collect();
    assert_eq!(stored.len() + 1, REFUSED.files().count(), "a file has no row");
    [stored, oversized()].concat()
}

fn oversized() -> Vec<Bad> {
    let edit = |old: &str, new: &str| {
        assert!(EXAMPLE.contains(old), "{old}");
        EXAMPLE.replacen(old, new, 1)
    };
    let one_step = |generators: &str, step: &str| {
        format!("fengrao certificate 1\ngenerators {generators}\nask r 1..1\n1 {step}\nend 1\n")
    };
    let deep: String = (1..1000).map(|x| format!(" r{}", 4 * x)).collect();
    vec![
        (edit("7 10 15", &format!("2 65537{}", " 2".repeat(16383))), 2, Unreadable, "too large"),
        (edit("7 10 15", &"7 10 15 ".repeat(11000)), 2, Unreadable, "over 32768"),
        (
            one_step("2 65537", &format!("number 1 <= 0 witness{}", " 131071".repeat(16385))),
            4,
            Unreadable,
            "too long",
        ),
        (
            one_step("4 1300001", &format!("number 1 >= 1950000 tree{deep}")),
            4,
            Unreadable,
            "too deep",
        ),
    ]
}

/// `count` copies of a certificate, each with one to three slips.
pub fn damaged(text: &str, seed: u64, count: usize) -> impl Iterator<Item = String> {
    let mut random = Pcg32::seed_from_u64(seed);
    let words = |line: &str| line.split(' ').map(String::from).collect();
    let lines: Vec<Vec<String>> = text.lines().map(words).collect();
    (0..count).map(move |_| {
        let mut below = |bound: usize| random.next_u32() as usize % bound;
        let mut lines = lines.clone();
        for _ in 0..1 + below(5) / 3 + below(9) / 8 {
            let [i, other] = [(); 2].map(|()| 1 + below(lines.len() - 1));
            let [j, k] = [i, other].map(|line| below(lines[line].len()));
            match below(16) {
                0 => lines.swap(i, other),
                1 if lines[i].len() > 1 => drop(lines[i].remove(j)),
                2 => lines[i][j] = lines[other][k].clone(),
                3 => lines[i].truncate(j + 1),
                4 => lines[i][j] = "x".into(),
                // The proof of another step, for this claim.
                5 | 6 if lines[i].len().min(lines[other].len()) > 7 => {
                    lines[i] = [&lines[i][..7], &lines[other][7..]].concat();
                }
                _ => lines[i][j] = nudged(&lines[i][j], below(2), [1, -1, 1, -1, 2, -3][below(6)]),
            }
        }
        lines.iter().map(|line| line.join(" ") + "\n").collect()
    })
}

/// The word with `by` added to its first or to its last number.
fn nudged(word: &str, which: usize, by: i64) -> String {
    let runs = word.as_bytes().chunk_by(|p, q| p.is_ascii_digit() == q.is_ascii_digit());
    let mut runs: Vec<String> = runs.map(|run| String::from_utf8_lossy(run).into()).collect();
    let mut numbers = runs.iter_mut().filter_map(|run| Some((run.parse::<i64>().ok()?, run)));
    if let Some((number, run)) = if which == 0 { numbers.next() } else { numbers.last() } {
        *run = (number + by).max(0).to_string();
    }
    runs.concat()
}
