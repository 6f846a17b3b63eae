//! Finds which files of a crate use which. A name counts for the file that defines it, however often
//! it is re-exported on the way, and a path inside a macro counts too.

use proc_macro2::{TokenStream, TokenTree};
use std::collections::{BTreeMap, BTreeSet};
use syn::visit::Visit;
use syn::{ItemUse, UseTree, Visibility};

type Path = Vec<String>;

/// The modules of a crate, named as `views/words/cyk`, each with the modules that it uses.
pub type Uses = BTreeMap<String, BTreeSet<String>>;

/// `files` has the source of each module. The root's name is empty.
pub fn uses(files: &BTreeMap<String, String>) -> Uses {
    let read = |(name, source): (&String, &String)| {
        let mut module = Module::default();
        module.visit_file(&syn::parse_file(source).unwrap());
        (name.clone(), module)
    };
    let modules: BTreeMap<String, Module> = files.iter().map(read).collect();
    let used_by = |(name, module): (&String, &Module)| {
        let used = module.paths.iter().filter_map(|path| resolve(&modules, name, path));
        (name.clone(), used.filter(|used| used != name).collect())
    };
    modules.iter().map(used_by).collect()
}

#[derive(Default)]
struct Module {
    /// What each `use` item binds.
    imports: BTreeMap<String, Path>,
    /// The paths that the code names, and those that it imports for itself.
    paths: Vec<Path>,
}

impl Module {
    fn import(&mut self, mut path: Path, tree: &UseTree, is_reexport: bool) {
        let alias = match tree {
            UseTree::Path(step) => {
                path.push(step.ident.to_string());
                return self.import(path, &step.tree, is_reexport);
            }
            UseTree::Group(group) => {
                for item in &group.items {
                    self.import(path.clone(), item, is_reexport);
                }
                return;
            }
            UseTree::Glob(_) => return self.paths.push(path),
            UseTree::Name(syn::UseName { ident }) if ident == "self" => {
                path.last().unwrap().clone()
            }
            UseTree::Name(syn::UseName { ident }) => {
                path.push(ident.to_string());
                ident.to_string()
            }
            UseTree::Rename(syn::UseRename { ident, rename, .. }) => {
                path.push(ident.to_string());
                rename.to_string()
            }
        };
        if !is_reexport {
            self.paths.push(path.clone());
        }
        self.imports.insert(alias, path);
    }

    /// A macro's input is not parsed, so its paths are put together from the tokens.
    fn add_paths_in(&mut self, tokens: TokenStream) {
        let (mut path, mut colons) = (Path::new(), 0);
        for token in tokens {
            match token {
                TokenTree::Punct(sign) if sign.as_char() == ':' => {
                    colons += 1;
                    continue;
                }
                TokenTree::Ident(name) if colons == 2 => path.push(name.to_string()),
                TokenTree::Ident(name) => {
                    self.add(std::mem::replace(&mut path, vec![name.to_string()]))
                }
                TokenTree::Group(group) => self.add_paths_in(group.stream()),
                TokenTree::Punct(_) | TokenTree::Literal(_) => self.add(std::mem::take(&mut path)),
            }
            colons = 0;
        }
        self.add(path);
    }

    /// A lone lower-case name is a local variable, even where a module has that name too.
    fn add(&mut self, path: Path) {
        if path.len() > 1 || path.iter().any(|name| name.starts_with(char::is_uppercase)) {
            self.paths.push(path);
        }
    }
}

impl Visit<'_> for Module {
    fn visit_item_use(&mut self, item: &ItemUse) {
        self.import(Path::new(), &item.tree, !matches!(item.vis, Visibility::Inherited));
    }

    fn visit_path(&mut self, path: &syn::Path) {
        self.add(path.segments.iter().map(|segment| segment.ident.to_string()).collect());
        syn::visit::visit_path(self, path);
    }

    fn visit_macro(&mut self, call: &syn::Macro) {
        self.add_paths_in(call.tokens.clone());
    }

    /// `pub(super)` uses nothing.
    fn visit_visibility(&mut self, _: &Visibility) {}

    /// The only inline modules are unit tests.
    fn visit_item_mod(&mut self, _: &syn::ItemMod) {}
}

/// The module that defines the item which a path leads to from `from`. `None` if it leaves the crate,
/// or ends at a module.
fn resolve(modules: &BTreeMap<String, Module>, from: &str, path: &[String]) -> Option<String> {
    let (first, rest) = path.split_first()?;
    let child = format!("{from}/{first}").trim_start_matches('/').to_owned();
    let import = modules[from].imports.get(first);
    match first.as_str() {
        "crate" => resolve_inside(modules, "", rest),
        "super" => {
            resolve_inside(modules, from.rsplit_once('/').map_or("", |(parent, _)| parent), rest)
        }
        _ if modules.contains_key(&child) => resolve_inside(modules, &child, rest),
        // An import of one segment is another crate, or a macro of this file.
        _ => resolve(modules, from, &[import.filter(|path| path[0] != *first)?, rest].concat()),
    }
}

/// Unlike [`resolve`], this takes a name that the module does not import for an item of its own.
fn resolve_inside(
    modules: &BTreeMap<String, Module>,
    module: &str,
    path: &[String],
) -> Option<String> {
    let first = path.first()?;
    let child = format!("{module}/{first}").trim_start_matches('/').to_owned();
    let is_imported = modules[module].imports.get(first).is_some_and(|import| import.len() > 1);
    if first == "super" || modules.contains_key(&child) || is_imported {
        resolve(modules, module, path)
    } else {
        Some(module.to_owned())
    }
}
