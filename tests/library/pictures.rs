//! Figures 2 to 6 of arXiv 1105.4833, against the nodes that the paper's source highlights.

use fengrao::draw::{Mark, Picture};
use fengrao::interval::Interval;
use fengrao::{Error, Span};

use crate::semigroup;

fn nodes(text: &str) -> Vec<u64> {
    let mut nodes: Vec<u64> =
        text.split(' ').flat_map(|run| run.parse::<Span>().unwrap().iter()).collect();
    nodes.sort_unstable();
    nodes
}

#[test]
fn figure_2() {
    let s = semigroup("9,13,15");
    let left = Picture::elements(&s, None).unwrap();
    assert_eq!(
        left.marked(Mark::Member),
        nodes("0 9 13 15 18 22 24 26..28 30 31 33 35..37 39..46 48..62")
    );
    let right = Picture::mirror(&s, 60, None).unwrap();
    assert_eq!(
        right.marked(Mark::Member),
        nodes("0..12 14..21 23..25 27 29 30 32..34 36 38 42 45 47 51 60")
    );
}

#[test]
fn figure_3() {
    let s = semigroup("19..23");
    let mut set = s.divisors_of(&[235, 199, 247, 229]).unwrap();
    set.retain(|&x| x >= 189);
    let picture = Picture::configuration(&s, &set, Some(249)).unwrap();
    assert_eq!(
        picture.marked(Mark::Member),
        nodes("189..197 199 201..210 212..216 224..229 235 247")
    );
}

#[test]
fn figure_4() {
    let picture = Picture::divisors(&semigroup("9,13,15"), &[60], None).unwrap();
    assert_eq!(picture.marked(Mark::Member), nodes("0 9 15 18 24 27 30 33 36 42 45 51 60"));
    insta::assert_snapshot!(picture);
}

#[test]
fn figure_5() {
    let s = semigroup("9..13");
    let left = Picture::divisors(&s, &[35, 42], None).unwrap();
    assert_eq!(left.marked(Mark::Ground), nodes("35..44"));
    assert_eq!(left.marked(Mark::OnlyFirst), nodes("25 26 35"));
    assert_eq!(left.marked(Mark::OnlyLater), nodes("18..21 29..33 42"));
    assert_eq!(left.marked(Mark::Member), nodes("0 9..13 22..24 25 26 35 18..21 29..33 42"));
    insta::assert_snapshot!(left);
    // The paper's right panel takes 48 into the ground, by mistake.
    let right = Picture::divisors(&s, &[35, 59], None).unwrap();
    assert_eq!(right.marked(Mark::Ground), nodes("35..47"));
    assert!(right.marked(Mark::OnlyFirst).is_empty());
    let only_59 = "18..21 27..34 49 50 59 36..41 46..48";
    assert_eq!(right.marked(Mark::OnlyLater), nodes(only_59));
    assert_eq!(right.marked(Mark::Member), nodes(&format!("0 9..13 22..26 35 {only_59}")));
}

#[test]
fn figure_6() {
    let s = semigroup("19..23");
    let set = Interval::new(&s).unwrap().ordered_set(189, 72).unwrap().unwrap();
    let picture = Picture::configuration(&s, set.elements(), Some(306)).unwrap();
    let (triangle, rectangle) =
        ("189..208 212..227 235..246 258..265 281..284", "209 228 247 266 285 304");
    let wagon = "210 229 248 267 286 305";
    assert_eq!(picture.marked(Mark::Member), nodes(&format!("{triangle} {rectangle} {wagon}")));
    assert_eq!(picture.marked(Mark::Wagon), nodes(wagon));
    assert_eq!(picture.marked(Mark::Pivot), [305]);
    assert_eq!(picture.marked(Mark::Shadow), nodes("189..210"));
    assert_eq!(picture.marked(Mark::Ground), nodes("189..211"));
    insta::assert_snapshot!(picture);
    let in_readme = std::fs::read_to_string(concat!(
        env!("CARGO_MANIFEST_DIR"),
        "/docs/reference/figure-6.svg"
    ))
    .unwrap();
    assert!(
        Picture::configuration(&s, set.elements(), None).unwrap().to_svg()
            == in_readme.replace('\r', "")
    );
}

#[test]
fn a_title_stays_text() {
    let title = "=\"a\" <b> & 5%\n$x_1^2$ \\end{document} #~";
    let picture = Picture::elements(&semigroup("1"), None).unwrap().with_title(title);
    let svg = picture.to_svg();
    let document = roxmltree::Document::parse(&svg).unwrap();
    assert_eq!(
        document.descendants().find(|node| node.has_tag_name("title")).unwrap().text(),
        Some(title)
    );
    insta::assert_snapshot!(picture.to_tikz());
}

#[test]
fn what_cannot_be_drawn_is_refused() {
    let s = semigroup("3,5");
    assert!(Picture::divisors(&s, &[7], None).is_err());
    assert!(Picture::configuration(&s, &[], None).is_err());
    assert!(Picture::configuration(&s, &[20], Some(19)).is_err());
    for picture in
        [Picture::mirror(&s, u64::MAX, None), Picture::elements(&semigroup("5001,5002"), None)]
    {
        assert!(matches!(picture, Err(Error::TooLarge { .. })));
    }
}
