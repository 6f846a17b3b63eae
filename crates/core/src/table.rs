//! Small tables written as one string, which weighs less in the page than an array of pairs.

/// The word that follows `key` in a table of the form `key value key value …`.
pub(crate) fn look_up(table: &'static str, key: &str) -> Option<&'static str> {
    let mut words = table.split(' ');
    let mut pairs = std::iter::from_fn(|| words.next().zip(words.next()));
    pairs.find(|(known, _)| *known == key).map(|(_, value)| value)
}
