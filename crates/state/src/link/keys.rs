//! The keys of a link, each with its spelling. An empty value is the default.

use super::attempt::{SEPARATOR, read_positions, spell_positions};
use super::content::{Link, MOST_COPIES, Step};
use super::reply::{read_replies, spell_replies};
use super::screen::{Screen, View};
use cfg_tutor_core::phases::style::StyleOption;
use cfg_tutor_core::words::{Direction, Grouping, Rank};
use cfg_tutor_core::{Phase, Target};
use cfg_tutor_grammar::RuleId;
use cfg_tutor_grammar::limits::{INPUT_RULES, WORD_TERMINALS};
use cfg_tutor_grammar::pda::TransitionId;
use cfg_tutor_practice::guided::Move;
use cfg_tutor_practice::{TaskKind, Wanted};
use cfg_tutor_text::{Choice, Error, ReadOption, excerpt, position_of};
use std::collections::BTreeSet;
use strum::{IntoEnumIterator, VariantArray};

const EMPTY_WORD: &str = "\"\"";

/// In the order of writing and of reading: the view comes before the tool, and that before the moves.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::EnumIter)]
#[strum(serialize_all = "kebab-case")]
pub(super) enum Key {
    Sheet,
    Lesson,
    Section,
    View,
    To,
    Method,
    Phases,
    Order,
    SkipCnf,
    Step,
    Task,
    Tool,
    Word,
    Words,
    Derivation,
    Fold,
    Ranks,
    Moves,
    Draft,
    OtherMoves,
    OtherDraft,
    WholePhases,
    Replies,
    Unambiguous,
    Pda,
    Form,
    Count,
    Answer,
    Answers,
    AnyForm,
    Mode,
    Theme,
    Pace,
    Ask,
    Lock,
    Solutions,
    Autosize,
    MaxLength,
    Machine,
    Choices,
    Off,
    Copies,
    Work,
    #[strum(disabled)]
    Style(StyleOption),
    #[strum(disabled)]
    Reading(ReadOption),
}

/// Why a value could not be read.
pub(super) struct Problem(pub String);

impl From<Error> for Problem {
    fn from(error: Error) -> Self {
        Self(error.message)
    }
}

impl Key {
    pub fn all() -> impl Iterator<Item = Self> {
        Self::iter()
            .chain(StyleOption::VARIANTS.iter().copied().map(Self::Style))
            .chain(ReadOption::VARIANTS.iter().copied().map(Self::Reading))
    }

    pub fn name(self) -> &'static str {
        if let Self::Reading(option) = self {
            option.name()
        } else if let Self::Style(option) = self {
            option.name()
        } else {
            self.into()
        }
    }

    pub fn spell(self, link: &Link) -> String {
        let (plan, display, drill) = (&link.plan, &link.display, link.main_drill());
        match self {
            Self::View => link.screen.view().name().to_owned(),
            Self::To => plan.target.name().to_owned(),
            Self::Method => plan.method.name().to_owned(),
            Self::Phases => spell_phases(plan.phases.as_deref()),
            Self::Order => plan.spelled_order(),
            Self::SkipCnf => spell_switch(plan.skip_cnf),
            Self::Step => match link.step {
                Step::Number(number) => number.to_string(),
                Step::Last => "last".to_owned(),
            },
            Self::Tool => link.screen.tool_name().unwrap_or_default().to_owned(),
            Self::Word => link.word.as_deref().map(spell_word).unwrap_or_default(),
            Self::Words => link.words.clone(),
            Self::Derivation => link.direction.map(Choice::name).unwrap_or_default().to_owned(),
            Self::Fold => spell_switch(link.is_folded),
            Self::Ranks => link.ranks.iter().map(spell_rank).collect::<Vec<_>>().join(","),
            Self::Moves => spell_moves(&link.attempts[drill].moves),
            Self::Draft => link.attempts[drill].draft.clone(),
            Self::OtherMoves => spell_moves(&link.attempts[drill.other()].moves),
            Self::OtherDraft => link.attempts[drill.other()].draft.clone(),
            Self::Task => link.screen.task().map(Choice::name).unwrap_or_default().to_owned(),
            Self::WholePhases => spell_switch(link.has_whole_phases),
            Self::Replies => spell_replies(&link.replies),
            Self::Unambiguous => spell_switch(link.wanted == Wanted::UnambiguousGrammar),
            Self::Pda => spell_switch(link.wanted == Wanted::Pda),
            Self::Form => link.form.map(Target::name).unwrap_or_default().to_owned(),
            Self::Count => link.count.map(|count| count.to_string()).unwrap_or_default(),
            Self::Solutions => spell_switch(display.has_solutions),
            Self::Sheet => link.sheet.to_string(),
            Self::Lesson => link.lesson.clone(),
            Self::Section => link.section.clone(),
            Self::Off => {
                spell_positions(&link.switched_off.iter().map(|id| id.index()).collect::<Vec<_>>())
            }
            Self::Copies => link.copies.map(|copies| copies.to_string()).unwrap_or_default(),
            Self::Work => link.work.clone(),
            Self::Answer => link.answer.clone(),
            Self::Answers => link.answers.join(SEPARATOR),
            Self::AnyForm => spell_switch(link.is_any_form),
            Self::Mode => display.mode.name().to_owned(),
            Self::Theme => display.theme.name().to_owned(),
            Self::Pace => display.pace.name().to_owned(),
            Self::Ask => spell_switch(display.asks_first),
            Self::Lock => spell_switch(display.is_locked),
            Self::Autosize => spell_switch(display.is_autosized),
            Self::MaxLength => link.max_length.map(|length| length.to_string()).unwrap_or_default(),
            Self::Machine => link.machine.map(Choice::name).unwrap_or_default().to_owned(),
            Self::Choices => {
                link.choices.iter().map(|id| id.index().to_string()).collect::<Vec<_>>().join(",")
            }
            Self::Style(option) => plan.style.spell(option),
            Self::Reading(option) => link.reading.value(option).unwrap_or_default().to_owned(),
        }
    }

    pub fn read(self, value: &str, link: &mut Link) -> Result<(), Problem> {
        if value.is_empty() && self.needs_a_value() {
            return Ok(());
        }
        let drill = link.main_drill();
        match self {
            Self::View => {
                let view = View::named(value, self.name())?;
                if view != link.screen.view() {
                    link.screen = Screen::first_of(view);
                }
            }
            Self::To => link.plan.target = value.parse()?,
            Self::Method => link.plan.method = value.parse()?,
            Self::Phases => link.plan.phases = read_phases(value)?,
            Self::Order => link.plan.set_order(value),
            Self::SkipCnf => link.plan.skip_cnf = is_on(value),
            Self::Step if value == "last" => link.step = Step::Last,
            Self::Step => link.step = Step::Number(self.number(value)?),
            Self::Tool => link.screen = read_tool(value, link.screen.view())?,
            Self::Word => link.word = Some(read_word(value).to_owned()),
            Self::Words => link.words = value.to_owned(),
            Self::Derivation if value.is_empty() => link.direction = None,
            Self::Derivation => link.direction = Some(Direction::named(value, self.name())?),
            Self::Fold => link.is_folded = is_on(value),
            Self::Ranks => link.ranks = read_ranks(value),
            Self::Moves => link.attempts[drill].moves = read_moves(value),
            Self::Draft => link.attempts[drill].draft = value.to_owned(),
            Self::OtherMoves => link.attempts[drill.other()].moves = read_moves(value),
            Self::OtherDraft => link.attempts[drill.other()].draft = value.to_owned(),
            Self::Task if value.is_empty() => link.screen = Screen::first_of(link.screen.view()),
            Self::Task => link.screen = Screen::Task(TaskKind::named(value, self.name())?),
            Self::Sheet => (link.sheet, link.screen) = (value.into(), Screen::Sheet),
            Self::Lesson => (link.lesson, link.screen) = (value.to_owned(), Screen::Learn),
            Self::Section => link.section = value.to_owned(),
            Self::Off => link.switched_off = read_rules(value),
            Self::Copies => link.copies = Some(self.number(value)?.min(MOST_COPIES)),
            Self::Work => link.work = value.to_owned(),
            Self::WholePhases => link.has_whole_phases = is_on(value),
            Self::Replies => link.replies = read_replies(value),
            Self::Unambiguous => want(link, Wanted::UnambiguousGrammar, is_on(value)),
            Self::Pda => want(link, Wanted::Pda, is_on(value)),
            Self::Form if value.is_empty() => link.form = None,
            Self::Form => link.form = Some(value.parse()?),
            Self::Count => link.count = Some(self.number(value)?),
            Self::Solutions => link.display.has_solutions = is_on(value),
            Self::Answer if value == "pda" && link.screen == Screen::Task(TaskKind::Design) => {
                link.wanted = Wanted::Pda
            }
            Self::Answer => link.answer = value.to_owned(),
            Self::Answers => link.set_answers(value.split(SEPARATOR).map(str::to_owned).collect()),
            Self::AnyForm => link.is_any_form = is_on(value),
            Self::Mode => link.display.mode = Choice::named(value, self.name())?,
            Self::Theme => link.display.theme = Choice::named(value, self.name())?,
            Self::Pace => link.display.pace = Choice::named(value, self.name())?,
            Self::Ask => link.display.asks_first = is_on(value),
            Self::Lock => link.display.is_locked = is_on(value),
            Self::Autosize => link.display.is_autosized = is_on(value),
            Self::MaxLength => link.max_length = Some(self.number(value)?.min(WORD_TERMINALS)),
            Self::Machine => link.machine = Some(Choice::named(value, self.name())?),
            Self::Choices => link.choices = read_choices(value),
            Self::Style(option) => link.plan.style.set(option, value)?,
            Self::Reading(option) => link.reading.choose(option, value)?,
        }
        Ok(())
    }

    /// These keys say nothing when they are empty. The others then clear their setting.
    fn needs_a_value(self) -> bool {
        use Key::{
            Copies, Count, Lesson, Machine, MaxLength, Method, Mode, Pace, Sheet, Step, Theme, To,
            Tool, View,
        };
        matches!(
            self,
            View | To
                | Method
                | Step
                | Tool
                | Mode
                | Theme
                | Pace
                | MaxLength
                | Machine
                | Count
                | Copies
                | Sheet
                | Lesson
        )
    }

    fn number(self, value: &str) -> Result<usize, Problem> {
        let problem =
            |_| Problem(format!("The {} “{}” is not a number.", self.name(), excerpt(value)));
        value.parse().map_err(problem)
    }
}

/// Text that can be stored as a move, or as one answer of several.
pub(crate) fn without_separators(text: &str) -> String {
    text.replace(SEPARATOR, " ")
}

fn want(link: &mut Link, wanted: Wanted, is_on: bool) {
    if is_on {
        link.wanted = wanted;
    } else if link.wanted == wanted {
        link.wanted = Wanted::default();
    }
}

fn spell_switch(is_on: bool) -> String {
    if is_on { "1" } else { "" }.to_owned()
}

fn is_on(value: &str) -> bool {
    !matches!(value, "" | "0" | "false" | "off" | "no")
}

fn spell_phases(phases: Option<&[Phase]>) -> String {
    match phases {
        None => String::new(),
        Some([]) => "none".to_owned(),
        Some(phases) => phases.iter().map(|phase| phase.name()).collect::<Vec<_>>().join(","),
    }
}

fn read_phases(value: &str) -> Result<Option<Vec<Phase>>, Error> {
    match value {
        "" => Ok(None),
        "none" => Ok(Some(Vec::new())),
        names => names.split(',').map(str::parse).collect::<Result<_, _>>().map(Some),
    }
}

/// A tool of another view means this view's first.
fn read_tool(value: &str, view: View) -> Result<Screen, Error> {
    let tools = Screen::all().filter_map(|screen| Some((screen, screen.tool_name()?)));
    let (screens, names): (Vec<_>, Vec<_>) = tools.unzip();
    let screen = screens[position_of(value, "tool", &names)?];
    Ok(if screen.view() == view { screen } else { Screen::first_of(view) })
}

/// The empty word is `""`. A word that looks like that gets a space, to tell them apart.
fn spell_word(word: &str) -> String {
    match word {
        "" => EMPTY_WORD.to_owned(),
        _ if word.trim_end_matches(' ') == EMPTY_WORD => format!("{word} "),
        _ => word.to_owned(),
    }
}

fn read_word(value: &str) -> &str {
    if value.trim_end_matches(' ') == EMPTY_WORD {
        value.strip_suffix(' ').unwrap_or("")
    } else {
        value
    }
}

fn spell_rank(rank: &Option<Rank>) -> String {
    match rank {
        None => String::new(),
        Some(Rank { level, grouping: Grouping::Left }) => format!("{level}l"),
        Some(Rank { level, grouping: Grouping::Right }) => format!("{level}r"),
    }
}

fn read_ranks(value: &str) -> Vec<Option<Rank>> {
    let read = |spelled: &str| {
        let grouping = if spelled.ends_with('r') { Grouping::Right } else { Grouping::Left };
        Some(Rank { level: spelled.trim_end_matches(['l', 'r']).parse().ok()?, grouping })
    };
    let mut ranks: Vec<_> = value.split(',').map(read).collect();
    while ranks.pop_if(|last| last.is_none()).is_some() {}
    ranks
}

/// As far as they are numbers. The run follows them as far as they are moves.
fn read_choices(value: &str) -> Vec<TransitionId> {
    let numbers = value.split(',').map_while(|number| number.parse().ok());
    numbers.take_while(|&number| number < INPUT_RULES).map(TransitionId::new).collect()
}

fn read_rules(value: &str) -> Vec<RuleId> {
    let positions = read_positions(value).into_iter().filter(|&position| position < INPUT_RULES);
    positions.map(RuleId::new).collect::<BTreeSet<_>>().into_iter().collect()
}

fn spell_moves(moves: &[Move]) -> String {
    let spell = |played: &Move| match played {
        Move::Pick(positions) => format!("p{}{SEPARATOR}", spell_positions(positions)),
        Move::Write(text) => format!("w{text}{SEPARATOR}"),
        Move::ShowMe => format!("s{SEPARATOR}"),
        Move::WritePhase(text) => format!("g{text}{SEPARATOR}"),
        Move::ShowPhase => format!("h{SEPARATOR}"),
        Move::WriteFreely(text) => format!("f{text}{SEPARATOR}"),
        Move::Routine => format!("r{SEPARATOR}"),
    };
    moves.iter().map(spell).collect()
}

/// A move that has lost its end is left out.
fn read_moves(value: &str) -> Vec<Move> {
    let read = |spelled: &str| match spelled.split_at_checked(1) {
        Some(("p", positions)) => Move::Pick(read_positions(positions)),
        Some(("w", text)) => Move::Write(text.to_owned()),
        Some(("g", text)) => Move::WritePhase(text.to_owned()),
        Some(("h", _)) => Move::ShowPhase,
        Some(("f", text)) => Move::WriteFreely(text.to_owned()),
        Some(("r", _)) => Move::Routine,
        _ => Move::ShowMe,
    };
    let whole =
        value.split_inclusive(SEPARATOR).filter_map(|spelled| spelled.strip_suffix(SEPARATOR));
    whole.map(read).collect()
}
