//! Walks through each body, and gives each stretch of it to the guess that it belongs to.

use super::chunks::{Class, Doubt, Style, is_all_caps};
use super::{angled_signs, classes, left_sides};
use crate::lexicon::{looks_like_word, may_spell_epsilon, spells_epsilon};
use crate::report::Mark;
use crate::rules::parts::{CharacterClass, Item, Meaning, Production, Reader, Statement};
use crate::rules::statements::name as head_name;
use crate::tokens::{Kind, Token, is_combining, span_of};
use crate::treatment::Treatment;
use cfg_tutor_grammar::work::pause_if;
use cfg_tutor_text::{Level, Note, ReadOption, Span, excerpt, listed};
use rustc_hash::FxHashSet;

struct Resolver<'r, 'a> {
    reader: &'r mut Reader<'a>,
    style: Style,
    heads: FxHashSet<&'r str>,
    bracket_heads: bool,
    has_angled_signs: bool,
    items: Vec<Item>,
    follows_space: bool,
    doubts: Vec<(Doubt, Span)>,
}

pub async fn resolve(reader: &mut Reader<'_>, statements: &[Statement]) -> Vec<Production> {
    let declarations = reader.declarations;
    let mut style = Style::new(reader, statements);
    let heads: FxHashSet<&str> = statements.iter().map(|statement| &*statement.head).collect();
    let mut whole_chunks = FxHashSet::default();
    for chunk in
        statements.iter().flat_map(|statement| statement.body.split(|token| !token.is_in_name()))
    {
        // A long head has nothing to say about the style.
        if chunk.is_empty()
            || (chunk.len() > 4 && heads.contains(&reader.tokens.text[span_of(chunk)]))
        {
            continue;
        }
        let chunk = characters(chunk);
        if !whole_chunks.contains(&chunk) {
            style.survey(&chunk);
            whole_chunks.insert(chunk);
        }
    }
    crate::read::rest(reader.tokens.text).await;
    left_sides::check(reader, statements, &style, &whole_chunks);
    let likely_start = declarations.likely_start.as_deref().filter(|name| heads.contains(name));
    reader.draft.declared_start = declarations
        .start
        .as_deref()
        .or(likely_start)
        .map(|name| reader.draft.names.variable(name));
    let bracket_heads =
        statements.iter().any(|statement| !statement.is_angled && statement.head.starts_with('['));
    let mut resolver = Resolver {
        has_angled_signs: style.only_angled_heads && angled_signs::are_used(reader.tokens.text),
        reader,
        style,
        heads,
        bracket_heads,
        items: Vec::new(),
        follows_space: false,
        doubts: Vec::new(),
    };
    let mut productions = Vec::with_capacity(statements.len());
    for statement in statements {
        productions.push(resolver.production(statement));
        pause_if(productions.len() % 2_000 == 0).await;
    }
    resolver.note_doubts();
    productions
}

fn characters(tokens: &[Token]) -> Vec<char> {
    tokens.iter().filter_map(|token| token.character()).collect()
}

impl Resolver<'_, '_> {
    fn production(&mut self, statement: &Statement) -> Production {
        let head = self.reader.draft.variable(&statement.head, statement.head_span.clone());
        self.reader.report.mark(statement.head_span.clone(), Mark::Variable);
        let mut rest = &statement.body[..];
        while !rest.is_empty() {
            rest = &rest[self.next_symbols(rest)..];
        }
        Production { head, items: std::mem::take(&mut self.items), arrow: statement.arrow.span() }
    }

    fn push(&mut self, meaning: Meaning, span: Span) {
        self.items.push(Item {
            meaning,
            span,
            follows_space: std::mem::take(&mut self.follows_space),
        });
    }

    fn push_named(&mut self, name: &str, class: Class, span: Span) {
        let meaning = match class {
            Class::Terminal => Meaning::Bare(self.reader.draft.names.terminal(name)),
            Class::Head | Class::Undefined => {
                Meaning::Variable(self.reader.draft.variable(name, span.clone()))
            }
        };
        self.push(meaning, span);
    }

    /// Reads what `rest` starts with, and returns how many tokens that took.
    fn next_symbols(&mut self, rest: &[Token]) -> usize {
        let (token, tokens) = (rest[0], self.reader.tokens);
        if let Some(length) = self.characters(rest).or_else(|| self.angled_sign(rest)) {
            return length;
        }
        match token.kind {
            Kind::Space => self.follows_space = true,
            Kind::Seam => {}
            Kind::Epsilon => self.push(Meaning::Epsilon, token.span()),
            Kind::Bar => self.push(Meaning::Bar, token.span()),
            Kind::Quoted(content) => {
                let terminal = self.reader.draft.names.terminal(tokens.content(content));
                self.push(Meaning::Quoted(terminal), token.span());
            }
            Kind::Angled(content) => {
                let length = 1 + rest[1..].iter().take_while(|token| token.is('\'')).count();
                let name = tokens.spell(&rest[..length]);
                let is_escaped = tokens.text[token.span()].contains("\\u{");
                let is_epsilon = spells_epsilon(tokens.content(content))
                    || matches!(tokens.content(content), "empty" | "nil" | "null");
                if is_epsilon && !is_escaped && !self.heads.contains(&*name) {
                    self.push(Meaning::Epsilon, token.span());
                } else {
                    let is_chosen = self
                        .reader
                        .options
                        .treatment(&name)
                        .is_some_and(|how| how != Treatment::Variable)
                        && !self.heads.contains(&*name);
                    self.push_named(
                        &name,
                        if is_chosen { Class::Terminal } else { Class::Undefined },
                        span_of(&rest[..length]),
                    );
                }
                return length;
            }
            _ if token.is_in_name() => return self.chunk(rest),
            _ => return self.signs(rest),
        }
        1
    }

    fn angled_sign(&mut self, rest: &[Token]) -> Option<usize> {
        if !self.has_angled_signs || !rest[0].is('<') || self.reader.is_known_terminal("<") {
            return None;
        }
        let (sign, span) = angled_signs::at(self.reader.tokens.text, rest[0].span().start)?;
        self.reader.report.withdraw_within(&span);
        let note = Note::at(
            Level::Guess,
            span.clone(),
            format!("Read “<{sign}>” as the terminal {sign}."),
        );
        self.reader.report.note_once("angled sign", || {
            note.or_switch(Treatment::Terminal.switch("<", "Read < and > as terminals"))
        });
        let length = rest.iter().take_while(|token| token.span().start < span.end).count();
        let terminal = self.reader.draft.names.terminal(sign);
        self.push(Meaning::Quoted(terminal), span);
        Some(length)
    }

    /// Reads a class, a range or a code point, if `rest` starts with one.
    fn characters(&mut self, rest: &[Token]) -> Option<usize> {
        let (tokens, first) = (self.reader.tokens, rest[0]);
        if self.reader.options.is(ReadOption::Ebnf, "off") == Some(true) {
            return None;
        }
        if first.is('#') && (self.style.has_quotes || tokens.text.contains("::=")) {
            let (character, length) = classes::code_point(&tokens.text[first.span().start..])?;
            let terminal = self.reader.draft.names.terminal(&character.to_string());
            self.push(Meaning::Quoted(terminal), span_of(rest.get(..length)?));
            return Some(length);
        }
        let is_variable = |name: &str| self.heads.contains(name);
        let class = if first.is('[') {
            classes::bracketed(tokens, rest, self.style.has_quotes, is_variable)?
        } else {
            classes::spelled_range(tokens, rest)?
        };
        let span = span_of(&rest[..class.length]);
        let written = &tokens.text[span.clone()];
        let is_spoken_for = |token: &Token| {
            token.character().is_some_and(|c| {
                is_variable(&c.to_string())
                    || (!c.is_alphanumeric() && self.reader.is_known_terminal(&c.to_string()))
            })
        };
        if is_variable(written)
            || (!class.is_sure && (is_spoken_for(&first) || is_spoken_for(&rest[1])))
        {
            return None;
        }
        match class.members {
            Ok(members) => self.push_class(
                members,
                span,
                if class.is_sure { Level::Info } else { Level::Guess },
            ),
            Err(what) => self.reader.report.error(
                span,
                format!(
                    "{what} is not supported. Write the alternatives out, as in 0 | 1 | … | 9."
                ),
            ),
        }
        Some(class.length)
    }

    fn push_class(&mut self, members: Vec<char>, span: Span, level: Level) {
        let written = &self.reader.tokens.text[span.clone()];
        let name = format!(
            "[{}]",
            written.trim_matches(['[', ']']).replace(['\'', '"'], "").replace(' ', "␣")
        );
        let is_new = self.reader.draft.names.find_variable(&name).is_none();
        let variable = self.reader.draft.variable(&name, span.clone());
        if is_new {
            self.reader.classes.push(CharacterClass { variable, members });
        }
        let note = Note::at(
            level,
            span.clone(),
            format!("Read “{}” as a choice of one character.", excerpt(written)),
        );
        let topic = if level == Level::Guess { "doubtful class" } else { "class" };
        self.reader
            .report
            .note_once(topic, || note.or_else(ReadOption::Ebnf, "off", "Read it as terminals"));
        self.push(Meaning::Variable(variable), span);
    }

    fn chunk(&mut self, rest: &[Token]) -> usize {
        let mut run = rest.iter().take_while(|token| token.is_in_name()).count();
        let written = &self.reader.tokens.text[span_of(&rest[..run])];
        let stands_apart =
            rest.get(run).is_none_or(|next| matches!(next.kind, Kind::Space | Kind::Bar));
        if stands_apart
            && self.heads.contains(written)
            && self.style.known.get(written.chars()) == Some(Class::Head)
        {
            self.push_named(written, Class::Head, span_of(&rest[..run]));
            return run;
        }
        // A prime may follow a closed subscript, and a known name may hold a hyphen.
        let is_sealed = rest.get(run).is_some_and(|next| next.kind == Kind::Seam);
        if is_sealed && rest.get(run + 1).is_some_and(|next| next.is('\'')) {
            run += 1 + rest[run + 1..].iter().take_while(|token| token.is('\'')).count();
        }
        let known = self.style.known.longest(rest.iter().map_while(|token| token.character()));
        let run = known.map_or(run, |(length, _)| length.max(run));
        let tokens: Vec<Token> =
            rest[..run].iter().copied().filter(|token| token.kind != Kind::Seam).collect();
        let chunk = characters(&tokens);
        let options = self.reader.options;
        let (pieces, doubt) = self.style.read(
            &chunk,
            is_sealed,
            options.is(ReadOption::Symbols, "words"),
            options.value(ReadOption::Epsilon),
        );
        if let Some(doubt) = doubt {
            self.doubts.push((doubt, span_of(&tokens)));
        }
        let mut at = 0;
        for (length, class) in pieces {
            let (name, span) = (
                chunk[at..at + length].iter().collect::<String>(),
                span_of(&tokens[at..at + length]),
            );
            if class == Class::Terminal {
                self.note_odd_terminal(&name, &span);
            }
            self.push_named(&name, class, span);
            at += length;
        }
        run
    }

    fn note_odd_terminal(&mut self, name: &str, span: &Span) {
        if self.reader.is_known_terminal(name) {
            return;
        }
        if self.heads.contains(name) {
            self.reader.report.note_once("unangled", || {
                let message = format!(
                    "“{0}” has no angle brackets, so it is a terminal. The variable is <{0}>.",
                    excerpt(name)
                );
                Note::at(Level::Warning, span.clone(), message)
            });
        } else if is_all_caps(name) && !spells_epsilon(name) && !may_spell_epsilon(name) {
            self.reader.report.note_once("token", || {
                Note::at(
                    Level::Info,
                    span.clone(),
                    format!(
                        "Words in capitals without rules, such as {}, are read as terminals.",
                        excerpt(name)
                    ),
                )
            });
        }
    }

    /// A bracketed variable, a declared terminal, an operator such as `<=`, or a single sign.
    fn signs(&mut self, rest: &[Token]) -> usize {
        let tokens = self.reader.tokens;
        if let Some(length) = self.bracketed_variable(rest) {
            self.push_named(
                &head_name(tokens, &rest[..length]),
                Class::Undefined,
                span_of(&rest[..length]),
            );
            return length;
        }
        let in_operator =
            |token: &&Token| token.character().is_some_and(|c| "+-*/<>=!&:.^%~?$".contains(c));
        let operator = rest.iter().take(4).take_while(in_operator).count();
        let dots = rest.iter().take_while(|token| token.is('.')).count();
        let starts_apart =
            self.follows_space || self.items.last().is_none_or(|last| last.meaning == Meaning::Bar);
        let stands_apart = starts_apart
            && rest.get(operator).is_none_or(|next| matches!(next.kind, Kind::Space | Kind::Bar));
        let as_words = self
            .reader
            .options
            .is(ReadOption::Symbols, "words")
            .unwrap_or(self.style.is_spaced || self.style.word_heads);
        let length = match self
            .style
            .known
            .longest(rest.iter().map_while(|token| token.character()))
        {
            Some((length, Class::Terminal))
                if length >= operator || !stands_apart || self.reader.has_alphabet() =>
            {
                length
            }
            _ if tokens.text[rest[0].span().start..].starts_with("%empty") && rest.len() >= 6 => 6,
            _ if dots > 1 => dots,
            _ if operator > 1 && stands_apart && as_words => operator,
            _ => {
                1 + rest[1..]
                    .iter()
                    .take_while(|token| token.character().is_some_and(is_combining))
                    .count()
            }
        };
        let (name, span) = (tokens.spell(&rest[..length]), span_of(&rest[..length]));
        if !self.reader.is_known_terminal(&name) {
            self.note_odd_sign(&name, span.clone(), rest);
        }
        let is_variable = self.reader.options.treatment(&name) == Some(Treatment::Variable);
        self.push_named(&name, if is_variable { Class::Undefined } else { Class::Terminal }, span);
        length
    }

    fn note_odd_sign(&mut self, name: &str, span: Span, rest: &[Token]) {
        let tokens = self.reader.tokens;
        if name.chars().any(|c| c.is_control() || matches!(c, '\u{e000}'..='\u{f8ff}' | '\u{fffd}'))
        {
            let code = name.chars().next().map_or(0, u32::from);
            let message = format!(
                "The character U+{code:04X} was damaged in copying or saving. Type the symbol \
                 again."
            );
            self.reader.report.error(span.clone(), message);
        } else if name == "\"" {
            let message = "This quote is not closed on its line, so it is read as a terminal.";
            self.reader
                .report
                .note_once("open quote", || Note::at(Level::Guess, span.clone(), message));
        } else if name == "<"
            && looks_like_word(
                &tokens.spell(
                    rest[1..rest.len().min(32)].split(|t| t.is('>')).next().unwrap_or_default(),
                ),
            )
            && !self.style.only_angled_heads
        {
            let message = "No head is in angle brackets, so < and > are read as terminals.";
            self.reader
                .report
                .note_once("angles", || Note::at(Level::Guess, span.clone(), message));
        }
    }

    /// The length of a triple such as `[pXq]`. It may lack rules if other triples have them.
    fn bracketed_variable(&self, rest: &[Token]) -> Option<usize> {
        let (open, close) = [('[', ']'), ('(', ')')].into_iter().find(|pair| rest[0].is(pair.0))?;
        self.style.known.has_prefix(open).then_some(())?;
        let mut depth = 0;
        let closing = rest.iter().take(128).position(|token| {
            depth += i32::from(token.is(open)) - i32::from(token.is(close));
            depth == 0
        })?;
        let length =
            closing + 1 + rest[closing + 1..].iter().take_while(|token| token.is('\'')).count();
        let name = head_name(self.reader.tokens, &rest[..length]);
        let is_triple =
            self.bracket_heads && open == '[' && closing > 3 && !name[1..].contains(['[', '|']);
        let has_loose_spaces = rest[1].kind == Kind::Space;
        (self.heads.contains(&*name) || (is_triple && !has_loose_spaces)).then_some(length)
    }

    fn note_doubts(&mut self) {
        for (doubt, value, label) in [
            (Doubt::KeptWhole, "letters", "Read letter by letter"),
            (Doubt::Split, "words", "Read as whole words"),
        ] {
            let mut spans = self
                .doubts
                .iter()
                .filter(|(found, _)| *found == doubt)
                .map(|(_, span)| span)
                .peekable();
            let Some(&first) = spans.peek() else { continue };
            let mut seen = FxHashSet::default();
            let texts: Vec<&str> = spans
                .map(|span| &self.reader.tokens.text[span.clone()])
                .filter(|text| seen.insert(*text))
                .collect();
            let are_symbols = texts.iter().all(|text| self.reader.draft.names.is_taken(text));
            let quoted = listed(texts.iter().map(|text| format!("“{text}”")));
            let message = match (doubt, texts.len()) {
                (Doubt::Split, _) => format!("Read {quoted} as several symbols."),
                (Doubt::KeptWhole, _) if !are_symbols => {
                    format!("Read {quoted} with a word as one symbol.")
                }
                (Doubt::KeptWhole, 1) => format!("Read {quoted} as one symbol."),
                (Doubt::KeptWhole, _) => format!("Read {quoted} as one symbol each."),
            };
            self.reader.report.note(Note::at(Level::Guess, first.clone(), message).or_else(
                ReadOption::Symbols,
                value,
                label,
            ));
        }
    }
}
