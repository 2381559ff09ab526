//! Reads an output stream of the tested program in a thread, so that a full pipe never blocks the program.

use std::io::{self, PipeReader, Read};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};
use std::sync::mpsc::Sender;
use std::thread::{self, JoinHandle};

/// This many bytes are kept from the start of the stream, and as many from its end.
const KEPT_BYTES: usize = 4096;
/// No pipe holds more than this, so anything further was written after the program ended.
const MAX_PIPE_BYTES: usize = 1 << 20;

pub struct Capture {
    progress: Arc<Progress>,
    reader: JoinHandle<Vec<u8>>,
}

#[derive(Default)]
struct Progress {
    /// The total number of bytes read, including those that were not kept.
    length: AtomicUsize,
    has_program_ended: AtomicBool,
}

impl Capture {
    /// `open` is dropped when the pipe closes.
    pub fn start(pipe: PipeReader, open: Sender<()>) -> io::Result<Self> {
        let progress = Arc::<Progress>::default();
        let shared = progress.clone();
        let reader = thread::Builder::new().spawn(move || {
            let _open = open;
            read_ends(pipe, &shared)
        })?;
        Ok(Self { progress, reader })
    }

    pub fn length(&self) -> usize {
        self.progress.length.load(Ordering::Relaxed)
    }

    /// Returns what the program wrote. It must have ended.
    pub fn finish(self) -> String {
        self.progress.has_program_ended.store(true, Ordering::SeqCst);
        let bytes = self.reader.join().unwrap_or_default();
        let left_out = self.progress.length.load(Ordering::Relaxed) - bytes.len();
        if left_out == 0 {
            return String::from_utf8_lossy(&bytes).into_owned();
        }
        let (start, end) = bytes.split_at(KEPT_BYTES.min(bytes.len()));
        let [start, end] = [start, end].map(String::from_utf8_lossy);
        format!("{start}\n... {left_out} more bytes ...\n{end}")
    }
}

/// A helper process that left the program's group may hold the pipe open for ever. So this also stops when the
/// program has ended and the pipe is empty.
fn read_ends(mut pipe: PipeReader, progress: &Progress) -> Vec<u8> {
    let (mut kept, mut buffer, mut read_since_end) = (Vec::new(), [0; 16_384], 0);
    while read_since_end <= MAX_PIPE_BYTES {
        // The flag is read before the pipe is checked, or the last output could arrive between the two and be lost.
        let has_ended = progress.has_program_ended.load(Ordering::SeqCst);
        if !wait_until_readable(&pipe, if has_ended { 0 } else { 5 }) {
            if has_ended {
                break;
            }
            continue;
        }
        let count = match pipe.read(&mut buffer) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            Ok(0) | Err(_) => break,
            Ok(count) => count,
        };
        progress.length.fetch_add(count, Ordering::Relaxed);
        read_since_end += if has_ended { count } else { 0 };
        kept.extend_from_slice(&buffer[..count]);
        if kept.len() > 2 * KEPT_BYTES {
            kept.drain(KEPT_BYTES..kept.len() - KEPT_BYTES);
        }
    }
    kept
}

#[cfg(unix)]
fn wait_until_readable(pipe: &PipeReader, milliseconds: u8) -> bool {
    use nix::poll::{PollFd, PollFlags, poll};
    use std::os::fd::AsFd;
    loop {
        match poll(&mut [PollFd::new(pipe.as_fd(), PollFlags::POLLIN)], milliseconds) {
            Err(nix::errno::Errno::EINTR) => {}
            ready => return ready != Ok(0),
        }
    }
}

/// No process can leave a Windows job, so the pipe always closes and a blocking read is safe.
#[cfg(windows)]
fn wait_until_readable(_pipe: &PipeReader, _milliseconds: u8) -> bool {
    true
}
