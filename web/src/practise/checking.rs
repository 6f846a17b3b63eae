//! Checks a pasted answer, or one for each phase.

use crate::app::Grounded;
use crate::convert::toolbar;
use crate::job::use_job;
use crate::link::ANSWER_SEPARATOR;
use crate::state::Shared;
use crate::widgets::listing::Ink;
use crate::widgets::pager::{Pager, use_pager};
use crate::widgets::{
    alert, card, checkbox, div, element_with, folded, group, list, paragraph, prose, text_area,
    when,
};
use crate::words::derivation::forms;
use cfg_tutor_core::explain::{Text, theory::phase_title, verdicts};
use cfg_tutor_core::grammar::RuleId;
use cfg_tutor_core::practice::{
    Check, Counterexample, Demand, PhaseCheck, PhaseVerdict, Verdict, read_answer,
};
use cfg_tutor_core::transform::Look;
use cfg_tutor_core::words::{Derivation, Direction};
use cfg_tutor_core::{Grammar, Level, ReadOptions, Reading};
use std::sync::Arc;
use yew::prelude::*;

const VIOLATIONS_ON_A_PAGE: usize = 8;

fn read(text: &str, options: &ReadOptions, question: &Grammar) -> Option<Reading> {
    (!text.trim().is_empty()).then(|| read_answer(text, options, question))
}

fn grammar_of(reading: &Option<Reading>) -> Option<Arc<Grammar>> {
    Some(reading.as_ref()?.source.as_ref().ok()?.grammar().clone())
}

/// The errors of an answer, or what was doubtful in reading it.
fn reading_notes(reading: &Option<Reading>) -> Html {
    let Some(reading) = reading else { return Html::default() };
    let placed = |error: &cfg_tutor_core::Error| {
        error.place.as_ref().map_or_else(String::new, |place| {
            format!("Line {}, column {}: ", place.line, place.column)
        }) + &error.message
    };
    match &reading.source {
        Err(errors) => alert(list("", errors.iter().map(|error| placed(error).into()))),
        Ok(_) => div(
            "messages",
            reading
                .notes
                .iter()
                .filter(|note| note.level != Level::Info)
                .map(|note| paragraph("note warning", note.message.as_str())),
        ),
    }
}

fn listing(slot: &'static str, grammar: &Grammar, marked: &[RuleId], pager: &Pager) -> Html {
    Ink::plain(grammar.names(), pager)
        .grammar(slot, grammar, &|id| if marked.contains(&id) { Look::InUse } else { Look::Plain })
}

fn suspects(found: Option<&Counterexample>) -> &[RuleId] {
    found.map_or(&[], |found| &found.suspects)
}

fn headline(class: &str, text: &Text) -> Html {
    paragraph(&format!("note {class}"), prose(text))
}

fn class_of(verdict: Verdict) -> &'static str {
    match verdict {
        Verdict::Proved => "success",
        Verdict::NoDifferenceFound => "",
        Verdict::Wrong => "error",
    }
}

/// The broken rules, and each counterexample with its derivation.
fn findings(check: &Check, slot: usize, pager: &Pager) -> Html {
    let page = pager.page(("violations", slot), check.violations.len(), 0, VIOLATIONS_ON_A_PAGE);
    let violations = page.around(&|index| {
        paragraph("finding", prose(&verdicts::violation(check, check.violations[index])))
    });
    let evidence = |found: &Counterexample, sentence: Text| {
        let derivation = found.tree.as_ref().map(|tree| {
            let derivation = Derivation::new(tree, Direction::Leftmost);
            div(
                "run-on",
                [forms(found.grammar.names(), &derivation, derivation.order.len(), 0, pager)],
            )
        });
        div("finding", [paragraph("", prose(&sentence)), derivation.unwrap_or_default()])
    };
    let missing =
        check.missing.iter().map(|found| evidence(found, verdicts::missing(check, found)));
    group([
        violations,
        group(
            missing.chain(check.extra.iter().map(|found| evidence(found, verdicts::extra(found)))),
        ),
    ])
}

fn status(content: Html) -> Html {
    element_with("div", &[("role", "status")], content)
}

#[component]
pub fn WholeAnswer(Grounded { model, source }: &Grounded) -> Html {
    let (ui, question, pager) = (&model.ui, source.grammar(), use_pager(0));
    let link = &ui.link;
    let reading = use_memo(
        (source.clone(), link.answer.clone(), link.reading.clone()),
        |(_, text, options)| read(text, options, question),
    );
    let demand = Demand::new(
        (!link.is_any_form).then_some(link.plan.target),
        link.plan.method,
        link.max_length,
    );
    let job = use_job(
        (Shared(reading.clone()), demand),
        |(reading, demand)| {
            grammar_of(reading).map(|answer| Check::new(question, &answer, demand.clone()))
        },
        |check| check.as_mut().is_some_and(Check::advance),
    );
    let work = job.work();
    let check = work.as_ref().filter(|_| job.is_done());
    let verdict = match check {
        Some(check) => headline(class_of(check.verdict()), &verdicts::verdict(check)),
        None => when(work.is_none(), || paragraph("hint", "The verdict appears here as you type.")),
    };
    let details = check.map(|check| {
        let marked: Vec<RuleId> = check
            .violations
            .iter()
            .take(200)
            .map(|violation| violation.0)
            .chain(suspects(check.extra.as_ref()).iter().copied())
            .collect();
        group([
            findings(check, 0, &pager),
            card("", "Your answer as read", [listing("answer", &check.answer, &marked, &pager)]),
        ])
    });
    let asked = card(
        "",
        "The question",
        [listing(
            "question",
            question,
            suspects(check.and_then(|check| check.missing.as_ref())),
            &pager,
        )],
    );
    let typing = [
        text_area("Your rules, the start's first", &link.answer, "", ui.setter("answer")),
        checkbox(
            "Compare only the languages, and not the form",
            link.is_any_form,
            ui.toggle("any-form"),
        ),
        reading_notes(&reading),
    ];
    let progress =
        job.progress("Comparing the languages", work.as_ref().map_or(0.0, Check::progress));
    let content = div(
        "columns",
        [
            div("pile", [card("", "Your answer", typing), asked]),
            card("", "Verdict", [status(verdict), progress, details.unwrap_or_default()]),
        ],
    );
    super::page(
        model,
        "Check my answer",
        "Paste a whole answer. Your own names for new variables are fine.",
        toolbar::toolbar(ui),
        content,
    )
}

#[component]
pub fn PhaseAnswers(Grounded { model, source }: &Grounded) -> Html {
    let (ui, question, pager) = (&model.ui, source.grammar(), use_pager(0));
    let (link, phases) = (&ui.link, ui.link.plan.phase_list());
    let texts: Vec<String> = link
        .answers
        .split(ANSWER_SEPARATOR)
        .chain(std::iter::repeat(""))
        .take(phases.len())
        .map(str::to_owned)
        .collect();
    let readings =
        use_memo((source.clone(), texts.clone(), link.reading.clone()), |(_, texts, options)| {
            texts.iter().map(|text| read(text, options, question)).collect::<Vec<_>>()
        });
    let begin = |(readings, _): &(Shared<Vec<Option<Reading>>>, _)| {
        PhaseCheck::new(
            question,
            link.plan.method,
            &phases.iter().copied().zip(readings.iter().map(grammar_of)).collect::<Vec<_>>(),
        )
    };
    let job = use_job((Shared(readings.clone()), link.plan.clone()), begin, PhaseCheck::advance);
    let checks = job.work();
    let cards = phases.iter().enumerate().map(|(index, &phase)| {
        let others = texts.clone();
        let on_text = ui.setter("answers").reform(move |text: String| {
            [&others[..index], &[text.replace(ANSWER_SEPARATOR, " ")], &others[index + 1..]]
                .concat()
                .join(ANSWER_SEPARATOR)
        });
        let position =
            checks.checks.iter().position(|check| check.0 == index).filter(|_| job.is_done());
        let verdict = position.map(|position| {
            let check = &checks.checks[position].2;
            let class = if checks.verdict(position) == PhaseVerdict::AfterEffect {
                "warning"
            } else {
                class_of(check.verdict())
            };
            group([
                headline(class, &verdicts::phase_verdict(&checks, position)),
                findings(check, index, &pager),
            ])
        });
        let field =
            text_area(&format!("After “{}”", phase_title(Some(phase))), &texts[index], "", on_text);
        div(
            "card columns",
            [field, div("pile", [reading_notes(&readings[index]), verdict.unwrap_or_default()])],
        )
    });
    let summary = when(job.is_done() && !checks.checks.is_empty(), || {
        headline(
            if checks.first_wrong().is_some() { "error" } else { "success" },
            &verdicts::phases_summary(&checks),
        )
    });
    let asked = div(
        "card",
        [
            folded("", "The question", listing("question", question, &[], &pager)),
            status(summary),
            job.progress("Checking", checks.progress()),
        ],
    );
    let theory = "Paste your grammar after each phase. Each is compared with your previous one; a phase left blank is checked with the next.";
    super::page(
        model,
        "Check each phase",
        theory,
        toolbar::toolbar(ui),
        group([asked, group(cards)]),
    )
}
