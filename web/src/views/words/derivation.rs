//! A leftmost or rightmost derivation, beside the tree that grows with it.

use super::page::ToolPage;
use super::subject::{Subject, chart_of};
use super::trees::use_trees;
use super::word_bar::WordBar;
use crate::controls::Steps;
use crate::figures::forms::{DerivationExtent, Forms};
use crate::figures::listing::Rules;
use crate::figures::tree::Drawing;
use crate::figures::viewport::TreeView;
use crate::model::Ui;
use crate::ui::{Button, Card, Same, Select, SelectOption, Shared};
use cfg_tutor_core::explain;
use cfg_tutor_core::words::{Derivation, Direction, Tree};
use cfg_tutor_state::link::StepNumber;
use cfg_tutor_state::reducer::Action;
use cfg_tutor_text::NamedEnum;
use yew::prelude::*;
use yew_autoprops::autoprops;

const THEORY: &str =
    "Each step rewrites one variable by a rule, and gives its node in the parse tree its children.";

#[autoprops]
#[component]
pub fn DerivationTool(subject: &Subject) -> Html {
    let (ui, grammar) = (&subject.model.ui, subject.grammar());
    let finder = use_trees(chart_of(&subject.parse), 0..1);
    let tree = finder.work().found.first().cloned();
    let (steps, tools) = match &tree {
        Some(tree) => {
            let derivation = Derivation::new(tree, ui.link.direction.unwrap_or_default());
            let last = derivation.step_count();
            let sentence =
                explain::derivation_step(&grammar, &derivation, ui.link.step.within(last));
            (Steps::new(ui, last, sentence), html! { <DirectionChoice ui={ui.clone()} /> })
        }
        None => (Steps::new(ui, 0, finder.work().excuse()), Html::default()),
    };
    let step = steps.step();
    html! {
        <ToolPage title="Derive a word" theory={THEORY} {tools} {steps}>
            <WordBar subject={subject.clone()} />
            if let Some(tree) = tree {
                <Deriving subject={subject.clone()} {tree} {step} />
            } else {
                <Card title="Rules"><Rules {grammar} /></Card>
            }
        </ToolPage>
    }
}

#[autoprops]
#[component]
fn DirectionChoice(ui: &Ui) -> Html {
    let offer =
        |direction: Direction, caption| SelectOption::new(direction, direction.name(), caption);
    let offers =
        vec![offer(Direction::Leftmost, "Leftmost"), offer(Direction::Rightmost, "Rightmost")];
    let (chosen, on_choose) = (
        ui.link.direction.unwrap_or_default(),
        ui.sends(|direction| Action::Derive(Some(direction))),
    );
    html! { <Select<Direction> label="Derivation" {offers} {chosen} {on_choose} /> }
}

#[autoprops]
#[component]
fn Deriving(subject: &Subject, tree: &Shared<Tree>, step: usize) -> Html {
    let (ui, grammar) = (&subject.model.ui, subject.grammar());
    let (names, direction) = (Same(grammar.names().clone()), ui.link.direction.unwrap_or_default());
    let derivation = Derivation::new(tree, direction);
    let rule = derivation.node_of_step(step).and_then(|node| grammar.id_of(&tree.rule(node)));
    let drawing = Shared::new(Drawing::growing(&derivation, &names, step));
    html! {
        <div class="columns">
            <div class="pile">
                <Card title="Rules"><Rules {grammar} in_use={Vec::from_iter(rule)} {step} /></Card>
                <Card title="Derivation">
                    <Forms {names} tree={tree.clone()} {direction} extent={DerivationExtent::Growing(step)} />
                    if step < derivation.step_count() {
                        <Button class="link" on_press={ui.on(Action::GoTo(StepNumber::Last))}>
                            {"Show the whole derivation"}
                        </Button>
                    }
                </Card>
            </div>
            <Card title="Parse tree"><TreeView {drawing} /></Card>
        </div>
    }
}
