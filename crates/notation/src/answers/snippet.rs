//! A few rules typed against a known grammar, as in guided practice. Nothing is guessed: every
//! symbol is the grammar's, or a new head.

use super::symbols::spellings;
use crate::dictionary::Dictionary;
use crate::lexicon::spells_epsilon;
use crate::tokens::{is_name_character, plain_signs};
use cfg_tutor_grammar::{Grammar, Names, Rule, Symbol};
use cfg_tutor_text::excerpt;

pub enum SnippetError {
    Unreadable(String),
    TerminalAsHead(Symbol),
}

/// New heads are added to `names`. A line without an arrow lists bodies for `default_head`.
pub fn read_snippet(
    text: &str,
    grammar: &Grammar,
    names: &mut Names,
    default_head: Option<Symbol>,
) -> Result<Vec<Rule>, SnippetError> {
    let text = plain_signs(text);
    let terminals = grammar.terminals();
    let is_terminal =
        |name: &str| terminals.iter().find(|&&terminal| grammar.name(terminal) == name).copied();
    let separators: Vec<char> = ['\n', ';', ',']
        .into_iter()
        .filter(|&c| !grammar.symbols().iter().any(|&symbol| grammar.name(symbol).contains(c)))
        .collect();
    let mut known = spellings(grammar);

    let mut lines = Vec::new();
    let mut head = default_head;
    for line in text.split(&separators[..]).map(str::trim).filter(|line| !line.is_empty()) {
        let is_arrow =
            |&(left, _): &(&str, &str)| !left.ends_with(['\'', '"']) || !left.contains(' ');
        let bodies = match line
            .split_once('→')
            .filter(is_arrow)
            .filter(|(left, _)| default_head.is_none() || !left.contains('|'))
        {
            Some((left, bodies)) => {
                let name = left.trim().trim_start_matches('<').trim_end_matches('>');
                let existing = known.get(name.chars()).filter(|symbol| symbol.is_variable());
                if let (None, Some(terminal)) = (existing, is_terminal(name)) {
                    return Err(SnippetError::TerminalAsHead(terminal));
                }
                if existing.is_none()
                    && (name.is_empty()
                        || !name.chars().all(is_name_character)
                        || spells_epsilon(name))
                {
                    return Err(SnippetError::Unreadable(format!(
                        "“{}” is not a variable's name. Write one name before the arrow.",
                        excerpt(left)
                    )));
                }
                let variable = existing.unwrap_or_else(|| names.variable(name));
                known.insert(name, variable);
                head = Some(variable);
                bodies
            }
            None => line.strip_prefix('|').unwrap_or(line),
        };
        let missing = || {
            SnippetError::Unreadable(format!(
                "“{}” has no arrow. Write a whole rule, such as A -> aB.",
                excerpt(line)
            ))
        };
        lines.push((head.ok_or_else(missing)?, bodies));
    }
    let mut rules = Vec::new();
    for (head, bodies) in lines {
        for body in alternatives(bodies, &known).map_err(SnippetError::Unreadable)? {
            let rule = Rule::new(head, body);
            if !rules.contains(&rule) {
                rules.push(rule);
            }
        }
    }
    Ok(rules)
}

fn alternatives(text: &str, known: &Dictionary<Symbol>) -> Result<Vec<Vec<Symbol>>, String> {
    let characters: Vec<char> = text.chars().collect();
    let (mut rest, mut bodies, mut body, mut is_written) =
        (&characters[..], Vec::new(), Vec::new(), false);
    while let [first, tail @ ..] = rest {
        let word: String = rest.iter().take_while(|&&c| is_name_character(c)).collect();
        let found = known.longest(rest.iter().copied());
        rest = match found {
            _ if first.is_whitespace() => tail,
            _ if *first == '|' => {
                if is_written {
                    bodies.push(std::mem::take(&mut body));
                }
                is_written = false;
                tail
            }
            _ if *first == 'ε' || (spells_epsilon(&word) && known.get(word.chars()).is_none()) => {
                is_written = true;
                &rest[if *first == 'ε' { 1 } else { word.chars().count() }..]
            }
            Some((length, symbol)) => {
                body.push(symbol);
                is_written = true;
                &rest[length..]
            }
            None if word == "or" => {
                return Err("Put | between the bodies, and not “or”.".to_owned());
            }
            None => {
                // In “XA”, with A known, it is X that is unknown.
                let letter =
                    1 + word.chars().skip(1).take_while(|sign| !sign.is_alphabetic()).count();
                let is_alone =
                    word.is_empty() || known.longest(rest[letter..].iter().copied()).is_some();
                let unknown = if is_alone { rest[..letter].iter().collect() } else { word };
                return Err(format!(
                    "“{}” is not a symbol of this grammar. A new variable needs a rule of its own.",
                    excerpt(&unknown)
                ));
            }
        };
    }
    if is_written {
        bodies.push(body);
    }
    Ok(bodies)
}
