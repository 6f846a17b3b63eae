//! The page. It only presents what the core returns; its whole state is the link.

mod app;
mod browser;
mod chrome;
mod convert;
mod dialogs;
mod editor;
mod gallery;
mod handout;
mod job;
mod link;
mod practise;
mod probe;
mod state;
mod widgets;
mod words;

fn main() {
    if let Some(root) = gloo::utils::document().get_element_by_id("app") {
        yew::Renderer::<app::App>::with_root(root).render();
    }
}
