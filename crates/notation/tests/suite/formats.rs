//! The formats of other tools, as their manuals describe them.

use cfg_tutor_testing::reading;
use cfg_tutor_testing::readings::check;

#[test]
fn bison() {
    check(&[
        (
            "%{\nvoid f() { p->next = 0; }\n%}\n%%\n/* s ::= a */\n\
             s: 'a' s { $$->next = $2; } | %empty ;\n%%\nint g() { return q->r; }",
            "s: 'a' s | ε",
        ),
        (
            "%token NUM 300 \"number\"\n%token PLUS _(\"plus\")\n%%\n\
             e: \"number\" \"plus\" NUM PLUS ;",
            "e: 'NUM' 'PLUS' 'NUM' 'PLUS'",
        ),
        ("%%\ne[sum]: e[left] '+' e[right] { $sum = $left; } | 'x' ;", "e: e '+' e | 'x'"),
        ("%%\ns: 'a' <int>{ $$ = 1; } 'b' ;", "s: 'a' 'b'"),
        (
            "%glr-parser\n%%\ns: 'a' %merge <join> | 'b' %dprec 2 | 'c' %prec LOW ;",
            "s: 'a' | 'b' | 'c'",
        ),
        ("%%\n%token X \"x\";\n%start t;\ns: \"x\" ;\nt: s s ;", "t: s s; s: 'X'"),
        ("%%\ns: 'a\\'' '\\\\' '\\x41' '\\102' ;", "s: 'a'' '\\' 'A' 'B'"),
    ]);
}

#[test]
fn ebnf_and_nltk() {
    check(&[
        ("s = \"a\", (\"b\", \"c\") ;", "s: 'a' 'b' 'c'"),
        (
            "whole number = one digit, one digit ;\none digit = \"0\" ;",
            "whole number: one digit one digit; one digit: '0'",
        ),
        ("s ::= \"a\" #x41", "s: 'a' 'A'"),
        ("d ::= [0-2] | 'x'", "d: '0' | '1' | '2' | 'x'"),
        ("d = \"0\" .. \"2\" ;", "d: '0' | '1' | '2'"),
        ("<n> ::= \"x\" [a-b]", "n: 'x' [a-b]; [a-b]: 'a' | 'b'"),
        ("S -> 'a' S \\\n'b' | 'c'", "S: 'a' S 'b' | 'c'"),
        ("S -> A A [1]\nA -> 'a' [0.5] | 'b' [0.5]", "S: A A; A: 'a' | 'b'"),
    ]);
}

#[test]
fn what_is_not_supported_is_refused_by_name() {
    for (text, name) in [
        ("a = \"p\";\nb = 3 * a, \"q\";", "repetition by a number"),
        ("a = \"p\" | ? any letter ? ;", "special sequence"),
        ("s ::= \"a\" [^a-z]", "not supported"),
        ("grammar T;\ns : 'a' s | ID # plain ;\nWS : [ \\t]+ -> skip ;", "ANTLR"),
        ("start: pair+\n?pair: \"a\" NUMBER -> first\n%import common.NUMBER", "Lark"),
    ] {
        let errors = reading(text, &[]).source.err().unwrap_or_default();
        assert!(errors.len() == 1 && errors[0].message.contains(name), "{text}: {errors:?}");
    }
}
