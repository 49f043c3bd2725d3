//! What the ending of a file's name promises.

use std::path::Path;

use crate::failure::Failure;
use crate::output::note;

/// Pictures that no command writes.
pub const PICTURES: [&str; 13] =
    ["png", "pdf", "jpg", "jpeg", "gif", "bmp", "tif", "tiff", "webp", "eps", "ps", "svgz", "emf"];

/// The other endings that a reader would take for a format.
const FORMATS: &str = "csv json tex xml svg tikz tsv jsonl ndjson toml yaml yml html htm rtf \
    xls xlsx ods doc docx odt dvi parquet sqlite gz bz2 xz zst zip tar tgz 7z";

/// In lower case.
pub fn of(path: &Path) -> Option<String> {
    Some(path.extension()?.to_str()?.to_lowercase())
}

/// The value of `--format` that an ending stands for.
pub fn format<F: clap::ValueEnum>(ending: &str) -> Option<F> {
    let name = match ending {
        "tex" => "latex",
        "xml" => "junit",
        other => other,
    };
    F::from_str(name, false).ok()
}

/// The ending, if it names a format.
pub fn promise(path: &Path) -> Option<String> {
    of(path).filter(|ending| {
        PICTURES.contains(&&ending[..]) || FORMATS.split(' ').any(|known| known == ending)
    })
}

/// Refuses an ending that names none of the formats `F`. If one was `chosen`, that is a warning.
pub fn ensure_kept<F: clap::ValueEnum>(path: &Path, chosen: Option<F>) -> Result<(), Failure> {
    let Some(ending) = promise(path).filter(|ending| format::<F>(ending).is_none()) else {
        return Ok(());
    };
    let path = path.display();
    if let Some(chosen) = chosen.and_then(|chosen| chosen.to_possible_value()) {
        note(&format!("warning: {path} gets the format {}, and not .{ending}", chosen.get_name()));
        return Ok(());
    }
    let kept = Vec::from_iter(FORMATS.split(' ').filter(|ending| format::<F>(ending).is_some()));
    Err(Failure(format!(
        "{path}: this command cannot write .{ending}; end the name in .{} or .txt, or give --format",
        kept.join(", .")
    )))
}
