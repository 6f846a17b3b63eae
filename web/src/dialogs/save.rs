use crate::app::Model;
use crate::browser::files;
use crate::handout::{self, Part};
use crate::state::Action;
use crate::widgets::{button, card, div, formula, group, paragraph, table, table_row, when};
use cfg_tutor_core::Grammar;
use cfg_tutor_core::explain::Glyph;
use cfg_tutor_core::export::{Document, to_latex, to_markdown};
use cfg_tutor_core::notation::{to_jflap, to_json_file};
use std::sync::Arc;
use yew::prelude::*;

/// A file's ending, and what writes it.
type Format = (&'static str, fn(&Document) -> String);

pub fn choices(model: &Model) -> Html {
    let Some(source) = &model.source else {
        return paragraph("", "There is nothing to save until the grammar can be read.");
    };
    let result = model.conversion.as_ref().filter(|conversion| conversion.refusal().is_none());
    group([
        handout_files(model, "The worked solution", "solution", Part::Solution),
        handout_files(model, "The exercise alone", "exercise", Part::Exercise),
        grammar_files("Your grammar", "grammar", source.grammar()),
        result
            .map(|conversion| grammar_files("The result", "result", conversion.grammar()))
            .unwrap_or_default(),
    ])
}

/// A button that makes its file only when it is pressed.
fn download(caption: &str, name: String, content: Box<dyn Fn() -> String>) -> Html {
    button("", caption, Callback::from(move |()| _ = files::save(&name, &content())))
}

/// The handout is made only when it is wanted, and so may be refused only then.
fn handout_files(model: &Model, title: &str, stem: &'static str, part: Part) -> Html {
    let offer = |caption, format: Option<Format>| {
        let model = model.clone();
        button(
            "",
            caption,
            Callback::from(move |()| match (handout::document(&model, part), format) {
                (Ok(document), Some((ending, write))) => {
                    _ = files::save(&format!("{stem}.{ending}"), &write(&document))
                }
                (Ok(_), None) => model.ui.send(Action::Print(Some(part))),
                (Err(problem), _) => [Action::Dialog(None), Action::Notice(Some(problem))]
                    .into_iter()
                    .for_each(|action| model.ui.send(action)),
            }),
        )
    };
    card(
        "files",
        title,
        [div(
            "tools",
            [
                offer("LaTeX", Some(("tex", to_latex))),
                offer("Markdown", Some(("md", to_markdown))),
                offer("Print or PDF", None),
            ],
        )],
    )
}

fn grammar_files(title: &str, stem: &str, grammar: &Arc<Grammar>) -> Html {
    let (text, json) = (grammar.clone(), grammar.clone());
    let mut buttons = vec![
        download("Text", format!("{stem}.txt"), Box::new(move || text.to_string())),
        download("JSON", format!("{stem}.json"), Box::new(move || to_json_file(&json))),
    ];
    let remark = match to_jflap(grammar) {
        Ok(file) => {
            buttons.push(download(
                "JFLAP",
                format!("{stem}.jff"),
                Box::new(move || file.xml.clone()),
            ));
            let glyph = |name: &str, letter: char| {
                formula(&[if letter.is_uppercase() {
                    Glyph::Variable(name.into())
                } else {
                    Glyph::Terminal(name.into())
                }])
            };
            let rows = file.renamed.iter().map(|(name, letter)| {
                table_row("", [glyph(name, *letter), glyph(&letter.to_string(), *letter)])
            });
            when(!file.renamed.is_empty(), || {
                group([
                    paragraph(
                        "hint",
                        "JFLAP has one character to a symbol, so its file renames these:",
                    ),
                    table("renamed", &["Here", "In JFLAP"], group(rows)),
                ])
            })
        }
        Err(error) => paragraph("hint", error.message),
    };
    card("files", title, [div("tools", buttons), remark])
}
