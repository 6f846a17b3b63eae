//! The sizes past which we refuse, so that no input can freeze a page or exhaust its memory.

pub const MAX_INPUT_BYTES: usize = 2 * 1024 * 1024;
pub const MAX_INPUT_RULES: usize = 50_000;
/// Applies to XML elements and to EBNF brackets.
pub const MAX_NESTING: usize = 64;

pub const MAX_RESULT_RULES: usize = 200_000;
pub const MAX_RESULT_SYMBOLS: usize = 5_000_000;
pub(crate) const MAX_UNIT_PAIRS: usize = 1_000_000;
/// Explaining a pair means searching the others, so a worked solution takes fewer.
pub const MAX_EXPLAINED_UNIT_PAIRS: usize = 50_000;
/// A phase may write this many times a full result, counting the rules that it removes again.
pub const SCRATCH_FACTOR: usize = 4;

pub const MAX_WORD_TERMINALS: usize = 1_000;
/// A longer word that tells two languages apart is known only by its length.
pub const MAX_WITNESS_TERMINALS: usize = 20_000;
/// The CYK table is drawn up to this length.
pub const MAX_CYK_TERMINALS: usize = 40;
/// A longer run of a PDA gets its verdict, but is not shown.
pub const MAX_RUN_MOVES: usize = 20_000;
pub const MAX_TREE_NODES: usize = 100_000;

/// An answer to a task is at most this long.
pub const MAX_ANSWER_BYTES: usize = 50_000;
/// The derivations or the run in one answer have at most this many steps.
pub const MAX_TASK_STEPS: usize = 400;
/// A task asks for at most this many words in the language, and as many outside it.
pub const MAX_TASK_WORDS: usize = 20;
/// A task asks for at most this many unit pairs.
pub const MAX_TASK_MEMBERS: usize = 2_000;
