//! Random PDAs of the kinds that courses use, each with a word that it accepts.

use super::exercise::Material;
use cfg_tutor_grammar::random::Random;

/// The moves in the middle of a PDA, and its word. It begins in `p`, and may end from `q`.
struct Middle {
    moves: Vec<String>,
    word: String,
}

pub(super) fn draw(random: &mut Random, level: usize) -> Material {
    let letters = random.pick(&[["a", "b"], ["b", "a"], ["0", "1"], ["1", "0"]]);
    let Middle { moves, word } = match level {
        1 => counting(random, letters),
        2 => mirror(random, letters),
        _ => between(random, letters),
    };
    let moves = moves.join("\n");
    let text = format!("start: s\nfinal: f\ns, ε, ε -> p, Z\n{moves}\nq, ε, Z -> f, ε\n");
    Material { text, word: Some(word) }
}

/// Each first letter is matched by one or two of the second.
fn counting(random: &mut Random, [first, second]: [&str; 2]) -> Middle {
    let ratio = random.pick(&[1, 2]);
    let count = random.pick(&[2, 3, 4][..4 - ratio]);
    let moves = vec![
        format!("p, {first}, ε -> p, {}", vec!["X"; ratio].join(" ")),
        "p, ε, ε -> q, ε".to_owned(),
        format!("q, {second}, X -> q, ε"),
    ];
    Middle { moves, word: first.repeat(count) + &second.repeat(count * ratio) }
}

/// The run has to guess the middle of a palindrome.
fn mirror(random: &mut Random, letters: [&str; 2]) -> Middle {
    let half: Vec<&str> = (0..2 + random.below(2)).map(|_| random.pick(&letters)).collect();
    let middle = random.pick(&["", letters[0], letters[1]]);
    let mut moves = vec![format!("p, {}, ε -> q, ε", if middle.is_empty() { "ε" } else { middle })];
    for (letter, note) in letters.into_iter().zip(["X", "Y"]) {
        moves.insert(0, format!("p, {letter}, ε -> p, {note}"));
        moves.push(format!("q, {letter}, {note} -> q, ε"));
    }
    let back: String = half.iter().rev().copied().collect();
    Middle { moves, word: half.concat() + middle + &back }
}

/// The run has to choose how much to push for each first letter.
fn between(random: &mut Random, [first, second]: [&str; 2]) -> Middle {
    let max = random.pick(&[2, 3]);
    let count = 5 - max;
    let large = 1 + random.below(count as u64 - 1) as usize;
    let moves = vec![
        format!("p, {first}, ε -> p, X"),
        format!("p, {first}, ε -> p, {}", vec!["X"; max].join(" ")),
        "p, ε, ε -> q, ε".to_owned(),
        format!("q, {second}, X -> q, ε"),
    ];
    Middle { moves, word: first.repeat(count) + &second.repeat(count + large * (max - 1)) }
}
