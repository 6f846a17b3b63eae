//! Mathematics in LaTeX, as sheets and the wording of tasks have it. `math-core` converts it.

mod latex;
mod mathml;

use cfg_tutor_text::{Glyph, Mathematics, Text};
use math_core::{LatexToMathML, MathDisplay};

/// The error is a sentence that says why the formula cannot be set.
pub fn typeset(latex: &str, is_displayed: bool) -> Result<Mathematics, String> {
    let converted = LatexToMathML::default()
        .convert_with_local_state(&latex::prepared(latex)?, MathDisplay::Inline)
        .map_err(|error| error.error_message())?;
    Ok(Mathematics::new(mathml::read(&converted.mathml)?, is_displayed))
}

/// Words with formulas between dollar signs, and terminals between backticks. A formula that
/// cannot be set stays as it was typed.
pub fn with_formulas(mut text: &str) -> Text {
    let mut set = Text::default();
    while let Some(open) = text.find(['$', '`']) {
        let fence = &text[open..=open];
        let Some((inside, rest)) = text[open + 1..].split_once(fence) else { break };
        set += text[..open].into();
        set += match fence {
            "`" => Glyph::Terminal(inside.into()).into(),
            _ => match typeset(inside, false) {
                Ok(formula) => Glyph::Typeset(formula.into()).into(),
                Err(_) => format!("${inside}$").into(),
            },
        };
        text = rest;
    }
    set += text.into();
    set
}
