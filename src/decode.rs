//! Turns a file's bytes into text, however it was saved.

use std::io::{self, BufRead, Read};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Encoding {
    /// UTF-8, with any other bytes read as Latin-1. Only comments and names can hang on that guess.
    Bytes,
    Utf16 {
        is_little: bool,
    },
}

const DAMAGED: &str = "the file starts as UTF-16 but is cut short or damaged";

impl Encoding {
    /// Without a mark, an ASCII character at the start shows the byte order.
    pub fn of(start: &[u8]) -> Result<Self, &'static str> {
        match start {
            [0xff, 0xfe, 0, 0, ..] | [0, 0, ..] | [_, 0, 0, 0, ..] => {
                Err("the file is UTF-32 or not text; save it as UTF-8")
            }
            [b'P', b'K', 3, 4, ..] | [0xd0, 0xcf, 0x11, ..] => {
                Err("the file is a workbook or an archive; save it as CSV")
            }
            [0xff, 0xfe, ..] | [_, 0, ..] => Ok(Self::Utf16 { is_little: true }),
            [0xfe, 0xff, ..] | [0, ..] => Ok(Self::Utf16 { is_little: false }),
            _ => Ok(Self::Bytes),
        }
    }

    /// The bytes of one code unit.
    pub fn width(self) -> usize {
        if self == Self::Bytes { 1 } else { 2 }
    }

    fn unit(self, bytes: &[u8]) -> u16 {
        match self {
            Self::Bytes => bytes[0].into(),
            Self::Utf16 { is_little: true } => u16::from_le_bytes([bytes[0], bytes[1]]),
            Self::Utf16 { is_little: false } => u16::from_be_bytes([bytes[0], bytes[1]]),
        }
    }

    /// The text, with nothing dropped or changed.
    pub fn decode(self, bytes: &[u8]) -> Result<String, &'static str> {
        if self == Self::Bytes {
            let mut text = String::new();
            for chunk in bytes.utf8_chunks() {
                text += chunk.valid();
                text.extend(chunk.invalid().iter().map(windows_1252));
            }
            return Ok(text);
        }
        let text = char::decode_utf16(bytes.chunks_exact(2).map(|pair| self.unit(pair)));
        text.collect::<Result<_, _>>().ok().filter(|_| bytes.len() % 2 == 0).ok_or(DAMAGED)
    }

    pub fn encode_ascii(self, text: &str) -> Vec<u8> {
        match self {
            Self::Bytes => text.into(),
            Self::Utf16 { is_little } => text
                .bytes()
                .flat_map(|byte| if is_little { [byte, 0] } else { [0, byte] })
                .collect(),
        }
    }

    /// Where each ASCII character is in `bytes`. They are the same characters as in the text.
    pub fn ascii(self, bytes: &[u8]) -> impl Iterator<Item = (usize, u8)> {
        let units = bytes.chunks_exact(self.width()).map(move |unit| self.unit(unit));
        (0..)
            .step_by(self.width())
            .zip(units)
            .filter(|&(_, unit)| unit < 128)
            .map(|(at, unit)| (at, unit as u8))
    }
}

/// This code page is Latin-1 but for the bytes from 128 to 159.
fn windows_1252(&byte: &u8) -> char {
    const OWN: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    byte.checked_sub(128).and_then(|at| OWN.chars().nth(at.into())).unwrap_or(byte.into())
}

/// The text, with `\n` for every line ending, or the reason that there is none.
pub(crate) fn decode(bytes: &[u8]) -> Result<String, &'static str> {
    Ok(trimmed(&Encoding::of(bytes)?.decode(bytes)?).replace("\r\n", "\n").replace('\r', "\n"))
}

fn trimmed(text: &str) -> &str {
    text.trim_start_matches('\u{feff}').trim_end_matches('\u{1a}')
}

/// The same text in pieces, for a file of any length. A piece ends after a `\n`, or in a long line
/// after a comma.
pub(crate) struct Pieces<R> {
    input: io::BufReader<io::Chain<io::Cursor<Vec<u8>>, R>>,
    encoding: Encoding,
    after_return: bool,
    has_guessed: bool,
}

/// The most bytes of a piece before it ends at a comma, and before it is refused.
const LONG: usize = 1 << 16;
const LONGEST: usize = 1 << 24;

impl<R: Read> Pieces<R> {
    pub fn new(mut input: R) -> io::Result<Self> {
        let mut start = Vec::new();
        input.by_ref().take(4).read_to_end(&mut start)?;
        let encoding = Encoding::of(&start).map_err(io::Error::other)?;
        Ok(Self {
            input: io::BufReader::new(io::Cursor::new(start).chain(input)),
            encoding,
            after_return: false,
            has_guessed: false,
        })
    }

    /// Whether some bytes so far were not Unicode, and were read as Latin-1.
    pub fn has_guessed(&self) -> bool {
        self.has_guessed
    }

    pub fn next(&mut self) -> io::Result<Option<String>> {
        let (mut bytes, mut unit, mut end) = (Vec::new(), [0; 2], "");
        let unit = &mut unit[..self.encoding.width()];
        while !self.input.fill_buf()?.is_empty() {
            self.input.read_exact(unit).map_err(|_| io::Error::other(DAMAGED))?;
            let code = u8::try_from(self.encoding.unit(unit)).unwrap_or(u8::MAX);
            match (std::mem::replace(&mut self.after_return, code == b'\r'), code) {
                (true, b'\n') => continue,
                (_, b'\n' | b'\r') => end = "\n",
                (_, b',') if bytes.len() > LONG => end = ",",
                _ if bytes.len() > LONGEST => return Err(io::Error::other("a line is too long")),
                _ => bytes.extend(&*unit),
            }
            if !end.is_empty() {
                break;
            }
        }
        self.has_guessed |=
            self.encoding == Encoding::Bytes && std::str::from_utf8(&bytes).is_err();
        let text = self.encoding.decode(&bytes).map_err(io::Error::other)?;
        Ok((!bytes.is_empty() || !end.is_empty()).then(|| trimmed(&text).to_owned() + end))
    }
}
