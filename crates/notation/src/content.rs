//! What the reader of a format returns, before the checks that all formats share.

use crate::draft::Draft;
use crate::pdas::MachineDraft;
use cfg_tutor_grammar::description::Description;

pub(crate) enum Content {
    Grammar(Draft),
    Machine(MachineDraft),
    Description(Description),
}
