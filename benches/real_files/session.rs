//! The visualizer in a pseudo-terminal of 120×40, timed from a key to the frame that answers it.

use std::io::{Read, Write};
use std::num::NonZero;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

const COLUMNS: NonZero<u16> = NonZero::new(120).unwrap();
const ROWS: NonZero<u16> = NonZero::new(40).unwrap();

pub struct Session {
    _master: Box<dyn MasterPty + Send>,
    child: Box<dyn Child + Send + Sync>,
    keyboard: Box<dyn Write + Send>,
    output: Box<dyn Read + Send>,
    terminal: vt100::Parser,
}

impl Session {
    pub fn start(program: &str, args: &str) -> Self {
        let pty = native_pty_system()
            .openpty(PtySize { rows: ROWS.get(), cols: COLUMNS.get(), ..PtySize::default() })
            .unwrap();
        let mut command = CommandBuilder::new(program);
        command.args(args.split(' '));
        command.env("TERM", "xterm-256color");
        command.env("LC_ALL", "C.UTF-8");
        command.cwd(std::env::current_dir().unwrap());
        Self {
            child: pty.slave.spawn_command(command).unwrap(),
            keyboard: pty.master.take_writer().unwrap(),
            output: pty.master.try_clone_reader().unwrap(),
            _master: pty.master,
            terminal: vt100::Parser::new(ROWS, COLUMNS, 0),
        }
    }

    fn header(&self) -> String {
        self.terminal.screen().rows(0, COLUMNS.get()).next().unwrap_or_default().replace(',', "")
    }

    fn read(&mut self) {
        let mut chunk = [0; 1 << 16];
        let read = self.output.read(&mut chunk).unwrap_or(0);
        assert!(read > 0, "the program ended:\n{}", self.terminal.screen().contents());
        self.terminal.process(&chunk[..read]);
    }

    /// A frame is worked out whole before any of it is written, so its first line tells that it is done.
    pub fn wait_for(&mut self, holds: impl Fn(&str) -> bool) {
        while !holds(&self.header()) {
            self.read();
        }
    }

    pub fn step_count(&self) -> usize {
        self.header().split_whitespace().last().unwrap().parse().unwrap()
    }

    /// Types a step's number into the prompt, short of Enter.
    pub fn type_step(&mut self, step: usize) {
        write!(self.keyboard, ":{step}").unwrap();
        let is_typed = |screen: String| {
            screen.contains("esc cancel")
                && screen.split_whitespace().any(|word| word.trim_end_matches('_') == step.to_string())
        };
        while !is_typed(self.terminal.screen().contents()) {
            self.read();
        }
    }

    /// The time until this step is on screen.
    pub fn press(&mut self, key: &str, step: usize) -> Duration {
        let (started, wanted) = (Instant::now(), format!("step {step} of"));
        self.keyboard.write_all(key.as_bytes()).unwrap();
        self.wait_for(|header| header.contains(&wanted));
        started.elapsed()
    }

    /// Known on Linux only.
    pub fn peak_megabytes(&self) -> Option<usize> {
        let status = std::fs::read_to_string(format!("/proc/{}/status", self.child.process_id()?)).ok()?;
        let kibibytes: usize = status.split_once("VmHWM:")?.1.split_whitespace().next()?.parse().ok()?;
        Some(kibibytes * 1024 / 1_000_000)
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        // It may have ended already.
        let _ = self.child.kill().and_then(|()| self.child.wait());
    }
}
