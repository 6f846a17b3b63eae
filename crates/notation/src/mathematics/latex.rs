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
    ("<=>", "⇔"),
    ("->", "→"),
    ("=>", "⇒"),
    ("<=", "≤"),
    (">=", "≥"),
    ("!=", "≠"),
    ("...", "…"),
    // With spaces, a bar stands between bodies or before a condition. Without, it gives a length.
    (" | ", "∣"),
    ("#", "\\#"),
    ("%", "\\%"),
];
const COMMANDS: &[(&str, &str)] =
    &[("ldots", "…"), ("dots", "…"), ("epsilon", "ε"), ("bar", "\\overline"), ("mod", "\\bmod")];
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
    let formula = rewritten(latex);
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

fn depth(latex: &str) -> usize {
    let (mut open, mut deepest) = (0_usize, 0);
    for (at, sign) in latex.char_indices() {
        let starts = |command| latex[at..].starts_with(command);
        if sign == '{' || starts("\\left") || starts("\\begin") {
            open += 1;
        } else if sign == '}' || starts("\\right") || starts("\\end") {
            open = open.saturating_sub(1);
        }
        deepest = deepest.max(open);
    }
    deepest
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
    let mut latex = String::new();
    while let Some(first) = rest.chars().next() {
        let (written, after) = match SIGNS.iter().find(|(typed, _)| rest.starts_with(typed)) {
            Some((typed, sign)) => ((*sign).to_owned(), &rest[typed.len()..]),
            None if first == '\\' => command(&rest[1..]),
            None => (first.to_string(), &rest[first.len_utf8()..]),
        };
        latex += &written;
        rest = after;
    }
    latex
}

/// Takes a command whose backslash has been read. Gives its new spelling, and what follows it.
fn command(text: &str) -> (String, &str) {
    let length = match text.find(|sign: char| !sign.is_ascii_alphabetic()) {
        Some(0) => text.chars().next().map_or(0, char::len_utf8),
        letters => letters.unwrap_or(text.len()),
    };
    let (name, rest) = text.split_at(length);
    let find = |table: &[(&str, &'static str)]| {
        table.iter().find(|(known, _)| *known == name).map(|(_, other)| *other)
    };
    match (find(TEXT_COMMANDS).zip(group(rest)), find(COMMANDS)) {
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

/// The converter would take `%` for a comment, and would drop a space after an escaped sign.
fn escaped(text: &str) -> String {
    let (mut latex, mut is_escaped) = (String::new(), false);
    for sign in text.chars() {
        match sign {
            '%' | '#' | '&' | '_' if !is_escaped => latex.extend(['\\', sign]),
            ' ' if !is_escaped => latex.push('~'),
            _ => latex.push(sign),
        }
        is_escaped = sign == '\\' && !is_escaped;
    }
    latex
}
