//! A request whose lists have holes is one piece of work.

use fengrao::codes::{Choice, Codes};
use fengrao::method::{Answer, Estimates, Method, Monitor, Options, Query, Reason};
use fengrao::{Selection, Semigroup};

use crate::{semigroup, up_to_genus};

fn tabulate(
    method: Method,
    s: &Semigroup,
    r: &str,
    m: Option<&str>,
    options: &Options,
) -> Estimates {
    let m: Option<Selection> = m.map(|m| m.parse().unwrap());
    method
        .tabulate(s, &Query::selected(s, &r.parse().unwrap(), m.as_ref()).unwrap(), options)
        .unwrap()
}

#[test]
fn values_and_witnesses_are_those_of_the_definition() {
    let options = Options::default().with_witnesses();
    for s in up_to_genus(7).into_iter().chain(["6,8,13", "7,10,15", "8,10,12,13"].map(semigroup)) {
        for (r, m) in [("1,3,5", "0,2,5,6,11,c,2c-2,2c+3"), ("2,6", "1,4,7,10,13,16,19,22,31")] {
            let [found, expected] =
                [Method::Search, Method::Definition].map(|x| tabulate(x, &s, r, Some(m), &options));
            for ((question, found), (_, expected)) in
                found.in_order().into_iter().zip(expected.in_order())
            {
                let (value, witness) = (expected.answer.value().unwrap(), found.witness().unwrap());
                assert_eq!(found.answer.value(), Some(value), "{}", question.about(&s));
                assert!(witness.len() as u64 == question.r() && Some(witness[0]) >= question.m());
                assert_eq!(s.count_divisors(witness), value, "{}", question.about(&s));
            }
        }
    }
}

#[test]
fn open_bounds_are_true_and_no_weaker_than_another_row_implies() {
    let s = semigroup("31,37,43,59,71");
    for m in [None, Some("0,40,42,100,170,171,260,400,1000")] {
        let r = "1,2,4,9,10,20,400";
        let truth = tabulate(Method::Search, &s, r, m, &Options::default());
        let mut open = 0;
        for (&method, budget) in
            Method::ALL.iter().flat_map(|method| [0, 300, 30_000].map(|steps| (method, steps)))
        {
            let table = tabulate(
                method,
                &s,
                r,
                m,
                &Options::default().with_budget(budget).with_witnesses(),
            );
            let rows = table.in_order();
            for ((question, estimate), (_, truth)) in rows.iter().zip(truth.in_order()) {
                let Answer::OutOfBudget(bounds) = estimate.answer else { continue };
                open += 1;
                assert!((bounds.lower..=bounds.upper).contains(&truth.answer.value().unwrap()));
                if let (Some(witness), Some(m)) = (estimate.witness(), question.m()) {
                    assert!(witness[0] >= m && s.count_divisors(witness) <= bounds.upper);
                }
                for (other, known) in
                    rows.iter().filter(|(x, _)| x.r() <= question.r() && x.m() <= question.m())
                {
                    let implied =
                        known.bounds().map_or(0, |known| known.lower + question.r() - other.r());
                    assert!(
                        bounds.lower >= implied,
                        "{method:?}, {budget}: {other:?} and {question:?}"
                    );
                }
            }
        }
        assert!(open > 20);
    }
}

#[test]
fn holes_cost_no_more_steps_than_the_range_around_them() {
    let s = semigroup("29,34,41,47,55");
    let steps = |r: &str, m: Option<&str>| {
        let options = Options::default();
        tabulate(Method::Search, &s, r, m, &options);
        options.monitor.steps()
    };
    assert!(steps("2,4,6,8,10,12,14,16,18,20", None) <= steps("2..20", None));
    let whole = steps("2..10", Some("100..220"));
    for stride in [2, 3, 4, 10, 60] {
        let m = Vec::from_iter((100..=220).step_by(stride).map(|m| m.to_string())).join(",");
        assert!(steps("2,4,6,8,10", Some(&m)).max(steps("2..10", Some(&m))) <= whole, "{stride}");
    }
}

#[test]
fn codes_with_holes_have_the_rows_of_the_whole_table() {
    let codes = Codes::new(semigroup("suzuki(8)")).with_field(8).unwrap().with_length(64).unwrap();
    for codes in [codes.clone(), codes.evaluation().unwrap()] {
        let rows = |r: &str, m: &str| {
            let choice = Choice::PoleOrders(m.parse().unwrap());
            codes.choose(Some(&r.parse().unwrap()), &choice, &Options::default()).unwrap().rows
        };
        let mut whole = rows("1..20", "0..90");
        whole.retain(|row| {
            [2, 5, 6, 20].contains(&row.r) && [3, 5, 20, 44, 45, 70, 77, 88].contains(&row.m)
        });
        assert_eq!(rows("2,5,6,20", "3,5,20,44,45,70,77,88"), whole);
    }
}

/// A closed form has these values, so more time would give them, though the search is past its limits.
#[test]
fn a_size_limit_is_not_blamed_for_what_the_time_did() {
    let options = Options::default().with_monitor(Monitor::default());
    options.monitor.expire();
    let table =
        tabulate(Method::Auto, &semigroup("99991,100000000,199900009"), "900", None, &options);
    assert_eq!(table.in_order()[0].1.bounds().unwrap().reason, Some(Reason::Time));
}

#[test]
fn easy_cells_do_not_wait_for_a_hard_number() {
    let (s, options) = (semigroup("101,117,139,163,190"), Options::default());
    let table = std::thread::scope(|scope| {
        let work = scope
            .spawn(|| tabulate(Method::Search, &s, "1,3,90", "5,300,301,c,904".into(), &options));
        while options.monitor.steps() < 200_000_000 && !work.is_finished() {
            std::thread::sleep(std::time::Duration::from_millis(1));
        }
        options.monitor.stop();
        work.join().unwrap()
    });
    for (question, estimate) in table.in_order().into_iter().filter(|cell| cell.0.r() < 90) {
        let alone = fengrao::distance(&s, question.r(), question.m().unwrap()).ok();
        assert_eq!(estimate.answer.value(), alone, "{question:?}");
    }
}
