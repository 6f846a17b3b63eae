//! ISO EBNF's names with spaces, as in `digit list = digit, { digit } ;`.
//!
//! Evidence: the text has quotes, and a line opens with several small words and then `=` or `::=`.

use crate::dictionary::Dictionary;
use crate::tokens::{Token, TokenKind, Tokens, trim};

const MAX_NAME_LENGTH: usize = 80;

/// Makes the spaces in such names part of them, wherever they stand.
pub(super) fn join(tokens: &mut Tokens<'_>) {
    if !tokens.text.contains('=') || !tokens.has_quotes() {
        return;
    }
    let mut names = Dictionary::new();
    for line in tokens.list.split(|token| token.kind == TokenKind::Break) {
        if let Some(name) = spaced_head(tokens, trim(line)) {
            names.insert(&name, ());
        }
    }
    let list = &mut tokens.list;
    for start in 0..list.len() {
        if !list[start].is_in_name() || (start > 0 && list[start - 1].is_in_name()) {
            continue;
        }
        let Some((length, ())) = names.longest(list[start..].iter().map_while(letter_or_space))
        else {
            continue;
        };
        if list.get(start + length).is_none_or(|next| !next.is_in_name()) {
            for token in list[start..start + length]
                .iter_mut()
                .filter(|token| token.kind == TokenKind::Space)
            {
                token.kind = TokenKind::Literal(' ');
            }
        }
    }
}

fn letter_or_space(token: &Token) -> Option<char> {
    if token.kind == TokenKind::Space {
        Some(' ')
    } else {
        token.character().filter(|_| token.is_in_name())
    }
}

fn spaced_head(tokens: &Tokens<'_>, line: &[Token]) -> Option<String> {
    let left: String = line.iter().take(MAX_NAME_LENGTH).map_while(letter_or_space).collect();
    let sign = line.get(left.chars().count())?;
    let name = left.trim_end();
    let is_word = |word: &str| word.len() > 1 && word.starts_with(char::is_lowercase);
    let is_declaration = name.starts_with("start ") || name.contains("terminal s");
    let is_head = matches!(&tokens.text[sign.span()], "=" | "::=")
        && name.contains(' ')
        && name.split(' ').all(is_word);
    (is_head && !is_declaration).then(|| name.to_owned())
}
