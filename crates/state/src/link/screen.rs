//! The views, and the tools in each.

use super::attempt::Drill;
use cfg_tutor_practice::{Parameter, TaskKind};
use strum::{IntoStaticStr, VariantArray};

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum View {
    Convert,
    Words,
    Practise,
    Learn,
    Teach,
    /// A sheet that someone has given out. It has no tab.
    Sheet,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum WordTool {
    Derivation,
    Batch,
    Cyk,
    Carried,
    Ambiguity,
    Precedence,
    Switches,
    Pumping,
    ToPda,
    Run,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum PractiseTool {
    Guided,
    Cells,
    Check,
    CheckPhases,
    Exercises,
    Problems,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum TeachTool {
    Write,
    GiveOut,
    Mark,
}

/// What kind of text the user gave.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Given {
    #[default]
    Grammar,
    Pda,
    Description,
}

/// A view, with its tool if it has several.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Screen {
    #[default]
    Convert,
    Words(WordTool),
    Practise(PractiseTool),
    /// A task of the Practise view that is answered as a whole.
    Task(TaskKind),
    Learn,
    Teach(TeachTool),
    Sheet,
}

impl Screen {
    /// The tasks that guided practice also does, a move at a time. The menu has one entry for them.
    pub const AT_ONCE: [TaskKind; 6] = [
        TaskKind::Nullable,
        TaskKind::Generating,
        TaskKind::Reachable,
        TaskKind::UnitPairs,
        TaskKind::Convert,
        TaskKind::Cyk,
    ];

    pub fn all() -> impl Iterator<Item = Self> {
        let words = WordTool::VARIANTS.iter().copied().map(Self::Words);
        let practise = PractiseTool::VARIANTS.iter().copied().map(Self::Practise);
        let tasks = TaskKind::VARIANTS.iter().copied().map(Self::Task);
        let teach = TeachTool::VARIANTS.iter().copied().map(Self::Teach);
        [Self::Convert, Self::Learn, Self::Sheet]
            .into_iter()
            .chain(words)
            .chain(practise)
            .chain(tasks)
            .chain(teach)
    }

    pub(crate) fn first_of(view: View) -> Self {
        match view {
            View::Convert => Self::Convert,
            View::Words => Self::Words(WordTool::Derivation),
            View::Practise => Self::Practise(PractiseTool::Guided),
            View::Learn => Self::Learn,
            View::Teach => Self::Teach(TeachTool::Write),
            View::Sheet => Self::Sheet,
        }
    }

    pub fn of_drill(drill: Drill) -> Self {
        Self::Practise(match drill {
            Drill::Phases => PractiseTool::Guided,
            Drill::Cells => PractiseTool::Cells,
        })
    }

    /// Where a kind of task is practised, move by move if it can be.
    pub(crate) fn of_task(kind: TaskKind) -> Self {
        Drill::of(kind).map_or(Self::Task(kind), Self::of_drill)
    }

    /// The task that is answered here as a whole, if there is one.
    pub fn task(self) -> Option<TaskKind> {
        if let Self::Task(kind) = self { Some(kind) } else { None }
    }

    /// Whether it shows the tutor's own work on the text.
    pub(crate) fn shows_an_example(self) -> bool {
        matches!(self, Self::Convert | Self::Words(_))
    }

    /// Whether it is about a sheet, and not about the link's own text.
    pub fn is_about_a_sheet(self) -> bool {
        matches!(self, Self::Learn | Self::Teach(_) | Self::Sheet)
    }

    /// Whether it asks the student for an answer.
    pub fn asks(self) -> bool {
        self.view() == View::Practise
            && !matches!(self, Self::Practise(PractiseTool::Exercises | PractiseTool::Problems))
    }

    pub fn view(self) -> View {
        match self {
            Self::Convert => View::Convert,
            Self::Words(_) => View::Words,
            Self::Practise(_) | Self::Task(_) => View::Practise,
            Self::Learn => View::Learn,
            Self::Teach(_) => View::Teach,
            Self::Sheet => View::Sheet,
        }
    }

    /// This screen, or what stands in for it where it is of no use on such a text.
    #[must_use]
    pub fn fitted_to(self, given: Given) -> Self {
        match (given, self) {
            (
                _,
                Self::Convert | Self::Practise(PractiseTool::Exercises | PractiseTool::Problems),
            ) => self,
            (_, Self::Learn | Self::Teach(_) | Self::Sheet) => self,
            (Given::Description, Self::Task(kind)) if kind.has(Parameter::Description) => self,
            (Given::Description, Self::Words(_)) => Self::Words(WordTool::Batch),
            (Given::Description, Self::Practise(_) | Self::Task(_)) => {
                Self::Practise(PractiseTool::Check)
            }
            (Given::Pda, Self::Words(WordTool::ToPda)) => Self::Words(WordTool::Run),
            (Given::Grammar | Given::Pda, _) => self,
        }
    }

    /// The guided practice that this screen shows, if it shows one.
    pub(crate) fn drill(self) -> Option<Drill> {
        Drill::ALL.into_iter().find(|&drill| Self::of_drill(drill) == self)
    }

    pub(super) fn tool_name(self) -> Option<&'static str> {
        match self {
            Self::Convert | Self::Task(_) | Self::Learn | Self::Sheet => None,
            Self::Teach(tool) => Some(tool.into()),
            Self::Words(tool) => Some(tool.into()),
            Self::Practise(tool) => Some(tool.into()),
        }
    }
}
