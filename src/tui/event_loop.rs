//! Turns keys, signals and the clock into frames. With nothing to do, it sleeps.

use std::io::{self, BufWriter};
use std::mem::ManuallyDrop;
use std::sync::mpsc::{self, Receiver, Sender};
use std::thread;
use std::time::{Duration, Instant};

use anyhow::Context;
use crossterm::clipboard::CopyToClipboard;
use crossterm::event::{self, Event, MouseEventKind};
use crossterm::terminal::{Clear, ClearType};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;

use super::app::{App, Wish};
use super::terminal::Modes;

/// A run is drawn this often; a key is drawn at once.
const FRAME: Duration = Duration::from_millis(33);

enum Wake {
    Event(Event),
    #[cfg(unix)]
    Suspend,
    /// With this exit code.
    Leave(u8),
}

pub fn run(app: &mut App) -> anyhow::Result<u8> {
    let wakes = listen().context("catching signals")?;
    let modes = Modes::enter().context("setting the terminal's modes")?;
    // Never dropped: that would write to the terminal, and panic if it has been closed.
    let open = || {
        Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(1 << 16, io::stdout())))
            .map(ManuallyDrop::new)
    };
    let mut terminal = open()?;
    let (mut stale, mut drawn_at) = (true, Instant::now());
    loop {
        if std::mem::take(&mut stale) {
            terminal.draw(|frame| app.draw(frame)).context("drawing")?;
            drawn_at = Instant::now();
        }
        let now = Instant::now();
        let first = match app.due_at(now) {
            Some(due) => wakes.recv_timeout(due.saturating_duration_since(now)).ok(),
            None => wakes.recv().ok(),
        };
        // All that has piled up is taken before the next frame, so that a held key never lags.
        let deadline = Instant::now() + FRAME;
        for wake in first
            .into_iter()
            .chain(std::iter::from_fn(|| (Instant::now() < deadline).then(|| wakes.try_recv().ok())?))
        {
            match wake {
                Wake::Event(event) => app.handle(event),
                #[cfg(unix)]
                Wake::Suspend => app.wishes.push(Wish::Suspend),
                Wake::Leave(code) => return Ok(code),
            }
            stale = true;
            // Keys that were typed after a quit must not edit what the user has let go.
            if app.wishes.contains(&Wish::Quit) {
                break;
            }
        }
        for wish in std::mem::take(&mut app.wishes) {
            match wish {
                Wish::Quit => return Ok(0),
                // Where the terminal cannot do it, the copy still serves inside the editor.
                Wish::Copy(text) => {
                    _ = crossterm::execute!(io::stdout(), CopyToClipboard::to_clipboard_from(text))
                }
                Wish::Suspend => {
                    app.put_away();
                    modes.suspend()?;
                    crossterm::execute!(io::stdout(), Clear(ClearType::All))?;
                    terminal = open()?;
                }
            }
        }
        stale |= app.tick(Instant::now())
            && (!(app.is_busy() || app.is_surveying()) || drawn_at.elapsed() >= FRAME);
    }
}

fn listen() -> io::Result<Receiver<Wake>> {
    const HANGUP: u8 = 129;
    let (sender, wakes) = mpsc::channel();
    forward_signals(sender.clone())?;
    thread::spawn(move || {
        loop {
            let wake = match event::read() {
                Ok(Event::Mouse(mouse)) if mouse.kind == MouseEventKind::Moved => continue,
                Ok(event) => Wake::Event(event),
                Err(_) => return drop(sender.send(Wake::Leave(HANGUP))),
            };
            if sender.send(wake).is_err() {
                return;
            }
        }
    });
    Ok(wakes)
}

#[cfg(unix)]
fn forward_signals(sender: Sender<Wake>) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    let mut signals = signal_hook::iterator::Signals::new([SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP])?;
    thread::spawn(move || {
        let wake =
            |signal: i32| if signal == SIGTSTP { Wake::Suspend } else { Wake::Leave(128 + signal as u8) };
        signals.forever().try_for_each(|signal| sender.send(wake(signal)))
    });
    Ok(())
}

#[cfg(not(unix))]
fn forward_signals(_sender: Sender<Wake>) -> io::Result<()> {
    Ok(())
}
