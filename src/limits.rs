//! The sizes past which input is refused.
//!
//! Within them every value fits in an `i64`, and so in a TOML integer.

/// The largest multiplicity of a semigroup that no interval generates.
pub const MULTIPLICITY: u64 = 10_000_000;

/// The largest multiplicity `a` of ⟨a, …, a + b⟩.
pub const INTERVAL_MULTIPLICITY: u64 = 1_000_000_000;

/// The largest product of the multiplicity and the number of residues that the generators occupy,
/// which is the cost of the Apéry set. Intervals are exempt.
pub const APERY_WORK: u64 = 1_000_000_000;

/// The largest conductor, and the largest generator.
pub const CONDUCTOR: u64 = 1_000_000_000_000_000_000;

/// The largest `r`.
pub const R: u64 = 1_000_000_000_000_000_000;

/// The largest `m`.
pub const M: u64 = 4_000_000_000_000_000_000;

/// The most values in one query, and the most entries in one list of gaps, elements or divisors.
pub const VALUES: u64 = 1_000_000;

/// The largest integer whose divisors are listed.
pub const DIVIDEND: u64 = 100_000_000;

/// The most elements in all the witnesses of one query.
pub const WITNESS_ELEMENTS: u64 = 10_000_000;

/// The largest genus of a corpus.
pub const CORPUS_GENUS: u64 = 60;

/// The largest case file, in bytes.
pub const FILE_BYTES: u64 = 16 << 20;

/// The most lines, keys and values in a case file, counted by the characters `,=[` and line ends.
/// This and the next two keep one file within 1 GB of memory.
pub const FILE_ITEMS: u64 = 2_000_000;

/// The most tables in a case file, counted by `{`, `[[` and single dots.
pub const FILE_TABLES: u64 = 500_000;

/// The largest sum of the multiplicities in a case file, intervals aside.
pub const FILE_MULTIPLICITIES: u64 = 40_000_000;

/// The largest certificate, in bytes.
pub const CERTIFICATE_BYTES: u64 = 256 << 20;

/// The most steps in a certificate.
pub const CERTIFICATE_STEPS: u64 = 3_000_000;

/// The largest conductor of a certificate's semigroup.
pub const CERTIFICATE_CONDUCTOR: u64 = 4_000_000;

/// The largest multiplicity of a certificate's semigroup, and the longest list in a certificate.
pub const CERTIFICATE_MULTIPLICITY: u64 = 1 << 15;

/// The largest product of the conductor and the length of a list in a certificate.
pub const CERTIFICATE_WORK: u64 = 1 << 30;

/// The largest product of the conductor and the number of open nodes of a certificate's tree.
pub const CERTIFICATE_DEPTH: u64 = 1 << 28;

/// The largest Frobenius number of a corpus.
pub const CORPUS_FROBENIUS: u64 = 120;
