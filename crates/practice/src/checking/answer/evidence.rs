//! What in a text shows that it is not meant in the plainest way.

use super::switches::switch;
use super::{Answer, Candidate};
use cfg_tutor_core::read_with_pauses;
use cfg_tutor_grammar::closure::without_useless;
use cfg_tutor_grammar::{Grammar, Rule, Symbol};
use cfg_tutor_notation::{Highlight, Treatment, Vocabulary, is_named_like_start, latin_twin};
use cfg_tutor_text::{ReadOption, Switch};

/// A sentence with one of these speaks of a rule, and does not give it.
const MENTIONS: &[&str] = &[
    "remov",
    "delet",
    "drop",
    "eliminat",
    "replac",
    "becom",
    "split",
    "was",
    "were",
    "form",
    "check",
    "note",
    "instead",
    "generates",
    "derives",
];
/// A line with one of these brings in the grammar that the work has led to.
const RESULTS: &[&str] =
    &["after", "final", "answer", "result", "solution", "step", "cnf", "gnf", "get", "gives"];
const JOINERS: [&str; 3] = [".", "·", "⋅"];
const ENDINGS: [&str; 3] = [".", ",", ";"];

fn has_word_from(text: &str, stems: &[&str]) -> bool {
    let text = text.to_lowercase();
    let mut words = text.split(|sign: char| !sign.is_alphabetic());
    words.any(|word| stems.iter().any(|stem| word.starts_with(stem)))
}

fn with_plain_arrows(line: &str) -> String {
    line.replace("->", "→").replace("=>", "→").replace("::=", "→").replace('⇒', "→")
}

/// Whether the line speaks of a rule, as in “Remove A → ε” and “S → aSb becomes S → AX”.
fn only_mentions_a_rule(line: &str) -> bool {
    let line = with_plain_arrows(line);
    let opening = line.split('→').next().unwrap_or_default();
    let is_in_a_sentence = opening.split_whitespace().count() > 1 || line.matches('→').count() > 1;
    is_in_a_sentence && has_word_from(&line, MENTIONS) && !has_word_from(opening, RESULTS)
}

/// Whether every body with the symbol passes the test.
fn always(grammar: &Grammar, symbol: Symbol, test: impl Fn(&[Symbol]) -> bool) -> bool {
    grammar.rules().iter().all(|rule| !rule.body.contains(&symbol) || test(&rule.body))
}

impl Answer<'_> {
    /// The reading that is one departure on from the chosen one, if the text gives a reason for it.
    pub(super) async fn evident_departure(&self) -> Option<Candidate> {
        let current = &self.chosen;
        let grammar = current.grammar().filter(|_| !current.is_pda())?;
        let mut switches = self.switches(current);
        switches.retain(|switch| switch.option != ReadOption::Start);
        // The symbols of a part that is skipped say nothing about the rest.
        switches.sort_by_key(|switch| switch.option != ReadOption::Part);
        for switch in switches.into_iter().take(super::MAX_READINGS) {
            if self.may_be_evident(grammar, &switch)
                && let Some(next) = current.switched(self.text, switch).await
                && self.is_borne_out(grammar, &next).await
            {
                return Some(next);
            }
        }
        let is_open =
            !current.reading.declares_start && current.options.value(ReadOption::Start).is_none();
        let start = self.context.evident_start(grammar);
        if !is_open || start == grammar.start() {
            return None;
        }
        let next =
            current.switched(self.text, switch(ReadOption::Start, grammar.name(start))).await;
        next.filter(|next| next.grammar().is_some())
    }

    /// What can be told without reading the text again.
    fn may_be_evident(&self, grammar: &Grammar, switch: &Switch) -> bool {
        match switch.option {
            ReadOption::Part => switch.value != "all",
            ReadOption::Symbols
            | ReadOption::Slash
            | ReadOption::Epsilon
            | ReadOption::Punctuation => !self.context.foreign_symbols(grammar).is_empty(),
            ReadOption::Treat => {
                let Ok((name, Some(treatment))) = Treatment::parse(&switch.value) else {
                    return false;
                };
                let mut foreign = self.context.foreign_symbols(grammar).into_iter();
                foreign
                    .find(|&symbol| grammar.name(symbol) == name)
                    .is_some_and(|symbol| self.is_placed_like(treatment, grammar, symbol))
            }
            _ => false,
        }
    }

    /// Whether a foreign symbol stands only where this kind of sign does.
    fn is_placed_like(&self, treatment: Treatment, grammar: &Grammar, symbol: Symbol) -> bool {
        let name = grammar.name(symbol);
        let is_inside = |body: &[Symbol]| body[0] != symbol && body[body.len() - 1] != symbol;
        let joins_all = |body: &[Symbol]| {
            is_inside(body) && body.iter().skip(1).step_by(2).all(|&other| other == symbol)
        };
        let only_ends =
            |body: &[Symbol]| body.len() > 1 && !body[..body.len() - 1].contains(&symbol);
        match treatment {
            Treatment::Epsilon => {
                always(grammar, symbol, |body| body.len() == 1)
                    && grammar.rules().iter().all(|rule| !rule.body.is_empty())
                    && !self.may_stand_for_a_terminal(grammar, name)
            }
            Treatment::Punctuation => {
                (JOINERS.contains(&name) && always(grammar, symbol, joins_all))
                    || (ENDINGS.contains(&name) && always(grammar, symbol, only_ends))
            }
            Treatment::Separator => {
                matches!(name, "," | ";" | "/" | "+" | "∪" | "or")
                    && !self.text.contains('|')
                    && always(grammar, symbol, is_inside)
                    && !self.may_stand_for_a_terminal(grammar, name)
            }
            Treatment::Remark => true,
            Treatment::Terminal | Treatment::Variable | Treatment::Nothing => false,
        }
    }

    /// It looks like one of the question's terminals, or the answer lacks one that it could replace.
    fn may_stand_for_a_terminal(&self, grammar: &Grammar, name: &str) -> bool {
        let question = without_useless(&self.context.question);
        let twin: String = name.chars().map(latin_twin).collect();
        let is_lacking = |terminal| grammar.counterpart(&question, terminal).is_none();
        self.context.options.expects(&twin) || question.terminals().into_iter().any(is_lacking)
    }

    /// What the new reading shows of its last departure.
    async fn is_borne_out(&self, old: &Grammar, next: &Candidate) -> bool {
        let (Some(new), Some(switch)) = (next.grammar(), next.departures.last()) else {
            return false;
        };
        let foreign = self.context.foreign_symbols(new);
        let known_foreign = self.context.foreign_symbols(old);
        let was_foreign = |&symbol: &Symbol| {
            old.counterpart(new, symbol)
                .is_some_and(|counterpart| known_foreign.contains(&counterpart))
        };
        let is_whole = foreign.iter().all(was_foreign);
        let skipped = next.newly_marked(&self.chosen, Highlight::Skipped);
        match (switch.option, &*switch.value) {
            _ if **new == *old || next.is_pda() => false,
            (ReadOption::Part, "last") => match skipped.iter().find(|span| span.start == 0) {
                Some(earlier) => {
                    is_whole && self.is_working(&self.text[earlier.clone()], new).await
                }
                None => false,
            },
            (ReadOption::Part, _) => {
                let keeps_start = old.heads().all(|head| {
                    !is_named_like_start(old.name(head))
                        || new.heads().any(|new_head| new.name(new_head) == old.name(head))
                });
                is_whole
                    && keeps_start
                    && skipped.iter().all(|span| only_mentions_a_rule(&self.text[span.clone()]))
            }
            (ReadOption::Treat, entry) if entry.ends_with("=remark") => {
                let vocabulary = Vocabulary::of_terminals(&self.context.question);
                let is_remark = |span: &std::ops::Range<usize>| {
                    let before = &self.text[..span.start];
                    let follows_a_body = before.ends_with(char::is_whitespace)
                        && !before.trim_end().ends_with(['|', '>', '→', '=']);
                    let text = &self.text[span.clone()];
                    follows_a_body && !text.contains('|') && vocabulary.has_prose(text)
                };
                !skipped.is_empty() && skipped.iter().all(is_remark)
            }
            (ReadOption::Treat, _) => true,
            _ => foreign.is_empty(),
        }
    }

    /// Whether what comes before the last grammar is the question, or the way from there.
    async fn is_working(&self, earlier: &str, last: &Grammar) -> bool {
        let heading = earlier.lines().rfind(|line| !line.trim().is_empty()).unwrap_or_default();
        if has_word_from(with_plain_arrows(heading).split('→').next().unwrap_or_default(), RESULTS)
        {
            return true;
        }
        let Ok(source) = read_with_pauses(earlier, &self.context.options).await.source else {
            return false;
        };
        let earlier = source.full_grammar();
        let is_repeated = |rule: &Rule| {
            last.counterpart_rule(earlier, rule)
                .is_some_and(|counterpart| last.id_of(&counterpart).is_some())
        };
        (self.context.shares_variables && *earlier == self.context.question)
            || earlier.rules().iter().any(is_repeated)
    }
}
