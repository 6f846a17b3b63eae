//! Plain elements with a class and children.

use yew::prelude::*;
use yew::virtual_dom::{AttributeOrProperty, Attributes, VTag};

pub fn group(children: impl IntoIterator<Item = Html>) -> Html {
    children.into_iter().collect()
}

/// Attributes with an empty value are left out.
pub fn element_with(tag: &'static str, attributes: &[(&'static str, &str)], content: Html) -> Html {
    let mut element = VTag::new(tag);
    for (name, value) in attributes.iter().filter(|(_, value)| !value.is_empty()) {
        element.add_attribute(name, (*value).to_owned());
    }
    element.add_child(content);
    element.into()
}

pub fn element(tag: &'static str, class: &str, content: impl Into<Html>) -> Html {
    classed(tag, class, content.into())
}

/// Most elements are these, so they are spared the hash table that other attributes go in.
fn classed(tag: &'static str, class: &str, content: Html) -> Html {
    let mut element = VTag::new(tag);
    if !class.is_empty() {
        let value = AttributeOrProperty::Attribute(AttrValue::Rc(class.into()));
        element.set_attributes(Attributes::Dynamic {
            keys: &["class"],
            values: Box::new([Some(value)]),
        });
    }
    if let Some(children) = element.children_mut() {
        *children = content;
    }
    element.into()
}

pub fn div(class: &str, children: impl IntoIterator<Item = Html>) -> Html {
    element("div", class, group(children))
}

pub fn span(class: &str, content: impl Into<Html>) -> Html {
    element("span", class, content)
}

pub fn paragraph(class: &str, content: impl Into<Html>) -> Html {
    element("p", class, content)
}

pub fn list(class: &str, items: impl IntoIterator<Item = Html>) -> Html {
    element("ul", class, group(items.into_iter().map(|item| element("li", "", item))))
}

/// A titled region.
pub fn card(class: &str, title: &str, children: impl IntoIterator<Item = Html>) -> Html {
    let content = group([element("h2", "", title), group(children)]);
    element_with("section", &[("class", &format!("card {class}")), ("aria-label", title)], content)
}

pub fn folded(class: &str, summary: &str, content: Html) -> Html {
    element("details", class, group([element("summary", "", summary), div("", [content])]))
}

/// The first cell of each row is its header.
pub fn table_row(class: &str, cells: impl IntoIterator<Item = Html>) -> Html {
    let cell = |(index, cell)| {
        if index == 0 {
            element_with("th", &[("scope", "row")], cell)
        } else {
            element("td", "", cell)
        }
    };
    element("tr", class, group(cells.into_iter().enumerate().map(cell)))
}

pub fn table(class: &str, headers: &[&str], rows: Html) -> Html {
    let headers =
        group(headers.iter().map(|&header| element_with("th", &[("scope", "col")], header.into())));
    element(
        "table",
        class,
        group([element("thead", "", element("tr", "", headers)), element("tbody", "", rows)]),
    )
}

pub fn alert(content: impl Into<Html>) -> Html {
    element_with("div", &[("class", "note error"), ("role", "alert")], content.into())
}

/// `content` if the condition holds, and otherwise nothing.
pub fn when(condition: bool, content: impl FnOnce() -> Html) -> Html {
    if condition { content() } else { Html::default() }
}
