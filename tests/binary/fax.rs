//! Fax coding: known bits, the notations, pictures, refusals and answers.

use serde_json::json;

use crate::support::{refused, report, report_on, split};

const TWO_LINES: &str = "fax 'WWBBBWWWBBWW; WWWBBBWWWWWW' --mode mr";

#[test]
fn lines_give_their_known_bits_and_come_back() {
    for (lines, options, coded) in [
        (
            "WWWWWWWWWWWWBBBBBBBB; BBBBBBBBBBBBBWWWWWWW; BBBBBBBBBBBBBBBWWWBB",
            "--mode mr --eol",
            "0010010000001010010011010100000100110000110000101000000000001000000000001",
        ),
        ("WWWWWWWWBBBBBBBBBBBW", "--mode mh", "100110000101000111"),
        ("WWWWWWBBBWWWWWWWWWWW; WWWWWWWWWBBBBBBBWWBB", "--mode mh", "111010010001010000011011111"),
        (
            "BBBBWWWWWWWWWWWWWWWW; WWWWWWWWBBWWWWWWWWWW; WBBBBBBBBBBBBBBBBBWW",
            "--mode mr",
            "0010011010101110001001101111100100011100000110001",
        ),
        (
            "WWWWWWWWWWWWWWBBBBBB; BBBBWWWWWWWWWWWWWWWW; WWWWWWWWWWWWWWWWWBBB",
            "--mode mh",
            "11010000100011010101110101010101110",
        ),
    ] {
        report(&format!("fax '{lines}' {options}"))
            .gives(json!({"coded": coded, "bits": coded.len()}))
            .decodes_to(lines);
    }
}

#[test]
fn a_run_past_the_largest_make_up_codeword_takes_several() {
    let line = "W".repeat(2624) + &"B".repeat(5121);
    let (white, black) = ("000000011111 11011 00110101", "000000011111 000000011111 010");
    for (mode, sign) in [("mh", ""), ("mr", "001")] {
        let coded = [sign, white, black].concat().replace(' ', "");
        report(&format!("fax 'W2624 B5121' --mode {mode}")).gives(json!({"coded": coded})).decodes_to(&line);
    }
}

#[test]
fn every_notation_gives_the_same_page() {
    for lines in
        ["'wwb; wbb;'", "'001\n011'", "'0 0 1; 0,1,1'", "'W2 B; W1 B2'", "'2W 1B; 1W 2B'", "WWBWBB --width 3"]
    {
        report(&format!("fax {lines}")).decodes_to("WWB; WBB");
    }
}

#[test]
fn a_picture_is_made_black_and_white() {
    let of = |file: &[u8]| report_on(split("fax --file -"), file);
    of(b"P4 3 2\n\x20\x60").decodes_to("WWB; WBB");
    of(b"P2 4 1 255 255 128 127 0").warns("2 grey pixels").decodes_to("WWBB");
}

#[test]
fn fill_and_repeated_ends_of_line_are_read() {
    let eol = "000000000001";
    report(&format!("fax --decode '000 {eol} 0111 010 {eol} {eol}' --width 3 --eol"))
        .gives(json!({"message": "WWB"}));
    report("fax --decode '0111 010 0' --width 3").warns("1 zero").gives(json!({"message": "WWB"}));
}

#[test]
fn bad_input_is_refused_with_its_place() {
    refused("fax 'WWB; WB'", &["line 2 has 2 pixels, but line 1 has 3"]);
    refused("fax 'WWB; WXB'", &["line 2: character 2"]);
    refused("fax 'W3 4'", &["character 4 has no W or B"]);
    refused("fax W99999999999999999999999", &["limit"]);
    refused("fax --decode 0111", &["--width"]);
    for (bits, options, place, cause) in [
        ("1011 0111 10", "", "line 2, pixel 2, bit 9", "black run of 3 overruns"),
        ("0111 000000001", "", "line 1, pixel 2, bit 5", "no codeword for a black run"),
        ("0111", "", "line 1, pixel 2, bit 5", "end before the line of 4 is full"),
        ("0111 0", "", "line 1, pixel 2, bit 5", "end inside"),
        ("000000000001 1011", "", "line 1, pixel 0, bit 1", "needs --eol"),
        ("1011", "--eol", "line 1, pixel 0, bit 1", "a line begins with"),
        ("1 011", "--mode mr", "line 2, pixel 0, bit 2", "a1 at 5, which overruns"),
        ("010 010", "--mode mr", "line 1, pixel 3, bit 4", "not right of a0"),
        ("0001", "--mode mr", "line 1, pixel 0, bit 1", "overruns"),
        ("1 0000001111", "--mode mr", "line 2, pixel 0, bit 2", "no codeword for a mode"),
        ("1", "--mode mr --eol", "line 2, pixel 0, bit 2", "the page ends in"),
    ] {
        refused(&format!("fax --decode '{bits}' --width 4 {options}"), &[place, cause]);
    }
}

#[test]
fn answers_are_taken_as_books_write_them() {
    let is_right = |problem: &str, answer: &str| {
        crate::support::call(&format!("{problem} --check '{answer}'")).status.success()
    };
    let (line, decoding) = ("fax 'W7 B3 W70 B1'", "fax --decode '0111 010 000111 11' --width 3");
    for (problem, right, wrong) in [
        (line, "1111 10 11011 1110 010", "1111 10 1110 11011 010"),
        (line, "7, 3, 64+6, 1", "7, 3, 64, 1"),
        (line, "7W 3B 70W 1B", "7B 3W 70B 1W"),
        (TWO_LINES, "H(2,3) H(3,2) V0; VR1 VR1 P V0", "H(2,3) H(3,2) V0; VL1 VL1 P V0"),
        (TWO_LINES, "H, H, V(0), V(+1), V_R(1), pass, V(0)", "H, H, V(0), V(-1), V_R(1), pass, V(0)"),
        (line, "1111 10 11011 1110 010 000000000001", "1111 10 000000000001 11011 1110 010"),
        (line, "1111 (W7) 10 (B3) 11011 1110 (W70) 010 (B1)", "1111 (W7) 11 (B3) 11011 1110 (W70) 010 (B1)"),
        (TWO_LINES, "011 011 0001 1", "011 011 1 1"),
        (
            TWO_LINES,
            "line 1: 001 0111 10 001 1000 11 1\nline 2: 011 011 0001 1",
            "line 1: 001 0111 11 001 1000 11 1\nline 2: 011 011 0001 1",
        ),
        (decoding, "line 1: WWB\nline 2: WBB", "line 1: WWB\nline 2: WWB"),
        (decoding, "2 white, 1 black; 1 white, 2 black", "2 white, 1 black; 3 black"),
        (decoding, "W2 B1; W1 B2", "W2 B1; W2 B1"),
        (decoding, "001\n011", "110\n100"),
    ] {
        assert!(is_right(problem, right), "{right}");
        assert!(!is_right(problem, wrong), "{wrong}");
    }
}
