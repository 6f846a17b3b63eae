//! A typeset formula as MathML. It is built element by element, so its text stays text.

use cfg_tutor_text::{MathElement, MathTag, Mathematics};
use yew::prelude::*;
use yew::virtual_dom::VTag;

pub(super) fn mathml(formula: &Mathematics) -> Html {
    let style = if formula.is_displayed { "true" } else { "false" };
    // A browser never breaks a line inside one `math`, so a new one begins wherever a line may.
    let may_break = |last: &MathElement, next: &MathElement| {
        (last.is_spaced_sign() || last.text == "," || last.tag == MathTag::Space)
            && next.tag != MathTag::Space
    };
    let stretch = |elements: &[MathElement]| {
        html! { <math displaystyle={style}>{for elements.iter().map(element)}</math> }
    };
    formula.elements.chunk_by(|last, next| !may_break(last, next)).map(stretch).collect()
}

fn element(part: &MathElement) -> Html {
    let mut tag = VTag::new(<&str>::from(part.tag));
    for (name, value) in &part.attributes {
        match *name {
            // A content security policy allows a style only as a property.
            "style" => tag.add_property(name, value.as_str()),
            _ => tag.add_attribute(name, value.clone()),
        }
    }
    if let Some(style) = part.style {
        tag.add_attribute("class", <&str>::from(style));
    }
    if !part.text.is_empty() {
        tag.add_child(part.text.as_str().into());
    }
    tag.add_children(part.children.iter().map(element));
    tag.into()
}
