//! `plug` and `unplug`, while the program runs.

use super::CATALOGUE;
use super::cpu::{Cpu, Slot};
use super::devices::Spec;
use super::wiring::port_number;
use crate::machine::Problem;

impl Cpu {
    pub fn unplug(&mut self, port: &str) -> Result<(), Problem> {
        let port = port_number(port, self.program.shape.ports)?;
        let seat = self.seat_of(port).map_err(|_| msg!("port-is-empty", port = u32::from(port)))?;
        self.aside.retain(|slot| slot.port != port);
        self.aside.push(self.slots.remove(seat));
        self.find_seats();
        Ok(())
    }

    pub fn plug(&mut self, port: &str, device: &str) -> Result<(), Problem> {
        let port = port_number(port, self.program.shape.ports)?;
        let Err(seat) = self.seat_of(port) else {
            return Err(Problem::hinted(msg!("port-is-taken", port = u32::from(port))));
        };
        let from =
            device.strip_prefix('@').map(|from| port_number(from, self.program.shape.ports)).transpose()?;
        let slot = match from {
            Some(from) => self
                .aside
                .iter()
                .find(|slot| slot.port == from)
                .cloned()
                .ok_or_else(|| msg!("nothing-aside", port = u32::from(from)))?,
            None => Slot::new(port, Spec::parse(device, self.program.end_of_input, |_| {})?),
        };
        if matches!(slot.spec, Spec::Screen { .. }) && self.screen().is_some() {
            return Err(msg!("second-screen").into());
        }
        self.aside.retain(|slot| Some(slot.port) != from);
        self.slots.insert(seat, Slot { port, ..slot });
        self.find_seats();
        Ok(())
    }
}
