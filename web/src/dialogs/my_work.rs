//! Everything that this browser keeps, each to reopen, save as a file or delete.

use super::pieces::Piece;
use crate::model::{Ui, use_uploads};
use crate::platform::clock::date_and_time;
use crate::platform::files;
use crate::ui::{Alert, Button, FileButton, use_pager};
use cfg_tutor_state::reducer::Action;
use cfg_tutor_state::store::{Change, Opened};
use cfg_tutor_text::say;
use yew::prelude::*;
use yew_autoprops::autoprops;

/// Several classes of the largest size fit in it.
const MAX_FILE_BYTES: usize = 200_000_000;
const PIECES_PER_PAGE: usize = 20;

#[derive(Clone, PartialEq)]
enum Outcome {
    None,
    Deleted(String, Vec<Change>),
    Opened(String),
    Failed(&'static str),
}

#[autoprops]
#[component]
pub fn MyWork(ui: &Ui) -> Html {
    let (outcome, pager, is_loaded) = (use_state(|| Outcome::None), use_pager(0), use_uploads());
    let groups = Piece::groups(&ui.store);
    if !is_loaded {
        return html! { <p>{"This is loading…"}</p> };
    }
    let (sender, setter) = (ui.clone(), outcome.setter());
    let tell = Callback::from(move |outcome| {
        setter.set(outcome);
        sender.send(Action::StoreChanged);
    });
    let (opener, told) = (ui.clone(), tell.clone());
    let open = move |mut files: Vec<web_sys::File>| {
        let (ui, tell) = (opener.clone(), told.clone());
        wasm_bindgen_futures::spawn_local(async move {
            tell.emit(open_file(&ui, files.remove(0)).await)
        });
    };
    let row = |at: usize| row(ui, Piece::of(&groups[at]), &tell);
    html! {
        <>
            <p class="hint">
                {"This browser keeps your work, and sends it nowhere. A file takes it to another device."}
            </p>
            <div class="tools">
                <Button on_press={ui.saves_everything()}>{"Save all to a file"}</Button>
                <FileButton caption="Open a file of work" on_files={open} />
            </div>
            <div aria-live="polite">{told_of(&outcome, ui, &tell)}</div>
            if groups.is_empty() {
                <p>{"Nothing is kept here yet. Your grammars, exercises and sheets will appear as you work."}</p>
            }
            <div class="my-work">{pager.page(("pieces", 0), groups.len(), 0, PIECES_PER_PAGE).around(row)}</div>
        </>
    }
}

async fn open_file(ui: &Ui, file: web_sys::File) -> Outcome {
    let bytes = files::read_bytes(&file.into(), MAX_FILE_BYTES).await.unwrap_or_default();
    match ui.store.open_file(&String::from_utf8_lossy(&bytes)) {
        Ok(Opened { pieces, replaced }) => {
            let added =
                say!("The file was opened. It has {pieces} {pieces|piece|pieces} of work.", pieces);
            let kept = say!(
                "{replaced} of those {replaced|was|were} different here, and the earlier \
                 {replaced|version is|versions are} in the list too.",
                replaced
            );
            Outcome::Opened(if replaced > 0 { added.then(kept) } else { added }.to_string())
        }
        Err(problem) => Outcome::Failed(problem),
    }
}

fn told_of(outcome: &Outcome, ui: &Ui, tell: &Callback<Outcome>) -> Html {
    match outcome.clone() {
        Outcome::None => Html::default(),
        Outcome::Opened(sentence) => html! { <p class="note success">{sentence}</p> },
        Outcome::Failed(problem) => html! { <Alert>{problem}</Alert> },
        Outcome::Deleted(title, records) => {
            let store = ui.store.clone();
            let undo = tell.reform(move |()| {
                store.put_back(&records);
                Outcome::None
            });
            html! {
                <div class="note">
                    <span>{format!("“{title}” was deleted.")}</span>
                    <Button on_press={undo}>{"Bring it back"}</Button>
                </div>
            }
        }
    }
}

fn row(ui: &Ui, piece: Piece, tell: &Callback<Outcome>) -> Html {
    let [opened, saved, deleted] = [(); 3].map(|()| piece.clone());
    let opener = ui.clone();
    let open = piece.can_open.then(|| Callback::from(move |()| opened.open(&opener)));
    let delete =
        tell.reform(move |()| Outcome::Deleted(deleted.title.clone(), deleted.group.delete()));
    html! {
        <div class="tools" role="group" aria-label={piece.title.clone()}>
            <span class="grow">
                <strong>{&piece.title}</strong>
                <span class="hint">{format!("{} · {}", piece.kind, date_and_time(piece.group.time()))}</span>
                if !piece.can_open {
                    <span class="hint">{"To go on with this, open its sheet."}</span>
                }
            </span>
            <Button on_press={open}>{"Open"}</Button>
            <Button on_press={move |()| saved.save()}>{"Save as a file"}</Button>
            <Button class="link" on_press={delete}>{"Delete"}</Button>
        </div>
    }
}
