//! The first rows of a table, done once the numbers prove slow. They are mostly easy, and would
//! otherwise wait for a hard r.

use super::table::Table;
use crate::method::search::numbers::Numbers;
use crate::method::search::tuning::{BEFORE_PROBES, HEAD_CELLS, HEAD_STEPS};
use crate::method::search::work::Work;
use crate::method::{Estimate, Options, Region};

#[derive(Default)]
pub struct Head {
    waited: u64,
    cells: Option<std::vec::IntoIter<Estimate>>,
}

impl Head {
    /// The numbers have taken `steps` more. The table has these r and m.
    pub fn keep_up(
        &mut self,
        work: Work<'_>,
        numbers: &Numbers<'_>,
        (ranks, starts): (&[u64], &[u64]),
        steps: u64,
    ) {
        self.waited += steps;
        if self.waited < BEFORE_PROBES || self.cells.is_some() {
            return;
        }
        let easy = ranks.iter().take_while(|&&r| numbers.bounds(r).have_met());
        let ranks = &ranks[..easy.take(HEAD_CELLS / starts.len()).count()];
        let mut cells = Vec::new();
        if let Some(each) = HEAD_STEPS.checked_div((ranks.len() * starts.len()) as u64) {
            let budget = Some(work.options.budget.map_or(each, |budget| budget.min(each)));
            let options =
                &Options { budget, monitor: work.options.monitor.uncounted(), ..*work.options };
            let mut table =
                Table::new(Work { options, ..work }, numbers, starts, Region::ALL, None);
            ranks.iter().for_each(|&r| cells.extend(table.next_row(r, starts)));
        }
        self.cells = Some(cells.into_iter());
    }

    /// The next cell of the table, or its value from here if the table left it open.
    pub fn or(&mut self, cell: Estimate) -> Estimate {
        let own = self.cells.as_mut().and_then(Iterator::next);
        own.filter(|own| cell.is_open() && !own.is_open()).unwrap_or(cell)
    }
}
