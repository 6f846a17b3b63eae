//! Level 3: sums, unions, counts in any order, and grammars that must be unambiguous.

use super::problem::{Problem, Wanted};

pub(super) const PROBLEMS: &[Problem] = &[
    Problem {
        name: "sum-last",
        title: "The c count the a and b",
        wording: "the words $a^n b^m c^{n+m}$",
        language: "{ a^n b^m c^(n+m) | n, m ≥ 0 }",
        wanted: Wanted::Grammar,
        hints: [
            "Each $c$ belongs to an $a$ or to a $b$.",
            "Write the $c$ as two blocks, so that no two matches cross.",
        ],
        model: "S -> aSc | X\nX -> bXc | ε",
        idea: "A sum is split into two blocks, and then the matches are nested.",
    },
    Problem {
        name: "sum-middle",
        title: "The b count the a and c",
        wording: "the words $a^n b^{n+m} c^m$",
        language: "{ a^n b^(n+m) c^m | n, m ≥ 0 }",
        wanted: Wanted::Grammar,
        hints: [
            "Some of the $b$ belong to the left, and the others to the right.",
            "Cut the word in the middle of its $b$.",
        ],
        model: "S -> XY\nX -> aXb | ε\nY -> bYc | ε",
        idea: "A sum in the middle is split into two matches that stand side by side.",
    },
    Problem {
        name: "between",
        title: "Between once and twice",
        wording: "some $a$ followed by at least as many $b$, and at most twice as many",
        language: "{ a^n b^m | n ≤ m ≤ 2n }",
        wanted: Wanted::Grammar,
        hints: ["How many $b$ can one $a$ account for?", "Each $a$ may make its own choice."],
        model: "S -> aSb | aSbb | ε",
        idea: "Mixing two ratios gives every ratio between them.",
    },
    Problem {
        name: "unequal-blocks",
        title: "Unequal blocks",
        wording: "some $a$ followed by a different number of $b$",
        language: "{ a^n b^m | n ≠ m }",
        wanted: Wanted::Grammar,
        hints: [
            "“Different” means “more” or “fewer”.",
            "Write the pairs first. What is left in the middle must not be empty, and has only \
             one kind of letter.",
        ],
        model: "S -> aSb | A | B\nA -> aA | a\nB -> bB | b",
        idea: "A grammar cannot say “not”, so it lists the ways to differ.",
    },
    Problem {
        name: "either-match",
        title: "One match or the other",
        wording: "the words $a^i b^j c^k$ with $i = j$ or $j = k$",
        language: "{ a^i b^j c^k | i = j or j = k }",
        wanted: Wanted::Grammar,
        hints: [
            "Treat the two conditions as two languages.",
            "In each of them, one letter is free.",
        ],
        model: "S -> XC | AY\nX -> aXb | ε\nY -> bYc | ε\nA -> aA | ε\nC -> cC | ε",
        idea: "For “or”, the start chooses between two grammars.",
    },
    Problem {
        name: "mirror-pda",
        title: "A mirror image, by a PDA",
        wording: "a word of $a$ and $b$ followed by the same word backwards",
        language: "{ w w^R | w ∈ {a,b}* }",
        wanted: Wanted::Pda,
        hints: [
            "A stack gives its symbols back in the opposite order.",
            "The PDA cannot see where the middle is, but it may guess.",
        ],
        model: "start: s\nfinal: f\ns, ε, ε -> p, Z\np, a, ε -> p, X\np, b, ε -> p, Y\np, ε, ε -> \
             q, ε\nq, a, X -> q, ε\nq, b, Y -> q, ε\nq, ε, Z -> f, ε",
        idea: "A move that reads nothing guesses the middle, and one good guess is enough.",
    },
    Problem {
        name: "brackets-once",
        title: "Brackets, in one way only",
        wording: "the balanced words of `(` and `)`, and the empty word",
        language: "S -> (S)S | ε",
        wanted: Wanted::UnambiguousGrammar,
        hints: [
            "A body such as $S S$ can cut `()()()` in two ways.",
            "Find a place to cut that every word has exactly once. The first bracket can help.",
        ],
        model: "S -> (S)S | ε",
        idea: "Cutting after the partner of the first bracket leaves no choice.",
    },
    Problem {
        name: "surplus-once",
        title: "At least as many b, in one way only",
        wording: "some $a$ followed by at least as many $b$",
        language: "{ a^n b^m | n ≤ m }",
        wanted: Wanted::UnambiguousGrammar,
        hints: [
            "If pairs and single $b$ can be written in any order, a word gets several trees.",
            "Finish one kind before the other begins.",
        ],
        model: "S -> aSb | B\nB -> bB | ε",
        idea: "A fixed order of the rules removes the choice.",
    },
    Problem {
        name: "sums-products",
        title: "Sums and products, in one way only",
        wording: "the expressions of `x`, `+`, `*` and brackets, such as `x*(x+x)`",
        language: "E -> E+T | T\nT -> T*F | F\nF -> (E) | x",
        wanted: Wanted::UnambiguousGrammar,
        hints: [
            "Think of an expression as a sum, whose parts are products.",
            "Use a variable for each level. Let each level repeat on one side only.",
        ],
        model: "E -> E+T | T\nT -> T*F | F\nF -> (E) | x",
        idea: "One variable for each level of precedence fixes the tree.",
    },
    Problem {
        name: "not-palindromes",
        title: "Not a palindrome",
        wording: "the words of $a$ and $b$ that do not read the same backwards",
        language: "{ w ∈ {a,b}* | w ≠ w^R }",
        wanted: Wanted::Grammar,
        hints: [
            "Go in from both ends. Somewhere the two letters differ.",
            "After that place, the middle may be anything.",
        ],
        model: "S -> aSa | bSb | aXb | bXa\nX -> aX | bX | ε",
        idea: "The derivation can only end after it has written one mismatch.",
    },
    Problem {
        name: "equal-counts",
        title: "Equally many, in any order",
        wording: "the words with equally many $a$ and $b$, in any order",
        language: "{ w ∈ {a,b}* | #a(w) = #b(w) }",
        wanted: Wanted::Grammar,
        hints: [
            "Read a word from the left, and stop when the counts are equal for the first time.",
            "That piece begins and ends with different letters. What is inside it, and what \
             comes after it?",
        ],
        model: "S -> aSbS | bSaS | ε",
        idea: "The first letter has a partner, with equal counts between the two and after them.",
    },
    Problem {
        name: "equal-counts-pda",
        title: "Equally many, by a PDA",
        wording: "the words with equally many $a$ and $b$, in any order",
        language: "{ w ∈ {a,b}* | #a(w) = #b(w) }",
        wanted: Wanted::Pda,
        hints: [
            "Keep on the stack only the letters that have no partner yet.",
            "A letter may wait on the stack, or cancel one of the other kind.",
        ],
        model: "start: s\nfinal: f\ns, ε, ε -> p, Z\np, a, ε -> p, X\np, b, ε -> p, Y\np, a, Y -> \
             p, ε\np, b, X -> p, ε\np, ε, Z -> f, ε",
        idea: "The stack holds the difference between the two counts.",
    },
    Problem {
        name: "more-anywhere",
        title: "More a, in any order",
        wording: "the words with more $a$ than $b$, in any order",
        language: "{ w ∈ {a,b}* | #a(w) > #b(w) }",
        wanted: Wanted::Grammar,
        hints: [
            "Use a variable for the words with equal counts.",
            "Think of the word as pieces with equal counts, and extra $a$ between them.",
        ],
        model: "S -> EaS | EaE\nE -> aEbE | bEaE | ε",
        idea: "The surplus letters cut the word into balanced pieces.",
    },
    Problem {
        name: "unequal-counts",
        title: "Unequal counts",
        wording: "the words with different numbers of $a$ and $b$, in any order",
        language: "{ w ∈ {a,b}* | #a(w) ≠ #b(w) }",
        wanted: Wanted::Grammar,
        hints: [
            "There are two ways for the numbers to differ.",
            "Both ways can share one variable for the words with equal counts.",
        ],
        model: "S -> A | B\nA -> EaA | EaE\nB -> EbB | EbE\nE -> aEbE | bEaE | ε",
        idea: "“Different” is “more” or “fewer”, and each is a surplus between balanced pieces.",
    },
];
