//! The panes: complexes, the lowering, variables, the heap and the calls.

use std::collections::BTreeMap;

use super::CATALOGUE;
use super::engine::Engine;
use super::heap::{Block, OFFSET_MASK, SHIFT};
use super::places::{BORROW, Kind, ZERO};
use super::program::Routine;
use super::syntax::{Complex, Variable, Verb};
use crate::machine::{
    Body, Cell, Field, Frame, Lane, Lanes, Listing, Look, Machine, Place, Rank, Row, Side, Tone, Track,
    Value, View,
};
use crate::text::{Arg, Message};

/// The heap's pane lists the newest blocks, and looks for pointers in the first words of each.
const MOST_BLOCKS: usize = 400;
const MOST_WORDS: usize = 256;
const MOST_FRAMES: usize = 1000;

pub fn of(engine: &Engine, look: Look) -> Vec<View<'_>> {
    let level = look.frame.min(engine.stack.depth() - 1);
    let routine = &engine.program.routines[engine.stack.frame_at(level).routine];
    let of_frame = |title: Message| {
        if level == 0 { title } else { msg!("of-frame", title = title, name = &*routine.written.name) }
    };
    let mut views = Vec::new();
    if !engine.program.complexes.is_empty() {
        let lane = Box::new(move |index: usize| lane(engine, level, routine.complexes[index]));
        let lanes = Lanes {
            count: routine.complexes.len(),
            current: None,
            share_a_ruler: false,
            caption: None,
            lane,
        };
        views.push(View::new(
            "complexes",
            of_frame(msg!("pane-complexes")),
            Rank::Essential,
            Body::Lanes(lanes),
        ));
    }
    if let Some(listing) = lowering(engine) {
        views.push(View::new(
            "lowering",
            msg!("pane-lowering"),
            if engine.at_statement() { Rank::Useful } else { Rank::Essential },
            Body::Listing(listing.steady(if engine.at_statement() { 9 } else { 20 })),
        ));
    }
    views.push(View::new(
        "variables",
        of_frame(msg!("pane-variables")),
        Rank::Essential,
        variables(engine, level, routine),
    ));
    views.push(
        View::new("heap", msg!("pane-heap"), Rank::Useful, Body::Listing(heap(engine))).on(Side::Either),
    );
    if engine.program.routines.len() > 1 || !engine.program.calls.is_empty() {
        let frame = |level: usize| {
            let address =
                if level == 0 { engine.shown_address() } else { Some(engine.stack.frame_at(level).call) };
            Frame {
                name: engine.call_text(level),
                line: address.map(|address| engine.program.statement_at(address).line),
            }
        };
        views.push(View::new(
            "calls",
            msg!("pane-calls"),
            Rank::Useful,
            Body::Calls((0..engine.stack.depth().min(MOST_FRAMES)).map(frame).collect()),
        ));
    }
    views
}

fn lane(engine: &Engine, level: usize, complex: Complex) -> Lane<'_> {
    let (size, head) = (complex.element_size(), engine.struct_of(level, complex.number));
    let [count, capacity, buffer] = [0, 1, 2].map(|field| engine.peek(head?, field, 8));
    let cells = buffer
        .filter(|buffer| buffer & OFFSET_MASK == 0)
        .and_then(|buffer| engine.size_of(buffer >> SHIFT))
        .unwrap_or(0)
        / u64::from(size);
    let element = move |index: i64| engine.peek(buffer?, index, size);
    let cell = move |index: i64| {
        let tone = match element(index) {
            _ if index as u64 >= count.unwrap_or(0) => Tone::Faint,
            None => Tone::Marked,
            Some(_) => Tone::Plain,
        };
        Cell {
            value: element(index)
                .map_or(if tone == Tone::Faint { "·".into() } else { Value::Null }, Value::from),
            note: None,
            tone,
        }
    };
    let shown = |field: Option<u64>| field.map_or("??".into(), |value| value.to_string());
    let (caption, tone) = match head {
        None => (msg!("not-created"), Tone::Faint),
        Some(head) if engine.heap.block(head >> SHIFT).is_none() => (msg!("is-freed"), Tone::Faint),
        Some(_) => (msg!("fill", count = shown(count), capacity = shown(capacity)), Tone::Plain),
    };
    // A character of several bytes stands under its first.
    let letter = move |index: i64| {
        let bytes: Vec<u8> = (index..index + 4).map_while(element).map(|byte| byte as u8).collect();
        let letter = bytes
            .utf8_chunks()
            .next()?
            .valid()
            .chars()
            .next()
            .filter(|&letter| letter == '\n' || !letter.is_control())?;
        Some((if letter == '\n' { "↵".into() } else { letter.into() }, Tone::System))
    };
    let name = engine.complex_name(if size == 1 { Kind::Symbols } else { Kind::Words }, complex.number);
    Lane {
        can_be_named: level == 0,
        narrowest: if size == 1 { 3 } else { 2 },
        border: count.map(|count| count as i64),
        caption: Some(caption),
        tone,
        tracks: (size == 1 && cells > 0)
            .then(|| Track { label: "", cell: Box::new(letter) })
            .into_iter()
            .collect(),
        ..Lane::new(complex.to_string(), name, 0..cells as i64, cell)
    }
}

/// Of the present statement, if it has one.
fn lowering(engine: &Engine) -> Option<Listing<'static>> {
    let has_lowerings = engine.program.code.len() > engine.program.statements.len();
    let address = engine.shown_address().filter(|_| has_lowerings)?;
    let statement = engine.program.statement_at(address);
    let (Some((lines, current)), Some(operation)) =
        (engine.program.lowering_at(address), engine.program.operation_of(statement))
    else {
        return Some(Listing::of(vec![Row::new(["", "return"], Some(statement.line))], Some(0)));
    };
    let differs = |index: usize| engine.program.table.differs(operation, index);
    let row = |(index, line): (usize, &super::syntax::Operation)| {
        let text = line
            .label()
            .map_or_else(|| format!("  {line}"), |label| format!("{label}:"))
            .replace("cyaz_t", "t");
        let tone = if differs(index) {
            Tone::Marked
        } else if line.verb == Verb::Label {
            Tone::Faint
        } else {
            Tone::Plain
        };
        Row::new([if differs(index) { "≠".into() } else { String::new() }, text], Some(statement.line))
            .toned(tone)
    };
    let caption = (0..lines.len()).any(differs).then(|| msg!("differs"));
    Some(
        Listing::of(
            lines.iter().enumerate().map(row).collect(),
            Some(current).filter(|_| !engine.is_halted()),
        )
        .captioned(caption),
    )
}

/// The program's own, then the temporaries and the flags. Those of complexes are in the other panes.
fn variables<'a>(engine: &'a Engine, level: usize, routine: &Routine) -> Body<'a> {
    let value = |slot: usize| match engine.stack.variable(level, slot) {
        Some(word) if word > OFFSET_MASK && engine.show(word).starts_with('#') => {
            let is_dangling = engine.size_of(word >> SHIFT).is_none();
            format!("{}{}", engine.show(word), if is_dangling { "✗" } else { "" }).into()
        }
        word => Value::from(word),
    };
    let own = routine.variables.iter().enumerate().filter(|(_, variable)| variable.complex().is_none());
    let mut listed: Vec<(usize, &Variable)> = own.take(2000).collect();
    listed.sort_by_key(|(_, variable)| variable.is_temporary().then_some(*variable));
    let label = |variable: &Variable| crate::text::excerpt(&variable.to_string()).replace("cyaz_t", "·t");
    if level > 0 {
        let row = |&(slot, variable): &(usize, &Variable)| {
            Row::new([label(variable), value(slot).to_string().replace("null", "??").replace('"', "")], None)
        };
        return Body::Listing(Listing::of(listed.iter().map(row).collect(), None));
    }
    let fields = listed
        .into_iter()
        .map(|(slot, variable)| Field::new(label(variable), engine.variable_place(variable), value(slot)));
    let flags = [("zero", ZERO, engine.flags.zero), ("borrow", BORROW, engine.flags.borrow)];
    Body::Fields(
        fields
            .chain(flags.map(|(label, id, flag)| Field::new(label, Place::whole(id), u8::from(flag))))
            .collect(),
    )
}

fn heap(engine: &Engine) -> Listing<'static> {
    let mut blocks: Vec<(u64, &Block)> = engine.heap.blocks().rev().take(MOST_BLOCKS).collect();
    blocks.reverse();
    let pointee = |word: u64| {
        Some(word >> SHIFT).filter(|&number| word & OFFSET_MASK == 0 && engine.heap.was_made(number))
    };
    // Who points at each block, and whether that is as a complex's struct. Inner frames and structs win.
    let mut owners: BTreeMap<u64, (String, bool)> = BTreeMap::new();
    for level in (0..engine.stack.depth().min(MOST_FRAMES)).rev() {
        let routine = &engine.program.routines[engine.stack.frame_at(level).routine];
        for (slot, number) in (0..routine.variables.len().min(2000))
            .filter_map(|slot| Some((slot, pointee(engine.stack.variable(level, slot)?)?)))
        {
            let is_removed = |complex: Complex| {
                engine
                    .struct_of(level, complex.number)
                    .is_some_and(|head| engine.heap.block(head >> SHIFT).is_none())
            };
            match routine.spelling(slot) {
                // The variables of a removed complex dangle, as they should.
                variable if variable.complex().is_some_and(is_removed) => {}
                Variable::Struct(complex) => _ = owners.insert(number, (complex.to_string(), true)),
                other => _ = owners.entry(number).or_insert((other.to_string(), false)),
            }
        }
    }
    for &(number, block) in &blocks {
        for inner in block.words().take(MOST_WORDS).filter_map(|(_, word)| pointee(word.cell(0, 8).0)) {
            owners.entry(inner).or_insert((format!("← #{number}"), false));
        }
    }
    let is_complete = blocks.len() == engine.heap.live && engine.stack.depth() <= MOST_FRAMES;
    let row = |&(number, block): &(u64, &Block)| {
        let field = |index: i64| engine.peek(number << SHIFT, index, 8);
        let shown = |index: i64| field(index).map_or("??".into(), |word| engine.show(word));
        let dangles = field(2).and_then(pointee).is_some_and(|buffer| engine.heap.block(buffer).is_none());
        let (about, tone): (Arg, Tone) = match owners.get(&number) {
            Some((name, true)) if dangles => {
                (msg!("struct-dangles", name = name, buffer = shown(2)).into(), Tone::Broken)
            }
            Some((name, true)) => {
                (format!("{name}: Q {}  S {} → {}", shown(0), shown(1), shown(2)).into(), Tone::Plain)
            }
            Some((name, false)) => (name.into(), Tone::Plain),
            None if is_complete => (msg!("block-leaked").into(), Tone::Marked),
            None => ("".into(), Tone::Plain),
        };
        let line = block.maker().map(|maker| engine.program.statement_at(maker).line);
        let made = line.map_or("".into(), |line| Arg::from(msg!("line-number", line = line)));
        Row::new([format!("#{number}").into(), msg!("size", size = block.size).into(), made, about], line)
            .toned(tone)
    };
    let dangling = owners
        .iter()
        .filter(|(number, _)| engine.heap.block(**number).is_none())
        .take(MOST_BLOCKS)
        .map(|(number, (name, _))| {
            let line = engine.heap.freed(*number).map(|freed| engine.program.statement_at(freed.freer).line);
            let freed = line.map_or("".into(), |line| Arg::from(msg!("line-number", line = line)));
            Row::new(
                [
                    format!("#{number}").into(),
                    msg!("is-freed").into(),
                    freed,
                    msg!("dangles", name = name).into(),
                ],
                line,
            )
            .toned(Tone::Broken)
        });
    Listing::of(blocks.iter().map(row).chain(dangling).collect(), None)
        .steady(blocks.len().max(4))
        .captioned(msg!("heap-caption", blocks = engine.heap.live, size = engine.heap.bytes))
}
