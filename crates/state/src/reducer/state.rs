//! The link, and the little that does not outlive a reload.

use super::action::Dialog;
use super::trial::Trial;
use crate::link::{Drill, Link, Screen, StepNumber};
use crate::progress::Progress;
use cfg_tutor_export::HandoutKind;
use cfg_tutor_practice::guided::Move;
use std::rc::Rc;

#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct State {
    pub link: Link,
    pub dialog: Option<Dialog>,
    pub notice: Option<Notice>,
    /// Whether the editor covers a view that has no place for it.
    pub is_editing: bool,
    /// Whether the next step has been put as a question. Any change to the link ends that.
    pub is_asking: bool,
    /// Whether this is the state of an example in a lecture, and not that of the page.
    pub is_on_a_slide: bool,
    pub trial: Option<Trial>,
    /// The text of the last trial that was undone, which can be tried again.
    pub undone_text: Option<Rc<str>>,
    pub printing: Option<HandoutKind>,
    pub progress: Progress,
    /// The sheet that the instructor is writing. The browser keeps it.
    pub draft: Rc<str>,
    pub is_draft_unsaved: bool,
    /// The sheet that the draft last replaced. The browser keeps that too.
    pub earlier_draft: Rc<str>,
    /// The Convert view's step, while another view is using the link's.
    pub(super) parked_step: StepNumber,
    /// The drill that was on the screen last.
    pub(super) parked_drill: Option<Drill>,
    /// The tool for whole answers, if that was the last of the Practise view.
    pub(super) parked_checker: Option<Screen>,
    /// The exercises that were left unfinished, the latest last.
    pub(super) begun: Vec<Rc<Link>>,
    /// The finished attempts that the host has been told of.
    pub(super) announced: Vec<Announced>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Notice {
    /// What is wrong with a link or a file.
    Problem(String),
    /// What should be checked in a file that did open.
    Remark(String),
    /// The last action left work behind, which is in this link.
    PutAside(Rc<Link>),
    DraftPutAside,
    AddedToDraft,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Announced {
    pub drill: Drill,
    pub text: Rc<str>,
    pub moves: Vec<Move>,
}

impl Announced {
    pub fn of(link: &Link, drill: Drill) -> Self {
        Self { drill, text: link.text.clone(), moves: link.attempts[drill].moves.clone() }
    }
}

impl State {
    pub fn new(progress: Progress) -> Self {
        Self { progress, ..Self::default() }
    }
}
