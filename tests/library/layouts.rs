//! The rule of the list reader, on random lists in random layouts: the right semigroups, or a
//! message about the doubt.

use fengrao::list::{self, Options};
use fengrao::{Corpus, Semigroup};
use rand_core::Rng;
use rand_pcg::Pcg32;

struct Dice(Pcg32);

impl Dice {
    fn below(&mut self, bound: usize) -> usize {
        self.0.next_u32() as usize % bound
    }

    fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}

/// A heading, and a cell for each semigroup.
type Column = (String, Vec<String>);

fn column(heading: &str, list: &[Semigroup], cell: impl Fn(usize, &Semigroup) -> String) -> Column {
    (heading.into(), list.iter().enumerate().map(|(i, s)| cell(i, s)).collect())
}

fn semigroup_columns(dice: &mut Dice, list: &[Semigroup]) -> Vec<Column> {
    if dice.one_in(2) {
        let heading = dice.pick(&["generators", "Semigroup", "S", "gens", "generadores", "H(Q)"]);
        let (open, joint, close) = dice.pick(&[
            ("", " ", ""),
            ("", ",", ""),
            ("<", ",", ">"),
            ("[ ", ", ", " ]"),
            ("(", ", ", ")"),
        ]);
        return vec![column(heading, list, |_, s| {
            let numbers = Vec::from_iter(s.minimal_generators().map(|n| n.to_string()));
            format!("{open}{}{close}", numbers.join(joint))
        })];
    }
    let (stem, first) =
        dice.pick(&[("n", 1), ("n", 0), ("g", 1), ("a_", 1), ("Generator ", 1), ("", 0)]);
    let float = dice.pick(&["", "", ".0"]);
    let width = list.iter().map(Semigroup::embedding_dimension).max().unwrap() as usize;
    let one = |at: usize| {
        let heading = if stem.is_empty() {
            char::from(b'a' + at as u8).into()
        } else {
            format!("{stem}{}", first + at)
        };
        column(&heading, list, |_, s| {
            s.minimal_generators().nth(at).map(|n| format!("{n}{float}")).unwrap_or_default()
        })
    };
    (0..width).map(one).collect()
}

/// The text of a table, and whether its headings leave no room for doubt.
fn table(dice: &mut Dice, list: &[Semigroup]) -> (String, bool) {
    let (mut columns, has_header) = (semigroup_columns(dice, list), !dice.one_in(3));
    let is_spread = columns.len() > 1;
    if dice.one_in(2) {
        let stem = dice.pick(&["S", "Curve ", "#", "é", "A-", "my, own ", "x=", "(old) no. "]);
        let stem = if has_header || stem.starts_with(char::is_alphabetic) && stem != "x=" {
            stem
        } else {
            "T"
        };
        columns.insert(0, column("name", list, |i, _| format!("{stem}{}", i + 1)));
    }
    if dice.one_in(3) && (has_header || list.len() > 1) {
        let first = dice.below(2);
        columns.insert(
            0,
            column(dice.pick(&["#", "", "No.", "row"]), list, |i, _| (i + first).to_string()),
        );
    }
    // With no header, nothing tells one more number from one more generator.
    if has_header || !is_spread {
        let extras = [
            column("genus", list, |_, s| s.genus().to_string()),
            column("Frobenius number", list, |_, s| s.frobenius().to_string()),
            column("note", list, |i, _| ["see above", "new", "from a table"][i % 3].into()),
        ];
        for extra in extras {
            if dice.one_in(3) {
                let at =
                    if has_header && !columns[0].0.is_empty() && columns.iter().all(|c| c.0 != "a")
                    {
                        1 + dice.below(columns.len())
                    } else {
                        columns.len()
                    };
                columns.insert(at, extra);
            }
        }
    }
    let (mark, quotes_all) = (dice.pick(&[",", ", ", ";", "\t", "|"]), dice.one_in(4));
    let line = |cell: &dyn Fn(&Column) -> &String| {
        let quoted = |text: &String| {
            if quotes_all || text.contains(',') { format!("\"{text}\"") } else { text.clone() }
        };
        Vec::from_iter(columns.iter().map(cell).map(quoted)).join(mark)
    };
    let titles =
        ["", "", "Table 1\n", "My semigroups\n\n", "# saved on Monday\n", "Results, final\n"];
    let mut text = dice.pick(&titles).to_owned();
    if has_header {
        text += &(line(&|column| &column.0) + "\n");
    }
    for i in 0..list.len() {
        text += &(line(&|column| &column.1[i]) + dice.pick(&["\n", "\n", "\n", "\n\n"]));
    }
    (text, has_header)
}

fn labelled_lines(dice: &mut Dice, list: &[Semigroup]) -> String {
    let label = dice.pick(&[
        "Klein: ",
        "Example N: ",
        "SN = ",
        "N. ",
        "N) ",
        "Nuggets ",
        "Example N,",
        "SN\t",
    ]);
    let (open, joint, close) =
        dice.pick(&[("", ",", ""), ("", ", ", ""), ("", " ", ""), ("<", ",", ">")]);
    let line = |(i, s): (usize, &Semigroup)| {
        let numbers = Vec::from_iter(s.minimal_generators().map(|n| n.to_string())).join(joint);
        let label = if label == "Nuggets " {
            label.into()
        } else {
            label.replace('N', &(i + 1).to_string())
        };
        format!("{label}{open}{numbers}{close}\n")
    };
    list.iter().enumerate().map(line).collect()
}

fn saved(dice: &mut Dice, text: &str) -> Vec<u8> {
    let text = text.replace('\n', dice.pick(&["\n", "\r\n", "\r"]));
    match dice.below(4) {
        0 => format!("\u{feff}{text}").into(),
        1 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        2 => text.chars().map(|letter| letter as u8).collect(),
        _ => text.into(),
    }
}

#[test]
fn any_layout_gives_the_right_semigroups_or_says_its_doubt() {
    let (mut right, mut faults, trials) = (0, Vec::new(), 4000);
    for seed in 0..trials {
        let mut dice = Dice(Pcg32::new(seed, 0));
        let list = Vec::from_iter(Corpus::random(1 + dice.below(6) as u64, seed).iter());
        let (text, is_clear) = if dice.one_in(4) {
            (labelled_lines(&mut dice, &list), false)
        } else {
            table(&mut dice, &list)
        };
        let mut found = Vec::new();
        let bytes = saved(&mut dice, &text);
        let account =
            list::read_with("f", &bytes[..], &Options::default(), |m| found.push(m.semigroup));
        let is_right = account.is_ok() && found == list;
        let names_an_option = |account: &list::Account| {
            account.warnings.iter().any(|doubt| doubt.cause.contains("--"))
        };
        if is_right {
            right += 1;
        } else if is_clear || account.as_ref().is_ok_and(|account| !names_an_option(account)) {
            faults.push(format!("{text}gives {found:?} and {account:?}\n"));
        }
    }
    assert!(
        faults.is_empty(),
        "{} faults:\n{}",
        faults.len(),
        faults[..faults.len().min(12)].join("\n")
    );
    // Refusing everything would keep the rule too.
    assert!(100 * right >= 97 * trials, "only {right} are read");
}
