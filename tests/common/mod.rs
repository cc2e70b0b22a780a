//! Drives the real binary in a pseudo-terminal. The benchmarks use it too.
#![allow(dead_code, clippy::unwrap_used)] // Each user takes a different part of it.

pub mod folder;

use std::io::{Read, Write};
use std::path::Path;
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

/// Only ever waited out by a test that fails.
const PATIENCE: Duration = Duration::from_secs(30);

pub struct Pty {
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    child: Box<dyn Child + Send + Sync>,
    chunks: Receiver<Vec<u8>>,
    terminal: vt100::Parser,
    first_modes: String,
    /// Every byte that the program has written.
    pub transcript: Vec<u8>,
}

fn size(columns: u16, rows: u16) -> PtySize {
    PtySize { rows, cols: columns, pixel_width: 0, pixel_height: 0 }
}

/// The line discipline: raw or cooked, echo and so on.
fn modes(_master: &dyn MasterPty) -> String {
    #[cfg(unix)]
    return format!("{:?}", _master.get_termios());
    #[cfg(not(unix))]
    String::new()
}

impl Pty {
    /// Starts tapescope in `folder`, which is its home as well.
    pub fn start(folder: &Path, arguments: &[&str]) -> Self {
        let pair = native_pty_system().openpty(size(100, 30)).unwrap();
        let mut command = CommandBuilder::new(env!("CARGO_BIN_EXE_tapescope"));
        command.args(arguments);
        command.cwd(folder);
        command.env_clear();
        command.env("HOME", folder);
        command.env("TAPESCOPE_HOME", folder.join(".store"));
        command.env("TERM", "xterm-256color");
        command.env("LANG", "en_US.UTF-8");
        let first_modes = modes(&*pair.master);
        let child = pair.slave.spawn_command(command).unwrap();
        let (mut reader, (sender, chunks)) = (pair.master.try_clone_reader().unwrap(), mpsc::channel());
        std::thread::spawn(move || {
            let mut buffer = vec![0; 1 << 16];
            while let Ok(length @ 1..) = reader.read(&mut buffer) {
                let _ = sender.send(buffer[..length].to_vec());
            }
        });
        let (keyboard, terminal) = (
            pair.master.take_writer().unwrap(),
            vt100::Parser::new(30.try_into().unwrap(), 100.try_into().unwrap(), 0),
        );
        Self { master: pair.master, keyboard, child, chunks, terminal, first_modes, transcript: Vec::new() }
    }

    pub fn send(&mut self, keys: &str) -> &mut Self {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self.keyboard.flush().unwrap();
        self
    }

    pub fn resize(&mut self, columns: u16, rows: u16) -> &mut Self {
        self.terminal.screen_mut().set_size(rows.try_into().unwrap(), columns.try_into().unwrap());
        self.master.resize(size(columns, rows)).unwrap();
        self
    }

    pub fn screen(&self) -> &vt100::Screen {
        self.terminal.screen()
    }

    pub fn pid(&self) -> u32 {
        self.child.process_id().unwrap()
    }

    pub fn signal(&mut self, name: &str) -> &mut Self {
        let kill = format!("kill -{name} {}", self.pid());
        assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
        self
    }

    #[track_caller]
    pub fn until(&mut self, what: &str, mut holds: impl FnMut(&mut Self) -> bool) -> &mut Self {
        let deadline = Instant::now() + PATIENCE;
        while !holds(self) {
            assert!(Instant::now() < deadline, "never saw {what}:\n{}", self.screen().contents());
            match self.chunks.recv_timeout(Duration::from_millis(5)) {
                Ok(chunk) => {
                    self.terminal.process(&chunk);
                    self.transcript.extend(chunk);
                }
                Err(mpsc::RecvTimeoutError::Disconnected) => std::thread::sleep(Duration::from_millis(5)),
                Err(mpsc::RecvTimeoutError::Timeout) => {}
            }
        }
        self
    }

    #[track_caller]
    pub fn expect(&mut self, text: &str) -> &mut Self {
        self.until(text, |pty| pty.screen().contents().contains(text))
    }

    /// Every mode is as the shell left it.
    #[track_caller]
    pub fn expect_restored(&mut self) -> &mut Self {
        self.until("the terminal restored", |pty| {
            let screen = pty.screen();
            !screen.alternate_screen()
                && !screen.hide_cursor()
                && !screen.bracketed_paste()
                && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
                && modes(&*pty.master) == pty.first_modes
        })
    }

    #[track_caller]
    pub fn exit_code(&mut self) -> u32 {
        self.until("the process end", |pty| pty.child.try_wait().unwrap().is_some());
        self.child.wait().unwrap().exit_code()
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        let _ = self.child.kill();
    }
}
