//! The root: reads the grammar, runs the conversion, and lays out the chosen view.

use crate::browser::{address, files, find, focus, host};
use crate::convert::ConvertView;
use crate::handout::use_printing;
use crate::job::use_job;
use crate::link::View;
use crate::state::{Shared, State, Ui};
use crate::words::WordsView;
use crate::{chrome, dialogs, editor, practise};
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

/// What a view is given that cannot do without a grammar.
#[derive(Clone, PartialEq, Properties)]
pub struct Grounded {
    pub model: Model,
    pub source: Shared<Source>,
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
    let handout = use_printing(&model);
    let link = &ui.link;
    use_effect_with(ui.edit_requests, |&requests| focus(find("#grammar").filter(|_| requests > 0)));
    use_effect_with(link.theme, |theme| {
        _ = gloo::utils::document_element().set_attribute("data-theme", theme.name())
    });
    use_effect_with(link.is_autosized, |&is_autosized| _ = is_autosized.then(host::report_height));

    let source = model.source.clone().filter(|_| !ui.is_editing && model.reading.source.is_ok());
    let view = match (link.view, source.map(|source| Grounded { model: model.clone(), source })) {
        (View::Convert, _) => html! { <ConvertView ..model.clone() /> },
        (_, None) => editor::page(&model),
        (View::Words, Some(grounded)) => html! { <WordsView ..grounded /> },
        (View::Practise, Some(grounded)) => practise::view(grounded),
    };
    let dropped = ui.clone();
    let ondrop = Callback::from(move |event: DragEvent| {
        if let Some(file) = event.data_transfer().and_then(|data| data.files()?.get(0)) {
            event.prevent_default();
            files::open(&dropped, file);
        }
    });
    // Errors must stay in sight, even where the editor is otherwise hidden.
    let flags = [
        ("locked", link.is_locked),
        ("autosize", link.is_autosized),
        ("unread", model.reading.source.is_err()),
    ];
    let class = flags
        .iter()
        .filter(|flag| flag.1)
        .fold(format!("app {}", link.mode.name()), |class, flag| format!("{class} {}", flag.0));
    html! {
        <>
            <div class={class} {ondrop} ondragover={|event: DragEvent| event.prevent_default()}>
                {chrome::header(&ui)}
                {chrome::notice(&ui)}
                {view}
                {dialogs::current(&model)}
            </div>
            {handout}
        </>
    }
}
