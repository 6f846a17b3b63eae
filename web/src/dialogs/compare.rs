use crate::app::Model;
use crate::convert::toolbar::method_title;
use crate::job::use_job;
use crate::state::{Action, Shared};
use crate::widgets::{Button, card, div, group, paragraph, table, table_row};
use cfg_tutor_core::explain::theory::{phase_title, target_title};
use cfg_tutor_core::limits::grouped;
use cfg_tutor_core::transform::Convention;
use cfg_tutor_core::{Conversion, Method, Plan, Source, Target};
use yew::prelude::*;

/// Runs the methods one after another, and keeps only their sizes.
struct Sizes {
    source: Option<Shared<Source>>,
    target: Target,
    running: Option<Conversion>,
    /// For each finished method, its phases with their rule counts; none for a refused phase.
    finished: Vec<Vec<(&'static str, Option<usize>)>>,
}

impl Sizes {
    fn advance(&mut self) -> bool {
        let (Some(source), Some(&method)) = (&self.source, Method::ALL.get(self.finished.len()))
        else {
            return false;
        };
        let conversion = self
            .running
            .get_or_insert_with(|| Conversion::begin(source, &Plan::new(self.target, method)));
        if !conversion.advance() {
            let ran = conversion
                .runs()
                .iter()
                .filter(|run| run.phase.is_some())
                .map(|run| (phase_title(run.phase), Some(run.output.rule_count())));
            let input = ("Input", Some(source.grammar().rule_count()));
            self.finished.push(
                [input]
                    .into_iter()
                    .chain(ran)
                    .chain(
                        conversion.pending().take(1).map(|phase| (phase_title(Some(phase)), None)),
                    )
                    .collect(),
            );
            self.running = None;
        }
        true
    }
}

#[component]
pub fn Comparison(model: &Model) -> Html {
    let (ui, target) = (&model.ui, model.ui.link.plan.target);
    let job = use_job(
        (model.source.clone(), target),
        |(source, _)| Sizes { source: source.clone(), target, running: None, finished: Vec::new() },
        Sizes::advance,
    );
    let sizes = job.work();
    let columns = Method::ALL.iter().zip(&sizes.finished).map(|(&method, phases)| {
        let rows = phases.iter().map(|&(title, rules)| {
            table_row(
                "",
                [title.into(), rules.map_or_else(|| "too many".to_owned(), grouped).into()],
            )
        });
        let epsilon = if Convention::of(method).keeps_epsilon {
            "Keeps ε in the language."
        } else {
            "Drops ε from the language."
        };
        let is_chosen = ui.link.plan == Plan::new(target, method);
        let choose = Button {
            label: &format!("Use {}", method_title(method)),
            pressed: Some(is_chosen),
            ..Button::default()
        };
        let choose =
            choose.with("Use".into(), Some(ui.on(Action::Plan(Plan::new(target, method)))));
        card(
            "",
            method_title(method),
            [paragraph("hint", epsilon), table("sizes", &["Phase", "Rules"], group(rows)), choose],
        )
    });
    group([
        paragraph(
            "",
            format!(
                "The number of rules after each phase, on this grammar. Target: {}.",
                target_title(target)
            ),
        ),
        job.progress("Running the methods", sizes.finished.len() as f64 / Method::ALL.len() as f64),
        div("comparison", columns),
    ])
}
