//! Makes a scene fit its stage. A conversion keeps the size of its type and shows less. Trees and
//! tables cannot show less, so in a presentation they are scaled.

use crate::platform::dom::{find, find_all_in, find_in, is_inside, is_phone};
use web_sys::{Element, HtmlElement};

/// Ways to show less, each added to those before it. `styles/fitting.css` carries them out.
const SAVINGS: [&str; 6] = ["lean", "single", "tight", "bare", "folded", "cropped"];

/// How many of those are in force.
const LEAN: usize = 1;
const SINGLE: usize = 2;
const TIGHT: usize = 3;

/// A projector sets the rows in up to this many columns before it hides any.
const MAX_COLUMNS: usize = 4;

/// A stage of this many pixels is drawn at its natural size, and a larger one in proportion.
const USUAL_WIDTH: i32 = 1100;
const USUAL_HEIGHT: i32 = 560;
/// The range of scales, in percent of that.
const MIN_SHARE: i32 = 66;
const MAX_SHARE: i32 = 180;
/// Above this scale, no row of rules may wrap.
const MAX_SHARE_WITH_WRAPPING: i32 = 120;

/// How tightly a scene was fitted. Its panes and its scale never grow again, so as not to flutter.
#[derive(Clone, Copy)]
pub(super) struct Fit {
    savings: usize,
    share: i32,
}

impl Fit {
    pub const LOOSEST: Self = Self { savings: 0, share: MAX_SHARE };

    pub fn tighten(self, stage: &HtmlElement) -> Self {
        let is_presented = is_inside(stage, ".present");
        if find_in(stage, ".conversion").is_some() {
            Self { savings: compact(stage, self.savings, is_presented), ..self }
        } else {
            let _ = (stage.remove_attribute("data-fit"), stage.remove_attribute("data-columns"));
            if is_presented { Self { share: scale(stage, self.share), ..self } } else { self }
        }
    }
}

fn compact(stage: &HtmlElement, fewest: usize, is_presented: bool) -> usize {
    let _ = stage.style().remove_property("--scale");
    // What is folded differs from step to step anyway, so each step folds only as far as it must.
    let fewest = fewest.min(SINGLE);
    let (fewest, max) = match (is_phone(), is_presented) {
        (true, _) => (SINGLE, SAVINGS.len()),
        (false, true) => (fewest, SAVINGS.len()),
        // A laptop keeps both panes, and scrolls.
        (false, false) => (fewest.min(LEAN), LEAN),
    };
    let is_too_large = || if is_phone() { outgrows_phone(stage) } else { overflows(stage) };
    let may_use_columns = is_presented && !is_phone();
    for count in fewest..=max {
        set(stage, "data-fit", &SAVINGS[..count].join(" "));
        let most = if may_use_columns && count >= TIGHT { MAX_COLUMNS } else { 1 };
        for columns in 1..=most {
            use_columns(stage, columns);
            if (count == max && most == 1) || !is_too_large() {
                return count;
            }
        }
    }
    // The clicker turns the pages of what is left, so there should be few.
    let height_in = |&columns: &usize| {
        use_columns(stage, columns);
        (is_too_wide(stage), stage.scroll_height())
    };
    use_columns(stage, (1..=MAX_COLUMNS).min_by_key(height_in).unwrap_or(1));
    max
}

/// Setting an attribute to the value that it has would still lay the page out again.
fn set(stage: &Element, name: &str, value: &str) {
    if stage.get_attribute(name).as_deref() != Some(value) {
        let _ = stage.set_attribute(name, value);
    }
}

fn use_columns(stage: &Element, count: usize) {
    set(stage, "data-columns", &count.to_string());
}

/// On a phone the whole page scrolls, and the set and the rules must fit above the sentence.
fn outgrows_phone(stage: &Element) -> bool {
    let (Some(app), Some(stepper)) = (find(".app:not(.autosize)"), find(".stepper")) else {
        return false;
    };
    let bottoms = find_all_in(stage, ".step .grammar, .picture")
        .into_iter()
        .map(|part| part.get_bounding_client_rect().bottom() as i32);
    bottoms.max().is_some_and(|bottom| {
        bottom - stage.get_bounding_client_rect().top() as i32
            > app.client_height() - stepper.offset_height()
    })
}

/// Sets the largest scale at which everything fits, and returns it. What cannot fit stays readable.
fn scale(stage: &HtmlElement, largest: i32) -> i32 {
    let usual =
        (100 * stage.offset_width() / USUAL_WIDTH).min(100 * stage.offset_height() / USUAL_HEIGHT);
    let set = |share: i32| {
        _ = stage.style().set_property("--scale", &format!("{}%", share * usual / 100))
    };
    for share in (MIN_SHARE..=largest).rev().step_by(6) {
        set(share);
        if !overflows(stage) && (share <= MAX_SHARE_WITH_WRAPPING || !has_wrapped_row(stage)) {
            return share;
        }
    }
    set(100);
    100
}

fn is_too_wide(part: &Element) -> bool {
    part.scroll_width() > part.client_width()
}

fn overflows(stage: &Element) -> bool {
    stage.scroll_height() > stage.client_height()
        || is_too_wide(stage)
        || find_in(stage, ".scroller").is_some_and(|scroller| is_too_wide(&scroller))
}

fn has_wrapped_row(stage: &Element) -> bool {
    find_all_in(stage, ".bodies").iter().any(|row| {
        let first = row.first_element_child();
        first.is_some_and(|first| row.client_height() > first.client_height() * 3 / 2)
    })
}
