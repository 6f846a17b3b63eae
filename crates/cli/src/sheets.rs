//! Loading a sheet for the commands that take one.

use crate::input::open;
use crate::output::{ErrorReport, Failure, diagnostic, to_standard_error};
use cfg_tutor_grammar::work::block_on;
use cfg_tutor_notation::{BuiltIn, decode};
use cfg_tutor_sheet::content::Sheet;
use cfg_tutor_sheet::writing::audit::Audit;
use std::path::Path;
use std::rc::Rc;

/// A sheet with a fault is refused, with each fault at its line.
pub fn load(path: &Path) -> Result<Rc<Sheet>, Failure> {
    let (name, bytes) = open(path)?;
    let (text, _) =
        decode(&bytes, &BuiltIn).map_err(|error| Failure::in_file(name.clone(), vec![error]))?;
    let sheet = Sheet::read(&text);
    let Audit { faults, doubts } = block_on(Audit::of(&sheet));
    for doubt in doubts {
        to_standard_error(&diagnostic(
            &name,
            (Some(doubt.line), Some(1)),
            "warning",
            &doubt.message,
        ));
    }
    if faults.is_empty() {
        return Ok(Rc::new(sheet));
    }
    let problems =
        faults.into_iter().map(|fault| ErrorReport::in_line(fault.line, fault.message)).collect();
    Err(Failure { file: Some(name), problems })
}
