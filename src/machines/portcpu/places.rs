//! The names that expressions use for the port CPU's state.

use super::CATALOGUE;
use super::cpu::{Cpu, Done, Slot};
use super::devices::cem::Cem;
use super::devices::screen::{Pixel, Screen};
use super::devices::{Device, Took};
use super::isa::{self, CEM_PR};
use crate::machine::{Name, NameId, Place, Problem, Value};
use crate::text::Lang;

pub const MR: NameId = 0;
pub const PR: NameId = 1;
const DEVICE: NameId = 2;
const FAILED: NameId = 3;
pub const CELL: NameId = 4;
pub const CREATED: NameId = 5;
pub const PIXEL: NameId = 6;
pub const SHOWN: NameId = 7;
pub const MM: NameId = 8;
pub const AM: NameId = 9;
pub const OM: NameId = 10;
pub const CUR_MR: NameId = 11;
pub const ACC: NameId = 12;
pub const CUR_PR: NameId = 13;
pub const PORT: NameId = 14;
pub const PC: NameId = 15;
pub const CEM_POS: NameId = 16;
const SCREEN_W: NameId = 17;
const SCREEN_H: NameId = 18;
const SCREEN_X: NameId = 19;
const SCREEN_Y: NameId = 20;
const FRAMES: NameId = 21;

/// In the order of their ids. Those before `cur_mr` have cells.
const NAMES: [&str; 22] = [
    "mr", "pr", "device", "failed", "cell", "created", "pixel", "shown", "mm", "am", "om", "cur_mr", "acc",
    "cur_pr", "port", "pc", "cem_pos", "screen_w", "screen_h", "screen_x", "screen_y", "frames",
];

pub fn names() -> Vec<Name> {
    (0..)
        .zip(NAMES)
        .map(|(id, text)| if id < CUR_MR { Name::cells(text, id) } else { Name::single(text, id) })
        .collect()
}

fn index_below(length: usize, place: Place) -> Result<usize, Problem> {
    let (name, index) = (
        NAMES[place.name as usize],
        place.index.ok_or_else(|| msg!("set-one-cell", name = NAMES[place.name as usize]))?,
    );
    usize::try_from(index)
        .ok()
        .filter(|&index| index < length)
        .ok_or_else(|| msg!("no-such-cell", name = name, index = index, length = length).into())
}

/// One of `length` items, or the first `listed` of them.
fn items<T: Into<Value>>(
    place: Place,
    length: usize,
    listed: impl FnOnce() -> usize,
    item: impl Fn(usize) -> T,
) -> Result<Value, Problem> {
    const MOST_LISTED: usize = 1 << 21;
    if place.index.is_some() {
        return Ok(item(index_below(length, place)?).into());
    }
    match listed() {
        listed @ ..=MOST_LISTED => Ok(Value::list((0..listed).map(item))),
        _ => Err(msg!("name-a-range", name = NAMES[place.name as usize]).into()),
    }
}

fn read_cem(cem: &Cem, place: Place) -> Result<Value, Problem> {
    // These lists grow and shrink, and an item can be watched before it is there.
    let growing = |items: Result<Value, Problem>| {
        if place.index.is_some() { Ok(items.unwrap_or_default()) } else { items }
    };
    match place.name {
        CELL => items(place, cem.length(), || cem.used(), |index| cem.get(cem.spot(index))),
        CREATED => items(place, cem.length(), || cem.used(), |index| cem.is_created(cem.spot(index))),
        MM => items(
            place,
            cem.length() - cem.created_count(),
            || cem.used() - cem.created_count(),
            |index| cem.main.get(index),
        ),
        AM => growing(items(
            place,
            cem.created_count(),
            || cem.created_count(),
            |index| cem.created_value(index),
        )),
        OM => {
            let order = cem.order();
            growing(items(place, order.len(), || order.len(), |index| order[index]))
        }
        _ => Ok(cem.position.index().into()),
    }
}

fn read_screen(screen: &Screen, place: Place) -> Result<Value, Problem> {
    let (area, pixels) =
        (screen.width * screen.height, if place.name == PIXEL { &screen.buffer } else { &screen.shown });
    Ok(match place.name {
        PIXEL | SHOWN => return items(place, area, || area, |index| u32::from_be_bytes(pixels.get(index).0)),
        SCREEN_W => screen.width.into(),
        SCREEN_H => screen.height.into(),
        SCREEN_X => screen.x.into(),
        SCREEN_Y => screen.y.into(),
        _ => screen.frames.into(),
    })
}

fn dump_slot(slot: &Slot) -> Vec<(&'static str, Value)> {
    let pairs = |pixels: &mut dyn Iterator<Item = (usize, Pixel)>| {
        Value::list(pixels.map(|(index, pixel)| Value::list([index as u32, u32::from_be_bytes(pixel.0)])))
    };
    let mut state = vec![("device", slot.spec.to_string().into()), ("pending", slot.device.pending().into())];
    state.push(("failure", slot.failure.as_ref().map(|failure| failure.in_full.text(Lang::En)).into()));
    state.extend(match &slot.device {
        Device::Com(com) => vec![("position", com.position.into())],
        Device::Cem(cem) => vec![
            ("position", cem.position.index().into()),
            ("mark", cem.mark().into()),
            ("mm", Value::list((0..cem.used() - cem.created_count()).map(|index| cem.main.get(index)))),
            ("am", Value::list((0..cem.created_count()).map(|index| cem.created_value(index)))),
            ("om", Value::list(cem.order())),
        ],
        Device::Terminal(terminal) => vec![("state", terminal.state().into())],
        Device::Screen(screen) => vec![
            ("cursor", Value::list([screen.x, screen.y, screen.channel])),
            ("frames", screen.frames.into()),
            ("buffer", pairs(&mut screen.buffer.filled())),
            ("shown", pairs(&mut screen.shown.filled())),
        ],
    });
    state
}

impl Cpu {
    pub fn screen(&self) -> Option<&Screen> {
        self.slots
            .iter()
            .find_map(|slot| if let Device::Screen(screen) = &slot.device { Some(screen) } else { None })
    }

    /// The places that the step just made has stored into.
    pub fn stored_by(&self, done: Done) -> [Option<Place>; 2] {
        let register = self.current_port_register;
        let is_the_cem = self.seats[usize::from(register)] == self.seats[usize::from(CEM_PR)];
        let place = match (done.opcode, done.took, self.slot(register).map(|slot| &slot.device)) {
            (isa::TEST | isa::READ | isa::TZ.., ..) => {
                return [Some(Place::cell(MR, self.current.into())), Some(Place::whole(ACC))];
            }
            (isa::SET, ..) => return [Some(Place::cell(PR, register.into())), Some(Place::whole(PORT))],
            (_, Some(Took::Stored(index)), Some(Device::Screen(_))) => Some(Place::cell(PIXEL, index as i64)),
            (_, Some(Took::Stored(_) | Took::Created), Some(Device::Cem(cem))) if is_the_cem => {
                Some(Place::cell(CELL, cem.position.index() as i64))
            }
            _ => None,
        };
        [place, None]
    }

    pub fn read_place(&self, place: Place) -> Result<Value, Problem> {
        let (shape, on_port) = (self.program.shape, |port: usize| {
            Some(&self.slots[self.seat_of(u16::try_from(port).ok()?).ok()?])
        });
        let port = Place { index: place.index.map(|index| index.clamp(-1, 1 << 16) & 0x1_FFFF), ..place };
        Ok(match place.name {
            MR => return items(place, shape.registers, || shape.registers, |index| self.registers[index]),
            PR => return items(place, 5, || 5, |index| u32::from(self.port_registers[index])),
            DEVICE => {
                return items(
                    port,
                    usize::MAX,
                    || shape.ports,
                    |port| on_port(port).map(|slot| slot.spec.name()),
                );
            }
            FAILED => {
                return items(
                    port,
                    usize::MAX,
                    || shape.ports,
                    |port| on_port(port).is_some_and(|slot| slot.failure.is_some()),
                );
            }
            CUR_MR => self.current.into(),
            ACC => self.acc().into(),
            CUR_PR => self.current_port_register.into(),
            PORT => u32::from(self.port()).into(),
            PC => self.com().map(|com| com.position).into(),
            PIXEL | SHOWN | SCREEN_W..=FRAMES => {
                return self.screen().map_or(Ok(Value::Null), |screen| read_screen(screen, place));
            }
            _ => return self.cem().map_or(Ok(Value::Null), |cem| read_cem(cem, place)),
        })
    }

    pub fn write_place(&mut self, place: Place, value: &Value) -> Result<(), Problem> {
        let (shape, name) = (self.program.shape, NAMES[place.name as usize]);
        let below = |end: usize| value.integer_in(0..=end as i64 - 1).map(|number| number as usize);
        let absent = || Problem::from(msg!("place-has-no-device", name = name));
        match place.name {
            MR => self.registers[index_below(shape.registers, place)?] = below(256)? as u8,
            ACC => self.registers[usize::from(self.current)] = below(256)? as u8,
            CUR_MR => self.current = below(shape.registers)? as u8,
            PR => self.port_registers[index_below(5, place)?] = below(shape.ports)? as u16,
            PORT => self.port_registers[usize::from(self.current_port_register)] = below(shape.ports)? as u16,
            CUR_PR => self.current_port_register = below(5)? as u8,
            PC => self.move_com(below(self.com().ok_or_else(absent)?.bytes(&self.program.codes).len() + 1)?),
            CELL => {
                let Some(Device::Cem(cem)) = self.device_mut(CEM_PR) else { return Err(absent()) };
                cem.put(cem.spot(index_below(cem.length(), place)?), below(256)? as u8);
            }
            PIXEL => {
                let mut screens = self.slots.iter_mut().filter_map(|slot| {
                    if let Device::Screen(screen) = &mut slot.device { Some(screen) } else { None }
                });
                let screen = screens.next().ok_or_else(absent)?;
                let (index, colour) = (
                    index_below(screen.width * screen.height, place)?,
                    value.integer_in(0..=u32::MAX.into())?,
                );
                *screen.buffer.at(index) = Pixel((colour as u32).to_be_bytes());
            }
            _ => return Err(Problem::hinted(msg!("only-read", name = name))),
        }
        self.find_seats();
        Ok(())
    }

    pub fn everything(&self) -> Vec<(String, Value)> {
        let named = |id: NameId| {
            (NAMES[id as usize].to_owned(), self.read_place(Place::whole(id)).unwrap_or_default())
        };
        let slots = self
            .slots
            .iter()
            .map(|slot| ("port", slot))
            .chain(self.aside.iter().map(|slot| ("unplugged", slot)));
        let devices = slots.flat_map(|(place, slot)| {
            dump_slot(slot)
                .into_iter()
                .map(move |(key, value)| (format!("{place}{}.{key}", slot.port), value))
        });
        [MR, CUR_MR, PR, CUR_PR, PC].map(named).into_iter().chain(devices).collect()
    }
}
