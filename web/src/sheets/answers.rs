//! A student's answers to a sheet, and keeping them.

use crate::model::Ui;
use crate::ui::{Button, Shared, passing};
use cfg_tutor_sheet::content::Sheet;
use cfg_tutor_sheet::hand_in::HandIn;
use cfg_tutor_sheet::working::{Act, Desk, Working};
use cfg_tutor_state::link::Link;
use cfg_tutor_state::reducer::Action;
use cfg_tutor_state::store::Kind;
use gloo::events::EventListener;
use std::rc::Rc;
use web_sys::HtmlInputElement;
use yew::prelude::*;
use yew_autoprops::autoprops;

#[derive(Clone, PartialEq)]
struct Reduced(Working);

impl Reducible for Reduced {
    type Action = Act;

    fn reduce(mut self: Rc<Self>, act: Act) -> Rc<Self> {
        Rc::make_mut(&mut self).0.apply(act);
        self
    }
}

#[derive(Clone, PartialEq)]
pub struct Answers {
    state: UseReducerHandle<Reduced>,
    /// The same for as long as the sheet is on show, so that other tasks are not drawn again.
    pub send: Callback<Act>,
}

impl std::ops::Deref for Answers {
    type Target = Working;

    fn deref(&self) -> &Working {
        &self.state.0
    }
}

#[hook]
fn use_working(first: impl FnOnce() -> Working) -> Answers {
    let state = use_reducer(|| Reduced(first()));
    let send = use_callback(state.dispatcher(), |act, dispatcher| dispatcher.dispatch(act));
    Answers { state, send }
}

/// Answers that the browser does not keep.
#[hook]
pub fn use_answers(first: impl FnOnce() -> HandIn) -> Answers {
    use_working(|| unkept(first(), Desk::default(), &Sheet::default()))
}

fn unkept(hand_in: HandIn, desk: Desk, sheet: &Sheet) -> Working {
    let mut working = Working::at(desk, sheet);
    working.apply(Act::Restore(hand_in));
    working
}

pub enum Keeper {
    /// The store keeps the answers under the sheet's identity.
    Sheet,
    /// The store keeps them under this name, so that they outlast a change to the lesson's text.
    Lesson(&'static str),
    /// A course system, with what it has kept. The browser is then left alone.
    Host(HandIn),
}

impl Keeper {
    fn working(self, ui: &Ui, sheet: &Sheet) -> Working {
        let (id, opens, wordings) = match self {
            Self::Host(hand_in) => {
                return unkept(
                    hand_in,
                    Desk { wordings: sheet.wordings(), ..Desk::default() },
                    sheet,
                );
            }
            Self::Sheet => {
                let link = Link {
                    sheet: ui.link.sheet.clone(),
                    screen: ui.link.screen,
                    ..Link::default()
                };
                (sheet.identity(), link.fragment(), sheet.wordings())
            }
            Self::Lesson(name) => {
                (format!("lesson-{name}"), format!("#view=learn&lesson={name}"), Default::default())
            }
        };
        let group = ui.store.group(Kind::Answers, &id);
        let mut working =
            Working::at(Desk { group, title: sheet.title.clone(), opens, wordings }, sheet);
        if !ui.link.work.is_empty() {
            working.apply(Act::Restore(HandIn::read(&ui.link.work, sheet).0));
        }
        working
    }
}

/// Where the browser will not store the answers, they go into the address too.
#[hook]
pub fn use_kept_answers(ui: &Ui, sheet: &Shared<Sheet>, keeper: Keeper) -> Answers {
    let is_hosted = matches!(keeper, Keeper::Host(_));
    let answers = use_working(|| keeper.working(ui, sheet));
    use_effect_with((ui.store_revision, answers.send.clone()), |(_, send)| send.emit(Act::Reload));
    let is_needed = ui.has_unsaved_work && !is_hosted;
    let (ui, sheet, is_changed) = (ui.clone(), sheet.clone(), answers.is_changed);
    use_effect_with((answers.hand_in.clone(), is_needed), move |(hand_in, _)| {
        let work = if is_needed { hand_in.text(&sheet) } else { String::new() };
        if is_changed && work != ui.link.work {
            ui.send(Action::KeepWorkInLink(work));
        }
    });
    answers
}

/// Where the exercises depend on the name, it counts only once it is finished.
#[autoprops]
#[component]
pub fn NameField(answers: &Answers, sheet: &Shared<Sheet>) -> Html {
    let sets_exercises = sheet.items.iter().any(|item| item.depends_on_name());
    let typed = use_state(|| None::<String>);
    use_effect_with(((*typed).clone(), answers.send.clone()), |(typed, send)| {
        // Leaving the page finishes the name too.
        let listener = typed.clone().map(|name| {
            let send = send.clone();
            EventListener::once(&gloo::utils::window(), "beforeunload", move |_| {
                send.emit(Act::Name(name))
            })
        });
        move || drop(listener)
    });
    let (send, setter) = (answers.send.clone(), typed.setter());
    let oninput = move |event: InputEvent| {
        let name = event.target_unchecked_into::<HtmlInputElement>().value();
        if sets_exercises { setter.set(Some(name)) } else { send.emit(Act::Name(name)) }
    };
    let setter = typed.setter();
    let onchange = answers.send.reform(move |event: Event| {
        setter.set(None);
        Act::Name(event.target_unchecked_into::<HtmlInputElement>().value())
    });
    let value = (*typed).clone().unwrap_or_else(|| answers.hand_in.name.clone());
    html! {
        <div class="pile name-field">
            <label class="field">
                <span>{"Your name"}</span>
                <input
                    type="text"
                    autocomplete="name"
                    maxlength="200"
                    {value}
                    {oninput}
                    {onchange}
                />
            </label>
            if sets_exercises {
                <p class="hint">
                    {"Type your name and press Enter. Your exercises depend on it, so do not change it afterwards."}
                </p>
            }
            if let Some(former) = answers.former_name.clone().filter(|_| sets_exercises) {
                <div class="note warning" role="alert">
                    <span>
                        {"Your exercises have changed with your name, so your answers may no longer fit."}
                    </span>
                    <Button on_press={passing(&answers.send, Act::Name(former.clone()))}>
                        {format!("Go back to “{former}”")}
                    </Button>
                </div>
            }
        </div>
    }
}
