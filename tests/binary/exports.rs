//! Recordings and documents.

use std::fs;
use std::num::NonZero;
use std::process::Command;

use serde_json::Value;
use tempfile::TempDir;

use crate::support::*;

const RUN: &str = "huffman abacadbeca";

struct Desk(TempDir);

impl Desk {
    fn new() -> Self {
        Self(tempfile::tempdir().unwrap())
    }

    fn call(&self, command: &str) -> std::process::Output {
        call_in(self.0.path(), &split(command), b"")
    }

    /// Runs a command that records to `file`, and returns the recording.
    fn record(&self, command: &str, file: &str) -> Vec<u8> {
        succeeded(self.call(&format!("{command} --record {file}")));
        fs::read(self.0.path().join(file)).unwrap()
    }
}

/// A cast's events of one kind, with their times.
pub fn events(cast: &[u8], code: &str) -> Vec<(f64, String)> {
    let all = std::str::from_utf8(cast)
        .unwrap()
        .lines()
        .skip(1)
        .map(|line| serde_json::from_str::<(f64, String, String)>(line).unwrap());
    all.filter(|event| event.1 == code).map(|(time, _, data)| (time, data)).collect()
}

#[test]
fn a_cast_ends_on_the_last_screen_and_marks_each_phase() {
    let run = "huffman 'ab压a🙂c' --size 80x24";
    let cast = Desk::new().record(&format!("{run} --auto --step-time 0.5"), "demo.cast");
    let header: Value = serde_json::from_slice(cast.split(|&byte| byte == b'\n').next().unwrap()).unwrap();
    assert_eq!([&header["version"], &header["width"], &header["height"]], [2, 80, 24]);
    let mut terminal = vt100::Parser::new(NonZero::new(24).unwrap(), NonZero::new(80).unwrap(), 0);
    events(&cast, "o").iter().for_each(|(_, output)| terminal.process(output.as_bytes()));
    let played: String = terminal.screen().rows(0, 80).map(|row| row.trim_end().to_owned() + "\n").collect();
    // Plain text has no colour, so there the cost page alone is drawn in another way.
    let other_rows =
        |screen: &str| screen.lines().take(7).chain(screen.lines().skip(15)).collect::<Vec<_>>().join("\n");
    assert_eq!(other_rows(&played), other_rows(&printed(&format!("{run} --format screen --keys end"))));
    let markers =
        [(0.0, "count"), (0.5, "sort"), (1.0, "merge"), (3.0, "label"), (5.0, "measure"), (7.0, "encode")];
    assert_eq!(events(&cast, "m"), markers.map(|(time, phase)| (time, phase.to_owned())));
}

#[test]
fn the_same_command_gives_the_same_bytes_in_any_environment() {
    let desk = Desk::new();
    for file in ["demo.cast", "demo.gif"] {
        let command = format!("{RUN} --keys 'e type:xy enter space wait:3' --show-keys --size 60x20");
        let first = desk.record(&command, file);
        let again = Command::new(BINARY)
            .args(split(&format!("{command} --record {file} --force")))
            .current_dir(desk.0.path())
            .env("NO_COLOR", "1")
            .env("TERM", "dumb")
            .env("LC_ALL", "C")
            .status();
        assert!(again.unwrap().success() && first == fs::read(desk.0.path().join(file)).unwrap(), "{file}");
    }
}

#[test]
fn a_gif_stores_only_what_changed() {
    let bytes = Desk::new().record(&format!("{RUN} --auto --step-time 1.5"), "demo.gif");
    let mut decoder = gif::Decoder::new(bytes.as_slice()).unwrap();
    assert_eq!((decoder.width(), decoder.height()), (900, 540));
    let frames: Vec<gif::Frame> =
        std::iter::from_fn(|| decoder.read_next_frame().unwrap().cloned()).collect();
    let painted =
        |frame: &gif::Frame| frame.buffer.iter().filter(|&&pixel| Some(pixel) != frame.transparent).count();
    assert_eq!((frames.len(), painted(&frames[0]), frames[0].delay), (25, 900 * 540, 150));
    assert!(
        frames[1..].iter().all(|frame| (1..900 * 540 / 10).contains(&painted(frame)))
            && bytes.len() < 500_000
    );
}

#[test]
fn a_character_that_the_font_lacks_is_named() {
    let output = Desk::new().call("huffman aж压 --auto --theme light --record demo.gif");
    assert!(String::from_utf8_lossy(&output.stderr).contains("font lacks 压, so"));
}

#[test]
fn a_failed_recording_leaves_no_file_and_harms_none() {
    let desk = Desk::new();
    fs::write(desk.0.path().join("old.gif"), "precious").unwrap();
    let too_long = format!("huffman {} --auto", "ab".repeat(5000));
    assert_refusal(
        &desk.call(&format!("{RUN} --auto --record old.gif")),
        &["old.gif already exists", "--force"],
    );
    assert_refusal(&desk.call(&format!("{too_long} --record old.gif --force")), &["10,000", "--keys"]);
    assert_refusal(&desk.call(&format!("{too_long} --record new.cast")), &["10,000"]);
    assert_refusal(&desk.call(&format!("{RUN} --auto --record missing/new.cast")), &["folder"]);
    assert_refusal(&desk.call(&format!("{RUN} --auto --record new.mp4")), &[".cast or .gif"]);
    assert_refusal(&desk.call(&format!("{RUN} --record new.cast")), &["--auto"]);
    assert_eq!(fs::read_dir(desk.0.path()).unwrap().count(), 1);
    assert_eq!(fs::read(desk.0.path().join("old.gif")).unwrap(), b"precious");
}

#[test]
fn a_cast_of_either_version_steps_forward_and_back() {
    let desk = Desk::new();
    let frames = |version: u8, time: fn(usize) -> usize| {
        let header = if version == 2 {
            r#"{"version": 2, "width": 70, "height": 2}"#
        } else {
            "{\"version\": 3, \"term\": {\"cols\": 70, \"rows\": 2}}\n# a comment"
        };
        let event =
            |frame: usize| format!("[{}, \"o\", \"\\u001b]0;title\\u0007\\r<{frame}>\"]\n", time(frame));
        format!("{header}\n{}[1", (1..=200).map(event).collect::<String>())
    };
    for cast in [frames(2, |frame| frame), frames(3, |_| 1)] {
        fs::write(desk.0.path().join("a.cast"), cast).unwrap();
        for (keys, shown) in [
            ("", "<1>"),
            ("end left left", "<198>"),
            ("space wait:10", "<11>"),
            ("+ space wait:10", "<21>"),
            ("space wait:3 space wait:9", "<4>"),
        ] {
            let output =
                desk.call(&format!("replay a.cast --format screen --step-time 0.01 --keys '{keys}'"));
            assert!(String::from_utf8_lossy(&output.stderr).contains("breaks off"));
            let screen = succeeded(output);
            assert!(screen.starts_with(shown) && !screen.contains('\x1b'), "{keys}: {screen}");
        }
    }
    fs::write(
        desk.0.path().join("b.cast"),
        "{\"version\": 2, \"width\": 9, \"height\": 2}\n[0, \"o\"]\n[1, \"o\", \"x\"]",
    )
    .unwrap();
    assert_refusal(&desk.call("replay b.cast --format screen"), &["b.cast", "line 2"]);
}

#[test]
fn documents() {
    for (name, command) in [
        ("markdown", "huffman 'a|_|' --format markdown"),
        ("markdown_worksheet", "replay lzw-kwkwk --format markdown --blank"),
        ("latex", r"huffman '#%\#' --format latex"),
        ("latex_intervals", "arithmetic ba --probs a=1/3,b=2/3 --format latex --blank"),
        ("dot", "lz78 '\"\\&\"\n' --format dot"),
    ] {
        assert_snapshot(name, command, &printed(command));
    }
    refused("rle aab --format dot", &["no tree"]);
}

#[test]
fn every_example_has_each_document_and_its_worksheet_keeps_the_answer_back() {
    let examples: Vec<Value> = serde_json::from_str(&printed("examples --format json")).unwrap();
    for id in examples.iter().map(|example| example["id"].as_str().unwrap()) {
        let result = report(&format!("replay {id}"));
        let answer = ["coded", "message"]
            .iter()
            .find_map(|field| result.result()[field].as_str())
            .filter(|answer| answer.len() > 4 && answer.chars().all(char::is_alphanumeric));
        for format in ["markdown", "latex"] {
            let document = |blank: &str| {
                printed(&format!("replay {id} --format {format} {blank}")).replace("\\allowbreak{}", "")
            };
            let (solution, worksheet) = (document(""), document("--blank"));
            assert!(
                answer.is_none_or(|answer| solution.contains(answer) && !worksheet.contains(answer)),
                "{id}"
            );
            assert!(!solution.contains("\\codepoint{") && worksheet.contains("Answer"), "{id}");
        }
    }
}
