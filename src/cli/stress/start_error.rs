//! Explains why a program cannot be started.

use crate::exit::Failure;
use std::fs::File;
use std::io::{self, ErrorKind, Read};
use std::path::Path;

/// Refuses a script whose `#!` line ends in CRLF. This is checked beforehand, because `#!/usr/bin/env python3` with
/// a carriage return does start, and would then be reported as a crash.
pub fn check_shebang(program: &Path) -> Result<(), Failure> {
    if cfg!(unix) && program.components().count() > 1 && has_crlf_shebang(program) {
        return Err(Failure::Program(format!(
            "cannot run {}: its #! line ends with a carriage return (CRLF), which is taken as part of the \
             interpreter's name. Save the file with LF line endings, or put the interpreter before it.",
            program.display()
        )));
    }
    Ok(())
}

pub fn has_crlf_shebang(program: &Path) -> bool {
    first_line(program).is_some_and(|line| line.starts_with("#!") && line.ends_with('\r'))
}

pub fn explain(program: &Path, error: io::Error) -> Failure {
    let name = program.display().to_string();
    let line = first_line(program);
    let interpreter = line.as_deref().and_then(|line| line.strip_prefix("#!")?.split_whitespace().next());
    let hint = match (error.kind(), interpreter) {
        (ErrorKind::NotFound, _) if program.is_file() && program.components().count() == 1 => {
            format!("For the file in this folder, write ./{name}")
        }
        (ErrorKind::NotFound, Some(interpreter)) => {
            format!("Its #! line names {interpreter}, which does not exist.")
        }
        (ErrorKind::NotFound, None) if name.contains(' ') && !program.exists() => {
            format!("If this is a command with arguments, leave out the quotes: sealift stress {name}")
        }
        (ErrorKind::PermissionDenied, Some(_)) => format!("Make it executable with chmod +x {name}"),
        (_, None) if line.is_some() => {
            "It is a text file with no #! line. Add one, such as #!/usr/bin/env python3, \
                                        and make the file executable, or put its interpreter before it."
                .to_owned()
        }
        _ => return Failure::Io(format!("run {name}"), error),
    };
    Failure::Program(format!("cannot run {name}: {error}\n{hint}"))
}

/// Returns `None` unless `program` is a text file.
pub fn first_line(program: &Path) -> Option<String> {
    let mut start = Vec::new();
    // Opening a named pipe would block, so anything but a regular file is left alone.
    File::open(Some(program).filter(|path| path.is_file())?).ok()?.take(512).read_to_end(&mut start).ok()?;
    let text = String::from_utf8_lossy(&start);
    (!text.contains('\0')).then(|| text.split('\n').next().unwrap_or_default().to_owned())
}
