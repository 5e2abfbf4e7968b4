//! The visualizer: a key becomes a command, the command changes the app, and the app is drawn.

mod actions;
mod app;
mod draw;
mod events;
mod field;
mod form;
mod home;
mod keys;
mod layout;
mod line_edit;
mod live;
mod overlay;
mod player;
mod preview;
mod quiz;
mod reruns;
mod review;
mod script;
mod sitting;
mod story;
mod study;
mod terminal;
#[cfg(test)]
mod tests;
mod topics;
mod viewer;
mod work;

pub use app::{App, Patience};
pub use draw::Look;
#[cfg(test)]
pub use keys::key_named;
pub use script::{Rehearsal, Script, parse_seconds, screen_text};
pub use terminal::{Mouse, run_on_terminal};
pub use topics::Goal;
