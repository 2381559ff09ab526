//! The tested program runs in its own process group, which the terminal's signals do not reach. So Sealift catches
//! them, and the loop that waits for the program acts on them.

use signal_hook::consts::signal::*;
use signal_hook::flag;
use std::io;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

#[derive(Default)]
pub struct Signals {
    interrupt: Arc<AtomicBool>,
    /// Set by Ctrl+Z.
    #[cfg(unix)]
    suspend: Arc<AtomicBool>,
}

impl Signals {
    #[cfg(windows)]
    pub fn listen() -> io::Result<Self> {
        let signals = Self::default();
        for signal in [SIGINT, SIGTERM, SIGBREAK] {
            flag::register(signal, signals.interrupt.clone())?;
        }
        Ok(signals)
    }

    #[cfg(unix)]
    pub fn listen() -> io::Result<Self> {
        let signals = Self::default();
        for signal in [SIGINT, SIGTERM, SIGQUIT, SIGHUP, SIGTSTP] {
            // `nohup` works by starting Sealift with SIGHUP ignored, which a handler would undo.
            if signal != SIGHUP || !is_ignored(signal) {
                flag::register(
                    signal,
                    if signal == SIGTSTP { &signals.suspend } else { &signals.interrupt }.clone(),
                )?;
            }
        }
        Ok(signals)
    }

    pub fn is_interrupted(&self) -> bool {
        self.interrupt.load(Ordering::Relaxed)
    }

    /// After Ctrl+Z, this stops the process group `leader` and then Sealift. It returns once both are resumed.
    #[cfg(unix)]
    pub fn suspend_if_asked(&self, leader: u32) -> bool {
        use nix::sys::signal::{Signal, killpg, raise};
        if !self.suspend.swap(false, Ordering::Relaxed) {
            return false;
        }
        // Signalling the group fails if the program has just exited, which is fine.
        let group = nix::unistd::Pid::from_raw(leader as i32);
        let _ = killpg(group, Signal::SIGSTOP);
        let _ = raise(Signal::SIGSTOP);
        let _ = killpg(group, Signal::SIGCONT);
        true
    }

    #[cfg(windows)]
    pub fn suspend_if_asked(&self, _leader: u32) -> bool {
        false
    }
}

#[cfg(unix)]
fn is_ignored(signal: i32) -> bool {
    use nix::libc;
    // SAFETY: `sigaction` is a plain C struct, for which all zeros is valid. With a null new action, the call only
    // writes the current action into it.
    unsafe {
        let mut current: libc::sigaction = std::mem::zeroed();
        libc::sigaction(signal, std::ptr::null(), &mut current) == 0 && current.sa_sigaction == libc::SIG_IGN
    }
}
