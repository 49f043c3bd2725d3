//! Sends rows on as they come: in pieces for programs, and in pages for people.

use std::io::{self, Write};

use super::{Cell, Format, Rows, Table, human, latex};

impl Table {
    pub fn writer<W: Write>(&self, mut out: W) -> io::Result<Writer<'_, W>> {
        match self.format {
            Format::Csv => {
                let mut header = self.rows();
                header.push(&Vec::from_iter(self.columns.iter().map(|c| Cell::Word(&c.name))));
                out.write_all(&header.into_bytes())?;
            }
            Format::Json => out.write_all(b"[")?,
            Format::Human | Format::Latex => {}
        }
        Ok(Writer { out, pending: self.rows(), is_first: true, widths: Vec::new() })
    }

    /// The whole table as text.
    pub fn render<'a, R: AsRef<[Cell<'a>]>>(&self, rows: impl IntoIterator<Item = R>) -> String {
        let written = self.writer(Vec::new()).and_then(|mut writer| {
            rows.into_iter().try_for_each(|row| writer.push(row.as_ref()))?;
            writer.finish()
        });
        String::from_utf8_lossy(&written.expect("writing to memory")).into_owned()
    }
}

/// Sends a table to `out`, which should be buffered.
pub struct Writer<'t, W> {
    out: W,
    pending: Rows<'t>,
    is_first: bool,
    /// Of the human format's columns. They never shrink from one page to the next.
    widths: Vec<usize>,
}

impl<'t, W: Write> Writer<'t, W> {
    pub fn push(&mut self, cells: &[Cell<'_>]) -> io::Result<()> {
        self.pending.push(cells);
        if self.pending.is_full() { self.send() } else { Ok(()) }
    }

    pub fn append(&mut self, rows: Rows<'t>) -> io::Result<()> {
        if rows.table.format.is_data() {
            self.send()?;
            return self.send_data(rows);
        }
        self.pending.numeric.resize(rows.table.columns.len(), false);
        self.pending.numeric.iter_mut().zip(&rows.numeric).for_each(|(all, some)| *all |= some);
        let before = self.pending.text.len();
        self.pending.ends.extend(rows.ends.iter().map(|end| before + end));
        self.pending.text += &rows.text;
        self.pending.count += rows.count;
        if self.pending.is_full() { self.send() } else { Ok(()) }
    }

    /// Closes the table, and hands back `out`, flushed.
    pub fn finish(mut self) -> io::Result<W> {
        self.send()?;
        match (self.pending.table.format, &self.pending.table.caption) {
            (Format::Json, _) => self.out.write_all(b"\n]\n")?,
            (Format::Human, Some(caption)) => writeln!(self.out, "\n{}", caption.plain)?,
            _ => {}
        }
        self.out.flush().map(|()| self.out)
    }

    fn send(&mut self) -> io::Result<()> {
        let table = self.pending.table;
        if self.pending.count == 0 && (table.format.is_data() || !self.is_first) {
            return Ok(());
        }
        let rows = std::mem::replace(&mut self.pending, table.rows());
        match table.format {
            Format::Csv | Format::Json => return self.send_data(rows),
            Format::Human => human::write(&mut self.out, &rows, &mut self.widths, self.is_first)?,
            Format::Latex => latex::write(&mut self.out, &rows, self.is_first)?,
        }
        self.is_first = false;
        Ok(())
    }

    fn send_data(&mut self, rows: Rows<'t>) -> io::Result<()> {
        // Each JSON row starts with the comma that follows the one before.
        let is_opening = rows.count > 0 && std::mem::take(&mut self.is_first);
        let comma = usize::from(is_opening && rows.table.format == Format::Json);
        self.out.write_all(&rows.into_bytes()[comma..])
    }
}
