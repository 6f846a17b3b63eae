//! The task in hand: its question, the student's answer, and the help on offer.

use super::moves::{self, picks};
use crate::browser::{find, focus};
use crate::state::{Action, Shared, Ui};
use crate::widgets::{
    Button, CopyButton, button, card, checkbox, div, element, element_with, group, paragraph,
    prose, text_area, text_field, when, with,
};
use cfg_tutor_core::explain::{Pen, Text, guidance};
use cfg_tutor_core::limits::counted;
use cfg_tutor_core::practice::Exercise;
use cfg_tutor_core::practice::guided::{Choice, Practice, Task};
use yew::prelude::*;

const HINTS: [&str; 3] = ["The idea", "Where to look", "The answer"];
/// Fresh mistakes come first, and a few at a time are enough to work on.
const MISTAKES_SHOWN: usize = 3;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub ui: Ui,
    pub practice: Shared<Practice>,
}

/// The help that has been asked for, and the task that it was for.
#[derive(Clone, Copy, Default)]
struct Help {
    task: usize,
    hints: usize,
    shows_rest: bool,
}

#[component]
pub fn TaskCard(Props { ui, practice }: &Props) -> Html {
    let asked = use_state(Help::default);
    let help = if asked.task == practice.solved_tasks {
        *asked
    } else {
        Help { task: practice.solved_tasks, ..Help::default() }
    };
    // Only after the student's own move, so that an embed never takes the focus.
    let has_moved = use_mut_ref(|| false);
    let moved = has_moved.clone();
    use_effect_with(practice.solved_tasks, move |_| {
        if moved.take() {
            focus(find(".task :is(input, textarea)").or_else(|| find(".task .primary")));
        }
    });
    let (sender, current) = (ui.clone(), practice.clone());
    let play = Callback::from(move |kind: char| {
        has_moved.replace(true);
        moves::play(&sender, &current, kind);
    });
    let prompt = paragraph("prompt", prose(&guidance::prompt(practice)));
    let announced = element_with(
        "div",
        &[("role", "status"), ("class", "pile")],
        group([feedback(practice, true), prompt]),
    );
    if practice.task == Task::Done {
        return card("task", "Your move", [announced, ending(ui, practice)]);
    }

    let is_written = matches!(practice.task, Task::Write | Task::Reshape(..));
    let submit = with(&play, if is_written { 'w' } else { 'p' });
    let on_enter = submit.clone();
    let onkeydown = Callback::from(move |event: KeyboardEvent| {
        let is_in_area = event.target_unchecked_into::<web_sys::Element>().tag_name() == "TEXTAREA";
        if event.key() == "Enter" && (!is_in_area || event.ctrl_key() || event.meta_key()) {
            event.prevent_default();
            on_enter.emit(());
        }
    });
    let answer = html! { <div role="group" aria-label="Your answer" {onkeydown}>{if is_written { writing(ui, practice) } else { ticking(ui, practice) }}</div> };
    let caption = match practice.task {
        Task::Round(1..) if ui.link.draft.is_empty() => "None joins",
        _ => "Check",
    };
    let asks = |next: Help| {
        let asked = asked.setter();
        Callback::from(move |()| asked.set(next))
    };
    let tools = [
        button("primary", caption, submit),
        Button::default().with(
            "Hint".into(),
            (help.hints < HINTS.len()).then(|| asks(Help { hints: help.hints + 1, ..help })),
        ),
        button("", "Show me", with(&play, 's')),
        button("", "What is left?", asks(Help { shows_rest: !help.shows_rest, ..help })),
    ];
    let note = |label: &str, text: Text| {
        paragraph("note", group([element("strong", "", format!("{label}: ")), prose(&text)]))
    };
    let hints = HINTS[..help.hints]
        .iter()
        .zip(1..)
        .map(|(label, level)| note(label, guidance::hint(practice, level)));
    let advice = group([
        feedback(practice, false),
        group(hints),
        when(help.shows_rest, || note("Left", guidance::what_is_left(practice))),
    ]);
    let restart =
        when(!ui.link.moves.is_empty(), || button("link", "Start again", ui.on(Action::Restart)));
    card(
        "task",
        "Your move",
        [
            announced,
            answer,
            div("tools", tools),
            element_with("div", &[("class", "pile"), ("aria-live", "polite")], advice),
            restart,
        ],
    )
}

/// The praise for a right move, which stands above the next task, or else the mistakes of a wrong one.
fn feedback(practice: &Practice, is_right: bool) -> Html {
    let Some(feedback) =
        practice.feedback.as_ref().filter(|feedback| feedback.mistakes.is_empty() == is_right)
    else {
        return Html::default();
    };
    if is_right {
        return paragraph("note success", prose(&guidance::praise(practice, feedback)));
    }
    let (fresh, following): (Vec<_>, Vec<_>) =
        feedback.mistakes.iter().partition(|mistake| mistake.follows_from.is_none());
    let shown = fresh.into_iter().chain(following).take(MISTAKES_SHOWN).map(|mistake| {
        paragraph(
            if mistake.follows_from.is_none() { "note error" } else { "note warning" },
            prose(&guidance::mistake(practice, feedback, mistake)),
        )
    });
    let rest = feedback.mistakes.len().saturating_sub(MISTAKES_SHOWN);
    group([
        group(shown),
        when(rest > 0, || {
            paragraph(
                "hint",
                format!(
                    "Mend these first; there {} {rest} more.",
                    if rest == 1 { "is" } else { "are" }
                ),
            )
        }),
    ])
}

fn writing(ui: &Ui, practice: &Practice) -> Html {
    let (draft, on_text) = (&ui.link.draft, ui.setter("draft"));
    match practice.default_head().filter(|_| practice.task == Task::Write) {
        Some(head) => div(
            "pile bodies-field",
            [
                text_field(&format!("Bodies for {}", practice.names.of(head)), draft, "", on_text),
                paragraph("hint", "Separate bodies with |, and type eps for ε."),
            ],
        ),
        None => text_area("Rules, one on each line, such as X -> aB | eps", draft, "", on_text),
    }
}

fn ticking(ui: &Ui, practice: &Practice) -> Html {
    const MOST_CHOICES: usize = 900;
    let (pen, picked, choices) = (Pen(&practice.names), picks(&ui.link.draft), practice.choices());
    if choices.len() > MOST_CHOICES {
        return paragraph("hint", "There are too many to tick by hand. Press Show me.");
    }
    let tick = |(index, choice): (usize, &Choice)| {
        let sender = ui.clone();
        let toggle = Callback::from(move |is_on| moves::tick(&sender, index, is_on));
        checkbox(prose(&guidance::choice(pen, choice)), picked.contains(&index), toggle)
    };
    let line_of = |choice: &Choice| match choice {
        Choice::Symbol(_) => None,
        Choice::Pair(from, _) => Some(*from),
        Choice::Rule(rule) => Some(rule.head),
    };
    let numbered: Vec<_> = choices.iter().enumerate().collect();
    let lines = numbered
        .chunk_by(|a, b| line_of(a.1) == line_of(b.1))
        .map(|line| div("tools", line.iter().copied().map(tick)));
    div(if practice.task == Task::Strike { "pile choices striking" } else { "pile choices" }, lines)
}

fn ending(ui: &Ui, practice: &Practice) -> Html {
    let score = format!(
        "{}, {} and {} shown.",
        counted(practice.solved_tasks, "task"),
        counted(practice.wrong_moves, "wrong move"),
        practice.shown_tasks
    );
    let following = ui.link.exercise.map(|exercise| {
        ui.progress.next_from(Exercise { seed: exercise.seed.wrapping_add(1), ..exercise })
    });
    let next = match following {
        _ if ui.link.is_locked => Html::default(),
        Some(exercise) => button("primary", "Next exercise", ui.on(Action::Exercise(exercise))),
        None => button(
            "primary",
            "Choose an exercise",
            ui.on(Action::Set("tool", "exercises".to_owned())),
        ),
    };
    let grammar = practice.grammar.clone();
    let copy = html! { <CopyButton label="Copy your grammar" text={Callback::from(move |()| grammar.to_string())} /> };
    group([
        when(practice.solved_tasks > 0, || paragraph("", score)),
        div("tools", [next, button("", "Start again", ui.on(Action::Restart)), copy]),
    ])
}
