//! The app on a real terminal, which is put back as it was however the app ends.

use std::io::{self, BufWriter, IsTerminal, Stdout};
use std::mem::ManuallyDrop;
use std::sync::mpsc::{self, Receiver, RecvTimeoutError, Sender};
use std::time::{Duration, Instant};

use crossterm::event::{self, DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, Event};
use crossterm::style::Print;
use crossterm::terminal::{self, Clear, ClearType, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::Terminal;
use ratatui::backend::CrosstermBackend;
use ratatui::layout::Rect;

use super::{App, keys};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mouse {
    Captured,
    /// Left to the terminal, for selecting text.
    Free,
}

/// Clicks, drags and the wheel. Crossterm's own command also asks for every move, which would wake the app.
const CAPTURE_MOUSE: &str = "\x1b[?1000h\x1b[?1002h\x1b[?1006h";
/// Terminals that reorder right-to-left text would move Arabic symbols away from their branches and bits.
const KEEP_CELL_ORDER: &str = "\x1b[8l";
const ALLOW_REORDERING: &str = "\x1b[8h";

enum Wake {
    Input(io::Result<Event>),
    Closed,
    #[cfg(unix)]
    Signal(i32),
}

/// Runs the app until it quits. A signal that ends the program ends it here, once the terminal is restored.
pub fn run_on_terminal(app: &mut App, mouse: Mouse) -> io::Result<()> {
    let (report_panic, drawing) = (std::panic::take_hook(), std::thread::current().id());
    std::panic::set_hook(Box::new(move |panic| {
        // On another thread it becomes an error, which the screen shows.
        if std::thread::current().id() == drawing {
            restore();
            report_panic(panic);
        }
    }));
    let (sender, wakes) = mpsc::channel();
    watch_for_closing(sender.clone());
    #[cfg(unix)]
    forward_signals(sender.clone())?;
    let outcome = take_over(mouse).and_then(|screen| {
        forward_input(sender)?;
        event_loop(app, screen, &wakes, mouse)
    });
    restore();
    outcome
}

/// Dropping it on a closed terminal would panic, as it tried to say that it cannot show the cursor.
type Screen = ManuallyDrop<Terminal<CrosstermBackend<BufWriter<Stdout>>>>;

fn event_loop(app: &mut App, mut screen: Screen, wakes: &Receiver<Wake>, mouse: Mouse) -> io::Result<()> {
    let (mut clock, mut handled) = (Instant::now(), None);
    while !app.has_quit() {
        let waiting = wakes.try_recv().ok();
        // Where frames are slower than a held key, drawing each would go on long after its release.
        let is_behind = matches!(&waiting, Some(Wake::Input(Ok(event))) if handled.as_ref() == Some(event));
        if !is_behind || app.recording.is_some() {
            screen.draw(|frame| app.draw(frame.buffer_mut()))?;
        }
        let wake = match (waiting, app.next_tick()) {
            (Some(wake), _) => Ok(wake),
            (None, Some(wait)) => wakes.recv_timeout(wait),
            (None, None) => wakes.recv().map_err(RecvTimeoutError::from),
        };
        app.tick(std::mem::replace(&mut clock, Instant::now()).elapsed());
        match wake {
            #[cfg(unix)]
            Ok(Wake::Input(Ok(Event::Key(key)))) if keys::is_key(key, "ctrl-z") => {
                screen = act_on_signal(signal_hook::consts::SIGTSTP, app, mouse)?;
                clock = Instant::now();
            }
            #[cfg(unix)]
            Ok(Wake::Signal(signal)) => {
                screen = act_on_signal(signal, app, mouse)?;
                clock = Instant::now();
            }
            // This repaints everything: the terminal may have shrunk, dropped cells and grown back since.
            Ok(Wake::Input(Ok(Event::Resize(width, height)))) => {
                screen.resize(Rect::new(0, 0, width, height))?
            }
            Ok(Wake::Input(event)) => app.handle(handled.insert(event?)),
            Err(RecvTimeoutError::Timeout) => {}
            Ok(Wake::Closed) | Err(RecvTimeoutError::Disconnected) => break,
        }
    }
    Ok(())
}

fn take_over(mouse: Mouse) -> io::Result<Screen> {
    terminal::enable_raw_mode()?;
    let capture = if mouse == Mouse::Captured { CAPTURE_MOUSE } else { "" };
    execute!(
        io::stdout(),
        EnterAlternateScreen,
        Clear(ClearType::All),
        EnableBracketedPaste,
        Print(KEEP_CELL_ORDER),
        Print(capture)
    )?;
    Terminal::new(CrosstermBackend::new(BufWriter::with_capacity(1 << 16, io::stdout())))
        .map(ManuallyDrop::new)
}

/// Errors are dropped: if the terminal is gone, there is nothing to restore and nobody to tell.
fn restore() {
    let _ = execute!(
        io::stdout(),
        DisableMouseCapture,
        DisableBracketedPaste,
        Print(ALLOW_REORDERING),
        LeaveAlternateScreen,
        cursor::Show
    );
    let _ = terminal::disable_raw_mode();
}

fn forward_input(sender: Sender<Wake>) -> io::Result<()> {
    // Crossterm listens for resizes from its first use, which must come before the first frame is measured.
    event::poll(Duration::ZERO)?;
    std::thread::spawn(move || while sender.send(Wake::Input(event::read())).is_ok() {});
    Ok(())
}

/// A terminal may close without a signal, and crossterm then reads its empty input for ever.
fn watch_for_closing(sender: Sender<Wake>) {
    std::thread::spawn(move || {
        while io::stdout().is_terminal() {
            std::thread::sleep(Duration::from_millis(500));
        }
        sender.send(Wake::Closed).is_ok()
    });
}

#[cfg(unix)]
fn forward_signals(sender: Sender<Wake>) -> io::Result<()> {
    use signal_hook::consts::{SIGHUP, SIGINT, SIGQUIT, SIGTERM, SIGTSTP};
    let mut signals = signal_hook::iterator::Signals::new([SIGTERM, SIGINT, SIGQUIT, SIGHUP, SIGTSTP])?;
    std::thread::spawn(move || signals.forever().try_for_each(|signal| sender.send(Wake::Signal(signal))));
    Ok(())
}

/// Does what the signal would have done, with the terminal restored. This returns only after a stop.
#[cfg(unix)]
fn act_on_signal(signal: i32, app: &mut App, mouse: Mouse) -> io::Result<Screen> {
    restore();
    if signal != signal_hook::consts::SIGTSTP {
        // There is nobody left to tell if this fails.
        let _ = app.stop_recording();
    }
    signal_hook::low_level::emulate_default_handler(signal)?;
    take_over(mouse)
}
