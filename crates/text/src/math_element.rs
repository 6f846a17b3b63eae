//! The elements of MathML, as far as every format can set them.

/// Operators that have a space on each side when the formula is written on one line.
const SPACED_SIGNS: &str = "=<>≤≥≠≡∈∉∪∩⊆⊂⊇⊃+−×·⋅∧∨∖→←↦⇒⇐⇔⟶⟹⟺⊢∣";

#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::EnumString, strum::IntoStaticStr)]
pub enum MathTag {
    #[strum(serialize = "mi")]
    Name,
    #[strum(serialize = "mn")]
    Number,
    #[strum(serialize = "mo")]
    Operator,
    #[strum(serialize = "mtext")]
    Words,
    #[strum(serialize = "mspace")]
    Space,
    #[strum(serialize = "mrow")]
    Row,
    #[strum(serialize = "msub")]
    Subscript,
    #[strum(serialize = "msup")]
    Superscript,
    #[strum(serialize = "msubsup")]
    BothScripts,
    #[strum(serialize = "munder")]
    Under,
    #[strum(serialize = "mover")]
    Over,
    #[strum(serialize = "munderover")]
    UnderAndOver,
    #[strum(serialize = "mfrac")]
    Fraction,
    #[strum(serialize = "msqrt")]
    SquareRoot,
    #[strum(serialize = "mroot")]
    Root,
    #[strum(serialize = "mtable")]
    Table,
    #[strum(serialize = "mtr")]
    TableRow,
    #[strum(serialize = "mtd")]
    TableCell,
}

/// How an element is set, beyond what its tag says. The page has a class of each name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, strum::IntoStaticStr)]
#[strum(serialize_all = "lowercase")]
pub enum MathStyle {
    Terminal,
    Italic,
    Bold,
    Overlined,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MathElement {
    pub tag: MathTag,
    pub style: Option<MathStyle>,
    pub attributes: Vec<(&'static str, String)>,
    /// An element has either text or children.
    pub text: String,
    pub children: Vec<MathElement>,
}

impl MathElement {
    pub fn attribute(&self, name: &str) -> Option<&str> {
        self.attributes.iter().find(|(key, _)| *key == name).map(|(_, value)| &**value)
    }

    /// The base, with what stands below it and above it, if this element has scripts or limits.
    pub fn scripts(&self) -> Option<(&Self, Option<&Self>, Option<&Self>)> {
        match (self.tag, &self.children[..]) {
            (MathTag::Subscript | MathTag::Under, [base, below]) => Some((base, Some(below), None)),
            (MathTag::Superscript | MathTag::Over, [base, above]) => {
                Some((base, None, Some(above)))
            }
            (MathTag::BothScripts | MathTag::UnderAndOver, [base, below, above]) => {
                Some((base, Some(below), Some(above)))
            }
            _ => None,
        }
    }

    /// Whether it is an operator with room on each side, such as an arrow, with any scripts.
    pub fn is_spaced_sign(&self) -> bool {
        match self.scripts() {
            Some((base, ..)) => base.is_spaced_sign(),
            None => {
                self.tag == MathTag::Operator
                    && self.text.chars().next().is_some_and(|sign| SPACED_SIGNS.contains(sign))
            }
        }
    }

    pub(crate) fn is_symbol(&self) -> bool {
        match self.scripts() {
            Some((base, ..)) => base.is_symbol(),
            None if self.tag == MathTag::Name => self.text.starts_with(char::is_alphabetic),
            None => matches!(self.style, Some(MathStyle::Terminal | MathStyle::Overlined)),
        }
    }
}
