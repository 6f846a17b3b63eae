use crate::model::Model;
use crate::ui::{nothing, prose};
use cfg_tutor_core::explain::glossary::{GLOSSARY, by_name};
use yew::prelude::*;
use yew_autoprops::autoprops;

/// A term's meaning, with an example from the grammar in hand if that has one.
#[autoprops]
#[component]
pub fn Definition(model: &Model, name: &'static str) -> Html {
    let Some(term) = by_name(name) else { return nothing() };
    let example = model.grammar_in_hand().and_then(|grammar| (term.example)(grammar));
    html! {
        <>
            <p>{prose(&(term.meaning)())}</p>
            if let Some(example) = example {
                <p class="example">{prose(&example)}</p>
            }
        </>
    }
}

#[autoprops]
#[component]
pub fn Glossary(model: &Model) -> Html {
    html! {
        <dl class="glossary">
            for term in GLOSSARY {
                <dt>{term.name}</dt>
                <dd><Definition model={model.clone()} name={term.name} /></dd>
            }
        </dl>
    }
}
