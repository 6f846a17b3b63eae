//! The header of each mode.

use super::presenting;
use crate::model::{Model, Ui, handout};
use crate::platform::address::address_of;
use crate::platform::full_screen;
use crate::ui::{Button, use_drawn};
use cfg_tutor_state::link::{Given, Mode, Screen, View, WordTool};
use cfg_tutor_state::reducer::{Action, Dialog};
use yew::prelude::*;
use yew_autoprops::autoprops;

#[autoprops]
#[component]
pub fn Header(model: &Model) -> Html {
    let ui = &model.ui;
    let mode = ui.link.display.mode;
    let linked = (mode == Mode::Embed).then(|| ui.link.clone());
    // Only someone who has begun a sheet is offered more for it.
    let may_add = mode == Mode::Full
        && !ui.draft.is_empty()
        && !ui.link.is_fixed()
        && !ui.link.screen.is_about_a_sheet();
    let stands_alone = ui.link.screen == Screen::Sheet
        || (ui.link.screen.is_about_a_sheet() && !ui.link.has_every_view());
    let added = may_add.then(|| model.clone());
    use_drawn((ui.link.display, ui.link.screen.view(), ui.link.is_guarded(), linked, added), || {
        html! {
            <header>
                if matches!(mode, Mode::Full | Mode::Embed) {
                    <span class="brand">{"CFG Tutor"}</span>
                    if ui.link.is_guarded() {
                        <span class="guard hint grow">
                            {"The solutions are hidden while this task is open."}
                        </span>
                    } else if stands_alone {
                        <span class="guard grow spacer" />
                    } else {
                        <Tabs ui={ui.clone()} />
                    }
                }
                <div class="actions">
                    if may_add {
                        <Button on_press={add_to_sheet(model)}>{"Add to sheet"}</Button>
                    }
                    {actions(ui, mode)}
                </div>
            </header>
        }
    })
}

#[autoprops]
#[component]
fn Tabs(ui: &Ui) -> Html {
    let mut tabs =
        vec![(View::Convert, "Convert"), (View::Words, "Words"), (View::Practise, "Practise")];
    if ui.link.has_every_view() {
        tabs.extend([(View::Learn, "Learn"), (View::Teach, "Teach")]);
    }
    let given = use_context::<Given>().unwrap_or_default();
    let opening = |view| match (view, given) {
        (View::Words, Given::Pda) => Action::ShowTool(Screen::Words(WordTool::Run)),
        _ => Action::ShowView(view),
    };
    html! {
        <nav aria-label="Views">
            for (view, caption) in tabs {
                <Button
                    class="tab"
                    is_current={view == ui.link.screen.view()}
                    on_press={ui.on(opening(view))}
                >
                    {caption}
                </Button>
            }
        </nav>
    }
}

fn add_to_sheet(model: &Model) -> Callback<()> {
    let model = model.clone();
    model.ui.clone().sends(move |()| Action::AddToSheet(handout::as_fence(&model)))
}

fn actions(ui: &Ui, mode: Mode) -> Html {
    let presenter = ui.clone();
    let exit = move |()| presenting::leave(&presenter);
    match mode {
        Mode::Full if ui.link.is_guarded() || ui.link.screen.is_about_a_sheet() => {
            html! {
                <>
                    if ui.link.has_every_view() {
                        <Button on_press={ui.opens(Dialog::MyWork)}>{"My work"}</Button>
                    }
                    if ui.link.screen == Screen::Sheet {
                        <Button on_press={ui.on(Action::UseMode(Mode::Present))}>{"Present"}</Button>
                    }
                    <Button on_press={ui.opens(Dialog::Options)}>{"Options"}</Button>
                </>
            }
        }
        Mode::Full => html! {
            <>
                if !ui.link.display.is_locked {
                    <Button on_press={ui.opens(Dialog::Examples)}>{"Examples"}</Button>
                    <Button on_press={ui.opens(Dialog::MyWork)}>{"My work"}</Button>
                }
                <Button on_press={ui.opens(Dialog::Save)}>{"Save"}</Button>
                <Button on_press={ui.opens(Dialog::Share)}>{"Share"}</Button>
                <Button on_press={ui.on(Action::UseMode(Mode::Present))}>{"Present"}</Button>
                <Button on_press={ui.opens(Dialog::Options)}>{"Options"}</Button>
            </>
        },
        Mode::Present => html! {
            <>
                <Button on_press={|()| full_screen::toggle()}>{"Full screen"}</Button>
                if !ui.link.screen.is_about_a_sheet() {
                    <Button on_press={ui.opens(Dialog::Code)}>{"QR code"}</Button>
                }
                <Button on_press={ui.opens(Dialog::Options)}>{"Options"}</Button>
                <Button on_press={exit}>{"Exit"}</Button>
            </>
        },
        Mode::Slide => Html::default(),
        // The answers would not go along.
        Mode::Embed if ui.link.screen == Screen::Sheet => Html::default(),
        Mode::Embed => {
            let href = address_of(&ui.link.for_a_reader());
            html! { <a class="button" {href} target="_blank" rel="noopener">{"Open full size"}</a> }
        }
    }
}
