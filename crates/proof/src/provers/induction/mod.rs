//! Proves that one grammar, the target, derives every word of another, by induction.
//!
//! Neither has ε-rules. A *claim* `γ ⊆ X` says that the target's symbol `X` derives every word that
//! the symbols `γ` do. Claims are guessed by trying words (`evidence`), which decides nothing. Each is
//! then reduced to others by steps that are sound (`claims`). Those may go round in circles, as an
//! induction does, and `descent` accepts a circle only if something gets smaller on it.

mod claims;
mod descent;
mod evidence;

use super::pair::{Inclusion, LanguagePair, ProofMethod};
use crate::sides::{Side, Sides};
use cfg_tutor_grammar::automata::Cfg;
use cfg_tutor_grammar::work::Budget;
use claims::Claims;
use evidence::TestWords;

/// Each direction gets this budget.
const BUDGET: usize = 40_000_000;
/// Past this, the claims that are left to work on are too long to be of use.
const MAX_DEPTH: usize = 10;

pub(crate) async fn prove(pair: &LanguagePair, known: &mut Sides<Inclusion>) -> Option<()> {
    for side in Side::BOTH {
        if !known[side].is_settled() {
            let budget = &mut Budget::new(BUDGET);
            let mut prepared =
                |side| Some(pair.provable(side)?.without_empty_word(budget)?.tidied());
            let (source, target) = (prepared(side)?, prepared(side.other())?);
            include(&source, &target, budget).await?;
            known[side] = Inclusion::Proved(ProofMethod::Induction);
        }
    }
    Some(())
}

async fn include(source: &Cfg, target: &Cfg, budget: &mut Budget) -> Option<()> {
    let mut claims = Claims::new(TestWords::new(source, target, budget)?);
    let mut depth = 1;
    while depth <= MAX_DEPTH {
        while claims.expand_next(budget)? {
            budget.pause_if_due().await;
        }
        let proved = descent::proved(&claims.steps, budget).await?;
        if proved[0] {
            return Some(());
        }
        let open = claims.open(&proved, depth);
        depth += usize::from(open.is_empty());
        for claim in open {
            claims.deepen(claim, budget)?;
            budget.pause_if_due().await;
        }
    }
    None
}
