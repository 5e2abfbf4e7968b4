//! Input, output and errors, whatever the algorithm.

use std::fs;
use std::io::Read;
use std::process::{Command, Stdio};

use serde_json::{Value, json};

use crate::support::*;

#[test]
fn a_text_file_is_read_as_meant_and_the_changes_are_named() {
    report_on(split("huffman --file -"), b"\xEF\xBB\xBFa\r\nb\r\n")
        .warns("byte-order mark")
        .warns("LF")
        .warns("--bytes")
        .decodes_to("a\nb");
    report_on(split("huffman --file - --encoding windows-1251"), b"\xe4\xe0").decodes_to("да");
}

#[test]
fn bytes_come_back_exactly() {
    let bytes = report_on(split("huffman --file - --bytes"), b"\xEF\xBB\xBF\r\n\x00,\xFF");
    bytes
        .gives(json!({"original_bits": 64}))
        .decoded()
        .gives(json!({"message_hex": "EF BB BF 0D 0A 00 2C FF"}));
    report_on(split("huffman --file -"), b"\x00\x01\xFF")
        .warns("not text")
        .decoded()
        .gives(json!({"message_hex": "00 01 FF"}));
}

#[test]
fn a_character_is_one_symbol_however_it_is_typed() {
    report("huffman é\u{65}\u{301}👩\u{200d}🔬")
        .warns("NFC")
        .gives(json!({"codes": {"é": "0", "👩\u{200d}🔬": "1"}, "bits": 3}));
}

#[test]
fn bad_input_is_named_and_placed() {
    refused("huffman --file no-such-file.txt", &["no-such-file.txt", "no such file"]);
    refused("huffman --file src", &["src", "folder"]);
    refused("huffman --probs a=0.5,b=half", &["--probs", "item 2 (b)", "half"]);
    refused("huffman --probs '40.5 49.5'", &["sum to 90"]);
    refused("huffman --hex 'AA 0G'", &["byte 2", "0G"]);
    refused("huffman ab --hex AA", &["the message", "--hex"]);
    refused("huffman --decode 01", &["--probs"]);
    refused("huffman", &["message"]);
    refused("huffman ab --radix 1", &["--radix", "2 to 36"]);
    refused("huffman ab --format screen --step 99", &["no step 99"]);
    refused("huffman ab --format screen --size 0x0", &["--size"]);
    refused("huffman ab --format tui", &["terminal"]);
}

#[test]
fn mistypings_get_a_suggestion() {
    refused("hufman abc", &["Did you mean huffman?"]);
    refused("huffman abc --merge below", &["Did you mean --merged?"]);
    refused("huffman abc --merged blow", &["Did you mean below?"]);
    refused("huffman abc --format screen --keys rigth", &["Did you mean right?"]);
}

#[test]
fn output_replaces_a_file_only_when_forced_and_decodes_from_it() {
    let folder = tempfile::tempdir().unwrap();
    let run = |args: &[String]| call_in(folder.path(), args, b"");
    let coded = folder.path().join("coded");
    fs::write(&coded, "precious").unwrap();
    assert_refusal(&run(&split("huffman abca --output coded")), &["coded already exists", "--force"]);
    assert_eq!(fs::read_to_string(&coded).unwrap(), "precious");

    let report: Value =
        serde_json::from_str(&succeeded(run(&split("huffman abca --output coded --force --format json"))))
            .unwrap();
    assert_eq!(fs::read_to_string(&coded).unwrap(), "100011\n");
    let decode_args: Vec<String> = serde_json::from_value(report["result"]["decode_args"].clone()).unwrap();
    assert!(decode_args.ends_with(&split("--decode-file coded")));
    succeeded(run(&[decode_args, split("--output back")].concat()));
    assert_eq!(fs::read(folder.path().join("back")).unwrap(), b"abca");
}

#[test]
fn escape_sequences_never_reach_the_terminal() {
    for format in ["text", "summary", "json", "jsonl", "screen", "text --probs a=1"] {
        let output = call(&format!("huffman 'a\x1b[2J\u{9b}\u{202e}\x07' --format {format}"));
        let all = String::from_utf8([output.stdout, output.stderr].concat()).unwrap();
        assert!(
            !all.is_empty() && !all.contains(['\x1b', '\u{9b}', '\u{202e}', '\x07']),
            "{format}: {all:?}"
        );
    }
}

#[test]
fn json_lines_number_every_step_of_the_report() {
    let lines: Vec<Value> = printed("huffman abca --format jsonl")
        .lines()
        .map(|line| serde_json::from_str(line).unwrap())
        .collect();
    assert_eq!(report("huffman abca").0["steps"], lines.len());
    assert!(lines.iter().zip(1..).all(|(line, number)| line["step"] == number));
    assert_eq!(lines[2]["phase"], "merge");
}

#[test]
fn a_closed_pipe_ends_quietly() {
    let mut child = Command::new(BINARY)
        .args(["huffman", &"ab".repeat(20_000)])
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap();
    child.stdout.take().unwrap().read_exact(&mut [0; 10]).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr.as_slice()), (Some(0), &b""[..]));
}

#[test]
fn the_help_puts_the_first_course_first_and_fits_the_terminal() {
    let help = printed("--help");
    let landmarks = ["A FIRST COURSE", "  lzw ", "FURTHER TOPICS", "  ppm ", "OTHER COMMANDS", "  exam "];
    assert!(landmarks.map(|landmark| help.find(landmark).expect(landmark)).is_sorted(), "{help}");
    assert!(help.lines().all(|line| line.chars().count() <= 80), "{help}");
}

#[test]
fn every_help_ends_with_an_example_that_runs() {
    let top = printed("--help");
    let commands = top
        .lines()
        .filter_map(|line| line.strip_prefix("  ")?.split(' ').next())
        .filter(|name| !["bitstep", ""].contains(name));
    let helps: Vec<String> =
        commands.map(|name| printed(&format!("{name} --help"))).chain([top.clone()]).collect();
    assert!(helps.len() > 25);
    for help in helps {
        let example = help.trim_end().lines().last().and_then(|line| line.strip_prefix("  bitstep "));
        assert!(!printed(example.unwrap_or_else(|| panic!("{help}"))).is_empty());
    }
}

#[test]
fn completions_and_the_manual_know_every_option() {
    for command in ["completions bash", "completions zsh", "completions fish", "man"] {
        let text = printed(command).replace("\\-", "-");
        assert!(text.contains("when-full") && text.contains("no-mouse"), "{command}");
    }
}
