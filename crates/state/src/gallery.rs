//! The examples. Links name them, so a name and its grammar never change.

#[derive(Debug, PartialEq, Eq)]
pub struct Example {
    pub name: &'static str,
    pub title: &'static str,
    pub lesson: &'static str,
    pub text: &'static str,
    /// Link keys that the example opens with.
    pub(crate) settings: &'static str,
}

pub struct Shelf {
    pub topic: &'static str,
    pub examples: &'static [Example],
}

pub const GALLERY: &[Shelf] = &[
    Shelf {
        topic: "Simplification",
        examples: &[
            Example {
                name: "worksheet-1",
                title: "A bit of everything",
                lesson: "An indirect nullable, unit rules, and both kinds of useless symbol.",
                text: "S -> 0S | BD | E0\nB -> C | ε | 1\nD -> 0 | A0 | S | ε\nE -> BE | SE\n\
                       C -> 0\nF -> C\n",
                settings: "",
            },
            Example {
                name: "repeated-nullable",
                title: "One variable, twice",
                lesson: "Each occurrence of a nullable variable vanishes on its own.",
                text: "S -> ABAC\nA -> aA | ε\nB -> bB | ε\nC -> c\n",
                settings: "to=simplified",
            },
            Example {
                name: "unit-cycle",
                title: "A cycle of unit rules",
                lesson: "Unit pairs cope with a cycle, where plain substitution would go round \
                         for ever.",
                text: "A -> B | a\nB -> C | b\nC -> A | c\n",
                settings: "to=simplified",
            },
            Example {
                name: "useless-symbols",
                title: "Useless symbols",
                lesson: "One variable never finishes, and dropping it cuts off another.",
                text: "S -> aB | bX\nA -> Bad | bSX | a\nB -> aSB | bBX\nX -> SBD | aBx | ad\n",
                settings: "to=simplified",
            },
            Example {
                name: "empty-language",
                title: "The empty language",
                lesson: "No derivation ever ends, so no rule survives.",
                text: "S -> Sa | Sb\n",
                settings: "",
            },
            Example {
                name: "only-the-empty-word",
                title: "Only the empty word",
                lesson: "The language {ε} is not the empty language.",
                text: "S -> PP\nP -> QQ\nQ -> ε\n",
                settings: "",
            },
        ],
    },
    Shelf {
        topic: "Chomsky normal form",
        examples: &[
            Example {
                name: "growing-sets",
                title: "Sets that grow",
                lesson: "Each set grows for several rounds, and every phase has something to do.",
                text: "S -> aAb | aD\nA -> B | aAb\nB -> C | b\nC -> ε\nD -> bD\n",
                settings: "",
            },
            Example {
                name: "first-steps",
                title: "First steps",
                lesson: "A small grammar on which every phase has something to do.",
                text: "S -> aAb | B | aC\nA -> aAb | ε\nB -> b\nC -> bC\n",
                settings: "",
            },
            Example {
                name: "palindromes",
                title: "Palindromes",
                lesson: "The language has ε, so a new start keeps it.",
                text: "S -> aSa | bSb | a | b | ε\n",
                settings: "",
            },
            Example {
                name: "expressions",
                title: "Arithmetic expressions",
                lesson: "A chain of unit rules, and long bodies whose tails are shared.",
                text: "E -> E+T | T\nT -> T*F | F\nF -> (E) | a\n",
                settings: "",
            },
            Example {
                name: "dropping-epsilon",
                title: "Hopcroft's convention",
                lesson: "Here ε is dropped, and the result derives L − {ε}.",
                text: "S -> AB\nA -> aAA | ε\nB -> bBB | ε\n",
                settings: "method=hopcroft",
            },
            Example {
                name: "sipser-classic",
                title: "Sipser's convention",
                lesson: "A new start, then one ε-rule and one unit rule at a time.",
                text: "S -> ASA | aB\nA -> B | S\nB -> b | ε\n",
                settings: "method=sipser",
            },
            Example {
                name: "many-nullables",
                title: "Split first, stay small",
                lesson: "Five nullable variables in one body. Compare the methods' sizes.",
                text: "S -> ABCDE\nA -> a | ε\nB -> b | ε\nC -> c | ε\nD -> d | ε\nE -> e | ε\n",
                settings: "method=compact",
            },
        ],
    },
    Shelf {
        topic: "Why the order matters",
        examples: &[
            Example {
                name: "reachable-too-early",
                title: "Reachable before generating",
                lesson: "A wrong order: a useless variable is left behind.",
                text: "S -> AB | a\nA -> b\n",
                settings: "to=simplified&phases=reachable,generating",
            },
            Example {
                name: "unit-too-early",
                title: "Unit before epsilon",
                lesson: "A wrong order: removing ε-rules makes new unit rules.",
                text: "S -> AB\nA -> a | ε\nB -> b\n",
                settings: "to=simplified&phases=unit,epsilon",
            },
        ],
    },
    Shelf {
        topic: "Greibach normal form and automata",
        examples: &[
            Example {
                name: "gnf-1",
                title: "Indirect left recursion",
                lesson: "Both lemmas, then substitution all the way back.",
                text: "S -> AB\nA -> BS | b\nB -> SA | a\n",
                settings: "to=gnf",
            },
            Example {
                name: "gnf-2",
                title: "Two variables",
                lesson: "The smallest Greibach conversion that needs a new variable.",
                text: "S -> AA | a\nA -> SS | b\n",
                settings: "to=gnf",
            },
            Example {
                name: "left-recursion",
                title: "Left recursion alone",
                lesson: "What a top-down parser needs.",
                text: "E -> E+T | T\nT -> T*F | F\nF -> (E) | a\n",
                settings: "to=simplified&phases=left-recursion",
            },
            Example {
                name: "pda",
                title: "From a PDA",
                lesson: "The triple construction makes sixteen rules, and the clean-up keeps five.",
                text: "δ(q, 1, Z0) = {(q, XZ0)}\nδ(q, 1, X) = {(q, XX)}\nδ(q, 0, X) = {(p, X)}\n\
                       δ(q, ε, Z0) = {(q, ε)}\nδ(p, 1, X) = {(p, ε)}\nδ(p, 0, Z0) = {(q, Z0)}\n",
                settings: "to=simplified&method=hopcroft&phases=epsilon,unit,generating,reachable,\
                           inline",
            },
        ],
    },
    Shelf {
        topic: "Pushdown automata",
        examples: &[
            Example {
                name: "mirror",
                title: "Run a PDA",
                lesson: "The PDA has to guess where the middle of the word is.",
                text: "q0, ε, ε -> q1, $\nq1, a, ε -> q1, a\nq1, b, ε -> q1, b\n\
                       q1, ε, ε -> q2, ε\nq2, a, a -> q2, ε\nq2, b, b -> q2, ε\n\
                       q2, ε, $ -> q3, ε\nfinal: q3\n",
                settings: "view=words&tool=run&word=abba&table=useful",
            },
            Example {
                name: "to-pda",
                title: "From a grammar to a PDA",
                lesson: "The stack holds the part of a derivation that has not been read yet.",
                text: "S -> aSb | T\nT -> c | ε\n",
                settings: "view=words&tool=to-pda&word=aacbb",
            },
        ],
    },
    Shelf {
        topic: "Words and trees",
        examples: &[
            Example {
                name: "nested",
                title: "A derivation",
                lesson: "Leftmost and rightmost derivations grow the same tree.",
                text: "S -> aAS | a\nA -> SbA | SS | ba\n",
                settings: "view=words&word=aabbaa",
            },
            Example {
                name: "cyk",
                title: "The CYK table",
                lesson: "Membership by filling a table, from single terminals up.",
                text: "S -> AB | BC\nA -> BA | a\nB -> CC | b\nC -> AB | a\n",
                settings: "view=words&tool=cyk&word=baaba",
            },
            Example {
                name: "one-tree-carried",
                title: "One tree, phase by phase",
                lesson: "Branches vanish, chains collapse, and a long rule unfolds.",
                text: "S -> aSbA | T\nT -> c\nA -> d | ε\n",
                settings: "view=words&tool=carried&word=aacbbd",
            },
            Example {
                name: "ambiguous-expressions",
                title: "Ambiguous expressions",
                lesson: "Two trees for one word, and precedence to choose between them.",
                text: "E -> E + E | E * E | ( E ) | id\n",
                settings: "view=words&tool=ambiguity&word=id+id*id",
            },
            Example {
                name: "dangling-else",
                title: "The dangling else",
                lesson: "An ambiguity that precedence does not resolve.",
                text: "S -> if C then S | if C then S else S | x\nC -> c\n",
                settings: "view=words&tool=ambiguity&word=if c then if c then x else x",
            },
        ],
    },
];

pub fn examples() -> impl Iterator<Item = &'static Example> {
    GALLERY.iter().flat_map(|shelf| shelf.examples)
}

pub fn by_name(name: &str) -> Option<&'static Example> {
    examples().find(|example| example.name == name)
}

/// What a first visit opens on.
pub fn welcome() -> &'static Example {
    &GALLERY[1].examples[0]
}

/// The grammar of a link that has keys, but names no grammar.
pub fn first() -> &'static Example {
    &GALLERY[0].examples[0]
}
