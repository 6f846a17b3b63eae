//! Joins the reducer to the browser.

use crate::platform::address::{self, AddressWriter};
use crate::platform::storage::StorageKey;
use crate::platform::{dom, files, host};
use crate::ui::Shared;
use cfg_tutor_state::link::{Link, Mode};
use cfg_tutor_state::progress::{Progress, ProgressStore as _};
use cfg_tutor_state::reducer::{Action, Dialog, Effect, State};
use cfg_tutor_text::Note;
use gloo::events::EventListener;
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq)]
struct Store {
    state: State,
    /// `None` for an example in a sheet, which has no effect outside itself.
    address: Option<Shared<AddressWriter>>,
    /// The editor can take the focus only once it is drawn, so requests are counted until then.
    focus_requests: usize,
}

impl Store {
    fn open() -> Self {
        let mut state = State::new(Progress::load(&StorageKey::progress()));
        state.draft = StorageKey::draft().read().unwrap_or_default().into();
        state.earlier_draft = StorageKey::earlier_draft().read().unwrap_or_default().into();
        let mut store =
            Self { state, address: Some(Shared::new(Default::default())), focus_requests: 0 };
        store.apply(Action::Arrive(address::fragment()));
        store
    }

    fn apply(&mut self, action: Action) {
        let Some(address) = &self.address else { return drop(self.state.apply(action)) };
        if let Action::Arrive(_) = action {
            address.forget_unwritten();
        }
        for effect in self.state.apply(action) {
            match effect {
                Effect::WriteAddress(entry) => address.0.write(self.state.link.clone(), entry),
                Effect::FocusEditor => self.focus_requests += 1,
                Effect::SaveProgress => self.state.progress.save(&StorageKey::progress()),
                Effect::SaveDraft => {
                    self.state.is_draft_unsaved =
                        StorageKey::draft().write(&self.state.draft).is_err()
                }
                // The notice offers it back even where it cannot be stored.
                Effect::SaveEarlierDraft => {
                    _ = StorageKey::earlier_draft().write(&self.state.earlier_draft)
                }
                Effect::AnnounceFinish(exercise, score) => host::report_finish(exercise, &score),
            }
        }
    }
}

impl Reducible for Store {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::make_mut(&mut self).apply(action);
        self
    }
}

/// The handle through which every part of the page reads the state and sends actions.
///
/// It always gives the latest state, which may be ahead of what a component's other properties
/// were made from.
#[derive(Clone, PartialEq)]
pub struct Ui(UseReducerHandle<Store>);

#[hook]
pub fn use_ui() -> Ui {
    let store = use_reducer(Store::open);
    use_effect_with(store.dispatcher(), |dispatcher| {
        let listen = |event, action: fn() -> Option<Action>| {
            let dispatcher = dispatcher.clone();
            EventListener::new(&gloo::utils::window(), event, move |_| {
                if let Some(action) = action() {
                    dispatcher.dispatch(action);
                }
            })
        };
        let listeners = [
            listen("popstate", || Some(Action::Arrive(address::fragment()))),
            listen("storage", || {
                StorageKey::draft().read().ok().map(Action::SheetChangedElsewhere)
            }),
        ];
        move || drop(listeners)
    });
    use_effect_with(store.focus_requests, |&requests| {
        if requests > 0 {
            dom::focus(&["#grammar"]);
        }
    });
    Ui(store)
}

/// `tried` is the text of an earlier What if, which can be brought back.
#[hook]
pub fn use_example_ui(link: &Link, tried: Option<Rc<str>>) -> Ui {
    Ui(use_reducer(|| {
        let mut state = State::default();
        (state.link, state.undone_text) = (link.clone(), tried);
        state.is_on_a_slide = link.display.mode != Mode::Embed;
        Store { state, address: None, focus_requests: 0 }
    }))
}

impl std::ops::Deref for Ui {
    type Target = State;

    fn deref(&self) -> &State {
        &self.0.state
    }
}

impl Ui {
    pub fn send(&self, action: Action) {
        self.0.dispatch(action);
    }

    /// A callback that sends the action for its value.
    pub fn sends<T>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        let dispatcher = self.0.dispatcher();
        Callback::from(move |value| dispatcher.dispatch(action(value)))
    }

    /// A callback that sends this action.
    pub fn on(&self, action: Action) -> Callback<()> {
        self.sends(move |()| action.clone())
    }

    pub fn opens(&self, dialog: Dialog) -> Callback<()> {
        self.on(Action::OpenDialog(dialog))
    }

    /// Puts a file's text in the editor. If it is not text, what was typed stays.
    pub fn open_file(&self, file: web_sys::File) {
        self.read_file(file, |text, encoding| Action::OpenFile { text, encoding });
    }

    /// Sends the action for a file's text, or reports why it has none.
    pub fn read_file(&self, file: web_sys::File, action: fn(String, Option<Note>) -> Action) {
        let ui = self.clone();
        wasm_bindgen_futures::spawn_local(async move {
            ui.send(match files::read_text(file.into()).await {
                Ok((text, encoding)) => action(text, encoding),
                Err(problem) => Action::Report(problem),
            });
        });
    }
}
