//! A plugged machine's panes: each tape, then the registers.

use super::CATALOGUE;
use super::memory::{Memory, Part};
use crate::machine::{Body, Cell, CellKind, Field, Mark, NameId, Place, Rank, Strip, Tone, View};

pub fn of(memory: &Memory) -> Vec<View<'_>> {
    let (mut views, mut fields) = (Vec::new(), Vec::new());
    for (id, part) in (0..).zip(memory.parts.iter()) {
        let place = Place::whole(id);
        match part.length {
            Some(length) => {
                let rank = if views.is_empty() { Rank::Essential } else { Rank::Useful };
                let body = Body::Strip(strip(memory, id, part, length));
                views.push(View::new(&part.name, msg!("pane-tape", name = &part.name), rank, body));
            }
            None => fields.push(Field::new(&part.name, place, memory.get(place).ok())),
        }
    }
    if !fields.is_empty() {
        views.push(View::new("$registers", msg!("pane-registers"), Rank::Essential, Body::Fields(fields)));
    }
    views
}

fn strip<'a>(memory: &'a Memory, id: NameId, part: &Part, length: i64) -> Strip<'a> {
    let (least, most) = (*part.values.start(), *part.values.end());
    let widest = least.to_string().len().max(most.to_string().len());
    let mark = memory.head(id).zip(part.head).map(|(index, head)| Mark {
        index: index.clamp(0, length - 1),
        label: head.0.spelling(&memory.names()).into(),
    });
    Strip {
        name: id,
        extent: 0..=length - 1,
        interesting: length.min(16) as usize,
        kind: if (least, most) == (0, 255) { CellKind::Counted } else { CellKind::Symbols { widest } },
        active: mark.is_some(),
        marks: mark.into_iter().collect(),
        caption: None,
        pinned: None,
        cell: Box::new(move |index| {
            let value = memory.get(Place::cell(id, index)).unwrap_or_default();
            Cell { value: value.into(), note: None, tone: if value == 0 { Tone::Faint } else { Tone::Plain } }
        }),
    }
}
