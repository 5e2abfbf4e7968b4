//! A step's panes as JSON. docs/output.md gives the schema.

use std::collections::VecDeque;

use serde_json::{Value, json};

use crate::scene::{
    Charge, Content, Entry, Field, Forest, Level, Lists, Mark, Pane, Row, Rows, Scanline, Scanlines, Stack,
    Stretch, Table, Tape, Text,
};

/// A pane may stand for millions of items, of which a step gives this many around the place it works on.
const MOST_ITEMS: usize = 256;
/// Likewise for a tree's nodes: enough for any code of bytes.
const MOST_NODES: usize = 1024;

pub fn as_json(panes: &[Pane]) -> Value {
    let pane = |pane: &Pane| {
        let (kind, data) = content(&pane.content);
        let mut fields = json!({"title": pane.title, "kind": kind, "active": pane.active, "data": data});
        pane.run.inspect(|run| fields["run"] = json!(run));
        fields
    };
    panes.iter().map(pane).collect()
}

fn content(content: &Content) -> (&'static str, Value) {
    match content {
        Content::Table(content) => ("table", table(content)),
        Content::Forest(content) => ("tree", tree(content)),
        Content::Lists(content) => ("lists", lists(content)),
        Content::Strip(strip) => {
            let columns =
                part_of(&strip.stacks, strip.focus, |Stack { cells, mark }| row(&Row { cells, mark }));
            ("strip", json!({"labels": strip.labels, "columns": columns}))
        }
        Content::Fields(codeword) => {
            let field = |field: &Field| json!({"bits": field.bits.to_string(), "captions": texts(&field.captions), "mark": mark(field.mark)});
            let fields: Value = codeword.fields.iter().map(field).collect();
            ("fields", json!({"heading": codeword.heading.to_string(), "fields": fields}))
        }
        Content::Intervals(intervals) => {
            let levels = part_of(&intervals.levels, intervals.levels.len(), level);
            ("intervals", json!({"levels": levels, "notes": texts(&intervals.notes)}))
        }
        Content::Tape(content) => ("window", window(content)),
        Content::Costs(costs) => {
            let symbol = |place| {
                let charge = costs.charge_at(place);
                json!({"name": costs.symbols.get(place).to_string(), "bits": charge.as_ref().map(Charge::bits_a_symbol)})
            };
            let source = costs.charge_at(costs.focus()).and_then(|charge| costs.source_of(&charge));
            let symbols = part_of(&Rows::new(costs.symbols.len(), |place| place), costs.focus(), symbol);
            ("costs", json!({"symbols": symbols, "done": costs.done, "source": source}))
        }
        Content::Raster(raster) => {
            ("picture", json!({"width": raster.width, "height": raster.height, "row": raster.row}))
        }
        Content::States(diagram) => {
            let states = diagram.states.iter().map(|state| json!({"name": state.name.to_string(), "note": state.note.to_string(), "mark": mark(state.mark)}));
            let arrows = diagram.transitions.iter().map(|arrow| json!({"from": arrow.from, "to": arrow.to, "label": arrow.label.to_string(), "lit": arrow.lit}));
            ("states", json!({"states": states.collect::<Value>(), "transitions": arrows.collect::<Value>()}))
        }
        Content::Scanlines(content) => ("scanlines", scanlines(content)),
        Content::Listing(listing) => {
            let values =
                listing.values.iter().map(|(name, value)| json!({"name": name, "value": value.to_string()}));
            (
                "listing",
                json!({"lines": listing.lines, "current": listing.current, "values": values.collect::<Vec<_>>()}),
            )
        }
        Content::Prose(paragraphs) => ("prose", json!({"paragraphs": texts(paragraphs)})),
    }
}

/// The items around `focus`, with how many there are in all and the index of the first one given.
fn part_of<T>(all: &Rows<T>, focus: usize, item: impl Fn(T) -> Value) -> Value {
    let first = focus.saturating_sub(MOST_ITEMS / 2).min(all.len().saturating_sub(MOST_ITEMS));
    let items: Value = (first..all.len().min(first + MOST_ITEMS)).map(|index| item(all.get(index))).collect();
    json!({"count": all.len(), "first": first, "items": items})
}

fn texts(texts: &[Text]) -> Value {
    texts.iter().map(Text::to_string).collect()
}

fn mark(mark: Mark) -> Option<&'static str> {
    match mark {
        Mark::None => None,
        Mark::Current => Some("current"),
        Mark::New => Some("new"),
    }
}

fn row(row: &Row) -> Value {
    let is_marked = |&column: &usize| row.cells[column].spans().any(|(_, style)| style.mark != Mark::None);
    let marked_cells: Value = (0..row.cells.len()).filter(is_marked).collect();
    json!({"cells": texts(&row.cells), "mark": mark(row.mark), "marked_cells": marked_cells})
}

fn table(table: &Table) -> Value {
    let columns: Value = table.columns.iter().map(|column| column.title).collect();
    let full_row = |mut short: Row| {
        short.cells.resize(table.columns.len(), Text::default());
        row(&short)
    };
    let mut data = json!({"columns": columns, "rows": part_of(&table.rows, table.focus, full_row), "footer": texts(&table.footer)});
    if let Some(links) = &table.links {
        let lines = links.lines.iter().map(|link| json!({"from": link.from, "to": link.to, "lit": link.lit}));
        data["links"] = json!({"column": links.column, "lines": lines.collect::<Value>()});
    }
    data
}

/// The nodes from the roots down, level by level. Of a large tree, the way to the focus is given too.
fn tree(forest: &Forest) -> Value {
    let (mut ids, mut waiting) = (Vec::new(), VecDeque::from(forest.roots.clone()));
    while ids.len() < MOST_NODES
        && let Some(id) = waiting.pop_front()
    {
        waiting.extend(forest.nodes.get(id).children);
        ids.push(id);
    }
    let deep_focus: Vec<usize> =
        forest.focus.iter().copied().filter(|id| !ids.contains(id)).take(MOST_NODES).collect();
    let node = |id: usize| {
        let node = forest.nodes.get(id);
        json!({
            "id": id, "name": node.name.to_string(), "value": node.value.to_string(), "children": node.children,
            "digit": node.digit, "lit": node.lit, "mark": mark(node.mark),
        })
    };
    let nodes: Value = ids.into_iter().chain(deep_focus).map(node).collect();
    let mut data = json!({"roots": forest.roots, "nodes": nodes, "complete": waiting.is_empty()});
    if let Some(arrow) = forest.arrow {
        data["arrow"] = json!({"from": arrow.from, "to": arrow.to, "swap": arrow.is_swap});
    }
    if !forest.key.is_empty() {
        data["key"] = json!(forest.key.to_string());
    }
    data
}

fn lists(lists: &Lists) -> Value {
    let focus = lists.current.unwrap_or(0);
    let entry = |Entry { name, weight, codeword, mark: marked }| json!({"name": name.to_string(), "weight": weight.to_string(), "codeword": codeword.to_string(), "mark": mark(marked)});
    let labels = |labels: &Option<Rows<Text>>, focus| {
        labels.as_ref().map(|labels| part_of(labels, focus, |label| label.to_string().into()))
    };
    json!({
        "lists": part_of(&lists.columns, focus, |list| part_of(&list, list.len(), entry)),
        "merges": part_of(&lists.merges, focus, |merge| json!({"from": merge.from, "entries": merge.entries, "lands_at": merge.lands_at})),
        "current": lists.current,
        "headings": labels(&lists.headings, focus),
        "row_labels": labels(&lists.row_labels, 0),
    })
}

fn level(level: Level) -> Value {
    let part = |(Stretch { from, to }, name): &(Stretch, Text)| json!({"from": from, "to": to, "name": name.to_string()});
    let bounds: Value =
        level.bounds.iter().map(|(at, value)| json!({"at": at, "value": value.to_string()})).collect();
    let parts: Value = level.parts.iter().map(part).collect();
    json!({
        "title": level.title, "parts": parts, "bounds": bounds, "chosen": level.lit.as_ref().map(part),
        "pointer": level.pointer, "doubled": level.doubled.map(|half| [half.from, half.to]),
        "caption": level.caption.to_string(),
    })
}

fn scanlines(scanlines: &Scanlines) -> Value {
    let focus = scanlines.landmarks()[0].max(0) as usize;
    let line = |line: &Scanline| {
        let points: Value = line.points.iter().map(|(at, name)| json!({"at": at, "name": name})).collect();
        let pixels =
            part_of(&Rows::new(scanlines.width, &line.is_black), focus, |black| json!(black.map(u8::from)));
        json!({"label": line.label.to_string().trim_end(), "pixels": pixels, "points": points})
    };
    let stretch = scanlines
        .stretch
        .as_ref()
        .map(|(pixels, name)| json!({"from": pixels.start, "to": pixels.end, "name": name.to_string()}));
    json!({"lines": scanlines.lines.iter().map(line).collect::<Value>(), "stretch": stretch})
}

fn window(tape: &Tape) -> Value {
    let found =
        tape.tie.as_ref().map(|tie| json!({"source": tie.source, "copy": tie.copy, "length": tie.length}));
    json!({
        "cells": part_of(&tape.cells, tape.ahead.start, |cell| cell.to_string().into()),
        "search": [tape.search.start, tape.search.end],
        "ahead": [tape.ahead.start, tape.ahead.end],
        "match": found,
        "literal": tape.literal,
        "entry": tape.entry.as_ref().map(|(cells, _)| [cells.start, cells.end]),
    })
}
