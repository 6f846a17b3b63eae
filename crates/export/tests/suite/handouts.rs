//! Whatever the symbols are, they stay text in Markdown and LaTeX.

use cfg_tutor_core::conversion::Conversion;
use cfg_tutor_core::phases::{Method, Plan, Target};
use cfg_tutor_export::{Document, HandoutKind, to_latex, to_markdown, to_plain};
use cfg_tutor_grammar::work::Pausable;
use cfg_tutor_testing::generate::{for_all, grammar_text};
use cfg_tutor_testing::styles::{styled, styles};
use cfg_tutor_testing::{converted, grammar, source, with_phases};
use proptest::prelude::*;
use std::process::Command;

const AWKWARD: &str = r#"<a_b^c#> -> '#' '$' '%' <x&y> | '&' '_' '{' '}' | '~' '^' '\\' <a_b^c#> | ε
<x&y> -> 'ε' '⊃' | '\\input{x}' '`' | '猫' 'é' '|' | '<img src=x>' | <a_b^c#> | '\n]'"#;

fn documents() -> [Document; 6] {
    let conversion = converted(AWKWARD, &Plan::new(Target::Gnf, Method::Compact));
    let machine = converted("final: f\nδ(q_0, #, Z) = {(f, $Z)}", &Plan::default());
    let normal = converted(AWKWARD, &Plan::default()).output().clone();
    [
        Document::conversion(&conversion, HandoutKind::Solution),
        Document::conversion(&machine, HandoutKind::Solution),
        Document::conversion(&conversion, HandoutKind::Worked),
        Document::conversion(&machine, HandoutKind::Worked),
        Document::derivation(&grammar(AWKWARD), "# $ % ε ⊃", HandoutKind::Solution).unwrap(),
        Document::cyk(&normal, normal.terminals()[..3].to_vec(), HandoutKind::Solution),
    ]
}

/// Gives pdflatex's log.
fn compiled(name: &str, latex: &str) -> String {
    let folder = env!("CARGO_TARGET_TMPDIR");
    std::fs::write(format!("{folder}/{name}"), latex).unwrap();
    let run = Command::new("pdflatex")
        .args(["-halt-on-error", "-interaction=nonstopmode", name])
        .current_dir(folder)
        .output()
        .expect("this test needs pdflatex, which `cargo xtask test` installs");
    let log = String::from_utf8_lossy(&run.stdout).into_owned();
    assert!(run.status.success(), "{log}");
    log
}

#[test]
fn latex_is_ascii_holds_no_command_of_the_users_and_compiles() {
    for (index, latex) in documents().iter().map(to_latex).enumerate() {
        assert!(latex.is_ascii() && !latex.contains("\\input"));
        compiled(&format!("handout-{index}.tex"), &latex);
    }
}

#[test]
fn a_worked_key_with_long_names_stays_on_its_pages() {
    let rule = |number| {
        format!(
            "<statement_{number}> -> keyword_{number} <statement_{}> | other_{number} <statement_{number}>",
            number + 1
        )
    };
    let rules: Vec<String> = (0..8).map(rule).collect();
    let text = format!("{}\n<statement_8> -> end\n<unused> -> <unused> x", rules.join("\n"));
    let conversion = converted(&text, &Plan::new(Target::Simplified, Method::Hopcroft));
    let log = compiled(
        "long-names.tex",
        &to_latex(&Document::conversion(&conversion, HandoutKind::Worked)),
    );
    assert!(!log.contains("Overfull \\vbox"), "{log}");
}

#[test]
fn markdown_keeps_symbols_in_code_or_escaped() {
    let conversion = converted("S -> '<b>' A | '``' | '|'\nA -> ε", &Plan::default());
    let markdown = to_markdown(&Document::conversion(&conversion, HandoutKind::Solution));
    assert!(markdown.contains("```text\nS → <b> A | `` | '|'\nA → ε\n```"));
    assert!(markdown.contains("`S → <b> A`") && markdown.contains("``` `` ```"));
    assert!(markdown.contains("| Basis | &#60;b&#62;, &#96;&#96;, &#39;&#124;&#39; |"));
}

#[test]
fn a_solution_is_written_in_every_style() {
    let plans = (prop::sample::select(Target::ALL), prop::sample::select(Method::ALL));
    for_all(60, (grammar_text(), plans, styles()), |(text, (target, method), options)| {
        let plan = styled(Plan::new(target, method), &options);
        let conversion = Conversion::begin(&source(&text), &plan).finish();
        if conversion.refusal().is_none() && conversion.last_step() < 2_000 {
            assert!(
                to_latex(&Document::conversion(&conversion, HandoutKind::Solution))
                    .contains("Result")
            );
        }
    });
}

#[test]
fn the_worked_key_has_each_set_and_grammar_and_a_line_for_an_idle_phase() {
    let plan = with_phases(Method::Hopcroft, "epsilon,unit,generating");
    let conversion = converted("S -> aA | A\nA -> B | b\nB -> ε | c", &plan);
    let key = to_plain(&Document::conversion(&conversion, HandoutKind::Worked));
    let lines: Vec<String> =
        key.lines().map(|line| line.split_whitespace().collect::<Vec<_>>().join(" ")).collect();
    for wanted in [
        "Round 2 {B, A, S}",
        "Round 3 {B, A, S}",
        "- S ⇒* A, B",
        "G_2 = ({S, A, B}, {a, b, c}, P_2, S), where P_2 is:",
        "Drop non-generating. Nothing changes.",
    ] {
        assert!(lines.iter().any(|line| line == wanted), "{wanted}\n{key}");
    }
}
