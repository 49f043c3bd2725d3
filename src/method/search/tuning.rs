//! The thresholds of the search, each with its reason. They were set by the benchmarks, on a mix of
//! curves, towers and unrelated generators. They change how long a proof takes, never a value.

// Threads.

/// Up to this genus a search ends before a sleeping thread would wake.
pub const SMALL_GENUS: u64 = 32;

/// The steps of an attempt that run on one thread: most attempts end within them.
pub const SERIAL_STEPS: u64 = 100_000;

/// The nodes of a round: enough to keep many threads busy, and fixed so that steps are too.
pub const TASKS: usize = 64;

/// The values of m in a piece of a table's row. Within a piece each starts from its neighbour's block.
pub const PIECE: usize = 64;

/// The steps for each node of a round. A round waits for its slowest node, so slices start short.
pub fn slice(spent: u64) -> u64 {
    (spent / 32).clamp(20_000, 500_000)
}

// One node.

/// What a node costs: a fixed part for copying it, and for each sum its vectors and their total.
#[inline(always)]
pub fn node_steps(sums: u64, width: usize) -> u64 {
    64 + sums * (width as u64 + 2)
}

/// A tree is about as deep as the side that it branches on, but rows have the Russian doll.
#[inline(always)]
pub fn branches_on_columns(rows: u32, columns: u32) -> bool {
    2 * columns < rows
}

/// Added to a member when its gain is weighed against it, so that the least does not always win.
#[inline(always)]
pub fn handicap(modulus: usize, reach: usize) -> usize {
    (modulus / 3).min(reach / 30 + 16) + 1
}

/// Skipping the members that cannot win saves a fifth of a node, but overlooks some that lose nothing.
/// Where classes are short, as in towers, those are many, and a tree can grow a thousandfold for it.
#[inline(always)]
pub fn pick_may_skip(modulus: usize, reach: usize) -> bool {
    reach > 2 * modulus
}

/// Where the generators lie close together, as on many curves, S comes in clusters. Then the cone of
/// a member is not told by its size, and weighing it shrinks a tree severalfold. Elsewhere it only costs.
pub fn is_clustered(multiplicity: u64, generator: u64) -> bool {
    3 * generator < 4 * multiplicity
}

/// Large, so that the loss nearly decides alone.
#[inline(always)]
pub fn handicap_by_columns(reach: usize) -> usize {
    reach / 3 + 1
}

// Sharing. It is tried only with a margin, in thousandths, that settles where its cuts pay for its
// misses.

pub const MARGIN_AFTER_A_CUT: i64 = 24;

/// A miss raises the margin by what it cost beside the rest of its node.
#[inline(always)]
pub fn margin_after_a_miss(wasted: u64, node_steps: u64) -> i64 {
    (4 * wasted / node_steps).min(64) as i64
}

/// How much of the `excess` shares each row asks for. Asking more leaves room for rows that come up
/// short, and pays the more, the more of the open rows must be chosen.
#[inline(always)]
pub fn extra_quota(excess: u64, missing: u64, open_rows: u64) -> u64 {
    excess * (3 * open_rows + 6 * missing) / (10 * open_rows)
}

/// A sharing that misses by less than one part in this is worth other quotas.
pub const NEAR_MISS: u64 = 64;

/// Those lie this part of the excess apart, and so many are tried at most.
pub const QUOTA_STRIDES: u64 = 3;
pub const QUOTAS_TRIED: usize = 4;

// Blocks from above.

/// Until the ladder has taken this many steps, it finds its own blocks soon enough.
pub const BEFORE_GREEDY: u64 = 4_000_000;

/// Greedy runs get one step for this many of the ladder and the probes.
pub const GREEDY_PART: u64 = 32;

/// The search for blocks that meet an ally's bound ends when so many runs have found nothing.
pub const MISSES_AFTER_AN_ALLY: usize = 32;

/// The steps of one guess: about a tenth of a second.
pub const GUESS_STEPS: u64 = 100_000_000;

/// The steps of all guesses for a table past the size limits, where there is nothing else to do.
pub const GUESS_STEPS_BEYOND: u64 = 4 * GUESS_STEPS;

/// A guess is charged this part of its steps, since most end early.
pub const GUESS_DISCOUNT: u64 = 16;

/// It tries multiples of this many generators, which often have few divisors.
pub const GUESS_MULTIPLES: usize = 16;

/// It spends this part of its steps on single elements, and grows so many of the best.
pub const GUESS_SCAN_PART: u64 = 3;
pub const GUESS_STARTS: usize = 16;

/// It compares ratios of divisors in units of this part, to stay in integers.
pub const GUESS_RATIO_UNIT: u64 = 64;

// Bounds from below.

/// Until the exact search has taken this many steps, it may well finish, and works alone.
pub const BEFORE_PROBES: u64 = 100_000_000;

/// The most r that are probed at once. Those between get their bounds by growth.
pub const PROBES: usize = 8;

/// How many r, and how many m, of a table have a cell that is probed.
pub const SAMPLED: usize = 4;

/// The most cells and steps for the first rows of a table, when they are done before the numbers.
pub const HEAD_CELLS: usize = 4096;
pub const HEAD_STEPS: u64 = BEFORE_PROBES / 8;

/// A ladder that will not meet a time limit gives way only once the time left is less than this many
/// times the time used.
pub const LEFT_BEFORE_GIVING_WAY: f64 = 5.0;

/// The pincer gets one step for this many of the exact search: many for a few cells, since they are
/// then the result, and few for a table.
pub fn pincer_part(cells: u64) -> u64 {
    if cells <= SAMPLED as u64 { 2 } else { 16 }
}

/// A refutation that costs fewer steps tells nothing about the next one.
pub const NEGLIGIBLE: u64 = 2_000_000;

/// A probe tries the other style of branching once its costs are large enough to compare.
pub const BEFORE_STYLE_RACE: u64 = 40_000_000;

/// A stride is at most this part of the gap, and changes by this part of itself.
pub const STRIDE_PARTS: u64 = 3;

/// A refutation that costs this many times all before it shortens the stride, or is given up.
pub const COSTLY: u64 = 2;
pub const HOPELESS: u64 = 4;

/// Under a time limit, the last refutation is planned for this part of the time left, since one that
/// does not end proves nothing. It is the last once that is less than so many times the one before.
pub const LAST_TRY_SHARE: f64 = 0.6;
pub const LAST_TRY_ROOM: f64 = 6.0;
