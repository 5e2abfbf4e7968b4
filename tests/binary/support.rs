//! Running the binary, and judging what it gives.

use std::io::Write;
use std::path::Path;
use std::process::{Command, Output, Stdio};

use serde_json::Value;

pub const BINARY: &str = env!("CARGO_BIN_EXE_bitstep");

pub fn split(command: &str) -> Vec<String> {
    shlex::split(command).expect("the test's quotes are closed")
}

pub fn call_in(folder: &Path, args: &[String], input: &[u8]) -> Output {
    let mut command = Command::new(BINARY);
    command
        .args(args)
        .current_dir(folder)
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped());
    let mut child = command.spawn().unwrap();
    // A refusal may come before the input is read.
    let _ = child.stdin.take().unwrap().write_all(input);
    child.wait_with_output().unwrap()
}

pub fn call(command: &str) -> Output {
    call_in(Path::new("."), &split(command), b"")
}

/// The standard output of a command that must succeed.
pub fn printed(command: &str) -> String {
    succeeded(call(command))
}

pub fn succeeded(output: Output) -> String {
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8(output.stdout).unwrap()
}

/// Asserts exit status 2, no output, and an error of at most two lines that holds each of `words`.
#[track_caller]
pub fn assert_refusal(output: &Output, words: &[&str]) {
    let error = String::from_utf8_lossy(&output.stderr);
    assert_eq!(output.status.code(), Some(2), "{error}");
    assert!(
        output.stdout.is_empty() && error.starts_with("error: ") && error.lines().count() <= 2,
        "{error}"
    );
    words.iter().for_each(|word| assert!(error.contains(word), "{error} lacks {word}"));
}

#[track_caller]
pub fn refused(command: &str, words: &[&str]) {
    assert_refusal(&call(command), words);
}

/// A JSON report.
pub struct Report(pub Value);

pub fn report(command: &str) -> Report {
    report_on(split(command), b"")
}

pub fn report_on(mut args: Vec<String>, input: &[u8]) -> Report {
    args.insert(1, "--format=json".into());
    Report(serde_json::from_str(&succeeded(call_in(Path::new("."), &args, input))).unwrap())
}

/// Objects are compared on the keys wanted, and measures to within 0.0005.
fn agrees(wanted: &Value, got: &Value) -> bool {
    match (wanted, got) {
        (Value::Object(fields), _) => fields.iter().all(|(key, wanted)| agrees(wanted, &got[key])),
        (Value::Number(wanted), Value::Number(got)) => {
            (wanted.as_f64().unwrap() - got.as_f64().unwrap()).abs() <= 5e-4
        }
        _ => wanted == got,
    }
}

impl Report {
    pub fn result(&self) -> &Value {
        &self.0["result"]
    }

    #[track_caller]
    pub fn gives(&self, wanted: Value) -> &Self {
        assert!(agrees(&wanted, self.result()), "wanted {wanted}, got {}", self.result());
        self
    }

    #[track_caller]
    pub fn starts_with(&self, tokens: Value) -> &Self {
        assert!(
            self.result()["tokens"].as_array().unwrap().starts_with(tokens.as_array().unwrap()),
            "{}",
            self.result()
        );
        self
    }

    #[track_caller]
    pub fn warns(&self, word: &str) -> &Self {
        assert!(self.0["warnings"].to_string().contains(word), "{} lacks {word}", self.0["warnings"]);
        self
    }

    pub fn decoded(&self) -> Self {
        report_on(serde_json::from_value(self.result()["decode_args"].clone()).unwrap(), b"")
    }

    #[track_caller]
    pub fn decodes_to(&self, message: &str) -> &Self {
        assert_eq!(self.decoded().result()["message"], message);
        self
    }
}

/// The screen at 80×24 after some keys.
pub fn screen(command: &str, keys: &str) -> String {
    let mut args = split(command);
    args.extend(["--format=screen", "--size=80x24", "--keys", keys].map(String::from));
    succeeded(call_in(Path::new("."), &args, b""))
}

/// Compares a text with the file of that name under `snapshots/`.
pub fn assert_snapshot(name: &str, command: &str, text: &str) {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("snapshots");
    insta::with_settings!({snapshot_path => folder, prepend_module_to_snapshot => false}, {
        insta::assert_snapshot!(name, text, &format!("bitstep {command}"));
    });
}
