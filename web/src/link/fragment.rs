//! A link's spelling in the address's fragment.

use super::{LAST, Link, Mode, Pace, Theme, Tool, View};
use crate::gallery;
use cfg_tutor_core::ReadOptions;
use cfg_tutor_core::limits::WORD_TERMINALS;
use cfg_tutor_core::message::excerpt;
use cfg_tutor_core::practice::{Exercise, Topic};
use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

/// Written into every link. A link without a version is version 1.
const VERSION: usize = 1;
const EMPTY_WORD: &str = "\"\"";
const ESCAPED: &AsciiSet = &NON_ALPHANUMERIC.remove(b'-').remove(b'_').remove(b',');

impl Link {
    /// Reads as much of a fragment as it can, and says what it could not.
    pub fn parse(fragment: &str) -> (Self, Vec<String>) {
        let mut problems = Vec::new();
        let mut decoded = Vec::new();
        for (key, value) in pairs(fragment.trim_start_matches('#')) {
            let has_cut_escape = value
                .split('%')
                .skip(1)
                .any(|rest| rest.bytes().take(2).filter(u8::is_ascii_hexdigit).count() < 2);
            let is_garbled = has_cut_escape || percent_decode_str(value).decode_utf8().is_err();
            decoded.push((key, percent_decode_str(value).decode_utf8_lossy(), is_garbled));
        }
        let value_of = |wanted| {
            decoded.iter().rev().find(|(key, ..)| *key == wanted).map(|(_, value, _)| &**value)
        };
        let mut link = match (value_of("grammar"), value_of("example")) {
            (Some(text), _) => Self { text: text.replace("\r\n", "\n").into(), ..Self::default() },
            (None, None) if value_of("seed").is_some() => {
                match exercise_of(["seed", "topic", "level"].map(value_of)) {
                    Ok(exercise) => Self::of_exercise(exercise),
                    Err(problem) => {
                        problems.push(problem);
                        Self::of_example(gallery::first())
                    }
                }
            }
            (None, Some(name)) => Self::of_example(
                gallery::examples().find(|example| example.name == name).unwrap_or_else(|| {
                    problems.push(format!("There is no example “{}”.", excerpt(name)));
                    gallery::first()
                }),
            ),
            (None, None) => Self::of_example(gallery::first()),
        };
        let number_of = |key| value_of(key).and_then(|value| value.parse::<usize>().ok());
        if number_of("v").is_some_and(|version| version > VERSION) {
            problems.push("It was made by a newer CFG Tutor.".to_owned());
        }
        if number_of("chars").is_some_and(|expected| {
            value_of("grammar").map_or(0, |text| text.chars().count()) < expected
        }) {
            problems.push("It seems to have been cut off, so the end of the grammar is missing. Ask for the link again.".to_owned());
        }
        let known = link.entries();
        for (key, value, is_garbled) in &decoded {
            if *is_garbled && (*key == "grammar" || known.iter().any(|entry| entry.0 == *key)) {
                problems.push(format!("Its {key} is garbled or cut off."));
            }
            problems.extend(link.set(key, value).err());
        }
        (link, problems)
    }

    /// Sets one key. An empty value is the default, and an unknown key is ignored.
    pub fn set(&mut self, key: &str, value: &str) -> Result<(), String> {
        let number = || {
            value
                .parse::<usize>()
                .map_err(|_| format!("The {key} “{}” is not a number.", excerpt(value)))
        };
        let message = |error: cfg_tutor_core::Error| error.message;
        match key {
            "phases" if value.is_empty() => self.plan.phases = None,
            "phases" if value == "none" => self.plan.phases = Some(Vec::new()),
            "phases" => {
                self.plan.phases = Some(
                    value.split(',').map(str::parse).collect::<Result<_, _>>().map_err(message)?,
                )
            }
            "word" => self.word = Some(if value == EMPTY_WORD { "" } else { value }.to_owned()),
            "words" => self.words = value.to_owned(),
            "derivation" => self.is_rightmost = value == "rightmost",
            "fold" => self.is_folded = is_on(value),
            "ranks" => self.ranks = value.to_owned(),
            "moves" => self.moves = value.to_owned(),
            "draft" => self.draft = value.to_owned(),
            "answer" => self.answer = value.to_owned(),
            "answers" => self.answers = value.to_owned(),
            "any-form" => self.is_any_form = is_on(value),
            "ask" => self.asks_first = is_on(value),
            "lock" => self.is_locked = is_on(value),
            "autosize" => self.is_autosized = is_on(value),
            "order" => self.plan.set_order(value),
            "skip-cnf" => self.plan.skip_cnf = is_on(value),
            _ if ReadOptions::KEYS.iter().any(|(known, _)| *known == key) => {
                self.reading.set(key, value).map_err(message)?
            }
            _ if value.is_empty() => {}
            "view" => self.view = View::parse(key, value)?,
            "mode" => self.mode = Mode::parse(key, value)?,
            "theme" => self.theme = Theme::parse(key, value)?,
            "pace" => self.pace = Pace::parse(key, value)?,
            "tool" => self.tool = Tool::parse(key, value)?,
            "max-length" => self.max_length = Some(number()?.min(WORD_TERMINALS)),
            "to" => self.plan.target = value.parse().map_err(message)?,
            "method" => self.plan.method = value.parse().map_err(message)?,
            "step" => self.step = if value == "last" { LAST } else { number()? },
            _ => {}
        }
        Ok(())
    }

    /// Every key but the grammar, with its value.
    fn entries(&self) -> Vec<(&'static str, String)> {
        let phases = self.plan.phases.as_ref().map(|phases| {
            match phases.iter().map(|phase| phase.name()).collect::<Vec<_>>() {
                names if names.is_empty() => "none".to_owned(),
                names => names.join(","),
            }
        });
        let mut entries = vec![
            ("view", self.view.name().to_owned()),
            ("to", self.plan.target.name().to_owned()),
            ("method", self.plan.method.name().to_owned()),
            ("phases", phases.unwrap_or_default()),
            ("order", self.plan.order.join(",")),
            ("skip-cnf", flag(self.plan.skip_cnf)),
            ("step", if self.step == LAST { "last".to_owned() } else { self.step.to_string() }),
            ("tool", self.tool.name().to_owned()),
            (
                "word",
                self.word
                    .as_deref()
                    .map_or("", |word| if word.is_empty() { EMPTY_WORD } else { word })
                    .to_owned(),
            ),
            ("words", self.words.clone()),
            ("derivation", if self.is_rightmost { "rightmost" } else { "leftmost" }.to_owned()),
            ("fold", flag(self.is_folded)),
            ("ranks", self.ranks.clone()),
            ("moves", self.moves.clone()),
            ("draft", self.draft.clone()),
            ("answer", self.answer.clone()),
            ("answers", self.answers.clone()),
            ("any-form", flag(self.is_any_form)),
            ("mode", self.mode.name().to_owned()),
            ("theme", self.theme.name().to_owned()),
            ("pace", self.pace.name().to_owned()),
            ("ask", flag(self.asks_first)),
            ("lock", flag(self.is_locked)),
            ("autosize", flag(self.is_autosized)),
            ("max-length", self.max_length.map(|length| length.to_string()).unwrap_or_default()),
        ];
        entries.extend(
            ReadOptions::KEYS
                .map(|(key, _)| (key, self.reading.get(key).unwrap_or_default().to_owned())),
        );
        entries
    }

    /// The fragment, with its `#`. The grammar comes last and its length first, so that a link
    /// which loses its end still opens, and can say so.
    pub fn fragment(&self) -> String {
        let encode = |text| utf8_percent_encode(text, ESCAPED);
        let (origin, defaults) = match (self.example, self.exercise) {
            (Some(example), _) => (format!("example={}", example.name), Self::of_example(example)),
            (_, Some(Exercise { seed, topic, level })) => {
                // Generating the exercise again would be slow, so its word is always written.
                let tool = if topic == Topic::Cyk { Tool::Cells } else { Tool::default() };
                (
                    format!("seed={seed}&topic={}&level={level}", topic.name()),
                    Self { plan: topic.plan(), view: View::Practise, tool, ..Self::default() },
                )
            }
            _ => (format!("chars={}", self.text.chars().count()), Self::default()),
        };
        let (mut fragment, defaults) = (format!("#v={VERSION}&{origin}"), defaults.entries());
        let entries = self.entries();
        for ((key, value), _) in
            entries.iter().zip(&defaults).filter(|(ours, default)| ours != default)
        {
            fragment += &format!("&{key}={}", encode(value));
        }
        if self.example.is_none() && self.exercise.is_none() {
            fragment += "&grammar=";
            fragment.extend(encode(&self.text));
        }
        fragment
    }
}

fn exercise_of([seed, topic, level]: [Option<&str>; 3]) -> Result<Exercise, String> {
    let seed = seed.unwrap_or_default();
    Ok(Exercise {
        seed: seed
            .parse()
            .map_err(|_| format!("The seed “{}” is not a whole number.", excerpt(seed)))?,
        topic: topic
            .map(str::parse)
            .transpose()
            .map_err(|error: cfg_tutor_core::Error| error.message)?
            .unwrap_or_default(),
        level: level.map_or(Ok(1), Exercise::parse_level).map_err(|error| error.message)?,
    })
}

pub(super) fn pairs(fragment: &str) -> impl Iterator<Item = (&str, &str)> {
    fragment.split('&').filter_map(|pair| pair.split_once('='))
}

fn is_on(value: &str) -> bool {
    !matches!(value, "" | "0" | "false" | "off" | "no")
}

pub fn flag(is_on: bool) -> String {
    if is_on { "1" } else { "" }.to_owned()
}
