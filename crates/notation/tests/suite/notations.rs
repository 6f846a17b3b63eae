//! Grammars as people type and paste them.

use cfg_tutor_notation::Highlight;
use cfg_tutor_testing::readings::{check, check_all, has_guess, verdict};
use cfg_tutor_testing::{outline, reading};
use cfg_tutor_text::{Level, NamedEnum};
use serde_json::Value;

const USUAL: &str = "S: 'a' S 'b' | A; A: 'c' A | ε";

#[test]
fn the_typed_cases_are_read_as_meant() {
    let cases: Vec<Value> = serde_json::from_str(include_str!("../cases/typed.json")).unwrap();
    assert_eq!(cases.len(), 41);
    for case in cases {
        let reading = reading(case["text"].as_str().unwrap(), &[]);
        match &reading.source {
            Ok(source) => {
                assert_eq!(
                    serde_json::to_value(&**source.full_grammar()).unwrap(),
                    case["grammar"],
                    "{}",
                    case["name"]
                );
                assert_eq!(
                    has_guess(&reading),
                    case["expect"] == "guess",
                    "{}: {:?}",
                    case["name"],
                    reading.notes
                );
            }
            Err(errors) => assert_eq!(
                errors[0].place.as_ref().unwrap().line,
                case["line"],
                "{}: {errors:?}",
                case["name"]
            ),
        }
    }
}

#[test]
fn arrows_bars_and_epsilons() {
    for arrow in [
        "->", "- >", "-->", "--->", "→", "⟶", "⇒", "=>", "==>", "::=", ":=", "=", ":", "—>", "−→",
        "➔", "\u{f0e0}", "&rarr;", "-&gt;", "&#8594;", "－＞",
    ] {
        check_all(
            &[
                &format!("S {arrow} aSb | A\nA {arrow} cA | ε"),
                &format!("S{arrow}aSb|A\r\nA{arrow}cA|ε"),
            ],
            USUAL,
        );
    }
    for epsilon in [
        "ϵ",
        "ɛ",
        "𝜀",
        "λ",
        "Λ",
        "є",
        "eps",
        "EPSILON",
        "lambda",
        "''",
        "\"\"",
        "\\epsilon",
        "&lambda;",
        "&#x3b5;",
        "Îµ",
        "",
        "%empty",
    ] {
        check_all(&[&format!("S -> aSb | A\nA -> cA | {epsilon}")], USUAL);
    }
    check_all(
        &[
            "S → aSb ｜ A\nA → cA │ ε",
            "S → aSb ¦ A\rA → cA ¦ ε",
            "S → aSb / A\nA → cA / λ",
            "𝑆 → 𝑎𝑆𝑏 ∣ 𝐴\n𝐴 → 𝑐𝐴 ∣ 𝜖",
        ],
        USUAL,
    );
}

#[test]
fn labels_titles_and_headers() {
    check_all(
        &[
            "(1) S -> aSb | A\n(2) A -> cA | ε",
            "a) S -> aSb | A\nb) A -> cA | ε",
            "i. S -> aSb | A\nii. A -> cA | ε",
            "R1: S -> aSb | A\nR2: A -> cA | ε",
            "Rule 1: S -> aSb | A\nRule 2: A -> cA | ε",
            "1 S -> aSb | A\n2 A -> cA | ε",
            "[1] S -> aSb | A\n[2] A -> cA | ε",
            "1.S->aSb|A\n2.A->cA|ε",
            "• S → aSb | A\n• A → cA | ε",
            "* S → aSb | A\n* A → cA | ε",
            "S -> aSb | A    (1)\nA -> cA | ε    (2)",
            "Grammar:\nS -> aSb | A\nA -> cA | ε\nConvert it to CNF.",
            "A simple example\n---\nS -> aSb | A\nA -> cA | ε",
            "Question 2: convert this CFG -> CNF\nS -> aSb | A\nA -> cA | ε",
            "Let's look at Chomsky's example\nS -> aSb | A\nA -> cA | ε",
            "L = {w | w is nested}\nS -> aSb | A\nA -> cA | ε",
            "Consider the grammar S -> aSb | A and A -> cA | ε.",
            "S -> aSb | A\nA -> cA | ε\nS => aSb => ab",
            "start: S\nA -> cA | ε\nS -> aSb | A",
            "Start symbol: S\nA -> cA | ε\nS -> aSb | A",
            "% start S\nA -> cA | ε\nS -> aSb | A",
            "%start S\nA -> cA | ε\nS -> aSb | A",
            "A -> cA | ε\nS -> aSb | A\nS is the start variable.",
            "G = ({S, A}, {a, b, c}, P, S)\nP: A -> cA | ε\n   S -> aSb | A",
            "G = ({A, S}, {a, b, c}, S, P) where P is\nA -> cA | ε\nS -> aSb | A",
            "G = ({S, A}, {a, b, c}, {A -> cA | ε, S -> aSb | A}, S)",
            "V = {S, A}\nΣ = {a, b, c}\nR = {\n  S → aSb | A,\n  A → cA | ε\n}",
            "Variables: S, A\nTerminals: a, b, c\nS -> aSb | A\nA -> cA | ε",
            "/* nested */\nS -> aSb | A # the outer part\n% inner\nA -> cA | ε",
        ],
        USUAL,
    );
    check(&[
        ("T = {X, id}\nS -> XS | id", "S: 'X' S | 'id'"),
        ("G = (V, T, P, S)\nE -> E+a | a", "E: E '+' 'a' | 'a'"),
    ]);
}

#[test]
fn line_breaks_lost_and_added() {
    check_all(
        &[
            "S→aSb|A A→cA|ε",
            "S -> aSb | A; A -> cA | ε;",
            "S -> aSb S -> A A -> cA A -> ε",
            "1) S -> aSb | A 2) A -> cA | ε",
            "S -> aSb | A. A -> cA | ε.",
            "S -> aSb |\n  A\nA -> cA |\n  ε",
            "S ->\n  aSb\n  | A\nA -> cA\n| ε",
            "S -> aSb | A;\nA -> cA | ε;",
            "S\n  : a S b\n  | A\n  ;\nA\n  : c A\n  |\n  ;",
        ],
        USUAL,
    );
    check(&[
        ("S->aSb|AA->cA|ε", "? S: 'a' S 'b' | A; A: 'c' A | ε"),
        ("Stmt -> skip | do Block Block -> Stmt", "Stmt: 'skip' | 'do' Block; Block: Stmt"),
        ("S -> aA; A -> a;", "S: 'a' A; A: 'a'"),
        ("s : 'a' s | /* empty */ ;", "s: 'a' s | ε"),
        ("F -> ( F -> F ) | p", "? F: '(' F '->' F ')' | 'p'"),
        ("T -> T -> T | a", "? T: T '->' T | 'a'"),
        ("S -> id := E\nE -> id", "S: 'id' ':=' E; E: 'id'"),
    ]);
}

#[test]
fn latex_markdown_and_html() {
    check_all(
        &[
            "$S \\rightarrow aSb \\;|\\; A$\n$A \\rightarrow cA \\mid \\lambda$",
            "\\[ S \\to aSb \\mid A, \\quad A \\to cA \\mid \\epsilon \\]",
            "\\begin{array}{lcl}\n\
             S & \\to & aSb \\\\[2pt]\n & \\mid & A \\\\\nA & \\to & \\mathtt{c}A \\mid \\varepsilon % last\n\
             \\end{array}",
            "\\begin{itemize}\n\\item $S \\to aSb \\mid A$\n\\item $A \\to cA \\mid \\epsilon$\n\
             \\end{itemize}",
            "```text\nS -> aSb | A\nA -> cA | ε\n```",
            "## Grammar\n- `S -> aSb | A`\n- `A -> cA | ε`",
            "> **S** → a**S**b | **A**\n> **A** → c**A** | ε",
            "**S → aSb | A**\n*A → cA | ε*",
            "| Rule |\n|---|\n| S → aSb \\| A |\n| A → cA \\| ε |",
            "<p>S &rarr; aSb | A<br>A &rarr; cA | &epsilon;</p>",
        ],
        USUAL,
    );
    check(&[
        (
            "E^{\\prime} \\to \\text{id}\\, E^\\prime \\mid \\{ A_{1} \\}\\\\ A_1 \\to \\#  A_1",
            "E': 'id' E' | '{' A_1 '}'; A_1: '#' A_1",
        ),
        (
            "\\langle expr \\rangle \\to \\langle expr \\rangle \\times x \\mid x",
            "expr: expr '×' 'x' | 'x'",
        ),
        ("S<sub>0</sub> -> aS<sub>0</sub> | b", "S_0: 'a' S_0 | 'b'"),
        ("$S \\to \\texttt{if}\\; S \\mid a$", "S: 'if' S | 'a'"),
        ("**E** -> **E** * a | a", "E: E '*' 'a' | 'a'"),
    ]);
}

#[test]
fn symbols_spaced_or_not() {
    check(&[
        ("S -> a S b | ab", "S: 'a' S 'b' | 'a' 'b'"),
        ("S -> A B | aA\nA -> aa\nB -> abc", "S: A B | 'a' A; A: 'a' 'a'; B: 'a' 'b' 'c'"),
        ("S -> A B\nA -> xy\nB -> b", "? S: A B; A: 'x' 'y'; B: 'b'"),
        ("S -> iEtS | iEtSeS | a\nE -> b", "S: 'i' E 't' S | 'i' E 't' S 'e' S | 'a'; E: 'b'"),
        (
            "S -> if E then S else S | Skip2\nE -> true\nSkip2 -> skip",
            "S: 'if' E 'then' S 'else' S | Skip2; E: 'true'; Skip2: 'skip'",
        ),
        ("E -> E PLUS E | NUM", "E: E 'PLUS' E | 'NUM'"),
        ("expr -> expr + term | terms\nterm -> x", "expr: expr '+' term | 'terms'; term: 'x'"),
        ("S -> NP VP\nNP -> Det N\nN -> dog", "S: NP VP; NP: Det N; N: 'dog'"),
        ("S->NPVP\nNP->x\nVP->y", "S: NP VP; NP: 'x'; VP: 'y'"),
        ("noun-phrase -> the noun-phrase | cat", "noun-phrase: 'the' noun-phrase | 'cat'"),
        ("S -> XaXb\nXa -> a\nXb -> b", "S: Xa Xb; Xa: 'a'; Xb: 'b'"),
        ("S -> T_aS | T_b\nT_a -> a", "S: T_a S | T_b; T_a: 'a'"),
        ("A₁ -> A₁0 | A₁₀\nA₁₀ -> 1", "A_1: A_1 '0' | A_10; A_10: '1'"),
        ("S -> aS' | S''b\nS' -> c", "S: 'a' S' | S'' 'b'; S': 'c'"),
        ("S -> 'a'S'b' | 'c'", "S: 'a' S 'b' | 'c'"),
        ("S -> ‘a’ S “|” | '->'", "S: 'a' S '|' | '->'"),
        ("s -> asb | c", "s: 'a' s 'b' | 'c'"),
        ("E -> E <= E | E && E | ()", "E: E '<=' E | E '&&' E | '(' ')'"),
        ("E -> E || E | x", "? E: E '||' E | 'x'"),
        ("S -> A # B | A // B\nA -> a\nB -> b", "S: A '#' B | A '//' B; A: 'a'; B: 'b'"),
        ("S -> [q0, Z, q1]\n[q0,Z,q1] -> a [q1,Z,q1]", "S: [q0,Z,q1]; [q0,Z,q1]: 'a' [q1,Z,q1]"),
        ("S -> <S> | x", "S: '<' S '>' | 'x'"),
        ("S -> x = E ;\nS -> { S }\nE -> x", "S: 'x' '=' E ';' | '{' S '}'; E: 'x'"),
        ("D -> 0 | 1 | ... | 4", "D: '0' | '1' | '2' | '3' | '4'"),
        ("S -> A 'x' [0.7] | 'y' [0.3]\nA -> 'a' [1.0]", "S: A 'x' | 'y'; A: 'a'"),
        ("Б → аБб | Ж\nЖ → ε", "Б: 'а' Б 'б' | Ж; Ж: ε"),
        ("Σ → αΣβ | γ", "Σ: 'α' Σ 'β' | 'γ'"),
        ("文 → 名詞 動詞\n名詞 → 猫\n動詞 → 走る", "文: 名詞 動詞; 名詞: '猫'; 動詞: '走る'"),
    ]);
}

#[test]
fn two_plausible_readings_give_a_guess_and_a_switch() {
    for (text, likelier, other) in [
        ("S -> aS | $", "S: 'a' S | ε", "S: 'a' S | '$'"),
        ("S -> aS | &", "S: 'a' S | ε", "S: 'a' S | '&'"),
        ("S -> aS | null", "S: 'a' S | ε", "S: 'a' S | 'null'"),
        ("S -> eS | e", "S: 'e' S | 'e'", "S: S | ε"),
        ("S -> d | e", "S: 'd' | 'e'", "S: 'd' | ε"),
        ("S -> aS/b", "S: 'a' S | 'b'", "S: 'a' S '/' 'b'"),
        ("E -> E/E\nE -> a", "E: E '/' E | 'a'", "E: E | 'a'"),
        ("E -> E+num", "E: E '+' 'num'", "E: E '+' 'n' 'u' 'm'"),
        ("S -> aS | b.", "S: 'a' S | 'b'", "S: 'a' S | 'b' '.'"),
        ("S -> (a|b)c", "S: '(' 'a' | 'b' ')' 'c'", "S: S_1 'c'; S_1: 'a' | 'b'"),
        ("<l> ::= x { , x }", "l: 'x' l_1; l_1: ',' 'x' l_1 | ε", "l: 'x' '{' ',' 'x' '}'"),
        ("<b> ::= { <b> } | x", "b: '{' b '}' | 'x'", "b: b_1 | 'x'; b_1: b b_1 | ε"),
    ] {
        let first = reading(text, &[]);
        assert_eq!(verdict(&first), format!("? {likelier}"));
        let switch = first
            .notes
            .iter()
            .find(|note| note.level == Level::Guess)
            .and_then(|note| note.switch.as_ref())
            .unwrap();
        assert_eq!(verdict(&reading(text, &[(switch.option.name(), &switch.value)])), other);
    }
}

#[test]
fn bnf_ebnf_and_yacc() {
    check(&[
        ("<s> ::= a<s>b | <empty>", "s: 'a' s 'b' | ε"),
        ("<letter> ::= A | B", "letter: 'A' | 'B'"),
        ("⟨e⟩ ::= ⟨e⟩ + ⟨e⟩ | ( ⟨e⟩ ) | ⟨e⟩ < ⟨e⟩ | id", "e: e '+' e | '(' e ')' | e '<' e | 'id'"),
        ("<s> ::= <id> := <s>\n      done\n<id> ::= x", "s: id ':=' s 'done'; id: 'x'"),
        ("<n> ::= \"1\"+ \"0\"?", "n: n_1 n_2; n_1: '1' n_1 | '1'; n_2: '0' | ε"),
        ("e ::= t (\"+\" t)*\nt ::= \"x\"", "e: t e_1; t: 'x'; e_1: '+' t e_1 | ε"),
        (
            "n = [ \"-\" ], d, { d } ;\nd = \"0\" ; (* a digit *)",
            "n: n_1 d n_2; d: '0'; n_1: '-' | ε; n_2: d n_2 | ε",
        ),
        ("<n> ::= <d>+\n<d> ::= 0 | 1", "? n: n_1; d: '0' | '1'; n_1: d n_1 | d"),
        ("d = \"0\" .. \"9\" ;\ne = d - \"0\" ;", "! 2"),
        ("e : e '+' t | t ;\nt : NUM ;", "e: e '+' t | t; t: 'NUM'"),
        (
            "%{\nint a; // a -> b\n%}\n%token <n> N \"num\"\n%left '+'\n%%\n\
             e: e[l] '+' e %prec N { \"}\" } | \"num\"\nf: %empty",
            "e: e '+' e | 'N'; f: ε",
        ),
        ("%%\nlist : item* ;", "! 2"),
    ]);
}

#[test]
fn errors_are_reported_together_with_their_lines() {
    check(&[
        ("S -> aA\nA b | c\n-> d\naB -> c\nB -> b", "! 2 3 4"),
        ("S -> aSBC | aBC\nCB -> BC", "! 2"),
        ("S -> A B\nA B -> b", "! 2"),
        ("S -> a\n0S -> b", "! 2"),
        ("<a> ::= x\n<a> <b> ::= y", "! 2"),
        ("S aA | b\nA -> a", "! 1"),
        ("S -> aA\nA = b", "! 2"),
        ("S -> aA\nA aA", "! 2"),
        ("just some words", "! 1"),
        ("S -> a\u{f061}", "! 1"),
    ]);
    let errors = reading("S -> a\n  εB -> c", &[]).source.unwrap_err();
    assert_eq!(errors[0].place.as_ref().map(|place| (place.line, place.column)), Some((2, 3)));
}

#[test]
fn skipped_text_is_marked_and_noted() {
    let text = "Exercise 3\n1) S -> aS | b // loop";
    let reading = reading(text, &[]);
    let mut skipped: Vec<_> = reading
        .marks
        .iter()
        .filter(|mark| mark.1 == Highlight::Skipped)
        .map(|mark| &text[mark.0.clone()])
        .collect();
    skipped.sort_unstable();
    assert_eq!(skipped, ["// loop", "1)", "Exercise 3"]);
    assert_eq!(reading.notes.iter().filter(|note| note.message.starts_with("Skipped")).count(), 2);
}

#[test]
fn oddities_get_a_note() {
    let notes = |text| {
        reading(text, &[]).notes.into_iter().map(|note| note.message).collect::<Vec<_>>().join("\n")
    };
    assert!(notes("A -> a | S\nS -> Ab").contains("The start is A, the first head, and not S."));
    assert!(notes("S -> aD").starts_with("D has no rules."));
    assert!(notes("S -> aА\nA -> a").contains("another alphabet"));
    assert!(notes("S -> a | a").contains("1 repeated rule"));
    assert_eq!(
        outline(reading("A -> a\nS_0 -> A", &[("start", "S₀")]).source.unwrap().full_grammar()),
        "S_0: A; A: 'a'"
    );
    assert!(
        reading("S -> a", &[("start", "X")]).source.unwrap_err()[0]
            .message
            .contains("Choose from S.")
    );
}
