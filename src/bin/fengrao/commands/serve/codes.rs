//! The operation `bounds`.

use fengrao::codes::{Bound, Weights};
use serde::Serialize;

use super::reply::{Fault, Reply};
use super::request::Request;
use crate::commands::bounds::{Setting, Subject};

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
    let (r, m) = (request.range("r")?.selection(), request.range("m")?.selection());
    let reading = request.semigroup(reply)?;
    request.finish()?;

    let codes = setting.codes(&reading, &mut reply.warnings)?;
    let subject = Subject::new(&codes, &setting);
    let (r, m) = (r.spans(&reading.semigroup, 1), m.spans(&reading.semigroup, 0));
    reply.warnings.extend(subject.check_side(&m)?);
    let rows = codes.table(&r, &m, &options)?;
    reply.warnings.extend(subject.omissions(Some(&r), &m, &rows));
    let row = |weights: &Weights| Row {
        m: weights.m,
        r: weights.r,
        n: codes.length(),
        k: weights.dimension,
        order: weights.order.value(),
        goppa_like: weights.goppa_like.and_then(Bound::value),
        griesmer: weights.griesmer.and_then(Bound::value),
        restricted: weights.restricted.and_then(Bound::value),
        best: weights.best().lower,
        decided: weights.is_decided(),
    };
    reply.put("code", subject.kind()).put("lower_bound_on", subject.weight());
    reply.put("subcode", setting.subcode).put("rows", Vec::from_iter(rows.iter().map(row)));
    Ok(())
}
