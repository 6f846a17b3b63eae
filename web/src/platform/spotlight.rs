//! Lights a symbol or a rule wherever it stands, until another is chosen.
//!
//! The same symbol is drawn by rules, sets, tables, figures and sentences. Matching what they have
//! drawn spares each of them from knowing of the choice.

use super::dom::{find, find_all_in, find_in, is_inside};
use super::keys::{self, Turn};
use gloo::events::EventListener;
use std::cell::RefCell;
use std::rc::Rc;
use wasm_bindgen::prelude::*;
use web_sys::{Element, MutationObserver, MutationObserverInit};

const SYMBOL: &str = "var, code, svg text";
const RULE: &str = ".grammar .rule, .formula";
const LIT: &str = "data-lit";

#[derive(Clone, PartialEq)]
enum Subject {
    Symbol { name: String, is_terminal: bool },
    Rule(String),
}

/// It works for as long as it is kept.
pub struct Spotlight {
    _listeners: [EventListener; 2],
    observer: Option<MutationObserver>,
    _on_redraw: Closure<dyn Fn()>,
}

impl Spotlight {
    pub fn new() -> Self {
        let chosen = Rc::new(RefCell::new(None));
        let [redrawn, clicked, escaped] = [(); 3].map(|()| chosen.clone());
        let on_redraw = Closure::<dyn Fn()>::new(move || {
            if let Some(subject) = &*redrawn.borrow() {
                light(Some(subject));
            }
        });
        let on_click = EventListener::new(&gloo::utils::document(), "click", move |event| {
            let target = event.target().and_then(|target| target.dyn_into::<Element>().ok());
            if let Some(target) = target.filter(is_on_show) {
                clicked.replace_with(|before| choice(&target, before.as_ref()));
                light(clicked.borrow().as_ref());
            }
        });
        let on_key = keys::listen(Turn::Overlay, move |event| {
            let puts_out = keys::is_escape(event) && find("[data-lit], .lineage").is_some();
            if puts_out {
                escaped.take();
                light(None);
                find(".lineage .close").inspect(|close| close.click());
            }
            puts_out
        });
        Self {
            _listeners: [on_click, on_key],
            observer: observe(&on_redraw),
            _on_redraw: on_redraw,
        }
    }
}

impl Drop for Spotlight {
    fn drop(&mut self) {
        self.observer.as_ref().inspect(|observer| observer.disconnect());
        light(None);
    }
}

fn observe(on_redraw: &Closure<dyn Fn()>) -> Option<MutationObserver> {
    let observer = MutationObserver::new(on_redraw.as_ref().unchecked_ref()).ok()?;
    let changes = MutationObserverInit::new();
    changes.set_subtree(true);
    changes.set_child_list(true);
    changes.set_character_data(true);
    observer.observe_with_options(&gloo::utils::body(), &changes).ok()?;
    Some(observer)
}

/// A control that holds a symbol has its own job.
fn is_on_show(target: &Element) -> bool {
    is_inside(target, ".stage, .sentence")
        && !is_inside(target, "button:not(.rule), select, textarea, summary")
}

/// A press on a body chooses its rule, and a second press the symbol under the pointer. A press
/// on what is lit already, or on nothing, puts the light out.
fn choice(target: &Element, before: Option<&Subject>) -> Option<Subject> {
    let around = |selector| target.closest(selector).ok().flatten();
    let rule = around(".grammar .rule").map(|body| rule_in(&body));
    let symbol = around(SYMBOL).map(|element| symbol_in(&element));
    if symbol.is_some() && symbol.as_ref() == before && rule.is_none() {
        return None;
    }
    rule.filter(|rule| Some(rule) != before).or(symbol)
}

fn symbol_in(element: &Element) -> Subject {
    let is_terminal = element.local_name() == "code" || find_in(element, ".terminal").is_some();
    let name = element.text_content().unwrap_or_default().replace('\u{200b}', "");
    Subject::Symbol { name, is_terminal }
}

/// A body in a grammar has its head at the start of its row. A formula is a whole rule, or none.
fn rule_in(element: &Element) -> Subject {
    let signs = |part: &Element| -> String {
        let glyphs = find_all_in(part, "var, code, .sign").into_iter();
        glyphs.map(|glyph| glyph.text_content().unwrap_or_default() + " ").collect()
    };
    let row =
        element.closest(".grammar .row").ok().flatten().filter(|_| !is_inside(element, ".cue"));
    Subject::Rule(match row.and_then(|row| find_in(&row, ".head")) {
        Some(head) => format!("{}→ {}", signs(&head), signs(element)),
        None => signs(element),
    })
}

fn light(subject: Option<&Subject>) {
    let Some(main) = find(".main") else { return };
    for element in find_all_in(&main, "[data-lit]") {
        let _ = element.remove_attribute(LIT);
    }
    let (selector, read): (_, fn(&Element) -> Subject) = match subject {
        Some(Subject::Symbol { .. }) => (SYMBOL, symbol_in),
        Some(Subject::Rule(_)) => (RULE, rule_in),
        None => return,
    };
    for element in find_all_in(&main, selector) {
        if Some(&read(&element)) == subject {
            let _ = element.set_attribute(LIT, "");
        }
    }
}
