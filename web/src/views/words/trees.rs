//! Walks a word's trees up to the ones that are wanted.

use crate::ui::{Job, Shared, use_job};
use cfg_tutor_core::words::{Chart, Tree, Trees};
use cfg_tutor_grammar::work::{Pausable, Status};
use cfg_tutor_text::Text;
use std::ops::Range;
use yew::prelude::*;

pub struct TreeFinder {
    pub found: Vec<Shared<Tree>>,
    trees: Option<Trees>,
    wanted: Range<usize>,
    seen: usize,
    refusal: Option<String>,
}

#[hook]
pub fn use_trees(chart: Option<Shared<Chart>>, wanted: Range<usize>) -> Job<TreeFinder> {
    use_job((chart, wanted), |(chart, wanted)| TreeFinder {
        found: Vec::new(),
        trees: chart.as_ref().map(|chart| Trees::new(chart.0.clone())),
        wanted: wanted.clone(),
        seen: 0,
        refusal: None,
    })
}

impl TreeFinder {
    /// Why there is no tree to show.
    pub fn excuse(&self) -> Text {
        match (&self.refusal, &self.trees) {
            (Some(refusal), _) => refusal.as_str(),
            (None, Some(_)) => "There is no tree to show yet.",
            (None, None) => {
                "Only a word of the language has a parse tree. Try one of the shortest."
            }
        }
        .into()
    }
}

impl Pausable for TreeFinder {
    fn advance(&mut self) -> Status {
        if self.seen == self.wanted.end {
            return Status::Finished;
        }
        match self.trees.as_mut().and_then(Trees::next) {
            None => return Status::Finished,
            Some(Err(refusal)) => self.refusal = Some(refusal.message),
            Some(Ok(tree)) if self.wanted.contains(&self.seen) => {
                self.found.push(Shared::new(tree))
            }
            Some(Ok(_)) => {}
        }
        self.seen += 1;
        Status::Unfinished
    }
}
