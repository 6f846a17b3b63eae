//! Simple mathematics as people write it in LaTeX, such as `a^n b^n` or `S \to aSb`.

use crate::sentence::{Glyph, Text};
use std::iter::Peekable;
use std::str::Chars;

/// Follows the first letter of a name that has a line above it.
pub const OVERLINE: char = '\u{305}';
/// By the textbooks' custom, the first small letters are terminals.
const TERMINAL_LETTERS: std::ops::RangeInclusive<char> = 'a'..='d';
const ASCII_SIGNS: &[(&str, &str)] =
    &[("->", "→"), ("=>", "⇒"), ("<=", "≤"), (">=", "≥"), ("!=", "≠"), ("...", "…")];
const STARRED_ARROWS: [&str; 3] =
    ["\\xRightarrow{*}", "\\overset{*}{\\Rightarrow}", "\\stackrel{*}{\\Rightarrow}"];
const SPACED_SIGNS: &str = "=<>≤≥≠≡∈∉∪∩⊆⊂+−×·∧∨∖";
const COMMANDS: &[(&str, &str)] = &[
    ("to", "→"),
    ("rightarrow", "→"),
    ("Rightarrow", "⇒"),
    ("implies", "⇒"),
    ("vdash", "⊢"),
    ("mid", " | "),
    ("varepsilon", "ε"),
    ("epsilon", "ε"),
    ("lambda", "λ"),
    ("alpha", "α"),
    ("beta", "β"),
    ("gamma", "γ"),
    ("delta", "δ"),
    ("Sigma", "Σ"),
    ("Gamma", "Γ"),
    ("Delta", "Δ"),
    ("Lambda", "Λ"),
    ("Omega", "Ω"),
    ("Pi", "Π"),
    ("eta", "η"),
    ("theta", "θ"),
    ("mu", "μ"),
    ("pi", "π"),
    ("rho", "ρ"),
    ("sigma", "σ"),
    ("tau", "τ"),
    ("phi", "φ"),
    ("varphi", "φ"),
    ("psi", "ψ"),
    ("omega", "ω"),
    ("iff", "⇔"),
    ("Leftrightarrow", "⇔"),
    ("lbrace", "\\{"),
    ("rbrace", "\\}"),
    ("vert", "|"),
    ("lvert", "|"),
    ("rvert", "|"),
    ("wedge", "∧"),
    ("vee", "∨"),
    ("circ", "∘"),
    ("star", "*"),
    ("emptyset", "∅"),
    ("varnothing", "∅"),
    ("le", "≤"),
    ("leq", "≤"),
    ("ge", "≥"),
    ("geq", "≥"),
    ("ne", "≠"),
    ("neq", "≠"),
    ("equiv", "≡"),
    ("in", "∈"),
    ("notin", "∉"),
    ("cup", "∪"),
    ("cap", "∩"),
    ("subseteq", "⊆"),
    ("subset", "⊂"),
    ("setminus", "∖"),
    ("times", "×"),
    ("cdot", "·"),
    ("land", "∧"),
    ("lor", "∨"),
    ("neg", "¬"),
    ("ast", "*"),
    ("infty", "∞"),
    ("ldots", "…"),
    ("dots", "…"),
    ("cdots", "…"),
    ("langle", "⟨"),
    ("rangle", "⟩"),
    ("forall", "∀"),
    ("exists", "∃"),
    ("left", ""),
    ("right", ""),
    ("quad", " "),
    ("mathcal", ""),
    ("mathbb", ""),
    ("mathit", ""),
    ("mathbf", ""),
];

/// Words with formulas between dollar signs, and terminals between backticks.
pub fn with_formulas(mut text: &str) -> Text {
    let mut set = Text::default();
    while let Some(open) = text.find(['$', '`']) {
        let fence = &text[open..=open];
        let Some((inside, rest)) = text[open + 1..].split_once(fence) else { break };
        set += text[..open].into();
        set += if fence == "$" { typeset(inside) } else { Glyph::Terminal(inside.into()).into() };
        text = rest;
    }
    set += text.into();
    set
}

/// A command that it does not know stays as it was written.
pub fn typeset(latex: &str) -> Text {
    let plain = with_signs(latex);
    let (mut source, mut glyphs) = (plain.chars().peekable(), Vec::new());
    let mut follows_space = false;
    while let Some(sign) = source.next() {
        match sign {
            ' ' | '\n' | '~' | '{' | '}' => {}
            '\\' => glyphs.push(command(&mut source)),
            '^' => raise(&mut glyphs, &argument(&mut source)),
            '_' => lower(&mut glyphs, &argument(&mut source)),
            '\'' => extend_name(&mut glyphs, "'"),
            '*' if glyphs.last() == Some(&Glyph::Sign("⇒")) => raise(&mut glyphs, "*"),
            '|' if follows_space && source.peek() == Some(&' ') => glyphs.push(Glyph::Sign("|")),
            _ => glyphs.push(glyph_of(sign)),
        }
        follows_space = sign == ' ';
    }
    Text::formula(with_spaces_around_signs(glyphs))
}

/// The first command that [`typeset`] left as it was written.
pub fn unknown_command(glyphs: &[Glyph]) -> Option<&str> {
    glyphs.iter().find_map(|glyph| {
        let text = &glyph.text()[glyph.text().find('\\')?..];
        let length =
            text[1..].find(|sign: char| !sign.is_ascii_alphabetic()).unwrap_or(text.len() - 1);
        (length > 0).then(|| &text[..=length])
    })
}

/// With each command that is a single sign replaced by that sign.
fn with_signs(latex: &str) -> String {
    let latex =
        STARRED_ARROWS.iter().fold(latex.to_owned(), |text, arrow| text.replace(arrow, "⇒*"));
    let latex = ASCII_SIGNS.iter().fold(latex, |text, (ascii, sign)| text.replace(ascii, sign));
    let mut pieces = latex.split('\\');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        let (name, rest) =
            piece.split_at(piece.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(piece.len()));
        match COMMANDS.iter().find(|(known, _)| *known == name) {
            Some((_, sign)) => plain.extend([sign, rest]),
            None if piece.starts_with([',', ';', '!', ' ']) => plain.extend([" ", &piece[1..]]),
            None => plain.extend(["\\", piece]),
        }
    }
    plain
}

fn glyph_of(sign: char) -> Glyph {
    match sign {
        '→' => Glyph::Sign("→"),
        '⇒' => Glyph::Sign("⇒"),
        '⊢' => Glyph::Sign("⊢"),
        'ε' | 'ϵ' => Glyph::Sign("ε"),
        ',' => Glyph::Math(", ".into()),
        '-' => Glyph::Math(" − ".into()),
        _ if TERMINAL_LETTERS.contains(&sign) => Glyph::Terminal(sign.to_string().into()),
        _ if sign.is_alphabetic() => Glyph::Variable(sign.to_string().into()),
        _ if SPACED_SIGNS.contains(sign) => Glyph::Math(format!(" {sign} ").into()),
        _ => Glyph::Math(sign.to_string().into()),
    }
}

/// One character, or a group in braces.
fn argument(source: &mut Peekable<Chars<'_>>) -> String {
    match source.find(|sign| *sign != ' ') {
        Some('{') => source.take_while(|&sign| sign != '}').collect(),
        single => single.into_iter().collect(),
    }
}

fn command(source: &mut Peekable<Chars<'_>>) -> Glyph {
    let name: String = std::iter::from_fn(|| source.next_if(char::is_ascii_alphabetic)).collect();
    match &*name {
        "" => Glyph::Math(source.next().unwrap_or('\\').to_string().into()),
        "texttt" | "mathtt" => Glyph::Terminal(argument(source).into()),
        "text" | "textrm" | "mathrm" | "mbox" => Glyph::Math(argument(source).into()),
        "overline" | "bar" => overlined(&name, &argument(source)),
        "frac" => {
            let bracketed = |part: String| {
                if part.chars().all(char::is_alphanumeric) { part } else { format!("({part})") }
            };
            let [above, below] = [argument(source), argument(source)].map(bracketed);
            Glyph::Math(format!("{above}/{below}").into())
        }
        "mod" | "bmod" => Glyph::Math(" mod ".into()),
        _ => Glyph::Math(format!("\\{name} ").into()),
    }
}

/// Only a name can have a line above it.
fn overlined(command: &str, text: &str) -> Glyph {
    let mut letters = text.chars().filter(|sign| !"{ ".contains(*sign));
    match (letters.next(), letters.collect::<String>()) {
        (Some(first), index)
            if first.is_alphabetic() && (index.is_empty() || index.starts_with('_')) =>
        {
            Glyph::Variable(format!("{first}{OVERLINE}{index}").into())
        }
        _ => Glyph::Math(format!("\\{command}({text})").into()),
    }
}

fn raise(glyphs: &mut Vec<Glyph>, exponent: &str) {
    match glyphs.last_mut() {
        Some(arrow @ Glyph::Sign("⇒")) if exponent == "*" => *arrow = Glyph::Sign("⇒*"),
        _ => glyphs.push(Glyph::Raised(exponent.replace('-', "−").replace(' ', "").into())),
    }
}

fn lower(glyphs: &mut Vec<Glyph>, index: &str) {
    let index = index.replace(' ', "");
    let is_on_name = matches!(glyphs.last(), Some(Glyph::Variable(_) | Glyph::Terminal(_)));
    if is_on_name && index.chars().all(char::is_alphanumeric) {
        extend_name(glyphs, &format!("_{index}"));
    } else {
        glyphs.push(Glyph::Lowered(index.replace('-', "−").into()));
    }
}

/// Only a variable's name can have a prime.
fn extend_name(glyphs: &mut Vec<Glyph>, ending: &str) {
    const MAX_NAME_LENGTH: usize = 40;
    let stem = glyphs.pop_if(|last| last.text().len() < MAX_NAME_LENGTH);
    let stem = stem.as_ref().map_or("", |last| last.text().trim());
    glyphs.push(Glyph::Variable(format!("{stem}{ending}").into()));
}

/// No space is put beside a `Math` glyph, so an arrow or a bar beside one brings its own.
fn with_spaces_around_signs(mut glyphs: Vec<Glyph>) -> Vec<Glyph> {
    let wants_space = |glyph: &Glyph| matches!(glyph, Glyph::Sign(sign) if *sign != "ε");
    for at in 0..glyphs.len() {
        let before = if at > 0 && wants_space(&glyphs[at - 1]) { " " } else { "" };
        let after = if glyphs.get(at + 1).is_some_and(wants_space) { " " } else { "" };
        if let Glyph::Math(signs) = &mut glyphs[at] {
            *signs = format!("{before}{signs}{after}").into();
        }
    }
    glyphs
}
