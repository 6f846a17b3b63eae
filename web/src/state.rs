//! The one reducer, and the handle through which every part of the page reaches it.

use crate::gallery::Example;
use crate::link::{LAST, Link, Tool, View, flag};
use cfg_tutor_core::{Plan, ReadOptions};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialog {
    Examples,
    Notation,
    Save,
    Phases,
    Compare,
}

#[derive(Clone, Default, PartialEq)]
pub struct State {
    pub link: Link,
    pub dialog: Option<Dialog>,
    /// A problem with a link or a file.
    pub notice: Option<String>,
    /// Counts the moves that deserve an entry in the browser's history.
    pub visits: usize,
    /// Counts the requests to put the focus in the editor.
    pub edit_requests: usize,
    /// Whether the editor covers a view that has no place for it.
    pub is_editing: bool,
    /// The Convert view's step, while another view is using the link's.
    parked_step: usize,
}

#[derive(Clone)]
pub enum Action {
    /// The address has changed to this fragment.
    Arrive(String),
    Example(&'static Example),
    OpenFile(String),
    Type(String),
    Edit,
    StopEditing,
    Show(View),
    /// Takes up a word, in a tool that shows a single word.
    PickWord(String),
    /// Sets a link key.
    Set(&'static str, String),
    Plan(Plan),
    Step(usize),
    Dialog(Option<Dialog>),
    Notice(Option<String>),
}

impl State {
    pub fn at(fragment: &str) -> Self {
        let (link, problems) = Link::parse(fragment);
        let notice = (!problems.is_empty())
            .then(|| format!("This link did not open whole. {}", problems.join(" ")));
        Self { link, notice, ..Self::default() }
    }

    fn apply(&mut self, action: Action) {
        let link = &mut self.link;
        match action {
            Action::Arrive(fragment) => {
                *self = Self {
                    visits: self.visits,
                    edit_requests: self.edit_requests,
                    ..Self::at(&fragment)
                }
            }
            Action::Example(example) => self.visit(Link::of_example(example)),
            Action::OpenFile(text) => {
                let opened = Link {
                    example: None,
                    text: text.into(),
                    reading: ReadOptions::default(),
                    step: 0,
                    ..link.clone()
                };
                self.visit(opened);
                self.link.forget_what_named_symbols();
            }
            Action::Type(text) => {
                (link.text, link.example, link.step) = (text.into(), None, 0);
                link.forget_what_named_symbols();
                (self.notice, self.parked_step, self.is_editing) = (None, 0, true);
            }
            Action::Edit => {
                (link.step, self.is_editing) = (0, true);
                self.edit_requests += 1;
            }
            Action::StopEditing => self.is_editing = false,
            Action::Show(view) => {
                if link.view == View::Convert {
                    self.parked_step = link.step;
                }
                link.step = if view == View::Convert { self.parked_step } else { 0 };
                (link.view, link.tool, self.is_editing) = (view, Tool::default(), false);
            }
            Action::PickWord(word) => {
                (link.word, link.step) = (Some(word), 0);
                if link.tool == Tool::Batch {
                    link.tool = Tool::Derivation;
                }
            }
            Action::Set(key, value) => {
                if matches!(key, "tool" | "word") {
                    link.step = 0;
                }
                self.notice = link.set(key, &value).err();
            }
            Action::Plan(plan) => {
                // Another order of variables leaves the earlier steps as they were.
                let keeps_steps =
                    plan.phase_list() == link.plan.phase_list() && plan.method == link.plan.method;
                link.step = if keeps_steps || link.step == LAST { link.step } else { 0 };
                link.plan = plan;
            }
            Action::Step(step) => link.step = step,
            Action::Dialog(dialog) => self.dialog = dialog,
            Action::Notice(notice) => self.notice = notice,
        }
    }

    /// Replaces the grammar in a way that the browser's Back button undoes.
    fn visit(&mut self, link: Link) {
        *self = Self {
            link,
            visits: self.visits + 1,
            edit_requests: self.edit_requests,
            ..Self::default()
        };
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::make_mut(&mut self).apply(action);
        self
    }
}

#[derive(Clone, PartialEq)]
pub struct Ui(pub UseReducerHandle<State>);

impl std::ops::Deref for Ui {
    type Target = State;

    fn deref(&self) -> &State {
        &self.0
    }
}

impl Ui {
    pub fn send(&self, action: Action) {
        self.0.dispatch(action);
    }

    /// A callback that sends `action`.
    pub fn on(&self, action: Action) -> Callback<()> {
        let dispatcher = self.0.dispatcher();
        Callback::from(move |()| dispatcher.dispatch(action.clone()))
    }

    pub fn setter(&self, key: &'static str) -> Callback<String> {
        let dispatcher = self.0.dispatcher();
        Callback::from(move |value| dispatcher.dispatch(Action::Set(key, value)))
    }

    pub fn toggle(&self, key: &'static str) -> Callback<bool> {
        self.setter(key).reform(flag)
    }

    pub fn on_step(&self) -> Callback<usize> {
        let dispatcher = self.0.dispatcher();
        Callback::from(move |step| dispatcher.dispatch(Action::Step(step)))
    }

    pub fn opens(&self, dialog: Dialog) -> Callback<()> {
        self.on(Action::Dialog(Some(dialog)))
    }
}

/// A large value shared with a component, and compared by identity.
pub struct Shared<T>(pub Rc<T>);

impl<T> Clone for Shared<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> PartialEq for Shared<T> {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl<T> std::ops::Deref for Shared<T> {
    type Target = T;

    fn deref(&self) -> &T {
        &self.0
    }
}
