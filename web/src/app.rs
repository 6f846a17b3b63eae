//! The root: reads the grammar, runs the conversion, and lays out the chosen view.

use crate::browser::{address, files, find, focus, host};
use crate::convert::ConvertView;
use crate::handout::use_printing;
use crate::job::use_job;
use crate::link::{Link, View};
use crate::state::{Shared, State, Ui};
use crate::widgets::group;
use crate::words::WordsView;
use crate::{chrome, dialogs, editor, practise};
use cfg_tutor_core::explain::theory::phase_title;
use cfg_tutor_core::work::Work;
use cfg_tutor_core::{Conversion, Error, ReadOptions, Reading, Source, read_with_pauses};
use std::rc::Rc;
use yew::prelude::*;

/// A grammar with a longer head is set as a language manual sets it, and not as a textbook does.
const SHORT_NAME: usize = 10;

/// What every view is given.
#[derive(Clone, PartialEq, Properties)]
pub struct Model {
    pub ui: Ui,
    /// The text that `reading` is of, and that its spans lie in.
    pub text: Rc<str>,
    /// `None` until the reading is finished.
    pub reading: Option<Shared<Reading>>,
    /// What was last read without errors.
    pub source: Option<Shared<Source>>,
    /// The conversion of `source`, once it is finished.
    pub conversion: Option<Shared<Conversion>>,
    /// How far an unfinished reading or conversion has come.
    pub progress: Html,
}

/// What a view is given that cannot do without a grammar.
#[derive(Clone, PartialEq, Properties)]
pub struct Grounded {
    pub model: Model,
    pub source: Shared<Source>,
}

impl Model {
    pub fn errors(&self) -> &[Error] {
        self.reading
            .as_ref()
            .and_then(|reading| reading.source.as_ref().err())
            .map_or(&[], Vec::as_slice)
    }
}

/// The reading of the text, once it is finished, and until then its progress.
#[hook]
fn use_reading(link: &Link) -> (Option<Shared<Reading>>, Html) {
    let begin = |(text, options): &(Rc<str>, ReadOptions)| {
        let (text, options) = (text.clone(), options.clone());
        (Work::new(async move { read_with_pauses(&text, &options).await }), None)
    };
    let job = use_job((link.text.clone(), link.reading.clone()), begin, |(work, reading)| {
        *reading = work.advance().map(|reading| Shared(Rc::new(reading)));
        reading.is_none()
    });
    (job.work().1.clone(), job.progress("Reading", 0.5))
}

#[hook]
fn use_model(ui: &Ui) -> Model {
    let (reading, reading_progress) = use_reading(&ui.link);
    let last_good = use_mut_ref(|| None);
    use_memo(reading.clone(), |reading| {
        if let Some(Ok(source)) = reading.as_ref().map(|reading| &reading.source) {
            *last_good.borrow_mut() = Some(Shared(Rc::new(source.clone())));
        }
    });
    let source: Option<Shared<Source>> = last_good.borrow().clone();
    let job = use_job(
        (source.clone(), ui.link.plan.clone()),
        |(source, plan)| source.as_ref().map(|source| Rc::new(Conversion::begin(source, plan))),
        |conversion| conversion.as_mut().and_then(Rc::get_mut).is_some_and(Conversion::advance),
    );
    let work = job.work();
    let progress = work.as_ref().map(|conversion| {
        let (done, left) = (conversion.runs().len(), conversion.pending().count());
        job.progress(
            phase_title(conversion.pending().next()),
            done as f64 / (done + left).max(1) as f64,
        )
    });
    let conversion = work.as_ref().filter(|_| job.is_done()).cloned().map(Shared);
    Model {
        ui: ui.clone(),
        text: ui.link.text.clone(),
        reading,
        source,
        conversion,
        progress: group([reading_progress, progress.unwrap_or_default()]),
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

    let source = model.source.clone().filter(|_| !ui.is_editing && model.errors().is_empty());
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
    let has_long_names = use_memo(model.source.clone(), |source| {
        let grammar = source
            .as_ref()
            .filter(|source| source.construction().is_none())
            .map(|source| source.grammar());
        grammar.is_some_and(|grammar| {
            grammar.heads().any(|head| grammar.name(head).chars().count() > SHORT_NAME)
        })
    });
    // Errors must stay in sight, even where the editor is otherwise hidden.
    let flags = [
        ("wordy", *has_long_names),
        ("locked", link.is_locked),
        ("autosize", link.is_autosized),
        ("unread", !model.errors().is_empty()),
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
