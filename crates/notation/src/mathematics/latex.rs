//! Rewrites the spellings that instructors use, and that the converter lacks, into those it has.

use math_core::{LatexToMathML, MathDisplay};

const MAX_LENGTH: usize = 4_000;
/// The converter recurses into groups and arguments.
const MAX_DEPTH: usize = 24;
const MAX_NESTING_COMMANDS: usize = 60;
const SIGN_TAGS: [&str; 3] = ["<mi", "<mo", "<mspace"];

const SIGNS: &[(&str, &str)] = &[
    ("=>*", "⇒^*"),
    ("⇒*", "⇒^*"),
    ("\\Rightarrow*", "⇒^*"),
    ("<=>", "⇔"),
    (">=>", ">⇒"),
    ("->", "→"),
    ("=>", "⇒"),
    ("<=", "≤"),
    (">=", "≥"),
    ("!=", "≠"),
    ("...", "…"),
    ("#", "\\#"),
    ("%", "\\%"),
];
const COMMANDS: &[(&str, &str)] =
    &[("ldots", "…"), ("dots", "…"), ("epsilon", "ε"), ("bar", "\\overline"), ("mod", "\\bmod")];
/// These commands set the size of the sign that follows them.
const SIZES: [&str; 4] = ["\\left", "\\right", "\\middle", "\\big"];
/// The commands that take words, each with the converter's name for it.
const TEXT_COMMANDS: &[(&str, &str)] = &[
    ("text", "text"),
    ("mbox", "text"),
    ("textrm", "text"),
    ("textnormal", "text"),
    ("textsc", "text"),
    ("textsf", "text"),
    ("emph", "textit"),
    ("textit", "textit"),
    ("textbf", "textbf"),
    ("texttt", "texttt"),
    ("mathtt", "texttt"),
];

pub(super) fn prepared(latex: &str) -> Result<String, String> {
    if latex.chars().count() > MAX_LENGTH {
        return Err(format!("It has more than {MAX_LENGTH} characters."));
    }
    if depth(latex) > MAX_DEPTH {
        return Err(format!("It has more than {MAX_DEPTH} groups inside each other."));
    }
    let has_columns = latex.contains("\\\\") || latex.contains("\\begin");
    let formula = rewritten(&if has_columns { latex.to_owned() } else { without_columns(latex) });
    if nesting_commands(&formula) > MAX_NESTING_COMMANDS {
        return Err(format!("It has more than {MAX_NESTING_COMMANDS} commands with arguments."));
    }
    // Outside an environment, the converter would drop the end of a line without a word.
    let has_bare_lines = latex.contains("\\\\") && !latex.contains("\\begin");
    Ok(if has_bare_lines {
        format!("\\begin{{aligned}}{formula}\\end{{aligned}}")
    } else {
        formula
    })
}

fn without_columns(latex: &str) -> String {
    latex.replace("\\&", "&").replace('&', "\\&")
}

fn depth(mut rest: &str) -> usize {
    let (mut open, mut deepest) = (0_usize, 0);
    while !rest.is_empty() {
        let token;
        (token, rest) = first_token(rest);
        match token {
            "{" | "\\left" | "\\begin" => open += 1,
            "}" | "\\right" | "\\end" => open = open.saturating_sub(1),
            _ => {}
        }
        deepest = deepest.max(open);
    }
    deepest
}

/// A character, or a command with its backslash; and what follows it.
fn first_token(text: &str) -> (&str, &str) {
    let first = |text: &str| text.chars().next().map_or(0, char::len_utf8);
    text.split_at(match text.strip_prefix('\\') {
        Some(name) => {
            let letters = name.bytes().take_while(u8::is_ascii_alphabetic).count();
            1 + if letters > 0 { letters } else { first(name) }
        }
        None => first(text),
    })
}

/// Arguments need no braces, so any command may nest that is a script, or no whole sign by itself.
fn nesting_commands(latex: &str) -> usize {
    let converter = LatexToMathML::default();
    let can_nest = |name: &&str| {
        let alone = converter.convert_with_local_state(&format!("\\{name}"), MathDisplay::Inline);
        let is_sign = alone.is_ok_and(|set| SIGN_TAGS.iter().any(|tag| set.mathml.contains(tag)));
        !name.is_empty() && !is_sign && !name.starts_with("text")
    };
    let names = latex
        .split('\\')
        .skip(1)
        .filter_map(|rest| rest.split(|sign: char| !sign.is_ascii_alphabetic()).next());
    let is_script = |before: &&str| before.trim_end().ends_with(['_', '^']);
    names.filter(can_nest).count() + latex.split('\\').filter(is_script).count()
}

fn rewritten(mut rest: &str) -> String {
    let (mut latex, mut previous) = (String::new(), "");
    while !rest.is_empty() {
        let (token, after) = first_token(rest);
        let is_sized =
            SIZES.iter().any(|size| previous.starts_with(size) && !previous.contains("arrow"));
        let (written, after) = match SIGNS.iter().find(|(typed, _)| rest.starts_with(typed)) {
            _ if is_sized && token == "<" => ("\\langle ".to_owned(), after),
            _ if is_sized && token == ">" => ("\\rangle ".to_owned(), after),
            Some((typed, sign)) => ((*sign).to_owned(), &rest[typed.len()..]),
            None if token == "|" && !is_sized && is_between_operands(&latex, after) => {
                ("∣".to_owned(), after)
            }
            None if token.starts_with('\\') => command(&token[1..], after),
            None => (token.to_owned(), after),
        };
        latex += &written;
        rest = after;
        previous = if token == " " { previous } else { token };
    }
    latex
}

/// Such a bar stands between bodies or before a condition. Any other gives a length.
fn is_between_operands(before: &str, after: &str) -> bool {
    before.ends_with(' ')
        && after.starts_with(' ')
        && before.trim_end().ends_with(|last| !"=≤≥≠".contains(last))
        && after.trim_start().starts_with(|next| !"=≤≥≠".contains(next))
}

/// Gives a command's new spelling, and what follows it.
fn command<'a>(name: &str, rest: &'a str) -> (String, &'a str) {
    let find = |table: &[(&str, &'static str)]| {
        table.iter().find(|(known, _)| *known == name).map(|(_, other)| *other)
    };
    if let Some((columns, rest)) =
        rest.strip_prefix("{array}").filter(|_| name == "begin").and_then(group)
    {
        return (format!("\\begin{{array}}{{{}}}", columns.replace(' ', "")), rest);
    }
    match (find(TEXT_COMMANDS).zip(group(rest)), find(COMMANDS)) {
        (Some((_, (inside, rest))), _) if name == "mathtt" && inside.contains(['^', '_']) => {
            (format!("\\mathtt{{{}}}", rewritten(inside)), rest)
        }
        (Some((name, (inside, rest))), _) => (words(name, inside), rest),
        (None, Some(other)) => (other.to_owned(), rest),
        (None, None) => (format!("\\{name}"), rest),
    }
}

/// What stands in the braces at the beginning of the text, and what follows them.
fn group(text: &str) -> Option<(&str, &str)> {
    let inside = text.trim_start().strip_prefix('{')?;
    let (mut open, mut signs) = (1, inside.char_indices());
    while let Some((at, sign)) = signs.next() {
        match sign {
            '\\' => drop(signs.next()),
            '{' => open += 1,
            '}' if open == 1 => return Some((&inside[..at], &inside[at + 1..])),
            '}' => open -= 1,
            _ => {}
        }
    }
    None
}

/// Words may have formulas of their own between dollar signs.
fn words(command: &str, text: &str) -> String {
    let has_formulas = command != "texttt" && !text.contains("\\$");
    let stretches = if has_formulas { text.split('$').collect() } else { vec![text] };
    let stretch = |(at, stretch): (usize, &&str)| {
        if at % 2 == 1 {
            rewritten(stretch)
        } else {
            format!("\\{command}{{{}}}", escaped(stretch))
        }
    };
    format!("{{{}}}", stretches.iter().enumerate().map(stretch).collect::<String>())
}

/// The converter takes `%` for a comment, drops a space after an escaped sign, and knows no signs
/// of mathematics among words.
fn escaped(mut rest: &str) -> String {
    let mut latex = String::new();
    while !rest.is_empty() {
        let token;
        (token, rest) = first_token(rest);
        match token {
            "%" | "#" | "&" | "_" => latex.extend(["\\", token]),
            " " => latex.push('~'),
            "^" => latex.push('ˆ'),
            _ => latex += &sign_of(token).unwrap_or_else(|| token.to_owned()),
        }
    }
    latex
}

/// The one character that a command such as `\ge` stands for.
fn sign_of(token: &str) -> Option<String> {
    let name = token.strip_prefix('\\').filter(|name| name.len() > 1)?;
    let set = LatexToMathML::default()
        .convert_with_local_state(&command(name, "").0, MathDisplay::Inline);
    let signs: String = set.ok()?.mathml.chars().filter(|sign| !sign.is_ascii()).collect();
    (signs.chars().count() == 1).then_some(signs)
}
