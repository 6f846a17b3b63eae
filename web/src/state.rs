//! The one reducer, and the handle through which every part of the page reaches it.

use crate::browser::host;
use crate::browser::storage::{Finished, Progress};
use crate::gallery::Example;
use crate::handout::Part;
use crate::link::{LAST, Link, Mode, Tool, View, flag};
use cfg_tutor_core::practice::{Exercise, Topic};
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
    Share,
    Code,
    Options,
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
    /// Whether the link's moves fill a CYK table, and not the phases.
    moves_are_cells: bool,
    pub progress: Progress,
    pub printing: Option<Part>,
}

#[derive(Clone)]
pub enum Action {
    /// The address has changed to this fragment.
    Arrive(String),
    Example(&'static Example),
    Exercise(Exercise),
    /// The guided practice in hand has been finished.
    Finish {
        wrong_moves: usize,
        shown_tasks: usize,
    },
    Restart,
    Print(Option<Part>),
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
        Self { notice, progress: Progress::load(), ..Self::default().showing(link) }
    }

    fn apply(&mut self, action: Action) {
        let link = &mut self.link;
        match action {
            Action::Arrive(fragment) => {
                let Self { link, notice, .. } = Self::at(&fragment);
                *self = Self { notice, ..self.showing(link) };
            }
            Action::Exercise(exercise) => self.visit(Link::of_exercise(exercise)),
            Action::Finish { wrong_moves, shown_tasks } => {
                let details = link.exercise.iter().flat_map(|exercise| {
                    [
                        ("seed", exercise.seed.to_string().into()),
                        ("topic", exercise.topic.name().into()),
                        ("level", exercise.level.into()),
                    ]
                });
                host::tell(
                    "finished",
                    &details
                        .chain([("mistakes", wrong_moves.into()), ("shown", shown_tasks.into())])
                        .collect::<Vec<_>>(),
                );
                let is_its_task = |exercise: &Exercise| {
                    (exercise.topic == Topic::Cyk) == (link.tool == Tool::Cells)
                };
                link.exercise.filter(is_its_task).into_iter().for_each(|exercise| {
                    self.progress.record(Finished { exercise, wrong_moves, shown_tasks })
                });
            }
            Action::Restart => link.forget_moves(),
            Action::Print(part) => (self.printing, self.dialog) = (part, None),
            Action::OpenFile(_) | Action::Type(_) if link.is_locked => {}
            Action::Example(example) => self.visit(Link::of_example(example)),
            Action::OpenFile(text) => {
                let opened = Link {
                    example: None,
                    exercise: None,
                    text: text.into(),
                    reading: ReadOptions::default(),
                    step: 0,
                    ..link.clone()
                };
                self.visit(opened);
                self.link.forget_what_named_symbols();
            }
            Action::Type(text) => {
                (link.text, link.example, link.exercise, link.step) = (text.into(), None, None, 0);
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
                let tool = if view == View::Practise && self.moves_are_cells {
                    Tool::Cells
                } else {
                    Tool::default()
                };
                (link.view, link.tool, self.is_editing) = (view, tool, false);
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
                // Moves belong to one grammar and one kind of practice. A look at another tool keeps them.
                let switches_practice = key == "tool"
                    && matches!(&*value, "guided" | "cells")
                    && (value == "cells") != self.moves_are_cells;
                if switches_practice
                    || (key == "word" && self.moves_are_cells)
                    || ReadOptions::KEYS.iter().any(|(option, _)| *option == key)
                {
                    link.forget_moves();
                }
                self.notice = link.set(key, &value).err();
                if matches!(link.tool, Tool::Guided | Tool::Cells) {
                    self.moves_are_cells = link.tool == Tool::Cells;
                }
            }
            Action::Plan(plan) => {
                // Another order of variables leaves the earlier steps as they were.
                let keeps_steps =
                    plan.phase_list() == link.plan.phase_list() && plan.method == link.plan.method;
                link.step = if keeps_steps || link.step == LAST { link.step } else { 0 };
                link.plan = plan;
                link.forget_moves();
            }
            Action::Step(step) => link.step = step,
            Action::Dialog(dialog) => self.dialog = dialog,
            Action::Notice(notice) => self.notice = notice,
        }
    }

    /// A fresh state for `link`, with what outlives a link.
    fn showing(&self, link: Link) -> Self {
        let (visits, edit_requests, progress) =
            (self.visits, self.edit_requests, self.progress.clone());
        Self {
            moves_are_cells: link.tool == Tool::Cells,
            link,
            visits,
            edit_requests,
            progress,
            ..Self::default()
        }
    }

    /// Replaces the grammar in a way that the browser's Back button undoes. An embed adds nothing to
    /// its host's history.
    fn visit(&mut self, link: Link) {
        *self = self.showing(link.displayed_like(&self.link));
        self.visits += usize::from(self.link.mode != Mode::Embed);
    }
}

impl Reducible for State {
    type Action = Action;

    fn reduce(mut self: Rc<Self>, action: Action) -> Rc<Self> {
        Rc::make_mut(&mut self).apply(action);
        self
    }
}

/// It always gives the latest state, which may be ahead of what a component's other properties were
/// made from.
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
