use cfg_tutor_notation::{typeset, with_formulas};
use cfg_tutor_text::{MathStyle, MathTag};

#[test]
fn a_formula_is_written_on_one_line() {
    for (latex, plain) in [
        (r"a^n b^{2n}", "a^n b^(2n)"),
        (r"S \to aSb \mid \varepsilon", "S → a S b | ε"),
        (r"S -> aSb | \epsilon", "S → a S b | ε"),
        (r"\{ w \in \Sigma^* \mid |w| \ge 2 \}", "{w ∈ Σ* | |w| ≥ 2}"),
        (r"A_{1}' =>* x", "A_1' ⇒* x"),
        (r"|w|_a + x_{i+1}", "|w|_a + x_(i+1)"),
        (r"x_{i_j}^{n^2}", "x_(i_j)^(n^2)"),
        (r"S \xRightarrow{*} w \in \overline{L_1}, \frac{n+1}{2}", "S ⇒* w ∈ L\u{305}_1, (n+1)/2"),
        (r"S \xRightarrow[lm]{n} w \overset{*}{\Rightarrow} v", "S ⇒_lm^n w ⇒* v"),
        (r"w \quad \text{for all } n, \mbox{if $n > 0$ only}", "w for all n, if n > 0 only"),
        (r"\text{100% a_b \& c}", "100% a_b & c"),
        (r"T \to T \texttt{*} \mathtt{->} \texttt{a | b}", "T → T * -> a | b"),
        (r"#_a(w) \mod 2 != 0", "#_a(w) mod 2 ≠ 0"),
        (r"\overline{L_1 \cup L_2}", "overline(L_1 ∪ L_2)"),
        (r"S &\to a \\ A &\to b", "S → a; A → b"),
        (r"\begin{cases} a & \text{if } n \\ b \end{cases}", "{a if n; b"),
        (r"\mathit{Expr} \to \mathbf{id}, \ldots", "Expr → id, …"),
        (r"<S>=>a<S>b", "< S > ⇒ a < S > b"),
        (r"S \Rightarrow* w", "S ⇒* w"),
        (r"\mathtt{a^n b^n} \mathbf{0} \mathsf{P}", "a^n b^n0P"),
        (r"\texttt{\epsilon a^b} \text{ for n \ge 0}", "ε a^b for n ≥ 0"),
        (r"E \to E & \left< T \right>", "E → E&⟨T⟩"),
        (r"\left | w \right | = | v | = 2", "|w| = |v| = 2"),
        (r"\begin{array}{c | c} a & b \end{array}", "a b"),
        (r"\frac{n}{2}k + \hat\delta", "(n/2)k + δ\u{302}"),
        (r"\underbrace{aa}_n", "(a a)_n"),
        (r"\text{<b>x</b>}", "<b>x</b>"),
    ] {
        assert_eq!(typeset(latex, false).as_ref().map(|set| set.plain()), Ok(plain), "{latex}");
    }
}

#[test]
fn the_first_small_letters_are_terminals() {
    let formula = typeset(r"aS\texttt{if}x", false).unwrap();
    let styles: Vec<_> = formula.elements.iter().map(|element| element.style.unwrap()).collect();
    assert_eq!(
        styles,
        [MathStyle::Terminal, MathStyle::Italic, MathStyle::Terminal, MathStyle::Italic]
    );
}

#[test]
fn an_index_can_have_an_index() {
    let formula = typeset("A_{i_1}", false).unwrap();
    let (_, index, _) = formula.elements[0].scripts().unwrap();
    assert_eq!(index.unwrap().tag, MathTag::Subscript);
}

#[test]
fn a_formula_is_read_aloud() {
    for (text, spoken) in [
        (r"$S \to a \mid \varepsilon$", "S goes to a or epsilon"),
        (r"$A_1' \xRightarrow{*} w^R$", "A sub 1 prime derives w reversed"),
        (r"$\{ a^n \mid n > 0 \}$", "{ a to the power n where n > 0 }"),
    ] {
        assert_eq!(with_formulas(text).spoken(), spoken);
    }
}

#[test]
fn what_cannot_be_set_stays_as_it_was_typed() {
    assert!(typeset(r"a \unknown b", false).unwrap_err().contains(r"\unknown"));
    assert!(typeset(r"\cancel{a}", false).is_err());
    let text = r"$\unknown$ and $a^b^c$ cost $5";
    assert_eq!(with_formulas(text).to_string(), text);
}

#[test]
fn a_deep_or_long_formula_is_refused_without_a_crash() {
    let pieces = [
        "{",
        r"\sqrt",
        r"\sqrt[",
        r"\left(",
        r"\frac a",
        "a^{",
        "a^",
        r"a^\sqrt",
        r"\hat",
        r"\not",
        r"\text{$",
        r"\text",
        r"\color{red}",
        r"\bf",
        r"\displaystyle",
        r"a\over",
        r"\mathrm",
        r"\begin{cases}",
        r"\pmod",
        r"\xRightarrow",
        r"\sum_",
        r"{\}",
        r"\left(\rightarrow",
    ];
    for piece in pieces {
        assert!(typeset(&piece.repeat(100_000), false).is_err(), "{piece}");
        for count in [24, 60, 3_990 / piece.len()] {
            // Any verdict will do, as long as there is one.
            drop(typeset(&(piece.repeat(count) + " a"), false));
        }
    }
    assert!(typeset(&r"S \leftarrow a \mid \text{b} \quad ".repeat(100), false).is_ok());
}
