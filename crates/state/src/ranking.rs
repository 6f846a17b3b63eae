//! The ranks that the user gives to a grammar's operators.

use cfg_tutor_core::words::{Grouping, Operator, Rank, operators};
use cfg_tutor_grammar::Grammar;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ranking(pub Vec<(Operator, Rank)>);

impl Ranking {
    /// An operator without a chosen rank gets its usual one, with the levels numbered from 1.
    pub fn new(grammar: &Grammar, chosen: &[Option<Rank>]) -> Self {
        let operators = operators(grammar);
        let mut levels: Vec<usize> =
            operators.iter().map(|operator| operator.usual_rank(grammar).level).collect();
        levels.sort_unstable();
        levels.dedup();
        let ranked = operators.into_iter().enumerate().map(|(position, operator)| {
            let usual = operator.usual_rank(grammar);
            let level = levels.partition_point(|&level| level <= usual.level);
            (operator, chosen.get(position).copied().flatten().unwrap_or(Rank { level, ..usual }))
        });
        Self(ranked.collect())
    }

    fn ranks(&self) -> Vec<Rank> {
        self.0.iter().map(|&(_, rank)| rank).collect()
    }

    /// A level groups one way, so an operator that joins others takes theirs.
    pub fn with_level(&self, operator: usize, level: usize) -> Vec<Rank> {
        let mut ranks = self.ranks();
        let peer = ranks.iter().find(|peer| peer.level == level).unwrap_or(&ranks[operator]);
        ranks[operator] = Rank { level, grouping: peer.grouping };
        ranks
    }

    /// Turning one operator turns all on its level.
    pub fn with_grouping(&self, operator: usize, grouping: Grouping) -> Vec<Rank> {
        let mut ranks = self.ranks();
        let level = ranks[operator].level;
        for rank in ranks.iter_mut().filter(|rank| rank.level == level) {
            rank.grouping = grouping;
        }
        ranks
    }
}
