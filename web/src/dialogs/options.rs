use crate::state::Ui;
use crate::widgets::{checkbox, div, element, group, select, table, table_row};
use yew::prelude::*;

const KEYS: &[(&str, &str)] = &[
    ("→  Page Down  Space", "Next step"),
    ("←  Page Up  Shift+Space", "Previous step"),
    ("Shift+→  Shift+←", "Next or previous phase"),
    ("Home  End", "First or last step"),
    ("Tab, then Enter", "Select a rule, to see where it came from"),
    ("Enter  Ctrl+Enter", "Check an answer; the second in a box of several lines"),
    ("Escape", "Close a dialog"),
];

pub fn options(ui: &Ui) -> Html {
    let link = &ui.link;
    let themes = [
        ("auto", "As the system"),
        ("light", "Light"),
        ("dark", "Dark"),
        ("contrast", "High contrast"),
    ];
    let rows = KEYS
        .iter()
        .map(|&(keys, action)| table_row("", [element("kbd", "sample", keys), action.into()]));
    group([
        div(
            "tools options",
            [
                select("Theme", &themes, link.theme.name(), ui.setter("theme")),
                select(
                    "Step by",
                    &[("fact", "fact"), ("round", "round"), ("phase", "phase")],
                    link.pace.name(),
                    ui.setter("pace"),
                ),
            ],
        ),
        checkbox(
            "Ask first: hide each answer until the next press",
            link.asks_first,
            ui.toggle("ask"),
        ),
        element("h3", "", "Keyboard shortcuts"),
        table("", &["Keys", "Action"], group(rows)),
    ])
}
