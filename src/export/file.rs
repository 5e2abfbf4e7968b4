//! Writing a file whole or not at all, and never over another unasked.

use std::fs;
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::Path;

use super::Failure;
use crate::error::{Error, Result, error};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum IfExists {
    Refuse,
    Replace,
}

/// Fails now if writing to `path` would be refused later, so that no work is wasted.
pub fn check_free(path: &str, if_exists: IfExists) -> Result<()> {
    match fs::metadata(path) {
        Ok(about) if about.is_dir() => Err(unwritable(path, &ErrorKind::IsADirectory.into())),
        Ok(about) if about.is_file() && if_exists == IfExists::Refuse => {
            Err(unwritable(path, &ErrorKind::AlreadyExists.into()))
        }
        _ => Ok(()),
    }
}

/// Lets `fill` write to a file beside `path`, which takes its name only when it is complete.
pub fn write(
    path: &str,
    if_exists: IfExists,
    fill: impl FnOnce(&mut dyn Write) -> Result<(), Failure>,
) -> Result<()> {
    check_free(path, if_exists)?;
    let fill_file = |file: &fs::File| -> Result<(), Failure> {
        let mut out = BufWriter::new(file);
        fill(&mut out)?;
        Ok(out.flush()?)
    };
    let attempt = || -> Result<(), Failure> {
        let existing = fs::metadata(path).ok();
        // A device or a pipe is written to, not replaced.
        if existing.as_ref().is_some_and(|about| !about.is_file()) {
            return fill_file(&fs::OpenOptions::new().write(true).open(path)?);
        }
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let folder =
            target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        // Made as any new file is, so that it does not keep a temporary file's private permissions.
        let draft = tempfile::Builder::new().make_in(folder, |draft| fs::File::create_new(draft))?;
        if let Some(about) = existing {
            draft.as_file().set_permissions(about.permissions())?;
        }
        fill_file(draft.as_file())?;
        let kept = if if_exists == IfExists::Replace {
            draft.persist(target)
        } else {
            draft.persist_noclobber(target)
        };
        Ok(kept.map(drop).map_err(|failed| failed.error)?)
    };
    attempt().map_err(|failure| match failure {
        Failure::Refused(error) => error,
        Failure::Io(cause) => unwritable(path, &cause),
    })
}

pub fn unwritable(path: &str, cause: &io::Error) -> Error {
    match cause.kind() {
        ErrorKind::AlreadyExists => {
            error!("{path} already exists"; "Choose another name, or add --force to replace it.")
        }
        ErrorKind::NotFound => error!("cannot write {path}: its folder does not exist"),
        ErrorKind::IsADirectory => error!("cannot write {path}: it is a folder"; "Name a file inside it."),
        kind => error!("cannot write {path}: {kind}"),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_failed_write_leaves_the_old_file_and_nothing_else() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("out").to_str().unwrap().to_owned();
        fs::write(&path, "old").unwrap();
        let failed = write(&path, IfExists::Replace, |out| {
            out.write_all(b"half")?;
            Err(error!("broken").into())
        });
        assert_eq!(failed.unwrap_err().to_string(), "broken");
        assert_eq!(fs::read_to_string(&path).unwrap(), "old");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 1);
    }
}
