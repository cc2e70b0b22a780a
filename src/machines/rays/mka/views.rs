//! The panes: rays, the next command, the output, the cost, and the text of `Program`.

use super::engine::{Cost, Engine};
use super::ray::Ray;
use crate::machine::{Body, Cell, Lane, Lanes, Listing, NameId, Place, Rank, Row, Side, Tone, View};
use crate::machines::rays::program::{Action, Program, RayId, RayKind};
use crate::machines::rays::setup::visible;
use crate::machines::rays::{CATALOGUE, numbers};
use crate::text::{Arg, excerpt};

pub fn of(engine: &Engine) -> Vec<View<'_>> {
    let (program, own): (&Program, Vec<RayId>) = (&engine.program, engine.program.own_rays().collect());
    let lanes = Lanes {
        count: own.len(),
        current: None,
        share_a_ruler: true,
        caption: None,
        lane: Box::new(move |index| lane(engine, own[index])),
    };
    vec![
        View::new("rays", msg!("pane-rays"), Rank::Essential, Body::Lanes(lanes)),
        View::new("command", msg!("pane-command"), Rank::Useful, Body::Listing(command(engine))),
        output(program, &engine.ray(program.output)),
        View::new("cost", msg!("pane-cost"), Rank::Useful, Body::Listing(cost(engine))),
        View::new("program", msg!("pane-program"), Rank::Extra, Body::Listing(text(engine))).on(Side::Either),
    ]
}

/// The sign after a ray's last symbol.
pub fn end_cell() -> Cell {
    Cell { value: "⊖".into(), note: None, tone: Tone::Faint }
}

fn lane(engine: &Engine, id: RayId) -> Lane<'_> {
    let ray = engine.ray(id);
    let caption =
        match ray.as_slice().and_then(|symbols| numbers::readable(&symbols.iter().collect::<String>())) {
            _ if ray.is_endless() => {
                Some(msg!("repeats", text = excerpt(&ray.repeated().take(50).collect::<String>())))
            }
            Some(number) => Some(msg!("equals", number = excerpt(&number))),
            None => (ray.length() > 40).then(|| msg!("symbols", count = ray.length())),
        };
    let end = if ray.is_endless() { crate::machines::rays::setup::LIMIT + 1 } else { ray.length() + 2 };
    let cell = move |cell: i64| {
        let tone = if cell as usize > ray.length() { Tone::System } else { Tone::Plain };
        ray.get(cell as usize - 1).map_or_else(end_cell, |symbol| Cell {
            value: visible(symbol).into(),
            note: None,
            tone,
        })
    };
    Lane { caption, ..Lane::new(&*engine.program.rays[id].name, id as NameId, 1..end as i64, cell) }
}

fn command(engine: &Engine) -> Listing<'static> {
    let (program, index) = (&engine.program, engine.control.command);
    let Some(command) = program.commands.get(index) else { return Listing::of(Vec::new(), None).steady(4) };
    let mut rows = vec![Row::heading(program.text_of(index).trim_end_matches('\n'), Some(command.line))];
    let mut named: Vec<RayId> =
        command.action.reads().filter(|&ray| program.rays[ray].kind != RayKind::Constant).collect();
    named.dedup();
    let operand = |ray: RayId| Row {
        place: (ray > 0).then_some(Place::whole(ray as NameId)),
        ..Row::new([excerpt(&program.rays[ray].name), engine.ray(ray).described()], None)
    };
    rows.extend(named.into_iter().map(operand));
    if let Action::Goto(ray) = command.action {
        rows.push(Row::heading(super::explain::where_to(engine, ray), None));
    }
    Listing::of(rows, None).steady(4)
}

/// The end of the output ray, as it would be printed now.
pub fn output<'a>(program: &Program, ray: &Ray) -> View<'a> {
    const SHOWN: usize = 4000;
    let mut symbols = Vec::new();
    ray.copy(ray.length().saturating_sub(SHOWN)..ray.length(), &mut symbols);
    let printed = program.printed(symbols.into_iter().collect());
    let rows: Vec<Row> =
        String::from_utf8_lossy(&printed).lines().map(|line| Row::new([line], None)).collect();
    let (last, height) = (rows.len().checked_sub(1).filter(|&last| last > 0), rows.len().min(8));
    let title = msg!("pane-output", name = excerpt(&program.rays[program.output].name));
    View::new(
        "output",
        title,
        if height > 0 { Rank::Essential } else { Rank::Useful },
        Body::Listing(Listing::of(rows, last).steady(height)),
    )
    .on(Side::Either)
}

/// A row for each source line with commands: their indices. Also the row that has `current`.
pub fn by_lines(program: &Program, current: usize) -> (Vec<std::ops::Range<usize>>, usize) {
    const REACH: usize = 1000;
    let mut next = current.saturating_sub(REACH);
    let groups = program.commands[next..program.commands.len().min(current + REACH)]
        .chunk_by(|left, right| left.line == right.line);
    let lines: Vec<std::ops::Range<usize>> =
        groups.map(|group| (next += group.len(), next - group.len()..next).1).collect();
    let row = lines.partition_point(|commands| commands.end <= current).min(lines.len() - 1);
    (lines, row)
}

fn cost(engine: &Engine) -> Listing<'_> {
    let (lines, current) = by_lines(&engine.program, engine.control.command);
    let (length, Cost { fetch, search, data }) = (lines.len(), engine.last_cost);
    let row = move |index: usize| {
        let line = engine.program.commands[lines[index].start].line;
        let sum = |part: fn(Cost) -> u64| {
            lines[index].clone().fold(0_u64, |sum, command| sum.saturating_add(part(engine.costs[command])))
        };
        Row::new(
            [line.into(), sum(|cost| cost.fetch), sum(|cost| cost.search), sum(|cost| cost.data)],
            Some(line),
        )
    };
    let header: Vec<Arg> =
        [msg!("column-line"), msg!("column-fetch"), msg!("column-search"), msg!("column-data")]
            .map(Arg::from)
            .into();
    Listing { header, ..Listing::new(length, Some(current), row) }.steady(length.min(6)).captioned(msg!(
        "cost-caption",
        total = engine.cost.to_string(),
        terms = format!("{fetch}+{search}+{data}")
    ))
}

fn text(engine: &Engine) -> Listing<'_> {
    let program = &*engine.program;
    let row = |index: usize| {
        Row::new(
            [program.position_of(index).to_string(), program.text_of(index).trim_end_matches('\n').into()],
            Some(program.commands[index].line),
        )
    };
    let (length, current) = (program.commands.len(), engine.control.command);
    Listing::new(length, (current < length).then_some(current), row)
        .steady(length.min(6))
        .captioned(msg!("position", position = program.position_of(current)))
}
