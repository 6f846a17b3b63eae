use crate::model::Ui;
use crate::ui::{Button, Rail};
use cfg_tutor_practice::TaskKind;
use cfg_tutor_state::link::{Given, PractiseTool, Screen, TeachTool, View, WordTool};
use cfg_tutor_state::reducer::Action;
use yew::prelude::*;
use yew_autoprops::autoprops;

fn caption(screen: Screen) -> &'static str {
    match screen {
        Screen::Convert => "Convert",
        Screen::Words(WordTool::Derivation) => "Derivation and tree",
        Screen::Words(WordTool::Batch) => "Test several words",
        Screen::Words(WordTool::Cyk) => "CYK table",
        Screen::Words(WordTool::Carried) => "Before and after",
        Screen::Words(WordTool::Ambiguity) => "Ambiguity",
        Screen::Words(WordTool::Precedence) => "Precedence",
        Screen::Words(WordTool::Switches) => "Switch rules off",
        Screen::Words(WordTool::Pumping) => "Pumping",
        Screen::Words(WordTool::ToPda) => "Grammar to PDA",
        Screen::Words(WordTool::Run) => "Run a PDA",
        Screen::Practise(PractiseTool::Guided) => "Do the phases",
        Screen::Practise(PractiseTool::Cells) => "Fill a CYK table",
        Screen::Practise(PractiseTool::Check) => "Check my answer",
        Screen::Practise(PractiseTool::CheckPhases) => "Check each phase",
        Screen::Practise(PractiseTool::Exercises) => "Exercises",
        Screen::Practise(PractiseTool::Problems) => "Design problems",
        Screen::Task(kind) if Screen::AT_ONCE.contains(&kind) => "Answer at once",
        Screen::Task(kind) => kind.title(),
        Screen::Learn => "Learn",
        Screen::Teach(TeachTool::Write) => "Write",
        Screen::Teach(TeachTool::GiveOut) => "Give out",
        Screen::Teach(TeachTool::Mark) => "Mark",
        Screen::Sheet => "Sheet",
    }
}

const PRACTISE: [Screen; 11] = [
    Screen::Practise(PractiseTool::Guided),
    Screen::Practise(PractiseTool::Cells),
    Screen::Task(TaskKind::Nullable),
    Screen::Task(TaskKind::Derive),
    Screen::Task(TaskKind::Words),
    Screen::Task(TaskKind::Ambiguous),
    Screen::Task(TaskKind::Run),
    Screen::Practise(PractiseTool::Check),
    Screen::Practise(PractiseTool::CheckPhases),
    Screen::Practise(PractiseTool::Exercises),
    Screen::Practise(PractiseTool::Problems),
];

/// The entry of the menu that a screen comes under.
fn entry_of(screen: Screen) -> Screen {
    match screen.task() {
        Some(kind) if Screen::AT_ONCE.contains(&kind) => Screen::Task(TaskKind::Nullable),
        Some(TaskKind::Pump) => Screen::Practise(PractiseTool::Exercises),
        Some(TaskKind::Design) => Screen::Practise(PractiseTool::Problems),
        _ => screen,
    }
}

/// A rail with the tools of the present view. Some kinds of text have fewer.
#[autoprops]
#[component]
pub fn ToolMenu(ui: &Ui, label: &'static str) -> Html {
    let given = use_context::<Given>().unwrap_or_default();
    let current = entry_of(ui.link.screen.fitted_to(given));
    // An exercise is a change of grammar, which a locked embed does not allow.
    let is_barred = |screen: Screen| {
        (ui.link.display.is_locked && screen.view() == View::Practise && !screen.asks())
            || screen.fitted_to(given) != screen
    };
    let others = Screen::all().filter(|screen| screen.view() != View::Practise);
    let tools = others
        .chain(PRACTISE)
        .filter(|&screen| screen.view() == current.view() && !is_barred(screen));
    html! {
        <Rail {label}>
            <div class="rail-head">{label}</div>
            <ul class="stops">
                for screen in tools {
                    <li>
                        <Button
                            class="stop"
                            is_current={screen == current}
                            on_press={ui.on(Action::ShowTool(screen))}
                        >
                            <span class="title">{caption(screen)}</span>
                        </Button>
                    </li>
                }
            </ul>
        </Rail>
    }
}
