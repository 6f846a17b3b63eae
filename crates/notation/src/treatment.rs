//! What the user can say of one symbol, where the reader would otherwise guess.

use cfg_tutor_text::{Error, NamedEnum, ReadOption, Switch, excerpt};

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr, strum::VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Treatment {
    Terminal,
    Epsilon,
    Separator,
    Variable,
    /// It begins a remark, which runs to the end of its line.
    Remark,
    /// It is left out.
    Punctuation,
    /// It stands for no word at all, as `∅` does.
    Nothing,
}

impl Treatment {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Terminal => "Read it as a terminal",
            Self::Epsilon => "Read it as ε",
            Self::Separator => "Read it as a bar",
            Self::Variable => "Read it as a variable",
            Self::Remark => "Read it as a remark",
            Self::Punctuation => "Leave it out",
            Self::Nothing => "Read it as no word",
        }
    }

    pub fn offer(self, symbol: &str) -> Switch {
        self.switch(symbol, self.label())
    }

    pub(super) fn switch(self, symbol: &str, label: &str) -> Switch {
        Switch { option: ReadOption::Treat, value: self.entry_for(symbol), label: label.to_owned() }
    }

    pub(super) fn entry_for(self, symbol: &str) -> String {
        format!("{symbol}={}", self.name())
    }

    /// Reads `SYMBOL=TREATMENT`. Nothing after the `=` goes back to guessing.
    pub fn parse(entry: &str) -> Result<(&str, Option<Self>), Error> {
        match entry.rsplit_once('=') {
            None | Some(("", _)) => Err(Error::new(format!(
                "“{}” does not say how to treat a symbol. Write it as in “.=epsilon”.",
                excerpt(entry)
            ))),
            Some((symbol, "")) => Ok((symbol, None)),
            Some((symbol, name)) => Ok((symbol, Some(Self::from_name(name, "treatment")?))),
        }
    }
}
