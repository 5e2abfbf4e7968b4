//! What the terminal can show, as its environment tells.

use std::env;
use std::io::{self, IsTerminal};

/// An empty variable counts as one that is not set.
fn variable(name: &str) -> Option<String> {
    env::var_os(name).filter(|value| !value.is_empty()).map(|value| value.to_string_lossy().into())
}

/// Why standard output, though it is a terminal, cannot be drawn on. A Windows console sets no TERM.
fn handicap() -> Option<&'static str> {
    match variable("TERM").as_deref() {
        _ if !io::stdout().is_terminal() => None,
        Some("dumb") => Some("TERM is dumb"),
        None if cfg!(unix) => Some("TERM is not set"),
        _ => None,
    }
}

pub fn can_draw() -> bool {
    io::stdout().is_terminal() && handicap().is_none()
}

/// What a screen needs, for an error. Someone who is at a terminal is told what is wrong with it.
pub fn wanted() -> String {
    handicap().map_or("a terminal".into(), |why| format!("a terminal that can move its cursor, but {why}"))
}

pub fn allows_colour() -> bool {
    variable("NO_COLOR").is_none()
}

/// Whether standard output is a terminal whose locale is not UTF-8. Containers and remote shells often set
/// no locale at all, which says nothing against their terminal. A Windows console takes Unicode in any locale.
pub fn lacks_unicode() -> bool {
    let locale = ["LC_ALL", "LC_CTYPE", "LANG"].into_iter().find_map(variable);
    let is_other = |locale: String| !locale.to_lowercase().replace('-', "").contains("utf8");
    cfg!(unix) && io::stdout().is_terminal() && locale.is_some_and(is_other)
}
