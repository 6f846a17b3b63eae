//! The lines of a PDA that are not moves: those that name its start, its bottom and its final states.

const KEYWORDS: [&str; 5] = ["start", "initial", "bottom", "final", "accept"];

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Header {
    Start,
    /// `s = p` and `q0 = p` name the start, but `q0: pushes` is a remark on a state.
    StartIfAState,
    Bottom,
    Finals,
    Positions,
    /// The states, or an alphabet. The moves say the same.
    Set,
}

fn key_of(text: &str) -> Option<Header> {
    let text =
        text.trim_start_matches(|first: char| !first.is_alphabetic()).trim().to_ascii_lowercase();
    let stem = text.strip_suffix('s').filter(|stem| !stem.is_empty()).unwrap_or(&text);
    match stem.trim_end_matches(" state").trim_end_matches(" symbol") {
        "start" | "initial" => Some(Header::Start),
        "s" | "q0" | "q_0" => Some(Header::StartIfAState),
        "bottom" | "initial stack" | "start stack" | "stack start" => Some(Header::Bottom),
        "final" | "accept" | "accepting" | "f" => Some(Header::Finals),
        "end" if stem != "end" => Some(Header::Finals),
        "position" => Some(Header::Positions),
        "q" | "Σ" | "Γ" => Some(Header::Set),
        _ => None,
    }
}

/// The known keys of a line such as `start: p, final: f`, each with its value.
pub(super) fn entries(line: &str) -> Vec<(Header, &str)> {
    let Some((first, mut rest)) = line.split_once([':', '=']) else { return Vec::new() };
    let (mut entries, mut key) = (Vec::new(), key_of(first));
    while let Some(current) = key {
        let next = rest.split_once([':', '=']).and_then(|(before, after)| {
            let lower = before.to_ascii_lowercase();
            let keyword =
                KEYWORDS.iter().filter_map(|word| lower.find(word)).filter(|&at| at > 1).min();
            let cut = keyword.or_else(|| before.trim_end().rfind([' ', ',', ';']))?;
            Some((&before[..cut], key_of(&before[cut..])?, after))
        });
        entries.push((current, next.map_or(rest, |(value, ..)| value)));
        (key, rest) = next.map_or((None, ""), |(_, key, after)| (Some(key), after));
    }
    entries
}

pub(super) fn state_names(value: &str) -> impl Iterator<Item = String> {
    let names = value.split([',', ';', ' ', '\n', '{', '}', '[', ']', '(', ')', '\\']);
    names
        .map(|name| name.trim_end_matches('.'))
        .filter(|name| !["", "∅", "and"].contains(name))
        .map(str::to_owned)
}

/// The parts after δ of `M = (Q, Σ, Γ, δ, q0, Z, {q2})`. A book may leave out the bottom or the final
/// states, and each part may be just a placeholder, such as `F`.
pub(super) struct Tuple {
    pub start: String,
    pub bottom: Option<String>,
    pub finals: Vec<String>,
}

pub(super) fn tuple(line: &str) -> Option<Tuple> {
    let inside = line.split_once('(')?.1.rsplit_once(')')?.0;
    let mut depth = 0;
    let is_outer_comma = |character| {
        depth += i32::from(character == '{') - i32::from(character == '}');
        character == ',' && depth == 0
    };
    let parts: Vec<&str> = inside.split(is_outer_comma).map(str::trim).collect();
    let (start, bottom, last) = match parts[..] {
        [_, _, _, "δ" | "Δ" | "d" | "delta", start, bottom, last] => (start, Some(bottom), last),
        [_, _, _, "δ" | "Δ" | "d" | "delta", start, last]
            if last.starts_with('{') || last == "F" =>
        {
            (start, None, last)
        }
        [_, _, _, "δ" | "Δ" | "d" | "delta", start, bottom] => (start, Some(bottom), ""),
        _ => return None,
    };
    Some(Tuple {
        start: start.to_owned(),
        bottom: bottom.map(str::to_owned),
        finals: state_names(last).collect(),
    })
}
