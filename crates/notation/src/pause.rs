//! Lets a page stay awake while a long text is read.

use cfg_tutor_grammar::work::pause_if;

/// Pauses between two stages, if the text is long enough for a stage to take a while.
pub(crate) fn pause_if_long(text: &str) -> impl Future<Output = ()> + use<> {
    pause_if(text.len() > 50_000)
}
