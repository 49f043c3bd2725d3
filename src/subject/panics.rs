//! Turns the panic of a Rust subject into a fault of the question that it was asked.

use std::cell::RefCell;
use std::panic::{self, AssertUnwindSafe};
use std::sync::Once;

use super::{Response, Subject};
use crate::Semigroup;
use crate::error::one_line;
use crate::method::Question;

const PANICKED: &str = "panicked";

thread_local! {
    /// While this thread asks a subject: where that panicked, if it did.
    static PLACE: RefCell<Option<String>> = const { RefCell::new(None) };
}

pub(super) fn ask(subject: &mut dyn Subject, s: &Semigroup, question: Question) -> Response {
    // Thousands of messages would bury the report. Every other panic goes to the earlier hook.
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let earlier = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            let place = info.location().map(|place| format!(" at {place}")).unwrap_or_default();
            let note =
                |asking: &RefCell<Option<String>>| asking.borrow_mut().as_mut().map(|x| *x = place);
            if !matches!(PLACE.try_with(note), Ok(Some(()))) {
                earlier(info);
            }
        }));
    });
    let outer = PLACE.replace(Some(String::new()));
    let response = panic::catch_unwind(AssertUnwindSafe(|| subject.ask(s, question)));
    let place = PLACE.replace(outer).unwrap_or_default();
    response.unwrap_or_else(|payload| {
        let text = payload.downcast_ref::<String>().map(String::as_str);
        let message = text.or(payload.downcast_ref::<&str>().copied()).unwrap_or("no message");
        Response::Fault(format!("{PANICKED}{place}: {}", one_line(message)))
    })
}

/// Whether the subject was there to be asked, even if it then panicked.
pub(super) fn shows_life(response: &Response) -> bool {
    match response {
        Response::Fault(cause) => cause.starts_with(PANICKED),
        response => *response != Response::Silence,
    }
}
