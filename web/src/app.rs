//! The root: reads the grammar, runs the conversion, and lays out the chosen view.

use crate::browser::{address, files, find};
use crate::convert::ConvertView;
use crate::job::use_job;
use crate::link::View;
use crate::state::{Action, Dialog, Shared, State, Ui};
use crate::widgets::{Button, alert, button, div, element, element_with, group, span};
use crate::words::WordsView;
use crate::{dialogs, editor};
use cfg_tutor_core::explain::theory::phase_title;
use cfg_tutor_core::{Conversion, Reading, Source, read};
use std::rc::Rc;
use yew::prelude::*;

/// What every view is given.
#[derive(Clone, PartialEq, Properties)]
pub struct Model {
    pub ui: Ui,
    pub reading: Shared<Reading>,
    /// What was last read without errors.
    pub source: Option<Shared<Source>>,
    /// The conversion of `source`, once it is finished.
    pub conversion: Option<Shared<Conversion>>,
    /// How far an unfinished conversion has come.
    pub progress: Html,
}

#[hook]
fn use_model(ui: &Ui) -> Model {
    let last_good = use_mut_ref(|| None);
    let reading = use_memo((ui.link.text.clone(), ui.link.reading.clone()), |(text, options)| {
        let reading = read(text, options);
        if let Ok(source) = &reading.source {
            *last_good.borrow_mut() = Some(Shared(Rc::new(source.clone())));
        }
        reading
    });
    let source: Option<Shared<Source>> = last_good.borrow().clone();
    let job = use_job(
        (source.clone(), ui.link.plan.clone()),
        |(source, plan)| source.as_ref().map(|source| Rc::new(Conversion::begin(source, plan))),
        |conversion| {
            conversion.as_mut().is_some_and(|conversion| Rc::make_mut(conversion).advance())
        },
    );
    let work = job.work().clone();
    let progress = work.as_ref().map(|conversion| {
        let (done, left) = (conversion.runs().len(), conversion.pending().count());
        job.progress(
            phase_title(conversion.pending().next()),
            done as f64 / (done + left).max(1) as f64,
        )
    });
    let conversion = work.filter(|_| job.is_done()).map(Shared);
    Model {
        ui: ui.clone(),
        reading: Shared(reading),
        source,
        conversion,
        progress: progress.unwrap_or_default(),
    }
}

#[component]
pub fn App() -> Html {
    let ui = Ui(use_reducer(|| State::at(&address::fragment())));
    address::use_address(&ui);
    let model = use_model(&ui);
    use_effect_with(ui.edit_requests, |&requests| {
        _ = find("#grammar").filter(|_| requests > 0).map(|editor| editor.focus())
    });
    let view = match ui.link.view {
        View::Convert => html! { <ConvertView ..model.clone() /> },
        _ if ui.is_editing || model.reading.source.is_err() => editor::page(&model),
        View::Words => html! { <WordsView ..model.clone() /> },
    };
    let dropped = ui.clone();
    let ondrop = Callback::from(move |event: DragEvent| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            files::open(&dropped, file);
        }
    });
    html! {
        <div class="app" {ondrop} ondragover={|event: DragEvent| event.prevent_default()}>
            {header(&ui)}
            {notice(&ui)}
            {view}
            {dialogs::current(&model)}
        </div>
    }
}

fn header(ui: &Ui) -> Html {
    let tab = |&view: &View| {
        let caption = match view {
            View::Convert => "Convert",
            View::Words => "Words",
        };
        let choose = ui.on(Action::Show(view));
        Button { class: "tab", is_current: view == ui.link.view, ..Button::default() }
            .with(caption.into(), Some(choose))
    };
    let tabs = element_with("nav", &[("aria-label", "Views")], group(View::ALL.iter().map(tab)));
    let actions = [
        button("", "Examples", ui.opens(Dialog::Examples)),
        button("", "Save", ui.opens(Dialog::Save)),
    ];
    element("header", "", group([span("brand", "CFG Tutor"), tabs, div("actions", actions)]))
}

fn notice(ui: &Ui) -> Html {
    let Some(notice) = &ui.notice else { return Html::default() };
    let content = alert(group([
        span("", notice.as_str()),
        button("", "Dismiss", ui.on(Action::Notice(None))),
    ]));
    element_with("aside", &[("class", "notice"), ("aria-label", "Notice")], content)
}
