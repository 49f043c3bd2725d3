//! The operations `bounds` and `improved`.

use fengrao::codes::{Choice, Range, Setting};
use fengrao::report::table::Format;
use fengrao::rows::checks;
use fengrao::rows::weight::{Layout, labels};

use super::reply::{Fault, Reply};
use super::request::Request;

/// Its text may use n and k.
fn range(request: &mut Request, key: &str) -> Result<Range, Fault> {
    if request.is_text(key) {
        return Ok(request.parsed(key)?.expect("it is there"));
    }
    Ok(request.range(key)?.selection().into())
}

pub fn bounds(request: &mut Request, reply: &mut Reply) -> Result<(), Fault> {
    let options = request.effort()?;
    let setting = Setting {
        field: request.optional("field")?,
        length: request.optional("length")?,
        is_evaluation: match request.optional::<String>("code")?.as_deref() {
            None | Some("dual") => false,
            Some("evaluation") => true,
            Some(_) => return Err(Fault::input("`code` is \"dual\" or \"evaluation\"")),
        },
        is_isometry_dual: request.optional("isometry_dual")? == Some(true),
        subcode: request.optional("relative")?,
    };
    let r = range(request, "r")?;
    let choice = match (request.has("m"), request.has("k")) {
        (true, false) => Choice::PoleOrders(range(request, "m")?),
        (false, true) => Choice::Dimensions(range(request, "k")?),
        _ => return Err(Fault::input("give either `m` or `k`")),
    };
    let mut flag = |key| request.optional(key).map(|flag| flag == Some(true));
    let [has_sharing, has_latex, is_wide, has_plot] =
        [flag("sharing")?, flag("latex")?, flag("wide")?, flag("plot")?];
    if is_wide && !has_latex {
        return Err(Fault::input("`wide` shapes the table of `latex`, which was not asked"));
    }
    if is_wide && has_sharing {
        return Err(Fault::input("a `wide` table has no place for `sharing`"));
    }
    let reading = request.semigroup(reply)?;
    request.finish()?;

    let codes = setting.codes(&reading, "`length`", &mut reply.warnings)?;
    let chosen = codes.choose(Some(&r), &choice, &options)?;
    if chosen.is_cut_short {
        request.go_on("listing the codes")?;
    }
    let rows = chosen.rows;
    reply.warnings.extend(chosen.notes);
    let schemes = has_sharing.then(|| codes.sharing(&rows, &options)).transpose()?;
    if has_latex {
        let layout = Layout::new(&codes, &rows, schemes.as_deref(), Format::Latex);
        let (table, lines) = if is_wide { layout.wide()? } else { layout.long() };
        reply.put("latex", table.render(lines));
    }
    if has_plot {
        reply.put("plot", fengrao::plot::of_weights(&codes, &rows).to_svg()?);
    }
    for (key, cell) in labels(&codes) {
        reply.put(key, cell);
    }
    let layout = Layout::new(&codes, &rows, schemes.as_deref(), Format::Json);
    let (table, lines) = layout.long();
    reply.put_rows(&table, |write| lines.for_each(|cells| write(&cells)));
    Ok(())
}

pub fn improved(request: &mut Request, reply: &mut Reply) -> Result<(), Fault> {
    let setting = Setting { length: request.optional("length")?, ..Setting::default() };
    let d = request.has("d").then(|| request.range("d")).transpose()?.map(|d| d.selection());
    let reading = request.semigroup(reply)?;
    request.finish()?;
    let codes = setting.codes(&reading, "`length`", &mut reply.warnings)?;
    let count = move || {
        let mut notes = Vec::new();
        checks::count(&codes, d.as_ref(), &mut notes).map(|rows| (codes, rows, notes))
    };
    let (codes, rows, notes) = request.abandonable("counting divisors", count)??;
    reply.warnings.extend(notes);
    let (table, lines) = checks::table(&codes, &rows, Format::Json);
    reply.put_rows(&table, |write| lines.for_each(|cells| write(&cells)));
    Ok(())
}
