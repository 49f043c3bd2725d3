//! One cell, and its text in each format.

use serde::Serialize;

use crate::error::one_line;
use crate::report::escape::{latex, spreadsheet};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "cli", derive(clap::ValueEnum))]
pub enum Format {
    Human,
    Csv,
    Json,
    Latex,
}

impl Format {
    /// Whether programs read it, rather than people.
    pub fn is_data(self) -> bool {
        matches!(self, Self::Csv | Self::Json)
    }
}

#[derive(Clone, Copy)]
pub enum Cell<'a> {
    Empty,
    Number(i64),
    Flag(bool),
    /// A word of our own.
    Word(&'a str),
    /// A user's text.
    Text(&'a str),
    List(&'a [u64]),
    Generators(&'a [u64]),
    /// Not a value: only these bounds on it are proved.
    Between(u64, u64),
    /// Not a value: only this lower bound on it is proved.
    AtLeast(i64),
    AtMost(i64),
    /// A bound that is the weight itself. LaTeX sets it in bold.
    Sharp(i64),
}

/// Every value within the crate's limits fits.
impl From<u64> for Cell<'_> {
    fn from(number: u64) -> Self {
        Self::Number(number as i64)
    }
}

impl<'a, T: Into<Cell<'a>>> From<Option<T>> for Cell<'a> {
    fn from(value: Option<T>) -> Self {
        value.map_or(Self::Empty, Into::into)
    }
}

impl Cell<'_> {
    pub(super) fn is_numeric(self) -> bool {
        matches!(self, Self::Number(_) | Self::Sharp(_) | Self::AtLeast(_) | Self::AtMost(_))
    }

    pub(super) fn write(self, text: &mut String, format: Format) {
        match (self, format) {
            (Self::Empty, Format::Csv) => {}
            (Self::Empty, Format::Latex) => *text += "--",
            (Self::Empty, _) | (Self::List([]), Format::Human) => *text += "-",
            (Self::Number(number @ ..0), Format::Latex) => *text += &format!("${number}$"),
            (Self::Sharp(number), Format::Latex) => *text += &format!("\\textbf{{{number}}}"),
            (Self::Number(number) | Self::Sharp(number), _) => {
                *text += itoa::Buffer::new().format(number)
            }
            (Self::Flag(flag), _) => *text += if flag { "true" } else { "false" },
            (Self::Word(word), Format::Latex) => *text += &latex(word),
            (Self::Word(word), _) => *text += word,
            // The braces keep a leading [ or * from becoming an argument of the \\ before it.
            (Self::Text(own), Format::Latex) => *text += &format!("{{{}}}", latex(own)),
            (Self::Text(own), Format::Csv) => *text += &spreadsheet(own),
            (Self::Text(own), _) => *text += &one_line(own),
            (Self::Generators(list), Format::Latex) => {
                *text += "$\\langle ";
                join(text, list, if list.len() > 6 { ",\\allowbreak " } else { ", " });
                *text += "\\rangle$";
            }
            (Self::List(list) | Self::Generators(list), _) => join(text, list, " "),
            (Self::Between(lower, upper), Format::Latex) => {
                *text += &format!("$\\ge {lower}$, $\\le {upper}$")
            }
            (Self::Between(lower, upper), _) => {
                *text += ">= ";
                join(text, &[lower, upper], ", <= ")
            }
            (Self::AtLeast(lower), Format::Latex) => *text += &format!("$\\ge {lower}$"),
            (Self::AtLeast(lower), _) => *text += &format!(">= {lower}"),
            (Self::AtMost(upper), Format::Latex) => *text += &format!("$\\le {upper}$"),
            (Self::AtMost(upper), _) => *text += &format!("<= {upper}"),
        }
    }
}

fn join(text: &mut String, list: &[u64], separator: &str) {
    for (at, &number) in list.iter().enumerate() {
        *text += if at == 0 { "" } else { separator };
        *text += itoa::Buffer::new().format(number);
    }
}

impl Serialize for Cell<'_> {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match *self {
            Self::Empty => serializer.serialize_none(),
            Self::Number(number) | Self::Sharp(number) => number.serialize(serializer),
            Self::Flag(flag) => flag.serialize(serializer),
            Self::Word(text) | Self::Text(text) => text.serialize(serializer),
            Self::List(list) | Self::Generators(list) => list.serialize(serializer),
            Self::Between(lower, upper) => {
                serializer.collect_map([("lower", lower), ("upper", upper)])
            }
            Self::AtLeast(lower) => serializer.collect_map([("lower", lower)]),
            Self::AtMost(upper) => serializer.collect_map([("upper", upper)]),
        }
    }
}
