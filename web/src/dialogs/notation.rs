use crate::widgets::{element, group, paragraph, table, table_row};
use yew::prelude::*;

const GUIDE: &[(&str, &str, &str)] = &[
    ("Rules", "S -> aSb | ab", "One head to a line. → and ::= work too, and spaces are optional."),
    ("Empty word", "A -> ε", "Or λ, eps, epsilon."),
    (
        "Variables",
        "S  E'  A_1  Expr  <a b>",
        "Every head is one, and so is a capital without rules.",
    ),
    ("Terminals", "a  +  'id'  '|'  'A'", "Everything else. Quotes make any text one terminal."),
    ("Start", "start: E", "Without this line, the first head."),
    ("Comments", "# remark", "Titles and numbering are skipped too."),
    ("A PDA", "δ(q, a, Z) = {(q, XZ)}", "Or d(…). Optional lines: start:, bottom:, final:."),
];

pub fn guide() -> Html {
    let rows = GUIDE.iter().map(|&(topic, sample, remark)| {
        table_row("", [topic.into(), element("kbd", "sample", sample), remark.into()])
    });
    group([
        table("guide", &["What", "Example", "Remark"], group(rows)),
        paragraph(
            "",
            "You can also paste from slides, LaTeX or Markdown, and open BNF, EBNF, NLTK, yacc, JSON and JFLAP files. Where the text could mean two things, the tutor says which it took and offers the other.",
        ),
    ])
}
