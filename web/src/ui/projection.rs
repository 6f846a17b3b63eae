//! What a view is told about the screen that it is projected on.

use yew::prelude::*;

/// The context that says whether the page is being presented.
#[derive(Clone, Copy, PartialEq)]
pub struct Projected(pub bool);

/// The context of a view that is a slide of a lecture. It holds the slide's heading.
#[derive(Clone, PartialEq)]
pub struct SlideHeading(pub Option<Html>);

#[hook]
pub fn use_is_projected() -> bool {
    use_context::<Projected>().is_some_and(|projected| projected.0)
}
