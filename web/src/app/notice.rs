use crate::model::Ui;
use crate::platform::dom;
use crate::ui::{Alert, Button, nothing};
use cfg_tutor_state::link::Mode;
use cfg_tutor_state::reducer::{Action, Notice};
use yew::prelude::*;
use yew_autoprops::autoprops;

#[autoprops]
#[component]
pub fn NoticeBar(ui: &Ui) -> Html {
    let (node, is_reply) =
        (use_node_ref(), matches!(ui.notice, Some(Notice::Problem(_) | Notice::Remark(_))));
    // On a phone, the button that it answers may be far below.
    use_effect_with((node.clone(), ui.notice.clone().filter(|_| is_reply)), |(node, reply)| {
        if let Some(bar) = node.cast().filter(|_| reply.is_some()) {
            dom::reveal(&bar);
        }
    });
    let Some(notice) = &ui.notice else { return nothing() };
    // It waits for the end of the lecture.
    if ui.link.display.mode == Mode::Present
        && matches!(notice, Notice::DraftPutAside(_) | Notice::AddedToDraft)
    {
        return nothing();
    }
    let dismiss = html! { <Button on_press={ui.on(Action::DismissNotice)}>{"Dismiss"}</Button> };
    let content = match notice {
        Notice::Problem(problem) => html! { <Alert><span>{problem}</span>{dismiss}</Alert> },
        Notice::Remark(remark) => html! {
            <div class="note warning" aria-live="polite"><span>{remark}</span>{dismiss}</div>
        },
        Notice::DraftPutAside(id) => html! {
            <div class="note" aria-live="polite">
                <span>{"Your earlier sheet was put aside."}</span>
                <Button on_press={ui.on(Action::OpenDraft(id.clone()))}>
                    {"Bring it back"}
                </Button>
                {dismiss}
            </div>
        },
        Notice::AddedToDraft => html! {
            <div class="note success" aria-live="polite">
                <span>{"This was added to the end of your sheet, which is under Teach."}</span>
                {dismiss}
            </div>
        },
        Notice::CameFrom(_) => html! {
            <div class="note">
                <span>{"You have followed a link to this lesson."}</span>
                <Button on_press={ui.on(Action::BringBack)}>{"Go back"}</Button>
            </div>
        },
        Notice::PutAside(_) => html! {
            <div class="note" aria-live="polite">
                <span>{"Your earlier work was put aside."}</span>
                <Button on_press={ui.on(Action::BringBack)}>{"Bring it back"}</Button>
                {dismiss}
            </div>
        },
    };
    html! { <aside ref={node} class="notice" aria-label="Notice">{content}</aside> }
}

/// It stays in sight, on every view, until the browser stores the work again.
pub fn unsaved_warning(ui: &Ui) -> Html {
    html! {
        <div class="notice unsaved">
            <Alert>
                <span>
                    {"This browser will not store your latest work, so it may be lost when you close this page."}
                </span>
                <Button on_press={ui.saves_everything()}>{"Save my work to a file"}</Button>
            </Alert>
        </div>
    }
}
