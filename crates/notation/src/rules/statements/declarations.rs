//! Headers such as `G = (V, T, P, S)`, `V = {S, A}` and `start: S`.

use crate::rules::parts::Declarations;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum DeclaredList {
    Variables,
    Terminals,
}

impl DeclaredList {
    fn of_key(key: &str) -> Option<Self> {
        match key.to_ascii_lowercase().as_str() {
            "v" | "n" | "vn" | "v_n" | "variables" | "nonterminals" | "non-terminals" => {
                Some(Self::Variables)
            }
            "t" | "Σ" | "∑" | "vt" | "v_t" | "terminals" | "alphabet" | "sigma" => {
                Some(Self::Terminals)
            }
            _ => None,
        }
    }

    /// The list that a heading such as `Terminals:` announces.
    pub fn of_heading(line: &str) -> Option<Self> {
        let heading = line.trim_end_matches([':', ' ']).to_ascii_lowercase();
        let key =
            heading.strip_suffix(" symbols").map_or(heading.clone(), |kind| format!("{kind}s"));
        Self::of_key(&key.replace("non t", "nont")).filter(|_| key.len() > 4)
    }
}

pub(super) fn is_list_heading(name: &str) -> bool {
    DeclaredList::of_heading(name).is_some() && name != "alphabet"
}

pub(super) fn is_declaration(line: &str) -> bool {
    DeclaredList::of_heading(line).is_some() || Declarations::default().read(line)
}

impl Declarations {
    pub(super) fn extend(&mut self, list: DeclaredList, names: &str) {
        match list {
            DeclaredList::Variables => self.variables.extend(members(names)),
            DeclaredList::Terminals => self.terminals.extend(members(names)),
        }
    }

    /// Takes what `line` declares, and says whether it declared anything.
    pub fn read(&mut self, line: &str) -> bool {
        let mut found = self.read_start(line);
        let mut rest = line;
        while let Some((before, after)) = rest.split_once(['=', ':']) {
            let after = after.trim_start();
            let is_group = after.starts_with(['{', '(']);
            let (value, tail) = if is_group {
                after.split_at(group_length(after))
            } else {
                after.split_once("; ").unwrap_or((after, ""))
            };
            let is_read = self.read_entry(before.trim_end(), value, is_group, found);
            found |= is_read;
            rest = if is_read || is_group { tail } else { after };
        }
        found
    }

    /// `before` ends in the key. `follows_others` says that the line has declared something already.
    fn read_entry(
        &mut self,
        before: &str,
        value: &str,
        is_group: bool,
        follows_others: bool,
    ) -> bool {
        let key = before.rsplit([' ', ',', ';']).next().unwrap_or_default();
        let phrase = before.rsplit([',', ';']).next().unwrap_or_default().trim();
        let list = DeclaredList::of_heading(phrase)
            .or(DeclaredList::of_key(key).filter(|_| is_group || key.len() > 4));
        if let Some(list) = list.filter(|_| key.len() > 4 || !value.starts_with('(')) {
            self.extend(list, value);
        } else if value.starts_with('(') && value.contains(',') {
            self.read_tuple(value);
        } else if key == "S"
            && let [name] = &members(value)[..]
            && (follows_others || (name.len() <= 2 && name.starts_with(char::is_uppercase)))
        {
            self.likely_start = Some(name.clone());
        } else {
            return is_group && matches!(key, "P" | "R" | "p" | "r");
        }
        true
    }

    /// Finds "e is the empty string" in a line of its own, or in a remark after a rule.
    pub fn read_epsilon(&mut self, text: &str) {
        const MEANINGS: [&str; 4] = ["empty", "null", "epsilon", "lambda"];
        let mentions_it = |line: &&str| MEANINGS.iter().any(|word| line.contains(word));
        for line in text.lines().filter(mentions_it) {
            let is_rule = line.contains(['→', '>', '|']) || line.contains("::=");
            let remark =
                ["where ", "// ", " ("].iter().find_map(|opener| Some(line.rsplit_once(opener)?.1));
            let Some(prose) = (if is_rule { remark } else { Some(line) }) else { continue };
            let is_filler = |word: &&str| matches!(*word, "" | "the" | "an" | "for");
            let words: Vec<&str> = prose
                .split([' ', ',', '(', ')', '\'', '"', '.'])
                .filter(|word| !is_filler(word))
                .collect();
            for sentence in words.windows(3) {
                if let [sign, "is" | "denotes" | "means" | "represents" | "stands", meaning] =
                    sentence
                    && sign.chars().count() == 1
                    && MEANINGS.contains(meaning)
                    && *sign != "L"
                {
                    self.epsilon = Some((*sign).to_owned());
                }
            }
        }
    }

    /// Reads what follows the rules of `G = ({S}, {a}, {S → a}, S)`.
    pub fn read_tail(&mut self, tail: &str) {
        let name = tail.trim_matches([',', ' ', ')', '.', '>']);
        if !self.read(tail) && !name.is_empty() {
            self.likely_start = Some(name.to_owned());
        }
    }

    /// `start: S`, `Start symbol = S`, `%start S`, `S is the start variable`.
    fn read_start(&mut self, line: &str) -> bool {
        let words: Vec<_> = line
            .split([' ', ':', '=', ',', ';', '{', '}', '%'])
            .filter(|word| !word.is_empty())
            .collect();
        let is_one_of =
            |word: &str, known: &[&str]| known.iter().any(|known| known.eq_ignore_ascii_case(word));
        let Some(at) =
            words.iter().position(|w| is_one_of(w, &["start", "starting", "initial", "axiom"]))
        else {
            return false;
        };
        let is_filler = |word: &&&str| {
            is_one_of(word, &["symbol", "variable", "nonterminal", "non-terminal", "is"])
        };
        let after: Vec<_> = words[at + 1..].iter().skip_while(is_filler).collect();
        let name = |word: &str| Some(word.trim_end_matches('.').to_owned());
        match (&words[..at], &after[..]) {
            ([], [only]) if line.contains([':', '=', '%']) => self.start = name(only),
            ([.., subject, "is" | "as", "the"] | [.., subject, "is" | "as"], _) => {
                self.likely_start = name(subject)
            }
            (_, [next, ..]) if after.len() + 1 + at < words.len() || line.contains([':', '=']) => {
                self.likely_start = name(next)
            }
            _ => return false,
        }
        true
    }

    fn read_tuple(&mut self, tuple: &str) {
        let mut rest = &tuple[1..];
        let mut parts = Vec::new();
        while !rest.is_empty() && parts.len() < 4 {
            let length = if rest.starts_with('{') {
                group_length(rest)
            } else {
                rest.find([',', ')']).unwrap_or(rest.len())
            };
            parts.push(rest[..length].trim());
            rest = rest[length..].trim_start_matches([',', ' ', ')']);
        }
        for set in parts.iter().take(2).filter(|part| part.starts_with('{')) {
            let names = members(set);
            let are_variables = self.variables.is_empty()
                && names.iter().any(|name| name.starts_with(char::is_uppercase));
            if are_variables { &mut self.variables } else { &mut self.terminals }.extend(names);
        }
        let start = match parts[..] {
            [_, _, third, "P" | "R"] if !matches!(third, "P" | "R") && !third.starts_with('{') => {
                Some(third)
            }
            [_, _, third, fourth] => Some(if fourth.starts_with('{') { third } else { fourth }),
            _ => None,
        };
        self.likely_start = start.map(str::to_owned).or(self.likely_start.take());
    }
}

/// The length of the bracketed group that `text` starts with; all of it if the group is left open.
fn group_length(text: &str) -> usize {
    // Within a set, a round bracket is a member.
    let (mut braces, mut rounds) = (0, 0);
    let end = text.find(|character| {
        match character {
            '{' => braces += 1,
            '}' => braces -= 1,
            '(' if braces == 0 => rounds += 1,
            ')' if braces == 0 => rounds -= 1,
            _ => {}
        }
        braces == 0 && rounds == 0
    });
    end.map_or(text.len(), |end| end + 1)
}

/// A comma is a member where it stands between two others, or by itself in a list without commas.
fn members(list: &str) -> Vec<String> {
    let list = list.trim();
    let inner =
        list.strip_prefix('{').map_or(list, |inner| inner.strip_suffix('}').unwrap_or(inner));
    let mut names: Vec<String> =
        inner.split([',', ' ']).filter(|name| !name.is_empty()).map(str::to_owned).collect();
    let has_lone_comma = inner.split(' ').any(|word| word == ",")
        && inner.matches(',').count() == 1
        && names.len() > 2;
    if has_lone_comma || inner.replace(' ', "").contains(",,") {
        names.push(",".to_owned());
    }
    // `{a, …, z}` does not list them all.
    if names.iter().any(|name| name == "…" || name.contains("..")) {
        names.clear();
    }
    names
}
