//! Headers such as `G = (V, T, P, S)`, `V = {S, A}` and `start: S`.

#[derive(Default)]
pub(super) struct Declarations {
    pub variables: Vec<String>,
    pub terminals: Vec<String>,
    pub start: Option<String>,
    /// A start that counts only if it is a head: the `S` of a tuple may be just a placeholder.
    pub likely_start: Option<String>,
}

impl Declarations {
    /// Takes what `line` declares, and says whether it declared anything.
    pub fn read(&mut self, line: &str) -> bool {
        let mut found = self.read_start(line);
        let mut rest = line;
        while let Some((before, after)) = rest.split_once(['=', ':']) {
            let key = before
                .trim_end()
                .rsplit([' ', ',', ';'])
                .find(|word| *word != "symbols")
                .unwrap_or_default();
            let after = after.trim_start();
            let is_group = after.starts_with(['{', '(']);
            let (value, tail) = after.split_at(if is_group { group_length(after) } else { 0 });
            let is_named = key.len() > 4;
            let list = || {
                members(if is_group { value } else { after.split(';').next().unwrap_or_default() })
            };
            match key.to_ascii_lowercase().as_str() {
                _ if value.starts_with('(') && value.contains(',') => self.read_tuple(value),
                _ if !is_group && !is_named && key != "S" => {
                    rest = tail;
                    continue;
                }
                "v" | "n" | "vn" | "v_n" | "variables" | "nonterminals" | "non-terminals" => {
                    self.variables.extend(list())
                }
                "t" | "Σ" | "∑" | "vt" | "v_t" | "terminals" | "alphabet" | "sigma" => {
                    self.terminals.extend(list())
                }
                "p" | "r" if is_group => {}
                "s" if found && list().len() == 1
                    || line.split_whitespace().count() == 3 && key == "S" && after == "S" =>
                {
                    self.likely_start = list().pop();
                }
                "s" if after.len() <= 2 && after.starts_with(char::is_uppercase) => {
                    self.likely_start = list().pop()
                }
                _ => {
                    rest = tail;
                    continue;
                }
            }
            found = true;
            rest = if is_group { tail } else { after.split_once(';').map_or("", |(_, tail)| tail) };
        }
        found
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

fn members(list: &str) -> Vec<String> {
    let inner =
        list.strip_prefix('{').map_or(list, |inner| inner.strip_suffix('}').unwrap_or(inner));
    inner.split([',', ' ']).filter(|name| !name.is_empty()).map(str::to_owned).collect()
}
