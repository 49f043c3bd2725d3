//! All that differs between operating systems. `unix.rs` and `windows.rs` have the same items, and
//! no other file asks which system it is on.
//!
//! macOS cannot be run in CI, so this is how it differs from Linux in the calls that the crate
//! makes. `tests/cli/apple.rs` injects them.
//!
//! | Call | On macOS | So |
//! |---|---|---|
//! | `sync_all` | It is `F_FULLFSYNC`, which SMB and some exFAT disks refuse. | [`flush`] falls back on `fsync`, and then goes without. |
//! | `poll` | It watches only the events that are asked for, and cannot watch a terminal. | [`wait_until_abandoned`] asks whether it could write. |
//! | `fchmod`, `fchown` | Such disks have one mode and one owner for all files. | Permissions are set only if they differ. |
//! | `flock` | Such disks may refuse it. | A run goes without its lock. |
//! | `fstat` | FAT gives all empty files one inode. | At worst an empty output is taken for an empty input, and refused. |
//! | `rename` | It can fail on a share while another program has the file open. | The result stays under its draft's name. |
//! | `open` | Names that differ in case, or in the form of an accent, are one file. | The disk is asked whether two names clash. |
//! | `killpg` | It fails with `EPERM` if all of the group have ended. | Its result is not used. |
//! | `/dev/fd` | Its entries are not links, and opening one copies the descriptor. | They are known by their folder, and never followed. |
//! | `/proc` | There is none. | A shell shows which signals are ignored. |

#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod this;

pub use this::*;
