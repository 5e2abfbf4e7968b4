//! The binary in a real pseudo-terminal.

use std::io::{Read, Write};
use std::num::NonZero;
use std::process::Command;
use std::sync::mpsc::{self, Receiver};
use std::time::Duration;

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};
use vt100::{Color, MouseProtocolMode, Screen};

use crate::exports::events;
use crate::support::{BINARY, printed};

/// Only a failing test ever waits this long.
const PATIENCE: Duration = Duration::from_secs(60);

fn cells(count: u16) -> NonZero<u16> {
    NonZero::new(count).unwrap()
}

struct Session {
    master: Box<dyn MasterPty + Send>,
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    terminal: vt100::Parser,
    modes_before: String,
}

impl Session {
    /// Runs a shell command in which `$bitstep` is the binary.
    fn start(script: &str) -> Self {
        let pty = native_pty_system().openpty(PtySize { rows: 24, cols: 80, ..PtySize::default() }).unwrap();
        let modes_before = format!("{:?}", pty.master.get_termios());
        let mut command = CommandBuilder::new("sh");
        command.args(["-c", script]);
        command.env("bitstep", BINARY);
        command.env("TERM", "xterm-256color");
        command.env("LANG", "C.UTF-8");
        ["NO_COLOR", "LC_ALL", "LC_CTYPE"].into_iter().for_each(|name| command.env_remove(name));
        let child = pty.slave.spawn_command(command).unwrap();
        let (sender, output) = mpsc::channel();
        let mut reader = pty.master.try_clone_reader().unwrap();
        std::thread::spawn(move || {
            let mut chunk = [0; 4096];
            while reader
                .read(&mut chunk)
                .is_ok_and(|read| read > 0 && sender.send(chunk[..read].to_vec()).is_ok())
            {}
        });
        let keyboard = pty.master.take_writer().unwrap();
        Self {
            master: pty.master,
            child,
            keyboard,
            output,
            terminal: vt100::Parser::new(cells(24), cells(80), 0),
            modes_before,
        }
    }

    /// Starts the binary and waits for its first screen.
    fn visualizer(args: &str) -> Self {
        let mut session = Self::start(&format!("exec \"$bitstep\" {args}"));
        session.expect("esc cancel|q quit");
        session
    }

    /// Runs the binary under `env` with these arguments, and returns what it leaves on the terminal.
    fn left_by(environment: &str, args: &str) -> String {
        let mut session = Self::start(&format!("env {environment} \"$bitstep\" {args}; echo \"status $?.\""));
        session.expect("status 0.|status 2.|q quit|esc cancel");
        assert!(!session.terminal.screen().alternate_screen(), "{environment} {args}");
        session.terminal.screen().contents()
    }

    fn wait_until(&mut self, what: &str, holds: impl Fn(&Screen) -> bool) {
        while !holds(self.terminal.screen()) {
            match self.output.recv_timeout(PATIENCE) {
                Ok(bytes) => self.terminal.process(&bytes),
                Err(_) => panic!("never saw {what}:\n{}", self.terminal.screen().contents()),
            }
        }
    }

    /// Waits for one of some texts, which have `|` between them.
    fn expect(&mut self, texts: &str) {
        self.wait_until(texts, |screen| texts.split('|').any(|text| screen.contents().contains(text)));
    }

    fn press(&mut self, keys: &str, expected: &str) {
        self.keyboard.write_all(keys.as_bytes()).unwrap();
        self.expect(expected);
    }

    fn resize(&mut self, cols: u16, rows: u16) {
        self.terminal.screen_mut().set_size(cells(rows), cells(cols));
        self.master.resize(PtySize { rows, cols, ..PtySize::default() }).unwrap();
    }

    fn signal(&self, name: &str) {
        let kill = format!("kill -{name} {}", self.child.process_id().unwrap());
        assert!(Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    }

    /// Lets events pile up, as they do on a busy machine.
    fn while_stopped(&mut self, act: impl FnOnce(&mut Self)) {
        self.signal("STOP");
        act(self);
        self.signal("CONT");
    }

    fn expect_restored(&mut self) {
        self.wait_until("the terminal restored", |screen| {
            !screen.alternate_screen()
                && !screen.hide_cursor()
                && !screen.bracketed_paste()
                && screen.mouse_protocol_mode() == MouseProtocolMode::None
        });
    }

    /// Waits for the program to end, and returns whether it ended well.
    fn expect_end(&mut self) -> bool {
        self.expect_restored();
        let status = self.child.wait().unwrap();
        assert_eq!(format!("{:?}", self.master.get_termios()), self.modes_before);
        status.success()
    }

    fn has_cell(&self, holds: impl Fn(&vt100::Cell) -> bool) -> bool {
        (0..24).any(|row| (0..80).any(|column| self.terminal.screen().cell(row, column).is_some_and(&holds)))
    }
}

#[test]
fn keys_step_and_quitting_restores_the_terminal() {
    for quit in ["q", "\x03"] {
        let mut session = Session::visualizer("huffman abacadbeca");
        assert!(session.terminal.screen().alternate_screen() && session.terminal.screen().bracketed_paste());
        session.press("\x1b[C\x1b[C", "step 3 of 25");
        session.press("\x1b[D", "step 2 of 25");
        session.press(quit, "");
        assert!(session.expect_end());
    }
}

#[test]
fn a_signal_restores_the_terminal() {
    for signal in ["TERM", "INT", "HUP"] {
        let mut session = Session::visualizer("huffman abacadbeca");
        session.signal(signal);
        assert!(!session.expect_end());
    }
}

#[test]
fn suspending_restores_the_terminal_and_resuming_takes_it_again() {
    let mut session = Session::visualizer("huffman abacadbeca");
    session.press("l", "step 2 of 25");
    session.press("\x1a", "");
    session.expect_restored();
    // The stop follows the restoring, so a signal to continue may come too early.
    while !session.terminal.screen().alternate_screen() {
        session.signal("CONT");
        session
            .output
            .recv_timeout(Duration::from_millis(50))
            .into_iter()
            .for_each(|bytes| session.terminal.process(&bytes));
    }
    session.press("l", "step 3 of 25");
    session.press("q", "");
    assert!(session.expect_end());
}

#[test]
fn a_resize_lays_the_panes_out_again() {
    let mut session = Session::visualizer("huffman abacadbeca");
    session.resize(120, 40);
    session.expect("while list has 2 or more trees");
}

#[test]
fn a_resize_and_back_repaints_what_the_terminal_dropped() {
    let mut session = Session::visualizer("huffman abacadbeca");
    session.while_stopped(|session| {
        session.resize(40, 10);
        session.resize(80, 24);
    });
    session.expect("q quit");
}

#[test]
fn a_long_burst_of_keys_is_read_to_its_end() {
    let mut session = Session::visualizer("huffman abacadbeca");
    session.while_stopped(|session| session.press(&format!("{}G", "\x1b[D".repeat(400)), ""));
    session.expect("step 25 of 25");
}

#[test]
fn playing_runs_to_the_end() {
    Session::visualizer("huffman abacadbeca").press("++++++ ", "step 25 of 25");
}

#[test]
fn the_mouse_picks_a_step_and_a_tab_and_scrolls() {
    let mut session = Session::visualizer("huffman abcdefghijklmnopqrstuvwxyz");
    session.press("\x1b[<65;5;5M", "↑2");
    session.press("\x1b[<0;79;23M", "step 83 of 83");
    session.press("\x1b[<0;4;2M", "┏ ");
    let free = Session::visualizer("huffman ab --no-mouse");
    assert_eq!(free.terminal.screen().mouse_protocol_mode(), MouseProtocolMode::None);
}

#[test]
fn pasted_text_goes_into_the_form_and_presses_no_key() {
    let mut session = Session::visualizer("huffman");
    session.press("\x1b[200~q\rq\x1b[201~", "q↵q");
    session.press("\r", "message  q ↵ q");
}

#[test]
fn keys_work_and_options_rerun_when_the_message_is_piped_in() {
    let mut session = Session::start("printf abacadbeca | \"$bitstep\" huffman --file -");
    session.expect("step 1 of 25");
    session.press("lllo \r", "--merged below");
    session.press("l", "step 5 of 25");
}

#[test]
fn no_color_keeps_the_marks_and_drops_the_colours() {
    let is_coloured = |cell: &vt100::Cell| cell.fgcolor() != Color::Default;
    assert!(Session::visualizer("huffman abacadbeca --step 4").has_cell(is_coloured));
    let mut plain = Session::start("NO_COLOR=1 exec \"$bitstep\" huffman abacadbeca --step 4");
    plain.expect("q quit");
    assert!(!plain.has_cell(is_coloured) && plain.has_cell(vt100::Cell::inverse));
}

#[test]
fn a_dumb_terminal_gets_what_a_pipe_does() {
    for (environment, cause) in
        [("TERM=dumb", "TERM is dumb"), ("TERM=", "TERM is not set"), ("-u TERM", "TERM is not set")]
    {
        for args in ["huffman abc", "replay huffman-six-symbols", "practice lzw --seed 1", "exam --seed 1"] {
            let (left, piped) = (Session::left_by(environment, args), printed(args));
            assert!(left.replace('\n', "").contains(piped.trim_end().lines().last().unwrap()), "{left}");
            assert!(left.contains("status 0."), "{left}");
        }
        for args in ["huffman abc --format tui", ""] {
            let left = Session::left_by(environment, args).replace('\n', "");
            assert!(left.contains(cause) && left.contains("status 2."), "{left}");
        }
    }
}

#[test]
fn a_locale_that_is_not_utf8_gets_ascii() {
    for (environment, has_boxes) in [
        ("LANG=C", false),
        ("LANG=de_DE.ISO-8859-1", false),
        ("LC_CTYPE=POSIX", false),
        ("LC_ALL=C LC_CTYPE=C.UTF-8", false),
        ("LC_ALL= LC_CTYPE=UTF-8 LANG=C", true),
        ("LANG=de_DE.utf8@euro", true),
        ("-u LANG", true),
    ] {
        let mut session = Session::start(&format!("exec env {environment} \"$bitstep\" huffman abc"));
        session.expect("q quit");
        assert_eq!(session.terminal.screen().contents().contains('│'), has_boxes, "{environment}");
    }
}

#[test]
fn the_locale_changes_only_what_goes_to_the_terminal() {
    let screen = "huffman abc --format screen --size 80x20";
    assert!(!Session::left_by("LANG=C", screen).contains('│'));
    assert!(Session::left_by("LANG=C", &format!("{screen} | cat")).contains('│'));
    let folder = tempfile::tempdir().unwrap();
    let cast = folder.path().join("a.cast");
    Session::left_by("LANG=C", &format!("{screen} --keys l --record '{}'", cast.display()));
    assert!(std::fs::read_to_string(cast).unwrap().contains('│'));
}

#[test]
fn a_live_recording_has_its_phases_and_resizes_even_when_the_run_is_killed() {
    let folder = tempfile::tempdir().unwrap();
    let cast = folder.path().join("live.cast");
    let mut session = Session::visualizer(&format!("huffman abacadbeca --record '{}'", cast.display()));
    session.press("l", "step 2 of 25");
    session.resize(120, 40);
    session.expect("while list has 2 or more trees");
    session.press("l", "step 3 of 25");
    session.press("l", "step 4 of 25");
    session.signal("KILL");
    session.child.wait().unwrap();
    let recorded = std::fs::read(&cast).unwrap();
    let data = |code| events(&recorded, code).into_iter().map(|(_, data)| data).collect::<Vec<_>>();
    assert_eq!(data("m"), ["count", "sort", "merge"]);
    assert_eq!(data("r"), ["120x40"]);
    assert!(!data("o").concat().contains("● rec"));
    let mut replay = Session::visualizer(&format!("replay '{}'", cast.display()));
    replay.expect("[merge]  120x40");
}

#[test]
fn a_key_starts_and_stops_a_recording_and_asks_before_replacing_one() {
    let folder = tempfile::tempdir().unwrap();
    let mut session =
        Session::start(&format!("cd '{}' && exec \"$bitstep\" huffman abacadbeca", folder.path().display()));
    session.expect("q quit");
    session.press("r\x15a.gif\r", "● rec");
    session.press("lr", "Recorded a.gif");
    assert!(std::fs::read(folder.path().join("a.gif")).unwrap().starts_with(b"GIF89a"));
    session.press("r\x15a.gif\r", "Replace it?");
}

impl Drop for Session {
    fn drop(&mut self) {
        // It has usually ended already.
        let _ = self.child.kill();
    }
}

#[test]
fn a_closed_terminal_ends_the_program_and_its_recording_without_a_signal() {
    let folder = tempfile::tempdir().unwrap();
    let [film, ended] = ["run.gif", "ended"].map(|name| folder.path().join(name));
    let pty = native_pty_system().openpty(PtySize { rows: 24, cols: 80, ..PtySize::default() }).unwrap();
    let mut command = CommandBuilder::new("sh");
    command.args(["-c", "trap : HUP; \"$0\" huffman abc --record \"$1\"; touch \"$2\"", BINARY]);
    command.args([&film, &ended]);
    command.env("TERM", "xterm");
    let _shell = pty.slave.spawn_command(command).unwrap();
    let mut seen = Vec::new();
    for byte in std::io::BufReader::new(pty.master.try_clone_reader().unwrap()).bytes() {
        seen.push(byte.unwrap());
        if seen.ends_with(b"quit") {
            break;
        }
    }
    drop(pty);
    let started = std::time::Instant::now();
    while !ended.exists() {
        assert!(started.elapsed() < PATIENCE, "bitstep is still running");
        std::thread::sleep(Duration::from_millis(20));
    }
    // A semicolon ends a GIF.
    assert_eq!(std::fs::read(film).unwrap().last(), Some(&b';'));
}
