//! What the words of a step are made from.

use crate::phases::GrammarRecord;
use crate::record::{EntryId, Role};
use cfg_tutor_grammar::{Rule, Symbol};
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{Text, say};

/// One step, with the rules that it used and added.
pub struct Change<'a> {
    pub record: &'a GrammarRecord,
    pub step: usize,
    /// In practice, this has the student's names.
    pub pen: Pen<'a>,
    pub used: Vec<&'a Rule>,
    pub added: Vec<&'a Rule>,
}

impl<'a> Change<'a> {
    pub fn new(record: &'a GrammarRecord, step: usize) -> Self {
        let used = record.rules_with(step, Role::Used).collect();
        let added = record.rules_with(step, Role::Added).collect();
        Self { record, step, pen: Pen(record.output.names()), used, added }
    }

    pub(crate) fn rules(&self, role: Role) -> Vec<&'a Rule> {
        self.record.rules_with(self.step, role).collect()
    }

    /// The rule that the step works on. Only for a kind of step that has one.
    pub fn source(&self) -> &'a Rule {
        self.used[0]
    }

    /// The other rules that the step reads.
    pub(crate) fn others(&self) -> &[&'a Rule] {
        &self.used[1..]
    }

    pub(crate) fn rule(&self) -> Text {
        self.pen.rule(self.source())
    }

    pub(crate) fn head(&self) -> Text {
        self.pen.symbol(self.source().head)
    }

    pub(crate) fn old_start(&self) -> Text {
        self.pen.symbol(self.record.input.start())
    }

    pub(crate) fn new_start(&self) -> Text {
        self.pen.symbol(self.record.output.start())
    }

    pub(crate) fn additions(&self) -> Text {
        if self.added.is_empty() { say!("nothing new") } else { self.pen.rules(self.added.clone()) }
    }

    /// Whether a symbol is in the set that the phase found.
    pub(crate) fn is_member(&self, symbol: Symbol) -> bool {
        self.record.finding.set().is_some_and(|(_, members)| members.contains(symbol))
    }

    /// The hint that points at the rules whose bodies go into the new ones.
    pub(crate) fn look_at_partners(&self) -> Text {
        let added = self.record.with_role(self.step, Role::Added);
        let partners = added.filter_map(|id| self.record.entries[id].partner());
        say!("Look at {rules}.", rules = self.pen.rules(partners.map(|id| self.record.rule(id))))
    }

    pub(crate) fn look_at_others(&self) -> Text {
        say!("Look at {rules}.", rules = self.pen.rules(self.others().iter().copied()))
    }
}

/// A rule that a step added, and the rules that it came from, which may be empty.
pub struct Birth<'a> {
    pub record: &'a GrammarRecord,
    pub made: &'a Rule,
    pub rule: Text,
    pub source: Text,
    pub partner: Text,
}

impl<'a> Birth<'a> {
    pub fn new(record: &'a GrammarRecord, id: EntryId) -> Self {
        let (entry, pen) = (&record.entries[id], Pen(record.output.names()));
        let format =
            |id: Option<EntryId>| id.map(|id| pen.rule(record.rule(id))).unwrap_or_default();
        Self {
            record,
            made: &entry.rule,
            rule: pen.rule(&entry.rule),
            source: format(entry.source()),
            partner: format(entry.partner()),
        }
    }

    pub fn by_substitution(&self) -> Text {
        let Self { rule, source, partner, .. } = self;
        say!("{rule} is {source} with {partner} substituted.", rule, source, partner)
    }
}
