//! Example files, checking an answer, and practice.

use std::fs;
use std::path::Path;

use serde_json::{Value, json};

use crate::support::*;

const FIVE: &str = "huffman --probs a=0.4,b=0.2,c=0.2,d=0.1,e=0.1";
const HAT: &str = "lz77 this_is_his_hair --history that_is_my_hat_";
const NUMBER: &str = "arithmetic a2a2a2a3 --probs a1=0.4,a2=0.5,a3=0.1";

/// Asserts a verdict and the exit status that goes with it, and returns the whole `check` field.
#[track_caller]
pub fn checked(command: &str, answer: &str, verdict: &str) -> Value {
    let output = call_in(
        Path::new("."),
        &[split(command), split("--format json --check"), vec![answer.into()]].concat(),
        b"",
    );
    let report: Value = serde_json::from_slice(&output.stdout).unwrap_or_else(|_| panic!("{output:?}"));
    let check = report["result"]["check"].clone();
    assert_eq!(
        (&check["verdict"], output.status.code()),
        (&json!(verdict), Some((verdict == "wrong").into())),
        "{check}"
    );
    check
}

#[track_caller]
pub fn assert_wrong(command: &str, answer: &str, position: usize, reason: &str) {
    let check = checked(command, answer, "wrong");
    assert!(check["position"] == position && check["reason"].as_str().unwrap().contains(reason), "{check}");
}

#[test]
fn a_code_table_gets_each_verdict() {
    checked(FIVE, "a=00,b=10,c=11,d=010,e=011", "same");
    checked(FIVE, "00 10 11 010 011", "same");
    checked(FIVE, "00, 10, 11, 010, 011", "same");
    assert_eq!(
        checked(FIVE, "a=1,b=01,c=000,d=0010,e=0011", "convention")["options"],
        json!(["--merged", "below"])
    );
    checked(FIVE, "a=01,b=11,c=10,d=001,e=000", "valid");
    assert_wrong(FIVE, "a=000,b=001,c=01,d=10,e=11", 1, "costs 2.6 bits a symbol where 2.2 is possible");
    assert_wrong(FIVE, "a=00,b=10,c=11,d=001,e=011", 4, "a = 00 is the beginning of d = 001");
    refused(&format!("{FIVE} --check a=0,b=1"), &["--check", "no codeword for \"c\""]);
}

#[test]
fn only_best_cuts_make_a_shannon_fano_code() {
    let run = "shannon-fano --probs A=0.35,B=0.17,C=0.17,D=0.16,E=0.15";
    checked(run, "A=11,B=10,C=01,D=001,E=000", "valid");
    assert_wrong(run, "A=0,B=100,C=101,D=110,E=111", 1, "difference of 0.3, where 0.04 is possible");
}

#[test]
fn bits_under_the_students_own_optimal_code_are_valid() {
    checked("huffman abracadabra", "0 111 10 0 1100 0 1101 0 111 10 0", "valid");
    assert_wrong("huffman abracadabra", "1 000 011", 3, "third codeword");
}

#[test]
fn tokens_get_each_verdict() {
    assert_eq!(
        checked(HAT, "(15,2,i) (12,2,i) (3,2,h) (4,4,a) (5,1,r)", "convention")["options"],
        json!(["--tie", "nearest"])
    );
    checked(HAT, "<15,2,i> <12,2,i> <3,2,h> <4,4,a> <24,1,r>", "valid");
    assert_wrong(HAT, "(15,2,i) (12,2,i) (3,2,h) (4,3,h)", 4, "should be (4,4,a)");
    assert_eq!(
        checked("lzw aababa --alphabet ab", "1 1 2 4 1", "convention")["options"],
        json!(["--first-index", "1"])
    );
    assert_eq!(checked("lzw aababa", "0 0 1 3 0", "convention")["options"], json!(["--alphabet", "ab"]));
    assert_wrong("lzw ABABABABA", "65 66 256 256 257", 4, "The fourth code should be 258");
    assert_wrong("lz78 abab", "(0,a) (0,b)", 3, "stops after 2 tokens");
    assert_eq!(checked("rle aaab", "3a1b", "convention")["options"], json!(["--count-first"]));
}

#[test]
fn any_number_inside_the_interval_is_valid() {
    for same in ["0.8125", "13/16", "1101", "[0.8125, 0.825)"] {
        checked(NUMBER, same, "same");
    }
    checked(NUMBER, "0.82", "valid");
    assert_wrong(NUMBER, "0.825", 3, "upper end");
    checked("arithmetic 1321 --probs 1=40,2=1,3=9 --mode integer --register 8", "1100010010", "valid");
}

#[test]
fn a_decoded_message_and_a_figure_are_checked_too() {
    checked("unary --decode 1101111110010", "3, 7, 1, 2", "same");
    assert_wrong("lzw --decode '65 66 256'", "ABBA", 3, "third symbol should be A");
    assert_eq!(
        checked("huffman --decode 0110 --probs a=1,b=1", "baab", "convention")["options"],
        json!(["--zero", "lighter"])
    );
    checked("entropy abaacaadaa", "1.36", "same");
    checked("entropy abaacaadaa", "1.375", "wrong");
    checked("code --code a=0,b=01", "prefix_free=no, kraft_sum=3/4", "same");
}

#[test]
fn the_visualizer_goes_to_the_wrong_step_and_offers_a_convention() {
    assert!(screen("lzw ABABABABA", "c type:\"65 66 256 256\" enter enter").contains("Send 258"));
    assert_eq!(
        screen(FIVE, "c type:a=1,b=01,c=000,d=0010,e=0011 enter enter enter end"),
        screen(&format!("{FIVE} --merged below"), "end")
    );
    assert!(screen(FIVE, "c type:a=1,z=0 enter").contains("a=1,z=0"));
}

fn replay(text: &[u8]) -> std::process::Output {
    let folder = tempfile::tempdir().unwrap();
    fs::create_dir(folder.path().join("class")).unwrap();
    fs::write(folder.path().join("secret.txt"), "secret").unwrap();
    fs::write(folder.path().join("class/message.txt"), "abca").unwrap();
    #[cfg(unix)]
    std::os::unix::fs::symlink("../secret.txt", folder.path().join("class/link.txt")).unwrap();
    fs::write(folder.path().join("class/own.toml"), text).unwrap();
    call_in(folder.path(), &split("replay class/own.toml"), b"")
}

#[test]
fn a_teachers_file_is_told_where_its_answer_differs() {
    let output = replay(b"\xEF\xBB\xBFversion = 1\r\ntitle = \"A\\u001b[2J\"\r\nargs = 'huffman --file message.txt'\r\n[expect]\r\nentropy = 1.5\r\ncodes = { a = '1', b = '10' }\r\n");
    assert_eq!(
        String::from_utf8_lossy(&output.stderr),
        "warning: The file expects \"10\" for codes of b, but the steps give 00.\n"
    );
    assert!(succeeded(output).contains("A‹1B›[2J"));
}

#[test]
fn a_mistake_in_a_file_is_reported_with_its_line() {
    for (text, words) in [
        ("version = 1\ntitel = 'x'\nargs = 'huffman ab'", &["line 2", "titel"][..]),
        ("version = 1\n\nargs = “huffman ab”", &["line 3", "curly"]),
        ("version = 1\ntitle = 'x'\nargs = 'huffman --probs a=0.5'", &["line 3", "0.5"]),
        ("version = 1\nargs = 'hufman ab'", &["line 2", "huffman?"]),
        ("version = 1\nargs = 'arithmetic ab --eof #'", &["line 2", "quotes"]),
        ("args = 'huffman ab'", &["line 1", "version = 1"]),
        ("version = 2\nnew_field = true", &["line 1", "version 2"]),
    ] {
        assert_refusal(&replay(text.as_bytes()), words);
    }
}

#[test]
fn an_example_cannot_write_or_reach_outside_its_folder() {
    let outside = [
        "--file ../secret.txt",
        "--file /dev/zero",
        "--file -",
        "a --decode-file ../secret.txt",
        #[cfg(unix)]
        "--file link.txt",
    ];
    for args in outside {
        assert_refusal(&replay(format!("version = 1\nargs = 'huffman {args}'").as_bytes()), &["own folder"]);
    }
    for args in ["--output stolen", "--record stolen.cast"] {
        assert_refusal(
            &replay(format!("version = 1\nargs = 'huffman ab {args}'").as_bytes()),
            &["line 2", "not an option"],
        );
    }
}

#[test]
fn a_saved_problem_replays_alone_and_replaces_nothing_unasked() {
    let folder = tempfile::tempdir().unwrap();
    let run = |command: &str| call_in(folder.path(), &split(command), b"");
    let saved = folder.path().join("lz77.toml");
    fs::write(folder.path().join("message"), "-a\"b\n'a\"b").unwrap();
    fs::write(&saved, "precious").unwrap();
    let problem = "lz77 --file message --tie nearest";
    assert!(succeeded(run(&format!("{problem} --format screen --keys 's enter'"))).contains("Replace it?"));
    succeeded(run(&format!("{problem} --format screen --keys 's enter enter esc'")));
    assert_eq!(fs::read_to_string(&saved).unwrap(), "precious");

    let original = run(&format!("{problem} --format json"));
    succeeded(run(&format!("{problem} --format screen --keys 's enter y'")));
    fs::remove_file(folder.path().join("message")).unwrap();
    assert!(fs::read_to_string(&saved).unwrap().contains("[expect]\ncoded = "));
    assert_eq!(run("replay lz77.toml --format json"), original);
}

#[test]
fn examples_are_listed_searched_and_suggested() {
    let found = printed("examples kwkwk");
    assert!(found.contains("lzw-kwkwk-decode") && !found.contains("huffman"));
    refused("replay lzw-kwkw", &["Did you mean lzw-kwkwk?"]);
    refused("examples zebra", &["zebra"]);
    assert!(screen("", "/ type:kwkwk enter").contains("Encode ABABABABA"));
}

#[test]
fn either_side_of_a_tie_is_accepted_in_practice() {
    let run = "huffman --probs a=0.4,b=0.2,c=0.2,d=0.2";
    for answer in ["d c", "cd", "0.2, 1/5", "c and d"] {
        assert!(screen(run, &format!("p type:\"{answer}\" enter")).contains("✓ Right."), "{answer}");
    }
    let other = screen(run, "p type:\"b d\" enter");
    assert!(other.contains("This run goes on with c and d") && other.contains("score 1/1"), "{other}");
    assert!(screen(run, "p type:\"a d\" enter enter").contains("The answer is c and d"));
    assert!(
        screen(HAT, "p type:(15,2,i) enter type:(12,2,i) enter type:(3,2,h) enter")
            .contains("goes on with (15,2,h)")
    );
}

#[test]
fn no_pane_gives_the_answer_away() {
    for (run, answer) in [
        ("elias 3 --variant gamma", "0 11"),
        ("lz77 ab --history abxa", "4       1"),
        ("arithmetic bb --probs a=0.4,b=0.5,c=0.1 --step 2", "0.85"),
    ] {
        assert!(screen(run, "right right").contains(answer), "{run}");
        assert!(!screen(run, "p").contains(answer), "{run}");
    }
}

#[test]
fn a_seed_gives_the_same_problem_for_good() {
    let problems: Vec<String> = ["huffman", "lzw", "arithmetic", "golomb", "calc", "lz77 --decoding"]
        .iter()
        .map(|subject| printed(&format!("practice {subject} --seed 7")).lines().nth(1).unwrap().to_owned())
        .collect();
    assert_snapshot("seeded_problems", "practice … --seed 7", &problems.join("\n"));
    assert_ne!(printed("practice lzw --seed 7"), printed("practice lzw --seed 8"));
}

#[test]
fn a_made_up_problem_follows_the_options_given() {
    let gamma = report("practice elias --seed 1 --variant gamma");
    assert_eq!(gamma.0["options"]["variant"], "gamma");
    assert!(
        printed("practice elias --variant gamma").contains("Variant: gamma (length − 1 zeros, then B(n)).")
    );
    assert_eq!(report("practice --seed 2 golomb -b 7 --decoding").0["options"]["divisor"], 7);
    assert_eq!(report("practice rle --variant delta --seed 3").0["options"]["variant"], "delta");
    assert_eq!(report("practice arithmetic --eof ! --seed 3").0["options"]["eof"], "!");
    assert!(printed("practice lzw --alphabet a-z --seed 1").contains("Alphabet: a-z."));
    assert!(printed("practice rle --count-first --seed 2").contains("Variant: pairs"));
    assert!(printed("practice golomb --remainders 0,10,11 --seed 1").contains("Remainders: 0,10,11."));
    refused("practice lzw --variant gamma", &["--variant is not an option"]);
}

#[test]
fn the_first_key_of_an_answer_closes_the_question_and_is_typed() {
    assert!(screen("practice lzw --seed 3", "2 enter").contains("score 1/1"));
    assert!(screen("practice huffman --seed 3", "j i").contains("▸ ji"));
}

#[test]
fn practice_shows_what_an_answer_depends_on() {
    assert!(screen("elias 22", "p").contains("variant c1"));
    assert!(screen("golomb -b 4 --decode 1001", "p").contains("divisor 4"));
    let decoding = "arithmetic --decode 0.8125 --length 4 --probs a=0.4,b=0.5,c=0.1";
    assert!(screen(decoding, "p").contains("is 0.8125. Which symbol"));
    assert!(screen(decoding, "p b enter").contains("is 0.825. Which"));
}

#[test]
fn practice_takes_an_answer_as_the_tables_write_it() {
    assert!(
        screen("arithmetic bb --probs a=0.4,b=0.5,c=0.1", "p type:low=0.4,high=0.9 enter")
            .contains("score 1/1")
    );
    assert!(screen("lzw aab --alphabet ab", "p 0 enter type:2=aa enter").contains("score 2/2"));
    assert!(screen("rle aaabcc", "p 3 a enter b 1 enter").contains("score 2/2"));
}

#[test]
fn the_score_gives_each_missed_answer_beside_the_students() {
    assert!(
        screen("unary 3 2", "p type:111 enter esc")
            .contains("What is the codeword of 3? The answer is 110, not 111.")
    );
}

#[test]
fn a_worksheet_states_the_defaults_that_decide_its_answer() {
    let sheet = |run: &str| printed(&format!("{run} --format markdown --blank"));
    assert!(sheet("elias 5 9").contains("Variant: c1"));
    assert!(sheet("lz77 abab --window 7").contains("Window: 7. Look-ahead: 32."));
    assert!(sheet("calc factor --original 8 --compressed 2").contains("Work out the compression factor. "));
}

#[test]
fn a_replay_ends_on_the_answer_that_was_asked_for() {
    for (example, answer) in [
        ("huffman-efficiency", "efficiency ≈ 97.04%"),
        ("lz77-sir-sid", "(0,0,k) (9,4,l) (0,0,s);"),
        ("rle-delta", "[1] 2"),
        ("lzw-kwkwk", "Answer: the output is 65 66 256 258 257"),
    ] {
        let shown = printed(&format!("replay {example} --format screen --size 200x40 --keys end"));
        assert!(shown.lines().any(|line| line.contains("Answer:") && line.contains(answer)), "{shown}");
    }
}

#[test]
fn saving_an_example_keeps_its_question() {
    let folder = tempfile::tempdir().unwrap();
    succeeded(call_in(folder.path(), &split("replay lzw-kwkwk --format screen --keys 's enter'"), b""));
    assert!(
        fs::read_to_string(folder.path().join("lzw.toml")).unwrap().contains("Encode ABABABABA with LZW.")
    );
}
