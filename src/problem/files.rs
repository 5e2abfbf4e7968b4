//! What can be said of a problem's files before it runs, whichever options name them.

use super::Problem;
use crate::error::{Result, Warnings};
use crate::input::standard::FILE;
use crate::input::{Kind, OptionSpec, TextFile, grid};
use crate::kit::Items;

impl Problem {
    /// The options of this stage that name a file, with their paths.
    fn paths(&self) -> impl Iterator<Item = (&OptionSpec, &str)> {
        self.settings.given().filter(|(option, _)| matches!(option.kind, Kind::Path))
    }

    /// Refuses a file that must be text and is not, and tells of each guess at an encoding.
    pub(super) fn vet_text_files(&self, warnings: &mut Warnings) -> Result<()> {
        for stage in self.stages().iter().filter(|stage| !stage.unpacks_file()) {
            // Any file can be a message of symbols, whose reader says how it took it.
            let takes_numbers = (stage.algorithm.flow)(&stage.settings).takes == Some(Items::Integers);
            let needs_text = takes_numbers
                && !stage.settings.file(&FILE)?.is_some_and(|(_, bytes)| grid::is_picture(&bytes));
            for (option, _) in stage.paths().filter(|(option, _)| **option != FILE || needs_text) {
                TextFile::vet(&stage.settings, option, warnings)?;
            }
        }
        Ok(())
    }
}
