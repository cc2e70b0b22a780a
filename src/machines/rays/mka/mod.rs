//! The machine by commands: one step is one command of SI.

mod contract;
pub mod engine;
pub mod explain;
mod fast;
pub mod ray;
pub mod views;

use std::rc::Rc;

use super::program::RayKind;
use super::{CATALOGUE, TAIL, setup};
use crate::machine::Load;
use crate::text::excerpt;

pub fn load(load: &mut Load<'_>) -> Option<engine::Engine> {
    let mut engine = engine::Engine::new(Rc::new(setup::program(&Rc::clone(&load.source), load)?));
    for (name, text) in load.family(&TAIL) {
        let problem = match engine.program.find(name) {
            Some(ray) if engine.program.rays[ray].kind != RayKind::Own => msg!("read-only", name = name),
            Some(ray) if ray == engine.program.output => msg!("endless-output", name = name),
            Some(ray) if !text.is_empty() => {
                engine.tails.push((ray, text.chars().collect()));
                continue;
            }
            _ => msg!("bad-tail", name = excerpt(name)),
        };
        load.diagnostics.error(None, problem);
    }
    Some(engine)
}
