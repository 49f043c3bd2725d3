//! The operation `bounds`.

use fengrao::codes::{Bound, Choice, RampScheme, Range, Weights};
use fengrao::report::table::Format;
use serde::Serialize;

use super::reply::{Fault, Reply};
use super::request::Request;
use crate::commands::bounds::{Layout, Setting, caption, plot};

#[derive(Serialize)]
struct Row {
    m: u64,
    r: u64,
    n: Option<u64>,
    k: Option<u64>,
    order: Option<i64>,
    goppa_like: Option<i64>,
    griesmer: Option<i64>,
    restricted: Option<i64>,
    best: i64,
    decided: bool,
    #[serde(flatten)]
    scheme: Option<Scheme>,
}

#[derive(Serialize)]
struct Scheme {
    privacy: u64,
    reconstruction: u64,
    css_k: u64,
    css_dz: u64,
    css_dx: u64,
}

impl From<RampScheme> for Scheme {
    fn from(
        RampScheme { privacy, reconstruction, codimension, css_dz, css_dx, .. }: RampScheme,
    ) -> Self {
        Self { privacy, reconstruction, css_k: codimension, css_dz, css_dx }
    }
}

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

    let codes = setting.codes(&reading, &mut reply.warnings)?;
    let chosen = codes.choose(Some(&r), &choice, &options)?;
    let rows = chosen.rows;
    reply.warnings.extend(chosen.notes);
    let schemes = has_sharing.then(|| codes.sharing(&rows, &options)).transpose()?;
    if has_latex {
        let layout = Layout::new(&codes, &rows, schemes.as_deref(), Format::Latex);
        let (table, lines) = if is_wide { layout.wide()? } else { layout.long() };
        reply.put("latex", table.render(lines));
    }
    if has_plot {
        reply.put("plot", plot(&codes, &rows).to_svg()?);
    }
    let scheme = |at: usize| schemes.as_ref().map(|schemes| schemes[at]);
    let row = |(at, weights): (usize, &Weights)| Row {
        m: weights.m,
        r: weights.r,
        n: codes.length(),
        k: weights.dimension,
        order: weights.order.value().filter(|_| codes.has_order_bound()),
        goppa_like: weights.goppa_like.and_then(Bound::value),
        griesmer: weights.griesmer.and_then(Bound::value),
        restricted: weights.restricted.and_then(Bound::value),
        best: weights.best().lower,
        decided: weights.is_decided() && scheme(at).is_none_or(|scheme| scheme.is_decided),
        scheme: scheme(at).map(Scheme::from),
    };
    reply.put("code", caption::kind(&codes)).put("lower_bound_on", caption::weight(&codes));
    reply
        .put("subcode", setting.subcode)
        .put("rows", Vec::from_iter(rows.iter().enumerate().map(row)));
    Ok(())
}
