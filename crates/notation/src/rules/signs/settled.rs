//! What the user, the text or the question has said of a symbol. That beats any guess.

use crate::lexicon::{may_spell_epsilon, spells_epsilon};
use crate::report::Highlight;
use crate::rules::parts::{ItemKind, Production, RuleContext};
use crate::tokens::normal_name;
use crate::treatment::Treatment;
use cfg_tutor_grammar::Symbol;
use cfg_tutor_text::ReadOption;
use rustc_hash::{FxHashMap, FxHashSet};

pub(super) fn apply(reader: &mut RuleContext<'_>, productions: &mut [Production]) {
    let items = productions.iter().flat_map(|production| &production.items);
    let quoted: FxHashSet<Symbol> = items
        .filter_map(|item| match item.meaning {
            ItemKind::Quoted(terminal) => Some(terminal),
            _ => None,
        })
        .collect();
    let mut treatments = FxHashMap::default();
    for production in productions {
        production.items.retain_mut(|item| {
            let ItemKind::Bare(terminal) = item.meaning else { return true };
            let treatment =
                treatments.entry(terminal).or_insert_with(|| treatment(reader, terminal, &quoted));
            item.meaning = match treatment {
                Some(Treatment::Terminal) => ItemKind::Settled(terminal),
                Some(Treatment::Epsilon) => ItemKind::Epsilon,
                Some(Treatment::Separator) => ItemKind::Bar,
                Some(Treatment::Nothing) => ItemKind::Nothing,
                Some(Treatment::Punctuation) => {
                    reader.report.mark(item.span.clone(), Highlight::Skipped);
                    return false;
                }
                // The earlier stages have seen to these.
                Some(Treatment::Variable | Treatment::Remark) | None => item.meaning,
            };
            true
        });
    }
}

fn treatment(
    reader: &RuleContext<'_>,
    terminal: Symbol,
    quoted: &FxHashSet<Symbol>,
) -> Option<Treatment> {
    let (options, name) = (reader.options, &**reader.draft.names.of(terminal));
    if let Some(chosen) = options.treatment(name) {
        return Some(chosen);
    }
    match options.value(ReadOption::Epsilon) {
        Some("none") if spells_epsilon(name) || may_spell_epsilon(name) => {
            return Some(Treatment::Terminal);
        }
        Some(sign) if sign != "none" && normal_name(sign) == name => {
            return Some(Treatment::Epsilon);
        }
        _ => {}
    }
    if reader.declarations.epsilon.as_deref() == Some(name) {
        return Some(Treatment::Epsilon);
    }
    if matches!(name, "." | ";" | ",")
        && options.is(ReadOption::Punctuation, "terminal") == Some(true)
    {
        return Some(Treatment::Terminal);
    }
    if name == "/"
        && let Some(separates) = options.is(ReadOption::Slash, "separator")
    {
        return Some(if separates { Treatment::Separator } else { Treatment::Terminal });
    }
    // A text that writes the terminal as `'('` means something else by a bare one.
    let may_be_operator = name.len() == 1
        && "()[]{}*+?,".contains(name)
        && (quoted.contains(&terminal) || options.is(ReadOption::Ebnf, "on") == Some(true));
    // People list λ among the terminals, and still mean the empty word.
    let is_listed_epsilon = spells_epsilon(name) && !options.expects(name);
    (reader.is_known_terminal(name) && !may_be_operator && !is_listed_epsilon)
        .then_some(Treatment::Terminal)
}
