//! Ready-made text for a draft, so that no syntax has to be learnt first.

use cfg_tutor_practice::{Parameter, TaskKind};
use cfg_tutor_state::link::fence;
use cfg_tutor_state::store::Store;
use cfg_tutor_text::NamedEnum;

const KEPT_FORM: &str = "form/";

pub struct Template {
    pub title: &'static str,
    pub about: &'static str,
    pub text: &'static str,
}

pub const TEMPLATES: [Template; 4] = [
    Template {
        title: "A homework",
        about: "Five kinds of task, checked as the students work.",
        text: include_str!("../../templates/homework.md"),
    },
    Template {
        title: "A quiz",
        about: "An exercise for each student, and no feedback.",
        text: include_str!("../../templates/quiz.md"),
    },
    Template {
        title: "A lecture",
        about: "Prose and worked examples to present.",
        text: include_str!("../../templates/lecture.md"),
    },
    Template {
        title: "An empty sheet",
        about: "Only a title. Add your own questions to it.",
        text: "---\nversion: 1\n---\n\n# My sheet\n",
    },
];

/// What the form for a new item holds.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct NewItem {
    /// `None` for a worked example.
    pub kind: Option<TaskKind>,
    pub wording: String,
    pub text: String,
    pub word: String,
    pub points: String,
    /// One of [`Self::options`].
    pub option: &'static str,
}

impl NewItem {
    /// One that works as it is.
    pub fn sample(kind: Option<TaskKind>) -> Self {
        use TaskKind::*;
        let (text, word) = match kind {
            None | Some(Convert) => ("S -> aSb | A\nA -> aA | ε", ""),
            Some(Nullable | Generating | Reachable) => {
                ("S -> AB | aC\nA -> aA | ε\nB -> AA | b\nC -> cC\nD -> d", "")
            }
            Some(UnitPairs) => ("S -> A | aS\nA -> B | a\nB -> b", ""),
            Some(Cyk) => ("S -> AB | AS\nA -> a\nB -> b", "aab"),
            Some(Derive) => ("E -> E+T | T\nT -> a | (E)", "a+(a)"),
            Some(Ambiguous) => ("S -> SS | a", ""),
            Some(Words) => ("S -> aSb | bSa | c", ""),
            Some(Pump) => ("S -> cAc\nA -> aAb | d", "caadbbc"),
            Some(Design) => ("{ a^n b^2n | n >= 0 }", ""),
            Some(Run) => (
                "start: s\nfinal: f\ns, ε, ε -> p, Z\np, a, ε -> p, X\np, ε, ε -> q, ε\nq, b, \
                 X -> q, ε\nq, ε, Z -> f, ε",
                "aabb",
            ),
            Some(Choose) => (
                "- [x] The right option\n  Why it is right.\n- [ ] A wrong option\n  Why it is \
                 wrong.",
                "",
            ),
        };
        let option = Self::options(kind).first().map_or("", |(keys, _)| keys);
        let wording = if kind == Some(Choose) { "Which of these is right?" } else { "" };
        Self {
            kind,
            wording: wording.to_owned(),
            text: text.to_owned(),
            word: word.to_owned(),
            points: "1".to_owned(),
            option,
        }
    }

    /// The keys of each further choice that a kind has, with its caption.
    pub fn options(kind: Option<TaskKind>) -> &'static [(&'static str, &'static str)] {
        match kind {
            None | Some(TaskKind::Convert) => &[
                ("to=cnf", "Chomsky normal form"),
                ("to=simplified", "A simplified grammar"),
                ("to=gnf", "Greibach normal form"),
            ],
            Some(TaskKind::Derive) => &[
                ("derivation=leftmost", "A leftmost derivation"),
                ("derivation=rightmost", "A rightmost derivation"),
                ("", "Any derivation"),
            ],
            Some(TaskKind::Design) => &[
                ("", "A grammar"),
                ("unambiguous", "An unambiguous grammar"),
                ("to=cnf", "A grammar in Chomsky normal form"),
                ("answer=pda", "A PDA"),
            ],
            Some(TaskKind::Ambiguous) => &[
                ("", "Any two derivations"),
                ("derivation=leftmost", "Two leftmost derivations"),
                ("derivation=rightmost", "Two rightmost derivations"),
            ],
            Some(_) => &[],
        }
    }

    /// The form as it was left, if it was not sent.
    pub fn kept_in(store: &Store) -> Option<Self> {
        let field = |name| Some(store.get(&format!("{KEPT_FORM}{name}"))?.to_string());
        let kind = TaskKind::from_name(&field("kind")?, "").ok();
        let option = field("option")?;
        let option = Self::options(kind).iter().find(|(keys, _)| *keys == option);
        Some(Self {
            kind,
            wording: field("wording")?,
            text: field("text")?,
            word: field("word")?,
            points: field("points")?,
            option: option.map_or("", |(keys, _)| keys),
        })
    }

    pub fn keep_in(&self, store: &Store) {
        let fields = [
            ("kind", self.kind.map_or("example", |kind| kind.name())),
            ("wording", &self.wording),
            ("text", &self.text),
            ("word", &self.word),
            ("points", &self.points),
            ("option", self.option),
        ];
        for (name, value) in fields {
            store.put(&format!("{KEPT_FORM}{name}"), value);
        }
    }

    pub fn remove_from(store: &Store) {
        store.remove_under(KEPT_FORM);
    }

    pub fn markdown(&self) -> String {
        let mut keys = Vec::new();
        keys.extend(self.kind.map(|kind| ("task", kind.name().to_owned())));
        if !self.option.is_empty() {
            let (key, value) = self.option.split_once('=').unwrap_or((self.option, "1"));
            keys.push((key, value.to_owned()));
        }
        if self.kind.is_some_and(|kind| kind.has(Parameter::Word)) {
            keys.push(("word", self.word.trim().to_owned()));
        }
        keys.extend(self.kind.map(|_| ("points", self.points.trim().to_owned())));
        format!("{}\n\n{}", self.wording.trim(), fence(&keys, &self.text)).trim_start().to_owned()
    }
}
