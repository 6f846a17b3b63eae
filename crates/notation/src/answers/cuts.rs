//! The five parts of a cut word, as students write them: `u = a, v = b, …`, or `a, b, …` in order.

use cfg_tutor_grammar::Grammar;

const NAMES: &str = "uvwxy";
const SIPSERS_NAMES: &str = "uvxyz";

#[derive(Default)]
pub struct WrittenCut<'a> {
    /// The parts as they were typed. One that is not given is empty.
    pub parts: [&'a str; 5],
    /// What belongs to none of them.
    pub strays: Vec<&'a str>,
}

struct Named<'a> {
    name: char,
    text: &'a str,
    /// The part together with its name.
    whole: &'a str,
}

pub fn read_cut<'a>(answer: &'a str, grammar: &Grammar) -> WrittenCut<'a> {
    let (mut named, mut cut) = (Vec::new(), WrittenCut::default());
    for line in answer.lines().filter(|line| !line.trim().is_empty()) {
        let in_line = named_in(line, grammar);
        if in_line.is_empty() {
            cut.strays.push(line.trim());
        }
        named.extend(in_line);
    }
    if named.is_empty() {
        return in_order(&cut.strays, grammar)
            .map_or(cut, |parts| WrittenCut { parts, strays: Vec::new() });
    }
    // Beside Sipser's parts, a `w` before them names the whole word.
    let has = |name| named.iter().skip(1).any(|part| part.name == name);
    let names = if has('z') && !has('w') { SIPSERS_NAMES } else { NAMES };
    let mut is_given = [false; 5];
    for Named { name, text, whole } in named {
        match names.find(name) {
            Some(at) if !std::mem::replace(&mut is_given[at], true) => cut.parts[at] = text,
            _ => cut.strays.push(whole.trim()),
        }
    }
    cut
}

/// Five lines, or one line with commas.
fn in_order<'a>(lines: &[&'a str], grammar: &Grammar) -> Option<[&'a str; 5]> {
    let &[line] = lines else { return lines.try_into().ok() };
    let inside = line.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    let line = inside.filter(|_| !grammar.has_terminal_with('(')).unwrap_or(line);
    let sign = [',', ';', '|']
        .into_iter()
        .find(|&sign| line.contains(sign) && !grammar.has_terminal_with(sign))?;
    line.split(sign).collect::<Vec<_>>().try_into().ok()
}

/// Each name in a line, with where it stands and where its text begins. Where `=` is a terminal, only
/// the beginning of the line or a comma leads to a name.
fn labels(line: &str, grammar: &Grammar) -> Vec<(char, usize, usize)> {
    let label = |(at, letter): (usize, char)| {
        let name = Some(letter.to_ascii_lowercase()).filter(|name| ('u'..='z').contains(name))?;
        let after = line[at + 1..].trim_start();
        let sign = after.chars().next().filter(|sign| matches!(sign, '=' | ':'))?;
        let before = line[..at].trim_end();
        let is_apart = !line[..at].ends_with(char::is_alphanumeric);
        let follows = |sign: char| before.ends_with(sign) && !grammar.has_terminal_with(sign);
        let is_label = before.is_empty()
            || follows(',')
            || follows(';')
            || (is_apart && !grammar.has_terminal_with(sign));
        is_label.then(|| (name, at, line.len() - after.len() + 1))
    };
    line.char_indices().filter_map(label).take(2 * NAMES.len()).collect()
}

fn named_in<'a>(line: &'a str, grammar: &Grammar) -> Vec<Named<'a>> {
    let (mut named, mut end) = (Vec::<Named<'a>>::new(), line.len());
    for (name, at, from) in labels(line, grammar).into_iter().rev() {
        let text = &line[from..end];
        let text = match named.last() {
            // `v = x = a`
            Some(next) if text.trim().is_empty() => next.text,
            Some(_) => without_joint(text.trim()),
            None if grammar.has_terminal_with('.') => text.strip_prefix(' ').unwrap_or(text),
            None => text.strip_prefix(' ').unwrap_or(text).trim_end_matches('.'),
        };
        named.push(Named { name, text, whole: &line[at..end] });
        end = at;
    }
    named.reverse();
    named
}

fn without_joint(text: &str) -> &str {
    let text = text.strip_suffix(" and").unwrap_or(text);
    text.strip_suffix([',', ';']).unwrap_or(text)
}
