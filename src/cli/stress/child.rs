//! One run of someone's program, which may hang, flood its output, never read, or start others.

use process_wrap::std::{ChildWrapper, CommandWrap};
use sealift::internal::{Reply, Run};
use std::ffi::OsString;
use std::io::{self, Read, Write};
use std::process::{ExitStatus, Stdio};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread;
use std::time::{Duration, Instant};

/// So much is kept of the start of each output, and as much of its end.
const KEPT_BYTES: usize = 4096;
/// More than this on standard output is a flood. A judge ignores standard error, and so does this limit.
const FLOOD_BYTES: usize = 1 << 20;
const FIRST_PAUSE: Duration = Duration::from_micros(20);
const LONGEST_PAUSE: Duration = Duration::from_millis(10);
/// The wait for the last of the output. It is long, since on a busy machine a reader may not run for a while,
/// and a right program would seem to print nothing. Only a process that left the program's group uses it up.
const DRAINING: Duration = Duration::from_secs(10);

enum Ending {
    Exited(ExitStatus),
    Flooded,
    TimedOut,
    Interrupted,
}

/// `None` if `is_interrupted` was set. However it ends, the program and all that it started are gone.
pub fn run(
    command: &[OsString],
    input: &str,
    time_limit: Duration,
    is_interrupted: &AtomicBool,
) -> io::Result<Option<Run>> {
    let mut group = Group::start(command)?;
    let (open, all_closed) = mpsc::channel();
    let output = Capture::start(group.0.stdout().take(), open.clone())?;
    let errors = Capture::start(group.0.stderr().take(), open)?;
    if let Some(mut pipe) = group.0.stdin().take() {
        let input = input.to_owned();
        // A program need not read it all, so a failure to write is none of ours.
        thread::Builder::new().spawn(move || pipe.write_all(input.as_bytes()))?;
    }
    let ending = group.wait(time_limit, &all_closed, &output, is_interrupted)?;
    drop(group);
    let _ = all_closed.recv_timeout(DRAINING);
    let reply = match ending {
        Ending::Interrupted => return Ok(None),
        Ending::TimedOut => Reply::TimedOut,
        Ending::Exited(status) if !status.success() => Reply::Crashed(status.to_string()),
        Ending::Exited(_) => Reply::from_output(&output.text()),
        Ending::Flooded => Reply::Unreadable(output.text()),
    };
    Ok(Some(Run { reply, standard_error: errors.text() }))
}

/// A process with all that it starts, which end when this is dropped.
struct Group(Box<dyn ChildWrapper>);

impl Group {
    fn start(words: &[OsString]) -> io::Result<Self> {
        let mut command = CommandWrap::with_new(&words[0], |command| {
            command.args(&words[1..]).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
        });
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject);
        command.spawn().map(Self)
    }

    /// The standard library cannot wait for a process with a time limit. But a program's outputs nearly always
    /// close as it exits, so this waits for that, and looks up now and then.
    fn wait(
        &mut self,
        time_limit: Duration,
        all_closed: &Receiver<()>,
        output: &Capture,
        is_interrupted: &AtomicBool,
    ) -> io::Result<Ending> {
        let (start, mut pause) = (Instant::now(), FIRST_PAUSE);
        loop {
            let is_closed = all_closed.recv_timeout(LONGEST_PAUSE) == Err(RecvTimeoutError::Disconnected);
            if is_interrupted.load(Ordering::Relaxed) {
                return Ok(Ending::Interrupted);
            } else if output.kept().length > FLOOD_BYTES {
                return Ok(Ending::Flooded);
            } else if let Some(status) = self.0.inner_mut().try_wait()? {
                return Ok(Ending::Exited(status));
            } else if start.elapsed() > time_limit {
                return Ok(Ending::TimedOut);
            } else if is_closed {
                thread::sleep(pause);
                pause = LONGEST_PAUSE.min(2 * pause);
            }
        }
    }
}

impl Drop for Group {
    /// Each step fails where there is nothing left to end.
    fn drop(&mut self) {
        let _ = self.0.start_kill();
        let _ = self.0.inner_mut().kill();
    }
}

/// An output, read by a thread of its own so that a full pipe never blocks the program.
#[derive(Clone, Default)]
struct Capture(Arc<Mutex<Kept>>);

#[derive(Default)]
struct Kept {
    bytes: Vec<u8>,
    /// Of all that was written.
    length: usize,
}

impl Capture {
    /// `open` is dropped when the pipe closes.
    fn start(pipe: Option<impl Read + Send + 'static>, open: Sender<()>) -> io::Result<Self> {
        let capture = Self::default();
        if let Some(mut pipe) = pipe {
            let mut sink = capture.clone();
            thread::Builder::new().spawn(move || {
                let _ = io::copy(&mut pipe, &mut sink);
                drop(open);
            })?;
        }
        Ok(capture)
    }

    fn kept(&self) -> MutexGuard<'_, Kept> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    fn text(&self) -> String {
        let Kept { bytes, length } = &*self.kept();
        if *length == bytes.len() {
            return String::from_utf8_lossy(bytes).into_owned();
        }
        let [start, end] = [&bytes[..KEPT_BYTES], &bytes[KEPT_BYTES..]].map(String::from_utf8_lossy);
        format!("{start}\n... {} more bytes ...\n{end}", length - bytes.len())
    }
}

impl Write for Capture {
    fn write(&mut self, chunk: &[u8]) -> io::Result<usize> {
        let Kept { bytes, length } = &mut *self.kept();
        *length = length.saturating_add(chunk.len());
        bytes.extend_from_slice(chunk);
        if bytes.len() > 2 * KEPT_BYTES {
            bytes.drain(KEPT_BYTES..bytes.len() - KEPT_BYTES);
        }
        Ok(chunk.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
