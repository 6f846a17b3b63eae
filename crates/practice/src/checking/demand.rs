//! What an answer has to satisfy, beside having the question's words.

use cfg_tutor_core::phases::form::{self, Condition};
use cfg_tutor_core::phases::{Convention, EmptyWord, Method, Phase, Target, goals_of};
use cfg_tutor_grammar::Grammar;
use std::sync::Arc;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Demand {
    pub(crate) conditions: Vec<Condition>,
    pub(crate) empty_word: EmptyWord,
    /// Without one, the search chooses by the size of the language.
    pub(crate) max_length: Option<usize>,
    pub(super) each_variable: Option<EachVariable>,
}

/// A phase keeps the words of each variable that it keeps, and not only those of the start.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct EachVariable {
    /// The tutor's own result, which says which variables are kept.
    pub result: Arc<Grammar>,
    pub may_lose_epsilon: bool,
}

/// Some phases of a conversion, with the grammar before them.
pub struct Leg<'a> {
    pub done: &'a [Phase],
    pub due: &'a [Phase],
    pub input: &'a Grammar,
    /// What the tutor makes of the input, unless it refuses.
    pub result: Option<&'a Arc<Grammar>>,
}

impl Demand {
    /// Without a target, only the languages are compared.
    pub fn new(target: Option<Target>, method: Method, max_length: Option<usize>) -> Self {
        Self {
            conditions: target.map(|target| form::conditions(target, method)).unwrap_or_default(),
            empty_word: Convention::of(method).empty_word,
            max_length,
            each_variable: None,
        }
    }

    /// What the due phases achieve, and what the earlier ones did that they must not undo.
    pub(crate) fn of_phases(leg: &Leg<'_>, method: Method, max_length: Option<usize>) -> Self {
        let &Leg { done, due, input, result } = leg;
        let removes_epsilon = due.contains(&Phase::Epsilon);
        let empty_word =
            if removes_epsilon { Convention::of(method).empty_word } else { EmptyWord::Kept };
        let holds_in = |grammar, goal| form::offenders(grammar, goal, empty_word).is_empty();
        let may_be_undone = |goal| due.iter().any(|phase| phase.profile().may_undo(goal));

        let mut new_goals = goals_of(due);
        new_goals.retain(|&goal| match result {
            Some(result) => holds_in(result, goal),
            None => !may_be_undone(goal),
        });
        // A condition that the input breaks is not the fault of these phases.
        let mut conditions = goals_of(done);
        conditions.retain(|&goal| {
            holds_in(input, goal) && !may_be_undone(goal) && !new_goals.contains(&goal)
        });
        conditions.extend(new_goals);

        // These may be done in ways that give an old name a new job.
        let is_free =
            |phase: &Phase| matches!(phase, Phase::Greibach | Phase::LeftCorner | Phase::Inline);
        let each_variable =
            result.filter(|_| !due.is_empty() && !due.iter().any(is_free)).map(|result| {
                EachVariable { result: result.clone(), may_lose_epsilon: removes_epsilon }
            });
        Self { conditions, empty_word, max_length, each_variable }
    }
}
