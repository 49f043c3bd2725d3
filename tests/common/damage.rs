//! Certificates that must be refused, and seeded random damage, for both verifiers.

use fengrao::certificate::RefusalKind::{self, Unproved, Unreadable};
use rand_core::{Rng, SeedableRng};
use rand_pcg::Pcg32;

pub const EXAMPLE: &str = include_str!("../../fixtures/certificates/worked-example.cert");

/// Those that this release wrote. Every later release must accept them.
pub const FIXTURES: [&str; 4] = [
    EXAMPLE,
    include_str!("../../fixtures/certificates/distances.cert"),
    include_str!("../../fixtures/certificates/suzuki-8-distances.cert"),
    include_str!("../../fixtures/certificates/suzuki-32-numbers.cert"),
];

/// A text, with the line and the kind of its refusal, and a part of the cause that Rust gives.
pub type Bad = (String, usize, RefusalKind, &'static str);

pub fn forgeries() -> Vec<Bad> {
    let edit = |old: &str, new: &str| {
        assert!(EXAMPLE.contains(old), "{old}");
        EXAMPLE.replacen(old, new, 1)
    };
    let one_step = |generators: &str, step: &str| {
        format!("fengrao certificate 1\ngenerators {generators}\nask r 1..1\n1 {step}\nend 1\n")
    };
    let lines: Vec<&str> = EXAMPLE.lines().collect();
    let reordered = [&lines[..5], &[lines[6], lines[5]], &lines[7..]].concat().join("\n");
    let deep: String = (1..1000).map(|x| format!(" r{}", 4 * x)).collect();
    vec![
        (edit("3 <= 10", "3 <= 9"), 8, Unproved, "1 higher"),
        (edit("witness 77", "witness 74"), 8, Unproved, "fewer than r"),
        (edit("witness 77", "witness 66"), 8, Unproved, "66 is not"),
        (edit("witness 77", "witness 101"), 8, Unproved, "101 is not"),
        (edit("4 >= 14 tree w14", "4 >= 15 tree w15"), 11, Unproved, "fails"),
        (edit("4 >= 14", "4 >= 21"), 11, Unproved, "next to m refute"),
        (edit(" s3,4", ""), 11, Unproved, "a subtree is missing"),
        (edit("s3,4", "s3,4\n x"), 12, Unproved, "already complete"),
        (edit("s3,4", "x"), 11, Unproved, "enough rows"),
        (edit("s3,4", "s3,0"), 11, Unproved, "the shares do not"),
        (edit("r1 x", "r0 x"), 11, Unproved, "gains nothing"),
        (edit("r1 x", "r33 x"), 11, Unproved, "peeling has dropped"),
        (edit("w14,2", "w13,2"), 11, Unproved, "does not give the bound"),
        (edit("s3,4", "d2,6"), 11, Unproved, "does not give the bound"),
        (edit("d2,4", "d2,6"), 9, Unproved, "not proved before"),
        (edit("d2,4", "d2,8"), 9, Unproved, "not proved before"),
        (edit("d2,4", "d2,0"), 9, Unproved, "not proved before"),
        (edit("s3,4", "d5,2"), 11, Unproved, "from 1 to r"),
        (edit("7 10 15", "7 10 16"), 4, Unproved, "witness shows only"),
        (one_step("3 5", "distance 1 4 <= 2 witness 7"), 4, Unproved, "7 is not"),
        (reordered, 6, Unreadable, "expected step 3"),
        (String::new(), 1, Unreadable, "stops before"),
        (edit("end 8\n", ""), 11, Unreadable, "stops before"),
        (edit("end 8", "end 7"), 12, Unreadable, "expected `end 8`"),
        (edit("end 8", "end 8 9"), 12, Unreadable, "nothing more"),
        (edit("end 8", "end 8\nend 8"), 13, Unreadable, "nothing more"),
        (edit("certificate 1", "certificate 3"), 1, Unreadable, "upgrade"),
        (edit("fengrao", "other"), 1, Unreadable, "does not start"),
        (edit("s3,4", "s3,4,5"), 11, Unreadable, "expected a number"),
        (edit("r1 x", "r1 x1"), 11, Unreadable, "no rule"),
        (edit("s3,4", "é"), 11, Unreadable, "no rule"),
        (edit("s3,4", "s3,99999999999999999999"), 11, Unreadable, "is over"),
        (edit("witness 77", "witness 1000000001"), 8, Unreadable, "is over"),
        (edit("witness 77", "witness +77"), 8, Unreadable, "expected a number"),
        (edit("witness 77", "tree 77"), 8, Unreadable, "`witness`"),
        (edit("number 3 <=", "number 0 <="), 8, Unreadable, "at least 1"),
        (edit("number 3 <=", "distance 3 67 <="), 8, Unreadable, "m < 2c - 1"),
        (edit("1..4", "0..4"), 3, Unreadable, "a range"),
        (edit("1..4", "4..1"), 3, Unreadable, "a range"),
        (edit("1..4", "1..1000001"), 3, Unreadable, "a million"),
        (edit("1..4", "2..3 m 5..500005"), 3, Unreadable, "a million"),
        (edit("7 10 15", ""), 2, Unreadable, "least generator"),
        (edit("7 10 15", "0 7 10 15"), 2, Unreadable, "least generator"),
        (edit("7 10 15", "32769 32770"), 2, Unreadable, "least generator"),
        (edit("7 10 15", "10 15"), 2, Unreadable, "common factor"),
        (edit("7 10 15", "2 4000003"), 2, Unreadable, "too large"),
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
