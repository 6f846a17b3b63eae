//! The Words view: what the grammar means, one word at a time.

mod ambiguity;
mod batch;
mod carried;
pub mod cyk;
pub mod derivation;
mod precedence;
mod word_bar;

use crate::app::{Grounded, Model};
use crate::job::{Job, use_job};
use crate::link::Tool;
use crate::state::Shared;
use crate::widgets::page::{Page, menu};
use crate::widgets::{Steps, group, paragraph};
use cfg_tutor_core::explain::Text;
use cfg_tutor_core::grammar::Symbol;
use cfg_tutor_core::limits::WORD_TERMINALS;
use cfg_tutor_core::words::{
    Chart, Membership, Parser, Tree, TreeCount, Trees, WordList, spell_word,
};
use cfg_tutor_core::{Grammar, Source};
use std::rc::Rc;
use std::sync::Arc;
use yew::prelude::*;

pub const LISTED_WORDS: usize = 30;
const TOOLS: [(&str, &str); 6] = [
    ("derivation", "Derivation and tree"),
    ("batch", "Test several words"),
    ("cyk", "CYK table"),
    ("carried", "Before and after"),
    ("ambiguity", "Ambiguity"),
    ("precedence", "Precedence"),
];

/// The word in hand, and what is known of it so far.
#[derive(Clone, PartialEq, Properties)]
pub struct Subject {
    model: Model,
    parser: Shared<Parser>,
    text: String,
    /// `None` if the text is not a word over the grammar's terminals.
    terminals: Option<Vec<Symbol>>,
    /// `None` unless the word is accepted.
    chart: Option<Shared<Chart>>,
    count: Option<TreeCount>,
    /// The field for the word, with its verdict.
    bar: Html,
    shortest: Html,
}

#[hook]
pub fn use_shortest_words(source: Shared<Source>) -> Job<WordList> {
    use_job(
        source,
        |source| WordList::new(source.grammar(), LISTED_WORDS, WORD_TERMINALS),
        WordList::advance,
    )
}

/// A word to begin with, long enough to be of interest.
pub fn sample_word(grammar: &Grammar, list: &WordList) -> String {
    let sample = list.words.iter().find(|word| word.len() >= 4).or(list.words.last());
    sample.map(|word| spell_word(grammar, word)).unwrap_or_default()
}

#[component]
pub fn WordsView(Grounded { model, source }: &Grounded) -> Html {
    let (link, grammar) = (&model.ui.link, source.grammar());
    let parser = use_memo(source.clone(), |source| Shared(Parser::new(source.grammar().clone())));
    let (parser, list) = (&*parser, use_shortest_words(source.clone()));
    let text = link.word.clone().unwrap_or_else(|| sample_word(grammar, &list.work()));
    let parse = use_job(
        (parser.clone(), text.clone()),
        |(parser, text)| Membership::of_text(&parser.0, text),
        Membership::advance,
    );
    let membership = parse.work();
    let is_word = membership.word.unknown.is_none()
        && (membership.refusal.is_none() || membership.verdict.is_some());
    let subject = Subject {
        model: model.clone(),
        parser: parser.clone(),
        terminals: is_word.then(|| membership.word.terminals.clone()),
        chart: membership.chart().cloned().map(Shared),
        count: membership.count().cloned(),
        bar: word_bar::bar(&model.ui, grammar, &text, &parse, &list),
        shortest: word_bar::shortest(&model.ui, grammar, &list, LISTED_WORDS),
        text,
    };
    match link.tool {
        Tool::Batch => html! { <batch::Batch ..subject /> },
        Tool::Cyk => html! { <cyk::CykTool ..subject /> },
        Tool::Carried => html! { <carried::CarriedTool ..subject /> },
        Tool::Ambiguity => html! { <ambiguity::AmbiguityTool ..subject /> },
        Tool::Precedence => html! { <precedence::PrecedenceTool ..subject /> },
        _ => html! { <derivation::DerivationTool ..subject /> },
    }
}

impl Subject {
    fn grammar(&self) -> &Arc<Grammar> {
        &self.parser.grammar
    }

    /// The parts of the page that every tool has. It starts with a sentence and no steps.
    fn page(&self, title: &'static str, theory: &str, sentence: Text) -> Page {
        let ui = &self.model.ui;
        let chosen =
            TOOLS.iter().find(|(name, _)| *name == ui.link.tool.name()).unwrap_or(&TOOLS[0]).0;
        Page {
            rail: menu("Words", &TOOLS, chosen, &ui.setter("tool")),
            title,
            toolbar: crate::convert::toolbar::edit_button(ui),
            theory: paragraph("", theory),
            content: self.bar.clone(),
            stepper: Steps::new(ui, sentence).draw(),
            step: 0,
        }
    }

    fn add_steps(
        &self,
        page: &mut Page,
        last: usize,
        phases: Vec<usize>,
        sentence: &dyn Fn(usize) -> Text,
    ) -> usize {
        let (ui, step) = (&self.model.ui, self.model.ui.link.step.min(last));
        page.step = step;
        page.stepper = Steps { last, phases, ..Steps::new(ui, sentence(step)) }.draw();
        step
    }
}

impl Page {
    fn and(mut self, content: impl IntoIterator<Item = Html>) -> Html {
        self.content = group([self.content, group(content)]);
        self.draw()
    }
}

/// Walks a word's trees up to the ones that are wanted.
struct TreeFinder {
    trees: Option<Trees>,
    to_skip: usize,
    wanted: usize,
    found: Vec<Tree>,
    refusal: Option<String>,
}

impl TreeFinder {
    fn advance(&mut self) -> bool {
        match self
            .trees
            .as_mut()
            .filter(|_| self.found.len() < self.wanted)
            .and_then(Iterator::next)
        {
            None => return false,
            Some(Err(refusal)) => self.refusal = Some(refusal.message),
            Some(Ok(_)) if self.to_skip > 0 => self.to_skip -= 1,
            Some(Ok(tree)) => self.found.push(tree),
        }
        true
    }

    /// Why there is no tree to show.
    fn excuse(&self) -> Text {
        let usual = if self.trees.is_some() {
            "There is no tree to show yet."
        } else {
            "Only a word of the language has a parse tree. Try one of the shortest."
        };
        self.refusal.as_deref().unwrap_or(usual).into()
    }
}

#[hook]
fn use_trees(chart: Option<Shared<Chart>>, first: usize, wanted: usize) -> Job<TreeFinder> {
    let begin = |(chart, first): &(Option<Shared<Chart>>, usize)| TreeFinder {
        trees: chart.as_ref().map(|chart| Trees::new(Rc::clone(&chart.0))),
        to_skip: *first,
        wanted,
        found: Vec::new(),
        refusal: None,
    };
    use_job((chart, first), begin, TreeFinder::advance)
}
