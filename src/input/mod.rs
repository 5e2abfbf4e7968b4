//! From options, files and typed notation to the model's types.

mod alphabet;
pub mod coded;
mod file;
mod list;
mod message;
mod number;
mod option;
mod probabilities;
mod settings;
mod source;
pub mod standard;
mod text_file;

pub use alphabet::read_alphabet;
pub use list::unquote;
pub use number::parse_number;
pub(crate) use option::choice;
pub use option::{Choice, Kind, OptionSpec};
pub use settings::Settings;
pub use source::{SourceInput, describe_source, read_source};
