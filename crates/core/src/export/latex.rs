//! A document for pdflatex, in pure ASCII and with only the packages of a minimal installation.

use super::document::{Block, Document};
use crate::explain::{Fragment, Glyph, Text, name_parts};
use crate::table::look_up;

const PREAMBLE: &str = r"\documentclass[11pt]{article}
\usepackage[margin=2.3cm]{geometry}
\usepackage{amstext}
\setlength{\parindent}{0pt}
\setlength{\parskip}{0.6em}
\raggedright
\newcommand{\row}[2]{{\parskip=0.1em\hangindent=9em\hspace{1em}\headbox{$#1$}${}\to #2$\par}}
\newcommand{\headbox}[1]{\sbox0{#1}\ifdim\wd0<4em\makebox[4em][r]{#1}\else#1\fi}
\newcommand{\entry}[2]{{\parskip=0.25em\hangindent=2.8em\makebox[2.3em][r]{#1}\hspace{0.5em}#2\par}}
\begin{document}
";

const MATHEMATICS: &str = "ε varepsilon ϵ epsilon λ lambda α alpha β beta γ gamma δ delta ζ zeta η eta θ theta ι iota κ kappa \
    μ mu ν nu ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi \
    Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega → to ← leftarrow ↔ leftrightarrow ⇒ Rightarrow ⇔ Leftrightarrow ⊃ supset ⊂ subset \
    ∪ cup ∩ cap ∈ in ∋ ni ∅ emptyset ¬ neg ∧ wedge ∨ vee ∀ forall ∃ exists ⊥ bot ⊤ top ⊢ vdash × times ÷ div · cdot \
    ∘ circ ± pm ≤ leq ≥ geq ≠ neq ≡ equiv ∞ infty … ldots ⟨ langle ⟩ rangle ⊕ oplus";
/// Each accent's command, the letters that it makes, and their bases.
const ACCENTS: [(char, &str, &str); 5] = [
    ('\'', "áéíóúýÁÉÍÓÚ", "aeiouyAEIOU"),
    ('`', "àèìòùÀÈÌÒÙ", "aeiouAEIOU"),
    ('^', "âêîôûÂÊÎÔÛ", "aeiouAEIOU"),
    ('"', "äëïöüÄËÏÖÜ", "aeiouAEIOU"),
    ('~', "ãñõÃÑÕ", "anoANO"),
];
/// TeX has a limit on the length of a line, and a comment may end one anywhere.
const LONGEST_LINE: usize = 2_000;

/// One character in text mode. One that pdflatex has no glyph for is written as its code point.
fn character(character: char, is_prose: bool) -> String {
    let command = look_up(MATHEMATICS, character.encode_utf8(&mut [0; 4]));
    let accented = ACCENTS.iter().find_map(|(accent, letters, bases)| {
        Some((accent, letters.chars().zip(bases.chars()).find(|pair| pair.0 == character)?.1))
    });
    match (character, command, accented) {
        (_, Some(name), _) => format!("\\ensuremath{{\\{name}}}"),
        (_, _, Some((accent, base))) => format!("\\textrm{{\\{accent}{base}}}"),
        ('a'..='z' | 'A'..='Z' | '0'..='9', ..) => character.to_string(),
        (' ' | '.' | ',' | ':' | ';' | '(' | ')' | '-' | '\'' | '?' | '=' | '/', ..)
            if is_prose =>
        {
            character.to_string()
        }
        ('{' | '}', ..) if is_prose => format!("\\{character}"),
        ('“', ..) if is_prose => "``".to_owned(),
        ('”', ..) if is_prose => "''".to_owned(),
        ('−', ..) => "\\ensuremath{-}".to_owned(),
        // The typewriter font has every ASCII sign at its own code, and a visible space.
        (' '..='~', ..) => format!("{{\\ttfamily\\upshape\\char{}}}", u32::from(character)),
        _ => format!("{{\\ttfamily\\upshape\\footnotesize[U+{:04X}]}}", u32::from(character)),
    }
}

fn escaped(text: &str, is_prose: bool) -> String {
    let mut latex = String::new();
    for (index, one) in text.chars().enumerate() {
        latex +=
            &if one.is_ascii_alphanumeric() { one.to_string() } else { character(one, is_prose) };
        latex += if index % (LONGEST_LINE / 50) == LONGEST_LINE / 50 - 1 && !is_prose {
            "%\n"
        } else {
            ""
        };
    }
    latex
}

fn variable(name: &str) -> String {
    let stem = name.trim_end_matches('\'');
    let italic = |part: &str| {
        let letter = |c: char| {
            if "[]/,".contains(c) {
                format!("\\textup{{{c}}}")
            } else {
                escaped(&c.to_string(), false)
            }
        };
        part.chars().take(200).map(letter).collect::<String>()
    };
    let parts = name_parts(stem).map(|(part, is_subscript)| {
        format!("{}{{\\textit{{{}}}}}", if is_subscript { "_" } else { "" }, italic(part))
    });
    format!("{{{}}}{}", parts.collect::<String>(), "'".repeat((name.len() - stem.len()).min(20)))
}

/// The glyphs in math mode, with a possible line break after each.
fn formula(glyphs: &[Glyph]) -> String {
    let mut latex = String::new();
    for (index, glyph) in glyphs.iter().enumerate() {
        latex += &match glyph {
            Glyph::Variable(name) => variable(name),
            Glyph::Terminal(_) => format!("\\texttt{{{}}}", escaped(&glyph.unmistakable(), false)),
            Glyph::Sign("|") => "\\mid ".to_owned(),
            Glyph::Sign("⇒*") => "\\Rightarrow^{*}".to_owned(),
            Glyph::Sign(sign) if sign.is_ascii() => (*sign).to_owned(),
            Glyph::Sign(sign) => escaped(sign, false),
        };
        let is_between_symbols = !matches!(glyph, Glyph::Sign(_))
            && glyphs.get(index + 1).is_some_and(|next| !matches!(next, Glyph::Sign(_)));
        latex += if is_between_symbols { "\\,\\penalty900 " } else { "" };
        latex += if index % 8 == 7 { "%\n" } else { "" };
    }
    latex
}

fn inline(text: &Text) -> String {
    let fragment = |fragment: &Fragment| match fragment {
        Fragment::Words(words) => escaped(words, true),
        Fragment::Formula(glyphs) => format!("${}$", formula(glyphs)),
    };
    text.0.iter().map(fragment).collect()
}

fn table(rows: &[Vec<Text>]) -> String {
    let columns = rows.iter().map(Vec::len).max().unwrap_or(0);
    // A table of two columns may have long cells; as lines, they can break across pages.
    if columns <= 2 {
        return rows.iter().skip(1).map(|row| format!("{{\\parskip=0.1em\\hangindent=8.5em\\makebox[7.5em][r]{{{}}}\\quad {}\\par}}\n", inline(&row[0]), row.get(1).map(inline).unwrap_or_default())).collect();
    }
    let lines: String = rows
        .iter()
        .map(|row| {
            format!("{{}}{}\\\\\\hline\n", row.iter().map(inline).collect::<Vec<_>>().join(" &\n"))
        })
        .collect();
    format!(
        "{{\\small\\begin{{tabular}}{{|*{{{columns}}}{{c|}}}}\\hline\n{lines}\\end{{tabular}}}}\n"
    )
}

pub fn to_latex(document: &Document) -> String {
    let blocks = document.0.iter().map(|block| match block {
        Block::Title(text) => format!("\\section*{{{}}}\n", inline(text)),
        Block::Heading(text) => format!("\\subsection*{{{}}}\n", inline(text)),
        Block::Paragraph(text) => format!("{}\n", inline(text)),
        Block::Grammar(rows) => {
            let row = |(head, bodies): &(Glyph, Vec<Vec<Glyph>>)| {
                format!(
                    "\\row{{{}}}{{{}}}\n",
                    formula(std::slice::from_ref(head)),
                    formula(&bodies.join(&Glyph::Sign("|")))
                )
            };
            format!("\\medskip\n{}", rows.iter().map(row).collect::<String>())
        }
        Block::Steps(steps) => steps
            .iter()
            .map(|(number, text)| format!("\\entry{{{number}.}}{{{}}}\n", inline(text)))
            .collect(),
        Block::List(items) => items
            .iter()
            .map(|item| format!("\\entry{{$\\bullet$}}{{{}}}\n", inline(item)))
            .collect(),
        Block::Table(rows) => format!("\\medskip\n{}\\medskip\n", table(rows)),
    });
    format!("{PREAMBLE}\n{}\n\\end{{document}}\n", blocks.collect::<Vec<_>>().join("\n"))
}
