//! The options that say how a result is shown, whatever the command.

use std::time::Duration;

use ratatui::layout::Size;

use super::terminal;
use crate::error::{Result, bail, error};
use crate::export::file::{self, IfExists};
use crate::export::recording::{Medium, Theme};
use crate::input::{Choice, Kind, OptionSpec, Settings, choice};
use crate::model::visible;
use crate::tui::{Look, Mouse, Script, parse_seconds};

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
        /// the worked solution as a Markdown document
        Markdown = "markdown",
        /// the worked solution as a document for pdflatex
        Latex = "latex",
        /// one page that steps through the run in a browser
        Html = "html",
        /// one pane of one step as a vector drawing
        Svg = "svg",
        /// a tree, for Graphviz
        Dot = "dot",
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
    OptionSpec::number("step", 1, usize::MAX >> 1, None, "Open at this step, or draw it; 1 is the first");
const PANE: OptionSpec =
    OptionSpec::text("pane", "NAME", "", "With --format svg or dot, the pane to draw, such as tree");
const KEYS: OptionSpec = OptionSpec::text(
    "keys",
    "KEYS",
    "",
    "Press these keys first, such as \"right right tab end\"; type:TEXT types, caption:TEXT captions and wait:SECONDS waits",
);
const SIZE: OptionSpec =
    OptionSpec::text("size", "WxH", "", "The size of a screen drawn without a terminal [default: 100x30]");
const ASCII: OptionSpec = OptionSpec::flag("ascii", "Draw without box glyphs");
const NO_MOUSE: OptionSpec = OptionSpec::flag("no-mouse", "Leave the mouse to the terminal");

const BLANK: OptionSpec = OptionSpec::flag("blank", "Leave the answers out of a document, as a worksheet");
const WITH_PANES: OptionSpec =
    OptionSpec::flag("with-panes", "With --format jsonl, give each step's panes as data");
const RECORD: OptionSpec = OptionSpec::new(
    "record",
    Kind::Path,
    "Record to a .cast or .gif file; with --auto or --keys, without a terminal",
);
const AUTO: OptionSpec = OptionSpec::flag("auto", "Record every step in turn");
const STEP_TIME: OptionSpec = OptionSpec::text(
    "step-time",
    "SECONDS",
    "",
    "How long each step or key stays in a recording [default: 2]",
);
const SHOW_KEYS: OptionSpec = OptionSpec::flag("show-keys", "Show each key on screen as it is pressed");

pub const OPTIONS: &[OptionSpec] = &[
    Format::OPTION,
    CHECK,
    BLANK,
    WITH_PANES,
    OUTPUT,
    FORCE,
    STEP,
    PANE,
    KEYS,
    SIZE,
    RECORD,
    AUTO,
    STEP_TIME,
    SHOW_KEYS,
    Theme::OPTION,
    ASCII,
    NO_MOUSE,
];

pub struct Output {
    pub format: Format,
    pub answer: Option<String>,
    pub is_blank: bool,
    pub with_panes: bool,
    /// Where the coded form or the decoded message goes.
    pub path: Option<String>,
    pub if_exists: IfExists,
    pub step: Option<usize>,
    pub pane: Option<String>,
    pub script: Option<Script>,
    pub size: Option<Size>,
    pub recording: Option<(String, Medium)>,
    pub is_auto: bool,
    pub step_time: Duration,
    pub shows_keys: bool,
    pub theme: Theme,
    pub look: Look,
    pub mouse: Mouse,
}

impl Output {
    pub fn read(settings: &Settings) -> Result<Self> {
        let format = match settings.has(&Format::OPTION) {
            true => settings.choice(),
            false if settings.has(&BLANK) => Format::Text,
            false if terminal::can_draw() || settings.has(&RECORD) => Format::Tui,
            false => Format::Text,
        };
        refuse_idle_options(settings, format)?;
        let theme = if format == Format::Svg && !settings.has(&Theme::OPTION) {
            Theme::Light
        } else {
            settings.choice()
        };
        let mut output = Self {
            format,
            answer: settings.text(&CHECK).map(str::to_owned),
            is_blank: settings.has(&BLANK),
            with_panes: settings.has(&WITH_PANES),
            path: settings.text(&OUTPUT).map(str::to_owned),
            if_exists: if settings.has(&FORCE) { IfExists::Replace } else { IfExists::Refuse },
            step: settings.given_number(&STEP),
            pane: settings.text(&PANE).map(str::to_owned),
            script: settings.parsed(&KEYS, Script::parse)?,
            size: settings.parsed(&SIZE, parse_size)?,
            recording: settings.parsed(&RECORD, |path| Ok((path.to_owned(), Medium::of(path, theme)?)))?,
            is_auto: settings.has(&AUTO),
            step_time: settings.parsed(&STEP_TIME, parse_seconds)?.unwrap_or(Duration::from_secs(2)),
            shows_keys: settings.has(&SHOW_KEYS),
            theme,
            look: Look { colour: true, ascii: settings.has(&ASCII) },
            mouse: if settings.has(&NO_MOUSE) { Mouse::Free } else { Mouse::Captured },
        };
        // A recording made without a terminal does not depend on what one would want, and plain text has no colour.
        output.look.colour = match output.is_live() {
            true => terminal::allows_colour(),
            false => output.recording.is_some(),
        };
        output.look.ascii |= (output.is_live() || output.recording.is_none()) && terminal::lacks_unicode();
        Ok(output)
    }

    pub fn is_screen(&self) -> bool {
        matches!(self.format, Format::Tui | Format::Screen)
    }

    /// Whether the app goes on the terminal, with a person at the keys.
    pub fn is_live(&self) -> bool {
        self.format == Format::Tui && !(self.recording.is_some() && (self.is_auto || self.script.is_some()))
    }

    /// Fails now if a file would be refused later.
    pub fn check_files(&self) -> Result<()> {
        self.path
            .iter()
            .chain(self.recording.iter().map(|(path, _)| path))
            .try_for_each(|path| file::check_free(path, self.if_exists))
    }
}

/// An option that would do nothing is more likely a mistake than not.
fn refuse_idle_options(settings: &Settings, format: Format) -> Result<()> {
    let is_screen = matches!(format, Format::Tui | Format::Screen);
    let is_drawing = matches!(format, Format::Svg | Format::Dot);
    let is_idle = |option: &&OptionSpec| {
        settings.has(option) && !is_screen && !(**option == STEP && (is_drawing || format == Format::Html))
    };
    if let Some(idle) = [STEP, KEYS, SIZE, RECORD].iter().find(is_idle) {
        bail!("{} is for the screen, which this format does not show", idle.title(); "Use --format screen, or --record without --format.");
    } else if settings.has(&PANE) && !is_drawing {
        bail!("--pane is for a drawing"; "Add --format svg.");
    } else if settings.has(&AUTO) && !settings.has(&RECORD) {
        bail!("--auto is for a recording"; "Add --record FILE.cast or FILE.gif.");
    } else if settings.has(&BLANK)
        && !matches!(format, Format::Text | Format::Markdown | Format::Latex | Format::Html)
    {
        bail!("--blank is for a document"; "Use --format markdown, latex, html or text.");
    } else if settings.has(&WITH_PANES) && format != Format::Jsonl {
        bail!("--with-panes is for the steps as JSON lines"; "Add --format jsonl.");
    } else if settings.has(&CHECK)
        && matches!(
            format,
            Format::Jsonl | Format::Markdown | Format::Latex | Format::Html | Format::Svg | Format::Dot
        )
    {
        bail!("this format has no place for the verdict of --check"; "Use --format text or json.");
    }
    Ok(())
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
