//! A conversion as courses print it: for each phase, the rounds of its set and the grammar after it.

use crate::document::{Block, StyledText};
use crate::variable_graph::VariableGraph;
use cfg_tutor_core::conversion::{Conversion, Moment, Record};
use cfg_tutor_core::explain::{self, ResultReport, closures, theory};
use cfg_tutor_core::phases::GrammarRecord;
use cfg_tutor_core::record::Finding;
use cfg_tutor_grammar::closure::{Closure, SetKind, UnitPairs};
use cfg_tutor_grammar::{Grammar, Symbol};
use cfg_tutor_notation::Pen;
use cfg_tutor_text::{Glyph, Text, say};

/// With more rounds than this, whole sets would fill pages, so each row has only what it adds.
const MAX_WHOLE_ROUNDS: usize = 12;

pub(super) fn by_phase(conversion: &Conversion) -> Vec<Block> {
    let (mut blocks, mut number) = (Vec::new(), 0);
    for run in conversion.runs() {
        let title = theory::stage_title(run.stage);
        let Some(record) = run.grammar_record().filter(|record| !record.changed_nothing()) else {
            let summary = if run.changes_nothing() {
                say!("Nothing changes.")
            } else {
                explain::run_summary(run)
            };
            blocks.push(Block::Paragraph(say!("{title}.", title).then(summary)));
            if let Record::Pda(record) = &run.record
                && !run.changes_nothing()
            {
                blocks.extend(Block::machine(record.after(run.step_count() - 1)));
            }
            continue;
        };
        number += 1;
        let (found, mut grammar) = (finding(record), Vec::new());
        if record.introduced(record.output.start()) {
            let start = Pen(record.output.names()).symbol(record.output.start());
            grammar.push(Block::Paragraph(say!("{start} is the new start variable.", start)));
        }
        grammar.extend(numbered(&record.output, number));
        let body = if found.is_empty() { grammar } else { vec![Block::Beside(found, grammar)] };
        let title = Block::Styled(vec![StyledText::strong(title)]);
        blocks.push(Block::Together([title].into_iter().chain(body).collect()));
    }
    blocks.push(Block::Paragraph(match conversion.refusal() {
        Some(_) => explain::sentence(conversion, Moment::Result),
        None => ResultReport::of(conversion).sentence(conversion),
    }));
    blocks
}

fn finding(record: &GrammarRecord) -> Vec<Block> {
    let grammar = &record.input;
    match &record.finding {
        Finding::Set(SetKind::Nullable, set) if set.facts().is_empty() => Vec::new(),
        Finding::Set(kind, set) => rounds(grammar, *kind, set).into(),
        Finding::Pairs(pairs) => unit_pairs(grammar, pairs),
        Finding::Order(order) => {
            let list =
                Text::all(order.iter().map(|&variable| Pen(grammar.names()).symbol(variable)));
            vec![Block::Paragraph(say!("The variables are numbered in the order {list}.", list))]
        }
        Finding::None | Finding::Table(_) => Vec::new(),
    }
}

fn rounds(grammar: &Grammar, kind: SetKind, set: &Closure) -> [Block; 2] {
    let (rounds, kind) = (set.rounds(), closures::adjective(kind));
    let is_whole = rounds.count() <= MAX_WHOLE_ROUNDS;
    let members = |round: usize| {
        let end = rounds.fact_count();
        let new = if round < rounds.count() { rounds.facts_in(round) } else { end..end };
        let shown = if is_whole { 0..new.end } else { new };
        braced(grammar, set.facts()[shown].iter().map(|fact| fact.symbol))
    };
    let (caption, column) = if is_whole {
        (say!("The set of {kind} symbols grows until two rounds are equal:", kind), say!("Set"))
    } else {
        (say!("Each round adds these {kind} symbols, until one adds none:", kind), say!("Adds"))
    };
    let mut rows = vec![vec![say!("Round"), column]];
    rows.extend((0..=rounds.count()).map(|round| vec![explain::round_name(round), members(round)]));
    [Block::Paragraph(caption), Block::Table(rows)]
}

fn unit_pairs(grammar: &Grammar, pairs: &UnitPairs) -> Vec<Block> {
    let mut reached = vec![Vec::new(); grammar.names().count()];
    for pair in pairs.pairs().iter().filter(|pair| pair.from != pair.to) {
        reached[pair.from.index()].push(pair.to);
    }
    let pen = Pen(grammar.names());
    let line = |from: Symbol| {
        let others = Text::all(reached[from.index()].iter().map(|&to| pen.symbol(to)));
        (!others.is_empty()).then(|| say!("${from} ⇒*$ {others}", from = pen.symbol(from), others))
    };
    let lines: Vec<Text> = grammar.variables().into_iter().filter_map(line).collect();
    let mut blocks = Vec::new();
    blocks.extend(VariableGraph::of_unit_rules(grammar).map(|(graph, _)| Block::Graph(graph)));
    blocks.push(Block::Paragraph(if lines.is_empty() {
        say!("By unit rules, each variable derives only itself.")
    } else {
        say!("By unit rules, each variable derives itself, and also:")
    }));
    blocks.push(Block::List(lines));
    blocks
}

/// `G₁ = (V, T, P₁, S)` with its two sets written out, and then the rules.
fn numbered(grammar: &Grammar, number: usize) -> [Block; 2] {
    let name = |letter: char| Glyph::Variable(format!("{letter}_{number}").into());
    // In the order of their first use, they would change places from phase to phase.
    let mut terminals = grammar.terminals();
    terminals.sort_by_key(|terminal| terminal.index());
    let tuple = say!(
        "${name} =$ ({variables}, {terminals}, {rules}, {start}), where {rules} is:",
        name = name('G'),
        variables = braced(grammar, grammar.variables().into_iter()),
        terminals = braced(grammar, terminals.into_iter()),
        rules = name('P'),
        start = Pen(grammar.names()).symbol(grammar.start())
    );
    [Block::Paragraph(tuple), Block::grammar(grammar)]
}

fn braced(grammar: &Grammar, symbols: impl Iterator<Item = Symbol>) -> Text {
    Text::set(symbols.map(|symbol| Pen(grammar.names()).symbol(symbol)))
}
