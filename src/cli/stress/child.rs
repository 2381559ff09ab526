//! Runs the tested program once. It may hang, print without end, ignore its input, or start other processes.

use super::capture::Capture;
use super::signals::Signals;
use process_wrap::std::{ChildWrapper, CommandWrap};
use sealift::internal::{Reply, Run};
use std::ffi::OsString;
use std::io::{self, PipeReader, PipeWriter, Read, Write};
use std::process::ExitStatus;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError};
use std::thread;
use std::time::{Duration, Instant};

/// Judges usually let the stack grow to the memory limit, where a shell allows only 8 MB.
pub const STACK_BYTES: u64 = 256 << 20;
/// A program that writes more than this to standard output is killed. Standard error has no limit, as on a judge.
const MAX_OUTPUT_BYTES: usize = 1 << 20;
const FIRST_PAUSE: Duration = Duration::from_micros(20);
const MAX_PAUSE: Duration = Duration::from_millis(10);

enum StopReason {
    Exited(ExitStatus),
    TooMuchOutput,
    TimedOut,
    Interrupted,
}

/// Raises Sealift's own stack limit as far as the system allows, because the programs that it starts inherit it.
/// On Windows the size of the stack is set when a program is linked.
pub fn allow_large_stack() {
    #[cfg(unix)]
    {
        use nix::sys::resource::{Resource::RLIMIT_STACK, getrlimit, setrlimit};
        if let Ok((soft, hard)) = getrlimit(RLIMIT_STACK) {
            let _ = setrlimit(RLIMIT_STACK, hard.min(soft.max(STACK_BYTES as _)), hard);
        }
    }
}

/// Returns `None` if Sealift was interrupted. The program and its child processes are always killed on return.
pub fn run(
    command: &[OsString],
    input: &str,
    time_limit: Duration,
    signals: &Signals,
) -> io::Result<Option<Run>> {
    let (unread, mut input_pipe) = io::pipe()?;
    let ((output, stdout), (errors, stderr)) = (io::pipe()?, io::pipe()?);
    let mut processes = ProcessTree::start(command, unread.try_clone()?, stdout, stderr)?;
    let (open, all_closed) = mpsc::channel();
    let (output, errors) = (Capture::start(output, open.clone())?, Capture::start(errors, open)?);
    let text = input.to_owned();
    thread::Builder::new().spawn(move || input_pipe.write_all(text.as_bytes()))?;

    let reason = processes.wait(time_limit, &all_closed, &output, signals)?;
    drop(processes);
    // Emptying the pipe shows how much the program left unread, and lets the writing thread finish.
    let has_read_input = drain(unread)? < input.len();
    let (output, standard_error) = (output.finish(), errors.finish());
    let reply = match reason {
        StopReason::Interrupted => return Ok(None),
        StopReason::TimedOut => Reply::TimedOut,
        StopReason::Exited(status) if !status.success() => Reply::Crashed(status.to_string()),
        StopReason::Exited(_) => Reply::from_output(&output),
        StopReason::TooMuchOutput => Reply::Unreadable(output),
    };
    Ok(Some(Run { reply, standard_error, has_read_input }))
}

/// Reads the pipe to its end, and returns the number of bytes.
fn drain(mut pipe: PipeReader) -> io::Result<usize> {
    let mut bytes = Vec::new();
    loop {
        match pipe.read_to_end(&mut bytes) {
            // Some runtimes, such as Node.js, make their standard input non-blocking, which affects this handle too.
            Err(error) if error.kind() == io::ErrorKind::WouldBlock => thread::yield_now(),
            result => return result.map(|_| bytes.len()),
        }
    }
}

/// A process and its descendants, which are killed when this is dropped.
struct ProcessTree(Box<dyn ChildWrapper>);

impl ProcessTree {
    fn start(
        words: &[OsString],
        stdin: PipeReader,
        stdout: PipeWriter,
        stderr: PipeWriter,
    ) -> io::Result<Self> {
        let mut command = CommandWrap::with_new(&words[0], |command| {
            command.args(&words[1..]).stdin(stdin).stdout(stdout).stderr(stderr);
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
        signals: &Signals,
    ) -> io::Result<StopReason> {
        let (mut start, mut pause) = (Instant::now(), FIRST_PAUSE);
        loop {
            let is_closed = all_closed.recv_timeout(MAX_PAUSE) == Err(RecvTimeoutError::Disconnected);
            let elapsed = start.elapsed();
            if signals.suspend_if_asked(self.0.id()) {
                // The time spent suspended does not count towards the limit.
                start = Instant::now() - elapsed;
            } else if signals.is_interrupted() {
                return Ok(StopReason::Interrupted);
            } else if output.length() > MAX_OUTPUT_BYTES {
                return Ok(StopReason::TooMuchOutput);
            } else if let Some(status) = self.0.inner_mut().try_wait()? {
                return Ok(StopReason::Exited(status));
            } else if elapsed > time_limit {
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
