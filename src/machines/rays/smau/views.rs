//! The panes: rays with their messages, the handler file, what is due, the processor, and the time spent.

use super::clock::{Job, Letter};
use super::engine::{Engine, Snag};
use super::explain::moments;
use super::handlers::{Check, P1, RV, SV};
use super::places::Named;
use super::texts::{Atom, Text};
use crate::machine::{
    Body, Cell, Excerpt, Field, Frame, Lane, Lanes, Listing, Place, Rank, Row, Side, Tone, Track, View,
};
use crate::machines::rays::mka::{ray::Ray, views as commands};
use crate::machines::rays::program::{I_PROGRAM, PROGRAM, RayId};
use crate::machines::rays::setup::visible;
use crate::machines::rays::{CATALOGUE, numbers};
use crate::text::{Arg, excerpt};

pub fn of(engine: &Engine) -> Vec<View<'_>> {
    let mut views =
        vec![View::new("rays", msg!("pane-rays"), Rank::Essential, Body::Lanes(lanes(engine))).on(Side::Top)];
    if let Some(source) = engine.handlers.source.as_deref().filter(|_| !engine.handlers.is_the_program) {
        let excerpt = Excerpt {
            source,
            grammar: super::GRAMMAR,
            current: engine.next_span(),
            interesting: 8,
            caption: None,
        };
        views.push(
            View::new("handler", msg!("pane-handler"), Rank::Essential, Body::Excerpt(excerpt))
                .on(Side::Right),
        );
    }
    let (line, depth) = engine.rom.next_line(&engine.handlers);
    let lines = engine.rom.calls[..depth].iter().map(|&back| back - 1).chain([line]).rev();
    let calls =
        lines.map(|line| Frame { name: engine.handlers.routine_at(line).to_owned(), line: None }).collect();
    views.extend([
        View::new("due", msg!("pane-due"), Rank::Essential, Body::Listing(due(engine))).on(Side::Left),
        View::new(
            "processor",
            msg!("pane-processor", mode = if engine.rom.is_waiting { "SMAU" } else { "SI" }),
            Rank::Useful,
            Body::Fields(registers(engine)),
        ),
        View::new("calls", msg!("pane-routines"), Rank::Extra, Body::Calls(calls)),
        View {
            rank: Rank::Extra,
            ..commands::output(&engine.program, &Ray::holding(&engine.settled(engine.program.output)))
        },
        View::new("time", msg!("pane-time"), Rank::Extra, Body::Listing(times(engine))).on(Side::Either),
    ]);
    views
}

impl Engine {
    /// The ray and the cell where the next thing happens, if any does on a ray.
    pub fn active_cell(&self) -> Option<(RayId, usize)> {
        let on_a_ray =
            self.agenda.jobs().filter_map(|(_, job)| job.letter()).find(|letter| !letter.to.is_processor());
        on_a_ray.map(|letter| (letter.to.ray as usize, letter.to.cell as usize)).or(self
            .rom
            .transfer
            .as_ref()
            .map(|transfer| (transfer.ray, transfer.cell)))
    }
}

/// The rays that the present command works on come first, so that they stay in view together.
fn lanes(engine: &Engine) -> Lanes<'_> {
    let action = &engine.program.shown(engine.rom.control.command).action;
    let mut busy: Vec<RayId> = engine
        .agenda
        .jobs()
        .filter_map(|(_, job)| job.letter())
        .filter(|letter| !letter.to.is_processor())
        .map(|letter| letter.to.ray as usize)
        .collect();
    busy.sort_unstable();
    busy.dedup();
    let fetching = [PROGRAM, I_PROGRAM].into_iter().filter(|_| !engine.rom.is_fetched);
    let helpers = (engine.program.rays.len()..engine.rays.len()).filter(|&ray| engine.rays[ray].extent > 1);
    let all = fetching
        .chain(action.target())
        .chain(action.reads())
        .chain(busy.iter().copied())
        .chain(engine.program.own_rays().take(500))
        .chain(helpers)
        .chain([PROGRAM, I_PROGRAM]);
    let mut seen = std::collections::HashSet::new();
    let rays: Vec<RayId> = all.filter(|&ray| seen.insert(ray)).collect();
    let current = engine.active_cell().and_then(|(active, _)| rays.iter().position(|&ray| ray == active));
    let caption = msg!("clock", moment = moments(engine.instant));
    Lanes {
        count: rays.len(),
        current,
        share_a_ruler: true,
        caption: Some(caption),
        lane: Box::new(move |index| lane(engine, rays[index], index < 2 || busy.contains(&rays[index]))),
    }
}

/// A message as it fits over a cell: an arrow, its type's capitals, and its value.
fn arrow(engine: &Engine, letter: &Letter) -> String {
    let capitals: String = engine
        .handlers
        .atoms
        .spell(letter.kind)
        .chars()
        .filter(|letter| letter.is_uppercase())
        .take(2)
        .collect();
    format!(
        "{}{capitals}{}",
        if letter.is_inbound { '←' } else { '→' },
        letter.value.symbol().map(visible).unwrap_or_default()
    )
}

fn lane(engine: &Engine, ray: RayId, in_detail: bool) -> Lane<'_> {
    let register =
        move |cell: i64, local: usize| engine.rays[ray].cells.get(cell as usize - 1).registers[local];
    let letters = move || {
        engine.agenda.jobs().filter_map(move |(_, job)| {
            Some((job, job.letter().filter(|letter| letter.to.ray as usize == ray)?))
        })
    };
    let clash = engine
        .clone()
        .step(&engine.handlers)
        .err()
        .and_then(|snag| if let Snag::Conflict(_, letter) = *snag { Some(letter.to) } else { None });
    let messages = |channel: u8| Track {
        label: ["main", "shadow"][usize::from(channel)],
        cell: Box::new(move |cell: i64| {
            let (job, letter) = letters()
                .find(|(_, letter)| (i64::from(letter.to.cell) + 1, letter.to.channel) == (cell, channel))?;
            Some(match job {
                _ if clash == Some(letter.to) => {
                    (format!("✗{}", arrow(engine, letter).chars().skip(1).collect::<String>()), Tone::Broken)
                }
                Job::Deliver(_) => (arrow(engine, letter), Tone::Marked),
                _ => ("zz".into(), Tone::Faint),
            })
        }),
    };
    // The pointer shares the shadow's row, to its left.
    let shadow = move |cell: i64| {
        let pointer = match register(cell, P1).digit() {
            Some(0) => "",
            Some(2) => "◀",
            _ => "▲",
        };
        Some((format!("{pointer}{}", register(cell, SV).symbol().map_or(" ".into(), visible)), Tone::System))
    };
    let mut tracks = Vec::new();
    if in_detail {
        tracks.extend([Track { label: "p1 sv", cell: Box::new(shadow) }, messages(0)]);
        tracks.extend(letters().any(|(_, letter)| letter.to.channel == 1).then(|| messages(1)));
    }
    let cell = move |cell: i64| {
        register(cell, RV).symbol().map_or_else(commands::end_cell, |symbol| Cell {
            value: visible(symbol).into(),
            note: None,
            tone: Tone::Plain,
        })
    };
    let end =
        letters().map(|(_, letter)| letter.to.cell as usize + 1).fold(engine.rays[ray].extent, usize::max);
    Lane {
        can_be_named: ray >= engine.program.rays.len()
            || engine.program.nameable().any(|(named, _)| named == ray),
        narrowest: 4,
        focus: engine.active_cell().filter(|&(active, _)| active == ray).map(|(_, cell)| cell as i64 + 1),
        caption: (end < 40)
            .then(|| numbers::readable(&engine.string(ray, RV)))
            .flatten()
            .map(|number| msg!("equals", number = number)),
        tracks,
        ..Lane::new(engine.handlers.ray_name(ray), Named::Cells(ray, RV).id(), 1..end as i64 + 1, cell)
    }
}

/// What is due, in order. Under the next message stand its handler's tests, with their values.
fn due(engine: &Engine) -> Listing<'static> {
    let shown = |text: Text| {
        if text == Text::Atom(Atom::EMPTY) {
            "⊖".into()
        } else {
            excerpt(&engine.handlers.atoms.string(&text)).chars().map(visible).collect::<String>()
        }
    };
    let row = |(instant, job): (u64, &Job)| match job {
        Job::Deliver(letter) => Row::new(
            [moments(instant), engine.node_name(letter.to), engine.message_text(letter.kind, letter.value)],
            None,
        ),
        Job::Wake(letter, _) => Row::new(
            [moments(instant).into(), engine.node_name(letter.to).into(), Arg::from(msg!("wake-up"))],
            None,
        )
        .toned(Tone::Faint),
        Job::Rom => Row::new(
            [
                moments(instant),
                "ROM".into(),
                engine.handlers.routine_at(engine.rom.next_line(&engine.handlers).0).into(),
            ],
            None,
        )
        .toned(Tone::Faint),
    };
    let mut rows: Vec<Row> = engine.agenda.jobs().take(300).map(row).collect();
    if let Some((now, Job::Deliver(letter))) = engine.agenda.next() {
        let (locals, channel) = engine.locals(letter);
        match engine.handler(letter, &locals, &channel, now, &engine.handlers) {
            Ok(handler) => {
                let value = |test: &super::handlers::Test| {
                    let subject = engine
                        .handlers
                        .slice(test.span)
                        .split(if matches!(test.check, Check::IsDigit(_)) {
                            &['(', ')'][..]
                        } else {
                            &['=', '!', '<', '>']
                        })
                        .nth(usize::from(matches!(test.check, Check::IsDigit(_))));
                    Some(format!("{} = {}", subject?.trim(), shown(engine.value(&test.left, &locals).ok()?)))
                };
                let mut values: Vec<String> = handler.tests.iter().filter_map(value).collect();
                values.dedup();
                rows.splice(
                    1..1,
                    (!values.is_empty()).then(|| Row::heading(format!("  ✓ {}", values.join(", ")), None)),
                );
            }
            Err(_) => {
                rows[0].tone = Tone::Broken;
                let earlier = [
                    moments(channel.heard_at),
                    engine.node_name(letter.to),
                    engine.message_text(channel.heard.0, channel.heard.1),
                ];
                rows.splice(
                    1..1,
                    (channel.heard_at == now || channel.is_asleep)
                        .then(|| Row::new(earlier, None).toned(Tone::Broken)),
                );
            }
        }
    }
    let current = (!rows.is_empty()).then_some(0);
    Listing::of(rows, current).steady(6)
}

/// Those that hold something.
fn registers(engine: &Engine) -> Vec<Field> {
    let filled = engine.registers.iter().enumerate().filter(|(_, text)| **text != Text::Atom(Atom::EMPTY));
    let field = |(register, text): (usize, &Text)| {
        let shown: String = engine.handlers.atoms.string(text).chars().take(14).map(visible).collect();
        Field::new(&engine.handlers.registers[register], Place::whole(Named::Register(register).id()), shown)
    };
    std::iter::once(Field::new("$moment", Place::whole(super::places::MOMENT), engine.moment()))
        .chain(filled.map(field))
        .collect()
}

fn times(engine: &Engine) -> Listing<'_> {
    let (lines, current) = commands::by_lines(&engine.program, engine.rom.control.command);
    let length = lines.len();
    let row = move |index: usize| {
        let line = engine.program.commands[lines[index].start].line;
        let sum = |part: usize| {
            moments(lines[index].clone().map(|command| engine.rom.times.get(command)[part]).sum())
        };
        Row::new([line.to_string(), sum(0), sum(1)], Some(line))
    };
    let header: Vec<Arg> =
        [msg!("column-line"), msg!("column-fetch"), msg!("column-rest")].map(Arg::from).into();
    Listing { header, ..Listing::new(length, Some(current), row) }.steady(length.min(6))
}
