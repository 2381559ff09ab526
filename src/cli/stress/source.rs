//! Turns a source file into a command, by compiling it as a judge would or by finding its interpreter.

use super::child::{self, STACK_BYTES};
use super::java::JavaNames;
use super::signals::Signals;
use super::start_error::{first_line, has_crlf_shebang};
use crate::exit::Failure;
use crate::output::print_stderr;
use sealift::internal::{Reply, Run};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::time::Duration;
use std::{env, fs, io};
use tempfile::TempDir;

const COMPILE_TIME_LIMIT: Duration = Duration::from_secs(600);
/// Judges differ in their standard. Some programs need C++20, and a global named `data` or `size` needs C++14.
const CPP_STANDARDS: [&str; 3] = ["-std=gnu++17", "-std=gnu++20", "-std=gnu++14"];

type Command = Vec<OsString>;

macro_rules! command {
    ($($word:expr),*) => { vec![$(OsString::from($word)),*] };
}

/// A command that runs the user's program.
pub struct Executable {
    pub command: Command,
    /// The compiled files are deleted when this is dropped.
    _folder: Option<TempDir>,
}

#[derive(Clone, Copy)]
pub enum Language {
    C,
    Cpp,
    Java,
    Python,
    Rust,
}

impl Language {
    /// The language of a source file, by its extension.
    pub fn of(path: &Path) -> Option<Self> {
        match path.extension()?.to_str()? {
            "c" => Some(Self::C),
            "cpp" | "cc" | "cxx" | "c++" | "C" | "CPP" => Some(Self::Cpp),
            "java" => Some(Self::Java),
            "py" => Some(Self::Python),
            "rs" => Some(Self::Rust),
            _ => None,
        }
    }
}

/// If the first word is a source file, it is replaced by the command that runs it. Other words are kept.
pub fn prepare(words: &[OsString], signals: &Signals) -> Result<Executable, Failure> {
    let source = Path::new(&words[0]);
    let build = match Language::of(source).filter(|_| source.is_file()) {
        Some(Language::C) => Build::c,
        Some(Language::Cpp) => Build::cpp,
        Some(Language::Java) => Build::java,
        Some(Language::Rust) => Build::rust,
        Some(Language::Python) if !is_runnable_script(source) => {
            let names: &[&str] =
                if cfg!(windows) { &["py", "python"] } else { &["python3", "python", "pypy3"] };
            let command = [&[find_tool("PYTHON", names)?], words].concat();
            print_stderr(&format!("Running: {}", shown(&command)));
            return Ok(Executable { command, _folder: None });
        }
        _ => return Ok(Executable { command: words.to_vec(), _folder: None }),
    };
    let folder = TempDir::with_prefix("sealift-")
        .map_err(|error| Failure::Io("create a temporary folder".into(), error))?;
    let mut command = build(&Build { source, folder: folder.path(), signals })?;
    command.extend_from_slice(&words[1..]);
    Ok(Executable { command, _folder: Some(folder) })
}

/// An executable script such as `./mine.py` chooses its own interpreter in its `#!` line.
fn is_runnable_script(path: &Path) -> bool {
    #[cfg(unix)]
    let is_executable = nix::unistd::access(path, nix::unistd::AccessFlags::X_OK).is_ok();
    #[cfg(windows)]
    let is_executable = false;
    let has_shebang = first_line(path).is_some_and(|line| line.starts_with("#!")) && !has_crlf_shebang(path);
    is_executable && has_shebang && path.components().count() > 1
}

struct Build<'a> {
    source: &'a Path,
    folder: &'a Path,
    signals: &'a Signals,
}

impl Build<'_> {
    fn cpp(&self) -> Result<Command, Failure> {
        let compiler = find_tool("CXX", &["g++", "clang++", "c++"])?;
        self.compile(CPP_STANDARDS.map(|standard| self.gcc_command(&compiler, standard)))?;
        Ok(command![self.binary()])
    }

    fn c(&self) -> Result<Command, Failure> {
        self.compile([self.gcc_command(&find_tool("CC", &["gcc", "clang", "cc"])?, "-std=gnu11")])?;
        Ok(command![self.binary()])
    }

    /// Many programs skip their `freopen` calls if `ONLINE_JUDGE` is defined.
    fn gcc_command(&self, compiler: &OsString, standard: &str) -> Command {
        let mut command =
            command![compiler, "-O2", standard, "-DONLINE_JUDGE", self.source, "-o", self.binary(), "-lm"];
        if cfg!(windows) {
            command.push(format!("-Wl,--stack,{STACK_BYTES}").into());
        }
        command
    }

    fn rust(&self) -> Result<Command, Failure> {
        let compiler = find_tool("RUSTC", &["rustc"])?;
        // The crate's name is given, because a file name such as `p3652.v2.rs` is not a valid one.
        self.compile(["--edition=2021", "--edition=2024"].map(|edition| {
            command![&compiler, "-O", edition, "--crate-name=main", self.source, "-o", self.binary()]
        }))?;
        Ok(command![self.binary()])
    }

    fn java(&self) -> Result<Command, Failure> {
        let (compiler, runtime) = (find_tool("JAVAC", &["javac"])?, find_tool("JAVA", &["java"])?);
        let cannot_copy = |error| Failure::Io(format!("copy {}", self.source.display()), error);
        let text = fs::read(self.source).map_err(cannot_copy)?;
        let names = JavaNames::of(&String::from_utf8_lossy(&text));
        // Java requires a file to be named after its public class, which for a judge is `Main` in any file.
        let copy = self.folder.join(format!("{}.java", names.public_class.as_deref().unwrap_or("Main")));
        fs::write(&copy, text.strip_prefix("\u{feff}".as_bytes()).unwrap_or(&text)).map_err(cannot_copy)?;
        self.compile([command![compiler, "-encoding", "UTF-8", "-d", self.folder, copy]])?;
        let stack = format!("-Xss{}m", STACK_BYTES >> 20);
        Ok(command![
            runtime,
            stack,
            "-XX:+UseSerialGC",
            "-DONLINE_JUDGE=true",
            "-cp",
            self.folder,
            names.main_class
        ])
    }

    fn binary(&self) -> PathBuf {
        self.folder.join("program").with_extension(env::consts::EXE_EXTENSION)
    }

    /// Tries the commands in order until one succeeds. If none does, the errors of the first are reported.
    fn compile(&self, commands: impl IntoIterator<Item = Command>) -> Result<(), Failure> {
        let mut first_errors = None;
        for command in commands {
            print_stderr(&format!("Compiling: {}", shown(&command)));
            let run = child::run(&command, "", COMPILE_TIME_LIMIT, self.signals)
                .map_err(|error| Failure::Io(format!("run {}", command[0].display()), error))?;
            let Run { reply, standard_error, .. } = run.ok_or(Failure::Interrupted)?;
            match reply {
                Reply::Crashed(_) => _ = first_errors.get_or_insert(standard_error),
                Reply::TimedOut => return Err(Failure::Io("compile".into(), io::ErrorKind::TimedOut.into())),
                Reply::Answer(_) | Reply::Unreadable(_) => return Ok(()),
            }
        }
        let errors = first_errors.unwrap_or_default().replace("\r\n", "\n");
        Err(Failure::Program(format!("{} does not compile:\n\n{}", self.source.display(), errors.trim_end())))
    }
}

/// Returns the program that the environment `variable` names, or else the first of `names` that is on the PATH.
fn find_tool(variable: &str, names: &[&str]) -> Result<OsString, Failure> {
    let is_on_path = |name: &&&str| {
        let file = format!("{name}{}", env::consts::EXE_SUFFIX);
        env::split_paths(&env::var_os("PATH").unwrap_or_default()).any(|folder| folder.join(&file).is_file())
    };
    let chosen = env::var_os(variable).filter(|name| !name.is_empty());
    chosen.or_else(|| names.iter().find(is_on_path).map(OsString::from)).ok_or_else(|| {
        Failure::Program(format!(
            "cannot find {}. Install it, or set {variable} to its path.",
            names.join(" or ")
        ))
    })
}

fn shown(command: &[OsString]) -> String {
    let quoted = |word: &OsString| match word.to_string_lossy() {
        word if word.contains(' ') => format!("\"{word}\""),
        word => word.into_owned(),
    };
    command.iter().map(quoted).collect::<Vec<_>>().join(" ")
}
