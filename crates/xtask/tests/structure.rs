//! The shape that `docs/architecture.md` describes.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;
use std::path::{Path, PathBuf};
use syn::UseTree;
use syn::visit::Visit;

/// Each entry may use those before it. Names in one entry may not use each other.
const WEB: &[&[&str]] = &[
    &["platform"],
    &["ui"],
    &["model"],
    &["figures"],
    &["controls"],
    &["editor", "tasks"],
    &["sheets"],
    &[
        "views/convert",
        "views/words",
        "views/practise",
        "views/learn",
        "views/sheet",
        "views/teach",
        "dialogs",
    ],
    &["app"],
];
const STATE: &[&[&str]] =
    &[&["gallery", "progress", "ranking"], &["link"], &["address"], &["reducer"]];
const CORE: &[&[&str]] = &[
    &["id", "limits", "work", "graph", "layout", "random"],
    &["message"],
    &["choice"],
    &["grammar", "pda"],
    &["closure", "automata"],
    &["description"],
    &["notation"],
    &["record"],
    &["phases"],
    &["reading", "words"],
    &["proof", "machines"],
    &["practice"],
    &["explain"],
    &["tasks"],
    &["guided", "export", "walk"],
];

/// Rustfmt keeps to 100, but does not look inside macros and strings.
const WIDEST_LINE: usize = 120;

fn root() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("../..")
}

fn rust_files(folder: &Path) -> Vec<PathBuf> {
    let mut files = Vec::new();
    for entry in fs::read_dir(folder).unwrap() {
        let path = entry.unwrap().path();
        if path.is_dir() {
            files.extend(rust_files(&path));
        } else if path.extension().is_some_and(|ending| ending == "rs") {
            files.push(path);
        }
    }
    files
}

/// Every path that a file names, in `use` items or in code.
#[derive(Default)]
struct Paths(Vec<Vec<String>>);

impl Paths {
    fn add(&mut self, mut prefix: Vec<String>, tree: &UseTree) {
        match tree {
            UseTree::Path(path) => {
                prefix.push(path.ident.to_string());
                self.add(prefix, &path.tree);
            }
            UseTree::Group(group) => {
                for item in &group.items {
                    self.add(prefix.clone(), item);
                }
            }
            UseTree::Name(syn::UseName { ident })
            | UseTree::Rename(syn::UseRename { ident, .. }) => {
                prefix.push(ident.to_string());
                self.0.push(prefix);
            }
            UseTree::Glob(_) => self.0.push(prefix),
        }
    }
}

impl Visit<'_> for Paths {
    fn visit_item_use(&mut self, item: &syn::ItemUse) {
        self.add(Vec::new(), &item.tree);
    }

    fn visit_path(&mut self, path: &syn::Path) {
        if path.segments.len() > 1 {
            self.0.push(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        }
        syn::visit::visit_path(self, path);
    }

    /// `pub(super)` uses nothing.
    fn visit_visibility(&mut self, _: &syn::Visibility) {}
}

/// The modules of a crate, named as `views/words/cyk`, each with the modules that it uses.
type Uses = BTreeMap<String, BTreeSet<String>>;

fn uses(source: &str) -> Uses {
    let source = root().join(source);
    let name = |file: &Path| {
        let path = file.strip_prefix(&source).unwrap().with_extension("");
        path.to_string_lossy().replace('\\', "/").trim_end_matches("/mod").to_owned()
    };
    let mut files: BTreeMap<String, PathBuf> =
        rust_files(&source).into_iter().map(|file| (name(&file), file)).collect();
    files.retain(|name, _| name != "lib" && name != "main");
    let mut uses = Uses::new();
    for (module, file) in &files {
        let mut paths = Paths::default();
        paths.visit_file(&syn::parse_file(&fs::read_to_string(file).unwrap()).unwrap());
        let used = paths.0.iter().filter_map(|path| resolve(module, path, &files));
        uses.insert(module.clone(), used.filter(|used| used != module).collect());
    }
    uses
}

/// The file that a path leads to from `module`, if it stays in the crate.
fn resolve(module: &str, path: &[String], files: &BTreeMap<String, PathBuf>) -> Option<String> {
    let mut place: Vec<&str> = module.split('/').collect();
    for segment in path {
        match segment.as_str() {
            "crate" => place.clear(),
            "super" => _ = place.pop(),
            _ if files.contains_key(&[&place[..], &[segment]].concat().join("/")) => {
                place.push(segment)
            }
            _ => break,
        }
    }
    (!place.is_empty()).then(|| place.join("/"))
}

fn breaches_of_order(source: &str, order: &[&[&'static str]]) -> Vec<String> {
    let layer_of = |module: &str| {
        let mut layers = order
            .iter()
            .enumerate()
            .flat_map(|(level, names)| names.iter().map(move |name| (level, *name)));
        let layer = layers.find(|(_, name)| Path::new(module).starts_with(name));
        layer.unwrap_or_else(|| panic!("give {module} its place in the order"))
    };
    let mut breaches = Vec::new();
    for (module, used) in uses(source) {
        for used in used {
            let (own, other) = (layer_of(&module), layer_of(&used));
            if own != other && own.0 <= other.0 {
                breaches.push(format!("{module} uses {used}"));
            }
        }
    }
    breaches
}

/// What is left when the modules that use nothing are taken away, again and again.
fn in_or_above_a_circle(mut uses: Uses) -> Uses {
    while let Some(leaf) = uses.keys().find(|module| uses[*module].is_empty()).cloned() {
        uses.remove(&leaf);
        for used in uses.values_mut() {
            used.remove(&leaf);
        }
    }
    uses
}

#[test]
fn each_layer_uses_only_those_before_it() {
    for (source, order) in
        [("web/src", WEB), ("crates/state/src", STATE), ("crates/core/src", CORE)]
    {
        assert_eq!(breaches_of_order(source, order), [""; 0], "in {source}");
    }
}

#[test]
fn no_files_of_the_page_use_each_other_in_a_circle() {
    for source in ["web/src", "crates/state/src"] {
        assert_eq!(in_or_above_a_circle(uses(source)), Uses::new());
    }
}

#[test]
fn the_checks_notice_a_wrong_order_and_a_circle() {
    let reversed: Vec<_> = WEB.iter().rev().copied().collect();
    assert!(breaches_of_order("web/src", &reversed).contains(&"app/root uses model".to_owned()));
    let mut uses = uses("web/src");
    uses.get_mut("ui/button").unwrap().insert("ui".to_owned());
    assert!(in_or_above_a_circle(uses).contains_key("ui/button"));
}

/// See `ui::nothing`.
#[test]
fn no_component_draws_no_node() {
    for file in rust_files(&root().join("web/src")) {
        for rest in fs::read_to_string(&file).unwrap().split("#[component]").skip(1) {
            let component = rest.split("\n}\n").next().unwrap();
            let may_be_empty = [
                "return Html::default()",
                "\n    html! {\n        if ",
                "\n    html! {\n        for ",
            ];
            let is_guarded = component.contains("nothing()")
                || !may_be_empty.iter().any(|code| component.contains(code));
            assert!(is_guarded, "in {}:{component}", file.display());
        }
    }
}

#[test]
fn no_line_is_too_wide() {
    let mut wide = Vec::new();
    for file in ["crates", "web/src", "fuzz/fuzz_targets"]
        .into_iter()
        .flat_map(|folder| rust_files(&root().join(folder)))
    {
        for (line, number) in fs::read_to_string(&file).unwrap().lines().zip(1..) {
            if line.chars().count() > WIDEST_LINE {
                wide.push(format!("{}:{number}", file.display()));
            }
        }
    }
    assert_eq!(wide, [""; 0]);
}
