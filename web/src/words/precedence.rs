//! The user ranks the operators, and gets the layered grammar with the word's one tree.

use super::derivation::marked;
use super::{Subject, use_trees};
use crate::job::use_job;
use crate::state::{Action, Shared, Ui};
use crate::widgets::listing::Ink;
use crate::widgets::pager::{Pager, use_pager};
use crate::widgets::{
    CopyButton, button, card, div, group, paragraph, prose, select, table, table_row, tree_view,
};
use cfg_tutor_core::Grammar;
use cfg_tutor_core::explain::{Pen, Text, words};
use cfg_tutor_core::transform::Look;
use cfg_tutor_core::words::{
    Derivation, Direction, Membership, Operator, Parser, Rank, layered, operators,
};
use std::sync::Arc;
use yew::prelude::*;

const OPERATORS_ON_A_PAGE: usize = 8;

/// The link spells ranks in the order of the operators, as `1l,2l,3r`.
fn ranks(grammar: &Grammar, spelled: &str) -> Vec<(Operator, Rank)> {
    let mut ranked: Vec<_> = operators(grammar)
        .into_iter()
        .map(|operator| (operator, operator.usual_rank(grammar)))
        .collect();
    let mut levels: Vec<usize> = ranked.iter().map(|(_, rank)| rank.level).collect();
    levels.sort_unstable();
    levels.dedup();
    let mut chosen = spelled.split(',').map(|part| {
        Some(Rank {
            level: part.trim_end_matches(['l', 'r']).parse().ok()?,
            groups_left: !part.ends_with('r'),
        })
    });
    for (_, rank) in &mut ranked {
        *rank = chosen.next().flatten().unwrap_or(Rank {
            level: levels.partition_point(|&level| level <= rank.level),
            ..*rank
        });
    }
    ranked
}

fn ranking(ui: &Ui, grammar: &Grammar, ranked: &[(Operator, Rank)], pager: &Pager) -> Html {
    let levels: Vec<String> = (1..=ranked.len().min(20)).map(|level| level.to_string()).collect();
    let levels: Vec<_> = levels.iter().map(|level| (&**level, &**level)).collect();
    let page = pager.page(("operators", 0), ranked.len(), 0, OPERATORS_ON_A_PAGE);
    let rows = page.range.map(|index| {
        let (operator, rank) = ranked[index];
        let old: Vec<Rank> = ranked.iter().map(|&(_, rank)| rank).collect();
        // A level has one direction: an operator that joins it takes that, and turning one turns all.
        let change = ui.setter("ranks").reform(move |value: String| {
            let level = value.parse().unwrap_or(rank.level);
            let kept = old.iter().find(|peer| peer.level == level).unwrap_or(&rank).groups_left;
            let groups_left = value == "left" || (value != "right" && kept);
            let spell = |(other, rank): (usize, &Rank)| {
                let rank = if other == index || rank.level == level {
                    Rank { level, groups_left }
                } else {
                    *rank
                };
                format!("{}{}", rank.level, if rank.groups_left { 'l' } else { 'r' })
            };
            old.iter().enumerate().map(spell).collect::<Vec<_>>().join(",")
        });
        let rule = Pen(grammar.names()).rule(&grammar.rules()[operator.rule]);
        let level = select(
            &format!("Level of {}", rule.spoken()),
            &levels,
            &rank.level.to_string(),
            change.clone(),
        );
        let side = select(
            &format!("Grouping of {}", rule.spoken()),
            &[("left", "to the left"), ("right", "to the right")],
            if rank.groups_left { "left" } else { "right" },
            change,
        );
        table_row("", [prose(&rule), level, side])
    });
    group([
        page.earlier,
        table("unlabelled", &["Operator", "Level", "Groups"], group(rows)),
        page.later,
    ])
}

#[component]
pub fn PrecedenceTool(subject: &Subject) -> Html {
    let (ui, grammar, pager) = (&subject.model.ui, subject.grammar(), use_pager(0));
    let ranked = ranks(grammar, &ui.link.ranks);
    let parser = use_memo((subject.parser.clone(), ranked.clone()), |(parser, ranked)| {
        Shared(Parser::new(Arc::new(layered(&parser.grammar, ranked))))
    });
    let parse = use_job(
        ((*parser).clone(), subject.text.clone()),
        |(parser, text)| Membership::of_text(&parser.0, text),
        Membership::advance,
    );
    let membership = parse.work();
    let trees = use_trees(membership.chart().cloned().map(Shared), 0, 1);
    let (trees, result) = (trees.work(), parser.grammar.clone());
    let theory = "A higher level binds tighter. Each level gets a variable of its own; prefix and postfix operators bind tightest.";
    if ranked.is_empty() {
        let sentence = "This grammar has no variable whose rules are operators and operands, as in $E → E + E | ( E ) | a$. For other shapes no general method exists: some languages have no unambiguous grammar at all.";
        let mut page = subject.page("Resolve by precedence", theory, Text::fill(sentence, &mut []));
        page.content = card(
            "",
            "Rules",
            [Ink::plain(grammar.names(), &pager).grammar("rules", grammar, &|_| Look::Plain)],
        );
        return page.draw();
    }
    let sentence = match membership.count() {
        Some(count) if count.is_at_least(2) => Text::fill("The operators are settled, but other rules leave this word ambiguous. {}", &mut [words::tree_count(&result, count)]),
        Some(_) => "The layered grammar derives the same words, and in it this word has exactly one parse tree.".into(),
        None => trees.excuse(),
    };
    let page = subject.page("Resolve by precedence", theory, sentence);
    let (copied, adopted, sender) = (result.clone(), result.clone(), ui.clone());
    let tools = div(
        "tools",
        [
            html! { <CopyButton label="Copy" text={Callback::from(move |()| copied.to_string())} /> },
            button(
                "edits",
                "Use this grammar",
                Callback::from(move |()| sender.send(Action::OpenFile(adopted.to_string()))),
            ),
        ],
    );
    let listing = Ink::plain(result.names(), &pager).grammar("layered", &result, &|_| Look::Plain);
    let tree = trees.found.first().map_or_else(
        || paragraph("hint", "This word has no tree."),
        |tree| {
            tree_view(
                marked(
                    result.names(),
                    &Derivation::new(tree, Direction::Leftmost),
                    usize::MAX - 1,
                    None,
                ),
                None,
            )
        },
    );
    let left = div(
        "pile",
        [
            card("", "Operators", [ranking(ui, grammar, &ranked, &pager)]),
            card("", "The layered grammar", [listing, tools]),
        ],
    );
    page.and([
        parse.progress("Parsing in the layered grammar", membership.progress()),
        div("columns", [left, card("", "The tree in the layered grammar", [tree])]),
    ])
}
