//! Checks one pasted answer, as it is typed.

use super::page::ToolPage;
use crate::controls::{EditButton, PlanToolbar};
use crate::figures::description::Described;
use crate::figures::listing::Rules;
use crate::model::Model;
use crate::tasks::{Verdict, use_judgement, use_rewriting, use_task};
use crate::ui::{Alert, Card, Checkbox, Same, TextArea, explained};
use cfg_tutor_grammar::{Grammar, RuleId};
use cfg_tutor_practice::feedback::members::FeedbackLevel;
use cfg_tutor_practice::{Check, Counterexample};
use cfg_tutor_state::reducer::Action;
use yew::prelude::*;
use yew_autoprops::autoprops;

const THEORY: &str = "Paste a whole answer. Your own names for new variables are fine. The \
                      question can also be a language, such as { a^n b^n | n ≥ 0 }: type it under \
                      “Edit grammar”.";
const THEORY_IF_GUARDED: &str =
    "Write your whole answer. Your own names for new variables are fine.";
const THEORY_IF_HIDDEN: &str = "Write a grammar for the language of your task.";
const THEORY_IF_DESCRIBED: &str =
    "Write a grammar that derives every word of this language, and no other word.";

/// The rules of the grammar that a counterexample blames.
fn suspects(grammar: &Grammar, found: Option<&Counterexample>) -> Vec<RuleId> {
    let rules =
        found.iter().flat_map(|found| found.suspects.iter().map(|&id| &found.grammar.rules()[id]));
    rules.filter_map(|rule| grammar.id_of(rule)).collect()
}

fn at_fault(check: &Check) -> Vec<RuleId> {
    let mut rules = suspects(&check.answer, check.extra.as_ref());
    rules.extend(check.violations.iter().map(|violation| violation.rule));
    rules
}

#[autoprops]
#[component]
pub fn WholeAnswer(model: &Model) -> Html {
    let (ui, link, is_described) = (&model.ui, &model.ui.link, model.description.is_some());
    let setting_job = use_task(model.text.clone(), link.settings_for_check(is_described));
    let task = setting_job.work().result().cloned();
    let answer = AttrValue::from(link.answer.clone());
    let feedback_level =
        if link.is_guarded() { FeedbackLevel::Nudging } else { FeedbackLevel::Telling };
    let to_judge = task.clone().and_then(Result::ok).filter(|_| !answer.trim().is_empty());
    let (judgement, progress) = use_judgement(to_judge, answer.clone(), feedback_level);
    let check = judgement.as_ref().and_then(|judgement| judgement.check.clone());
    let rewriting = use_rewriting(answer.clone(), ui.sends(Action::TypeAnswer));

    // Where only the languages are compared, the question's grammar is itself a right answer.
    let question = model.source.as_ref().filter(|_| !(link.is_guarded() && link.is_any_form));
    let missing = check.as_ref().and_then(|check| check.missing.as_ref());
    let (theory, toolbar) = if is_described {
        (THEORY_IF_DESCRIBED, html! { <EditButton ui={ui.clone()} /> })
    } else if link.is_guarded() {
        (if link.is_any_form { THEORY_IF_HIDDEN } else { THEORY_IF_GUARDED }, Html::default())
    } else {
        (THEORY, html! { <PlanToolbar ui={ui.clone()} /> })
    };
    let request = task.as_ref().and_then(|task| task.as_ref().ok()?.request());
    html! {
        <ToolPage ui={ui.clone()} title="Check my answer" {theory} {toolbar}>
            if let Some(description) = model.description.clone() {
                <Card title="The language"><Described {description} /></Card>
            }
            <div class="columns">
                <div class="pile">
                    <Card title="Your answer">
                        if let Some(request) = request {
                            <p>{explained(&request)}</p>
                        }
                        <TextArea
                            label="Your rules, with the start variable first"
                            value={&answer}
                            on_text={ui.sends(Action::TypeAnswer)}
                        />
                        if !is_described && !link.is_guarded() {
                            <Checkbox checked={link.is_any_form} on_toggle={ui.sends(Action::AllowAnyForm)}>
                                {"Compare only the languages, and not the form"}
                            </Checkbox>
                        }
                    </Card>
                    if let Some(grammar) = question.map(|source| source.full_grammar()) {
                        <Card title="The question">
                            <Rules grammar={Same(grammar.clone())} in_use={suspects(grammar, missing)} />
                        </Card>
                    }
                </div>
                <Card title="Verdict">
                    <div role="status" class="pile">
                        {rewriting.undo}
                        if let Some(judgement) = judgement {
                            <Verdict {judgement} on_rewrite={rewriting.accept} />
                        } else if answer.trim().is_empty() {
                            <p class="hint">{"The verdict appears here as you type."}</p>
                        }
                    </div>
                    if let Some(Err(errors)) = task {
                        <Alert>{format!("The question cannot be used. {}", errors[0].message)}</Alert>
                    }
                    {setting_job.progress("Setting the task")}
                    {progress}
                    if let Some(check) = &check {
                        <Card title="Your answer as read">
                            <Rules grammar={Same(check.answer.clone())} in_use={at_fault(check)} />
                        </Card>
                    }
                </Card>
            </div>
        </ToolPage>
    }
}
