//! Writing a file whole or not at all, and never over another unasked.

use std::fs::{self, File};
use std::io::{self, BufWriter, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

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

/// A file beside the one that is wanted, which takes that one's name only when it is kept.
pub struct Draft {
    file: NamedTempFile,
    target: PathBuf,
    if_exists: IfExists,
}

impl Draft {
    pub fn new(path: &str, if_exists: IfExists) -> io::Result<Self> {
        let target = fs::canonicalize(path).unwrap_or_else(|_| path.into());
        let folder =
            target.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        // Made as any new file is, so that it does not keep a temporary file's private permissions.
        let file = tempfile::Builder::new().make_in(folder, |draft| File::create_new(draft))?;
        if let Ok(about) = fs::metadata(&target) {
            file.as_file().set_permissions(about.permissions())?;
        }
        Ok(Self { file, target, if_exists })
    }

    pub fn file(&self) -> io::Result<File> {
        self.file.as_file().try_clone()
    }

    pub fn keep(self) -> io::Result<()> {
        let kept = if self.if_exists == IfExists::Replace {
            self.file.persist(self.target)
        } else {
            self.file.persist_noclobber(self.target)
        };
        kept.map(drop).map_err(|failed| failed.error)
    }
}

/// Lets `fill` write a draft of `path`, and keeps that only if all goes well.
pub fn write(
    path: &str,
    if_exists: IfExists,
    fill: impl FnOnce(&mut dyn Write) -> Result<(), Failure>,
) -> Result<()> {
    check_free(path, if_exists)?;
    let attempt = || -> Result<(), Failure> {
        // A device or a pipe is written to, not replaced.
        let is_device = fs::metadata(path).is_ok_and(|about| !about.is_file());
        let draft = (!is_device).then(|| Draft::new(path, if_exists)).transpose()?;
        let mut out = BufWriter::new(
            draft.as_ref().map_or_else(|| File::options().write(true).open(path), Draft::file)?,
        );
        fill(&mut out)?;
        out.flush()?;
        Ok(draft.map_or(Ok(()), Draft::keep)?)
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
        _ => error!("cannot write {path}: {cause}"),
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
