//! What a token can be.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum TokenKind {
    Char(char),
    /// An escaped character, which is never a sign.
    Literal(char),
    Quoted(u32),
    Angled(u32),
    Arrow,
    /// An arrow that is known to be a terminal, as `:=` is where rules are written with `:`.
    BodyArrow,
    Bar,
    Epsilon,
    Space,
    /// Ends a name without being a space, as the end of a subscript does.
    Seam,
    Break,
    Comment,
    UnknownCommand,
}
