//! The options that say how a result is shown, whatever the command.

use std::io::IsTerminal;

use ratatui::layout::Size;

use crate::error::{Result, bail, error};
use crate::export::file::{self, IfExists};
use crate::input::{Choice, Kind, OptionSpec, Settings, choice};
use crate::model::visible;
use crate::tui::{Look, Mouse, Script};

choice! {
    /// What to show; the default is tui on a terminal and text in a pipe
    pub enum Format as "format" {
        /// the visualizer
        Tui = "tui",
        /// the worked solution, every step
        Text = "text",
        /// the totals only
        Summary = "summary",
        /// the result as one JSON report
        Json = "json",
        /// one step a line, as JSON
        Jsonl = "jsonl",
        /// the visualizer's screen as plain text
        Screen = "screen",
    }
}

const OUTPUT: OptionSpec =
    OptionSpec::new("output", Kind::Path, "Write the coded form, or the decoded message, to a file");
const FORCE: OptionSpec = OptionSpec::flag("force", "Allow an existing file to be replaced");
const CHECK: OptionSpec = OptionSpec::text(
    "check",
    "ANSWER",
    "",
    "Judge your own answer: bits, tokens, a message, or a table like a=0,b=10",
);
const STEP: OptionSpec =
    OptionSpec::number("step", 1, usize::MAX >> 1, None, "Open at this step; 1 is the first");
const KEYS: OptionSpec =
    OptionSpec::text("keys", "KEYS", "", "Press these keys first, such as \"right right tab end\"");
const SIZE: OptionSpec =
    OptionSpec::text("size", "WxH", "", "The size of a screen drawn without a terminal [default: 100x30]");
const ASCII: OptionSpec = OptionSpec::flag("ascii", "Draw without box glyphs");
const NO_MOUSE: OptionSpec = OptionSpec::flag("no-mouse", "Leave the mouse to the terminal");

pub const OPTIONS: &[OptionSpec] = &[Format::OPTION, CHECK, OUTPUT, FORCE, STEP, KEYS, SIZE, ASCII, NO_MOUSE];

pub struct Output {
    pub format: Format,
    /// Where the coded form or the decoded message goes.
    pub path: Option<String>,
    pub answer: Option<String>,
    pub if_exists: IfExists,
    pub step: Option<usize>,
    pub script: Script,
    pub size: Size,
    pub look: Look,
    pub mouse: Mouse,
}

impl Output {
    pub fn is_screen(&self) -> bool {
        matches!(self.format, Format::Tui | Format::Screen)
    }

    /// Fails now if a file would be refused later.
    pub fn check_files(&self) -> Result<()> {
        self.path.iter().try_for_each(|path| file::check_free(path, self.if_exists))
    }

    pub fn read(settings: &Settings) -> Result<Self> {
        let format = match settings.has(&Format::OPTION) {
            true => settings.choice(),
            false if std::io::stdout().is_terminal() => Format::Tui,
            false => Format::Text,
        };
        let is_screen = matches!(format, Format::Tui | Format::Screen);
        if let Some(idle) = [STEP, KEYS, SIZE].iter().find(|option| settings.has(option) && !is_screen) {
            bail!("{} is for the screen, which this format does not show", idle.title(); "Add --format screen.");
        }
        Ok(Self {
            format,
            path: settings.text(&OUTPUT).map(str::to_owned),
            answer: settings.text(&CHECK).map(str::to_owned),
            if_exists: if settings.has(&FORCE) { IfExists::Replace } else { IfExists::Refuse },
            step: settings.given_number(&STEP),
            script: settings.parsed(&KEYS, Script::parse)?.unwrap_or_default(),
            size: settings.parsed(&SIZE, parse_size)?.unwrap_or(Size::new(100, 30)),
            look: Look {
                colour: std::env::var_os("NO_COLOR").is_none_or(|value| value.is_empty()),
                ascii: settings.has(&ASCII),
            },
            mouse: if settings.has(&NO_MOUSE) { Mouse::Free } else { Mouse::Captured },
        })
    }
}

fn parse_size(typed: &str) -> Result<Size> {
    let side = |side: &str| side.trim().parse().ok().filter(|side| (1..=1000).contains(side));
    let size = typed
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some(Size::new(side(width)?, side(height)?)));
    size.ok_or_else(
        || error!("{} is not a size from 1x1 to 1000x1000", visible::quoted(typed); "Write it like 80x24."),
    )
}
