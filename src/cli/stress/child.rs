//! Runs the tested program once. It may hang, print without end, ignore its input, or start other processes.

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

/// This many bytes are kept from the start of each output stream, and as many from its end.
const KEPT_BYTES: usize = 4096;
/// A program that writes more than this to standard output is killed. Standard error has no limit, as on a judge.
const MAX_OUTPUT_BYTES: usize = 1 << 20;
const FIRST_PAUSE: Duration = Duration::from_micros(20);
const MAX_PAUSE: Duration = Duration::from_millis(10);
/// How long to wait for the remaining output after the program exits. On a busy machine the reader thread may be late,
/// and a short wait would make a right program seem to print nothing.
const DRAIN_TIMEOUT: Duration = Duration::from_secs(10);

enum StopReason {
    Exited(ExitStatus),
    TooMuchOutput,
    TimedOut,
    Interrupted,
}

/// Returns `None` if `is_interrupted` was set. The program and its child processes are always killed on return.
pub fn run(
    command: &[OsString],
    input: &str,
    time_limit: Duration,
    is_interrupted: &AtomicBool,
) -> io::Result<Option<Run>> {
    let mut processes = ProcessTree::start(command)?;
    let (open, all_closed) = mpsc::channel();
    let output = Capture::start(processes.0.stdout().take(), open.clone())?;
    let errors = Capture::start(processes.0.stderr().take(), open)?;
    if let Some(mut pipe) = processes.0.stdin().take() {
        let input = input.to_owned();
        // The program may exit without reading all its input, so a failed write is ignored.
        thread::Builder::new().spawn(move || pipe.write_all(input.as_bytes()))?;
    }
    let reason = processes.wait(time_limit, &all_closed, &output, is_interrupted)?;
    drop(processes);
    let _ = all_closed.recv_timeout(DRAIN_TIMEOUT);
    let reply = match reason {
        StopReason::Interrupted => return Ok(None),
        StopReason::TimedOut => Reply::TimedOut,
        StopReason::Exited(status) if !status.success() => Reply::Crashed(status.to_string()),
        StopReason::Exited(_) => Reply::from_output(&output.text()),
        StopReason::TooMuchOutput => Reply::Unreadable(output.text()),
    };
    Ok(Some(Run { reply, standard_error: errors.text() }))
}

/// A process and its descendants, which are killed when this is dropped.
struct ProcessTree(Box<dyn ChildWrapper>);

impl ProcessTree {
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

    /// The standard library cannot wait for a process with a timeout. A program's pipes nearly always close when it
    /// exits, so this waits for the pipes, and polls the process every few milliseconds.
    fn wait(
        &mut self,
        time_limit: Duration,
        all_closed: &Receiver<()>,
        output: &Capture,
        is_interrupted: &AtomicBool,
    ) -> io::Result<StopReason> {
        let (start, mut pause) = (Instant::now(), FIRST_PAUSE);
        loop {
            let is_closed = all_closed.recv_timeout(MAX_PAUSE) == Err(RecvTimeoutError::Disconnected);
            if is_interrupted.load(Ordering::Relaxed) {
                return Ok(StopReason::Interrupted);
            } else if output.kept().length > MAX_OUTPUT_BYTES {
                return Ok(StopReason::TooMuchOutput);
            } else if let Some(status) = self.0.inner_mut().try_wait()? {
                return Ok(StopReason::Exited(status));
            } else if start.elapsed() > time_limit {
                return Ok(StopReason::TimedOut);
            } else if is_closed {
                thread::sleep(pause);
                pause = MAX_PAUSE.min(2 * pause);
            }
        }
    }
}

impl Drop for ProcessTree {
    /// These calls fail if the processes have already exited, which is fine.
    fn drop(&mut self) {
        let _ = self.0.start_kill();
        let _ = self.0.inner_mut().kill();
    }
}

/// An output stream. It is read by its own thread, so that a full pipe never blocks the program.
#[derive(Clone, Default)]
struct Capture(Arc<Mutex<Kept>>);

#[derive(Default)]
struct Kept {
    bytes: Vec<u8>,
    /// The total number of bytes written, including those that were not kept.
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
