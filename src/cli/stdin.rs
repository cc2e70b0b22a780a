//! Standard input and Ctrl+C: a wait for one is ended by the other.

use std::io::{self, BufRead, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::Duration;

use signal_hook::consts::SIGINT;

pub struct Interrupt(Arc<AtomicBool>);

impl Interrupt {
    /// From now on Ctrl+C asks to stop. A second one, before the first is taken, ends the process.
    pub fn catch() -> Self {
        let asked = Arc::new(AtomicBool::new(false));
        // If the handlers cannot be set, Ctrl+C just ends the process as usual.
        let _ = signal_hook::flag::register_conditional_shutdown(
            SIGINT,
            super::INTERRUPTED.into(),
            Arc::clone(&asked),
        );
        let _ = signal_hook::flag::register(SIGINT, Arc::clone(&asked));
        Self(asked)
    }

    pub fn take(&self) -> bool {
        self.0.swap(false, Ordering::Relaxed)
    }
}

#[derive(Clone, Copy)]
pub enum Portion {
    Line,
    WhateverIsThere,
}

/// Reads on a thread of its own, and only when asked, so that unread input stays for the next process.
pub struct Stdin {
    requests: Sender<()>,
    replies: Receiver<Vec<u8>>,
}

impl Stdin {
    pub fn by(portion: Portion) -> Self {
        const MOST: u64 = 1 << 20;
        let ((requests, inbox), (outbox, replies)) = (mpsc::channel(), mpsc::channel());
        std::thread::spawn(move || {
            for () in inbox {
                let (mut stdin, mut bytes) = (io::stdin().lock(), Vec::new());
                // An input that cannot be read is one that has ended.
                match portion {
                    Portion::Line => drop((&mut stdin).take(MOST).read_until(b'\n', &mut bytes)),
                    Portion::WhateverIsThere => {
                        bytes.extend(stdin.fill_buf().unwrap_or_default());
                        stdin.consume(bytes.len());
                    }
                }
                if outbox.send(bytes).is_err() {
                    return;
                }
            }
        });
        Self { requests, replies }
    }

    /// The next portion, which is empty at the end; `None` after Ctrl+C.
    pub fn read(&self, interrupt: &Interrupt) -> Option<Vec<u8>> {
        let _ = self.requests.send(());
        loop {
            match self.replies.recv_timeout(Duration::from_millis(50)) {
                Ok(bytes) => return Some(bytes),
                Err(RecvTimeoutError::Disconnected) => return Some(Vec::new()),
                Err(RecvTimeoutError::Timeout) if interrupt.take() => return None,
                Err(RecvTimeoutError::Timeout) => {}
            }
        }
    }
}
