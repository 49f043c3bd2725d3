//! Requests of every shape, drawn from a seed.

use fengrao::Semigroup;
use rand_core::Rng;
use rand_pcg::Pcg32;
use serde_json::{Value, json};

/// Small; hard; on curves; with closed forms; and past the size limits of the search.
const SEMIGROUPS: [&str; 12] = [
    "6,8,13",
    "101,127,153,179,211,233,257,283",
    "1009,1277,1499,1733,2111",
    "hermitian(256)",
    "suzuki(512)",
    "gk(9)",
    "skabelund(32)",
    "garcia-stichtenoth(2,12)",
    "3000..3002",
    "1001,1004,1007,1010",
    "5003,7001",
    "40001,40003,40007,41000,47001",
];

const CURVES: [&str; 5] =
    ["hermitian(256)", "hermitian(64)", "suzuki(512)", "gk(9)", "skabelund(32)"];

/// The most values of a request.
const CELLS: u64 = 20_000;

pub struct Request {
    pub line: String,
    pub input: String,
    /// What it prints at most: its values, and the elements of their witnesses.
    pub size: u64,
    /// The integers that one pass over its semigroup visits.
    pub pass: u64,
}

pub struct Draw(Pcg32);

/// Some values of r or of m.
struct List {
    values: Vec<u64>,
    text: String,
}

impl Draw {
    pub fn new(seed: u64) -> Self {
        Self(Pcg32::new(seed, 0))
    }

    fn below(&mut self, bound: u64) -> u64 {
        self.0.next_u64() % bound.max(1)
    }

    fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len() as u64) as usize]
    }

    /// From 1 to `most`, with each number of digits as likely as any other.
    pub fn sized(&mut self, most: u64) -> u64 {
        let digits = self.below(u64::from(most.max(1).ilog2()) + 1);
        ((1 << digits) + self.below(1 << digits)).min(most.max(1))
    }

    /// A long range, many single values, or something between.
    fn list(&mut self, first: u64, reach: u64, most: u64, has_holes: bool) -> List {
        let count = if self.below(2) == 0 { most } else { self.sized(most) };
        let runs = if has_holes { self.one_of(&[1, 3, 100]).min(count) } else { 1 };
        let length = if runs == 100 { 1 } else { count / runs };
        let stride = length + self.sized(reach / runs);
        let ends =
            Vec::from_iter((0..runs).map(|i| first + i * stride).map(|x| (x, x + length - 1)));
        let text =
            Vec::from_iter(ends.iter().map(|(first, last)| format!("{first}..{last}"))).join(",");
        List { values: ends.into_iter().flat_map(|(first, last)| first..=last).collect(), text }
    }

    fn ranks_and_starts(&mut self, s: &Semigroup, has_m: bool, has_holes: bool) -> (List, List) {
        let most = if has_m { self.one_of(&[1, 5, 100, CELLS]) } else { CELLS };
        let first = if self.below(2) == 0 { 1 } else { self.sized(s.genus()) };
        let r = self.list(first, s.genus(), most, has_holes);
        let first = self.one_of(&[0, 1, 2, 3, 4]) * s.conductor() / 2;
        let m = self.list(first, s.conductor(), CELLS / r.values.len() as u64, has_holes);
        (r, m)
    }

    /// A request for a command, or for an operation such as `serve table`.
    pub fn request(&mut self, kind: &str) -> Request {
        let name = self.one_of(if kind.ends_with("bounds") { &CURVES[..] } else { &SEMIGROUPS });
        let s: Semigroup = name.parse().unwrap();
        let has_m = kind.ends_with("distance") || !kind.ends_with("number") && self.below(2) == 0;
        let (r, m) = self.ranks_and_starts(
            &s,
            has_m || kind.ends_with("bounds"),
            !kind.ends_with("certify"),
        );
        let columns = if has_m { m.values.len() as u64 } else { 1 };
        let elements = r.values.iter().sum::<u64>() * columns;
        let has_witness = elements < 200_000 && self.below(3) == 0;
        let method = self.one_of(fengrao::method::Method::ALL);
        let method = self.one_of(&[fengrao::method::Solver::name(&method), "auto", "search"]);
        let budget = self.one_of(&[None, None, Some(100_000)]);

        let mut asked = json!({"semigroup": name, "r": r.text, "m": has_m.then_some(&m.text), "budget": budget});
        let (mut input, mut size) =
            (String::new(), 2 * CELLS + if has_witness { elements } else { 0 });
        let corpus = self.one_of(&[
            "--genus 5..40",
            "--frobenius 80",
            "--intervals 900",
            "--random 9000000",
        ]);
        let filter = self.one_of(&[
            "",
            "--where not-arf",
            "--where arf,symmetric",
            "--embedding-dimension 2",
        ]);
        let line = match kind.trim_start_matches("serve ") {
            "number" | "distance" | "table" => {
                (asked["method"], asked["witness"]) = (method.into(), has_witness.into());
                match self.below(6) {
                    0 => {
                        format!("{corpus} {filter} -r 1..g {}", if has_m { "-m c..2c" } else { "" })
                    }
                    _ => options(&asked),
                }
            }
            "bounds" => {
                let is_evaluation = self.below(2) == 0;
                asked["code"] = if is_evaluation { "evaluation" } else { "dual" }.into();
                asked["m"] = m.text.into();
                match self.below(4) {
                    0 => asked["k"] = asked["m"].take(),
                    1 => {
                        let subcode = if is_evaluation {
                            m.values[0] / 2
                        } else {
                            m.values.last().unwrap() + s.genus()
                        };
                        (asked["relative"], asked["sharing"]) =
                            (subcode.into(), (self.below(2) == 0).into());
                    }
                    _ => {}
                }
                options(&asked)
            }
            "certify" => options(&asked),
            "verify" => {
                input =
                    include_str!("../../../fixtures/certificates/suzuki-32-numbers.cert").into();
                asked = json!({"certificate": input});
                "-".into()
            }
            "check" => {
                let cell = self.one_of(&["1", ">= 1000000"]);
                input = format!("r{},value\n", if has_m { ",m" } else { "" });
                for r in &r.values {
                    let starts = m.values[..columns as usize].iter();
                    input.extend(starts.map(|m| {
                        if has_m { format!("{r},{m},{cell}\n") } else { format!("{r},{cell}\n") }
                    }));
                }
                size *= 4;
                format!("- --semigroup {name}")
            }
            "compare" => {
                let with = format!(
                    "--with \"env -u FENGRAO_STOP_TEST '{}' serve\"",
                    crate::common::PROGRAM
                );
                size = 1_000_000;
                format!(
                    "{with} 101,127,153,179,211,233,257,283 -r 90,92,94..99 -m {}",
                    self.list(500, 900, 100, true).text
                )
            }
            "laws" => format!("{corpus} {filter}"),
            "info" | "semigroups" => {
                asked = match kind {
                    "serve info" => json!({"semigroup": name}),
                    _ => {
                        json!({"genus": 60, "where": self.one_of(&["arf,symmetric", "not-arf", "telescopic"])})
                    }
                };
                format!("{corpus} {filter}")
            }
            "divisors" | "improved" => {
                asked =
                    json!({"semigroup": name, "of": (kind == "serve divisors").then_some(&m.text)});
                format!("{name} {} {}", m.text, self.one_of(&["", "--each"]))
            }
            "amenable" => format!(
                "{name} -r {} --limit 900000 {}",
                self.sized(40),
                self.one_of(&["", "--shadows"])
            ),
            "draw" => format!("101,127,153,179,211,233,257,283 --optimal {}", 40 + self.below(80)),
            other => panic!("no request is drawn for {other}"),
        };
        let pass = s.conductor().min(4_000_000) + s.multiplicity();
        match kind.strip_prefix("serve ") {
            Some(op) => {
                (asked["op"], asked["timeout"]) = (op.into(), 3600.into());
                Request { line: "serve".into(), input: asked.to_string(), size, pass }
            }
            None => Request { line: format!("{kind} {line}"), input, size, pass },
        }
    }
}

/// The keys of a request to `serve`, as the options of the command.
fn options(asked: &Value) -> String {
    let option = |(key, value): (&String, &Value)| {
        let dashes = if key.len() == 1 { "-" } else { "--" };
        match value {
            Value::Null | Value::Bool(false) => String::new(),
            Value::Bool(true) => format!(" --{key}"),
            _ if key == "semigroup" => format!(" {value}"),
            _ => format!(" {dashes}{key} {value}"),
        }
    };
    asked.as_object().unwrap().iter().map(option).collect()
}
