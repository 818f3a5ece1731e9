use euclid_lesson::internal::{Link, Pace, Theme};
use proptest::prelude::*;

use crate::seeded;

#[test]
fn a_link_written_by_hand() {
    let link = Link::parse("#q=xgcd(2^5+1,%20657)&method=augmented&step=3&pace=cell&theme=dark");
    assert_eq!(link.problem.as_deref(), Some("xgcd(2^5+1, 657)"));
    assert_eq!(
        (link.method, link.step, link.pace, link.theme),
        (Some("augmented"), Some(3), Pace::Cell, Theme::Dark)
    );
    assert_eq!(link.fragment(), "q=xgcd(2%5E5+1,%20657)&method=augmented&step=3&pace=cell&theme=dark");
}

#[test]
fn what_is_unknown_is_ignored() {
    let link = Link::parse("colour=red&method=guess&step=-1&pace=&theme=%&&q=50%+%zz&nothing");
    assert_eq!(link, Link { problem: Some("50%+%zz".into()), ..Link::default() });
    assert_eq!(Link::parse("step=99999999999999999999999").step, Some(usize::MAX));
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn any_problem_survives_a_link(text in r"x[\PC&=%#+ ]{0,20}") {
        let link = Link { problem: Some(text), ..Link::default() };
        prop_assert_eq!(Link::parse(&link.fragment()), link);
    }
}
