//! Pictures for slides: the screen and the diagram as SVG.

mod diagram;
pub mod frame;

use std::path::Path;
use std::time::Instant;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::App;
use super::theme::Depth;
use super::{CATALOGUE, Request};
use crate::debugger::{Diagram, Picture, Stretch, Survey};
use crate::machine::Problem;
use crate::store::Store;
use crate::text::printable;

/// Text that stays text in XML.
fn escaped(text: &str) -> String {
    printable(text)
        .replace(['\u{FFFE}', '\u{FFFF}'], "?")
        .replace('&', "&amp;")
        .replace('<', "&lt;")
        .replace('>', "&gt;")
}

/// What `tapescope export` asks for.
pub struct Order {
    pub picture: Picture,
    pub size: (u16, u16),
    pub commands: Vec<String>,
    pub tape: Option<String>,
}

/// Runs the IDE with no terminal, and gives its picture. It leaves nothing behind in the user's folders.
pub fn headless(request: &Request, order: &Order) -> Result<Vec<u8>, Problem> {
    /// So that an endless program gives a picture too.
    const DEFAULT_STEPS: u64 = 1_000_000_000;
    request.path.iter().try_for_each(|path| {
        crate::files::read_program(path, request.machine.as_deref(), request.encoding).map(drop)
    })?;
    let mut app = App::start(request, Store::of_user().forgetful(), Depth::Full, false)?;
    (app.overlays, app.screen.size) = (Vec::new(), order.size);
    if let Some(error) = app.program.diagnostics.first_error() {
        return Err(error.problem.clone());
    }
    app.settle();
    let is_unexplored = app.program.run.as_ref().is_some_and(|run| run.session.frontier() == 0);
    let whole = (order.picture == Picture::Diagram && order.commands.is_empty() && is_unexplored)
        .then(|| format!("goto {}", request.limits.max_steps.unwrap_or(DEFAULT_STEPS)));
    for line in order.commands.iter().chain(&whole) {
        app.enter(line);
        app.failure.take().map_or(Ok(()), |problem| {
            Err(problem.within(|cause| msg!("in-command", text = crate::text::excerpt(line), cause = cause)))
        })?;
        app.settle();
    }
    if let Some((name, run)) = order.tape.as_ref().zip(app.program.run.as_ref()) {
        let machine = &run.session.present().machine;
        let tapes: Vec<(String, u32)> = machine
            .tapes()
            .into_iter()
            .map(|tape| (crate::machine::Place::whole(tape).spelling(&machine.names()), tape))
            .collect();
        let known = || tapes.iter().map(|(name, _)| name.as_str()).take(20).collect::<Vec<&str>>().join(", ");
        app.pictures.tape = Some(
            tapes
                .iter()
                .find(|(known, _)| known == name)
                .ok_or_else(|| msg!("no-such-tape", name = name, known = known()))?
                .1,
        );
    }
    app.picture(order.picture).map(String::into_bytes)
}

impl App {
    /// Does at once all that would be done between frames.
    pub fn settle(&mut self) {
        loop {
            self.frame();
            if !self.is_busy() && !self.is_surveying() {
                return;
            }
            self.tick(Instant::now());
        }
    }

    fn frame(&mut self) -> Buffer {
        let mut buffer = Buffer::empty(Rect::new(0, 0, self.screen.size.0, self.screen.size.1));
        self.render(&mut buffer);
        buffer
    }

    fn picture(&mut self, picture: Picture) -> Result<String, Problem> {
        if picture == Picture::Screen {
            self.notice = None;
            return Ok(frame::picture(&self.frame()));
        }
        let (tape, (first, last)) =
            (self.drawn_tape().ok_or_else(|| msg!("nothing-to-draw"))?, self.drawn_steps());
        let run = self.program.run.as_mut().ok_or_else(|| msg!("nothing-to-draw"))?;
        let mut survey =
            Survey::new(Stretch::new(first, last, diagram::ROWS), Diagram::new(tape, diagram::COLUMNS));
        while !survey.is_done() {
            survey.advance(&mut run.session);
        }
        let title = format!(
            "{} · {}",
            self.program.document.name,
            crate::machine::Place::whole(tape).spelling(&run.session.present().machine.names())
        );
        Ok(diagram::picture(&survey, &title, self.lang))
    }

    pub fn export(&mut self, picture: Picture, path: &Path) -> Result<(), Problem> {
        let is_svg = |bytes: Vec<u8>| bytes.is_empty() || bytes.starts_with(b"<svg");
        if path.is_file() && !crate::files::read_bytes(path).is_ok_and(is_svg) {
            return Err(msg!("not-a-picture", path = path.display().to_string()).into());
        }
        crate::files::write_bytes(path, self.picture(picture)?.as_bytes())
    }
}
