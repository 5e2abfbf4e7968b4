//! The algorithms beyond a first course. Their published answers are in `examples/beyond`.

use serde_json::json;

use crate::support::*;

const TO_BE: &str = "1F8B08000000000002032BC957484A55C82F52C8CB2F51280171009AB4465A12000000";

fn to_be() -> Vec<u8> {
    (0..TO_BE.len()).step_by(2).map(|at| u8::from_str_radix(&TO_BE[at..at + 2], 16).unwrap()).collect()
}

#[test]
fn canonical_codes_come_from_lengths_alone() {
    // The example of RFC 1951.
    report("huffman --lengths '3 3 3 3 3 2 4 4' --alphabet ABCDEFGH FAH")
        .gives(json!({"codes": {"A": "010", "E": "110", "F": "00", "G": "1110", "H": "1111"}, "coded": "000101111", "entropy": null}))
        .decodes_to("FAH");
    report("huffman --lengths a=1,b=2,c=2,d=2 --radix 3 --probs a=3,b=1,c=1,d=1")
        .gives(json!({"codes": {"a": "0", "b": "10", "d": "12"}, "average_length": 1.5}));
    refused("huffman --lengths a=1,b=1,c=2", &["Kraft sum is 1.25"]);
    refused("huffman --lengths a=1,b=0.5", &["whole"]);
    refused("huffman --lengths a=1,b=256", &["limit"]);
    refused("huffman --lengths a=1,b=1 --probs a=1,b=1,c=1", &["no length for c"]);
}

#[test]
fn a_length_at_a_power_of_two_is_not_rounded_up() {
    report("shannon --probs a=1/2,b=1/4,c=1/4").gives(json!({"codes": {"a": "0", "b": "10", "c": "11"}}));
    report("shannon-fano-elias --probs '0.25 0.25 0.2 0.15 0.15'")
        .gives(json!({"codes": {"x1": "001", "x2": "011", "x3": "1001", "x4": "1100", "x5": "1110"}}));
    report("shannon aaa").gives(json!({"coded": "000"})).decodes_to("aaa");
}

#[test]
fn tunstall_stops_when_another_split_would_not_fit() {
    report("tunstall --probs A=0.6,B=0.3,C=0.1 --width 3")
        .gives(json!({"codes": {"AAA": "000", "AAC": "010", "AB": "011", "C": "110"}, "phrase_length": 1.96, "average_length": 1.5306, "relative_redundancy": 0.1536}));
    refused("tunstall abcde --width 2", &["--width 3"]);
    refused("tunstall --probs A=0.6,B=0.3,C=0.1 --width 3 --decode 111", &["111"]);
}

#[test]
fn vitter_slides_where_fgk_would_not() {
    report("adaptive-huffman abb --variant vitter").gives(json!({"tokens": ["01100001", "001100010", "11"]}));
    report("adaptive-huffman abb").gives(json!({"tokens": ["01100001", "001100010", "01"]}));
}

#[test]
fn further_integer_codes_have_their_orders_and_limits() {
    report("exp-golomb 0 3 4 12 -k 2")
        .gives(json!({"tokens": ["100", "111", "01000", "0010000"]}))
        .decodes_to("0 3 4 12");
    report("fibonacci 1 2 3 4 12").gives(json!({"tokens": ["11", "011", "0011", "1011", "101011"]}));
    refused("fibonacci --decode 11010", &["bit 3"]);
    refused(&format!("fibonacci {}", "9".repeat(2100)), &["10,000 bits"]);
}

#[test]
fn packbits_gives_the_bytes_of_the_tiff_specification() {
    report("rle --variant packbits --hex AAAAAA80002AAAAAAAAA80002A22AAAAAAAAAAAAAAAAAAAA")
        .gives(json!({"coded": "FE AA 02 80 00 2A FD AA 03 80 00 2A 22 F7 AA"}));
    report(&format!("rle --variant packbits {}", "a".repeat(130))).gives(json!({"coded": "81 61 01 61 61"}));
    report("rle --variant packbits --decode '80 FF 61'").gives(json!({"message": "aa"}));
    refused("rle --variant packbits --decode '00 61 02 62'", &["byte 3", "3 bytes"]);
}

#[test]
fn packbits_may_repeat_a_run_of_two_except_between_copied_bytes() {
    let coded = |message: &str, rule: &str| {
        let report = report(&format!("rle {message} --variant packbits {rule}"));
        report.decodes_to(message).result()["coded"].as_str().unwrap().to_owned()
    };
    let repeat = "--run-of-two repeat";
    for (message, copied, repeated) in [
        ("aa", "01 61 61", "FF 61"),
        ("aab", "02 61 61 62", "FF 61 00 62"),
        ("abb", "02 61 62 62", "00 61 FF 62"),
        ("abbc", "03 61 62 62 63", "03 61 62 62 63"),
        ("abbccc", "02 61 62 62 FE 63", "00 61 FF 62 FE 63"),
        ("aaabbccc", "FE 61 01 62 62 FE 63", "FE 61 FF 62 FE 63"),
        ("abbccd", "05 61 62 62 63 63 64", "00 61 FF 62 FF 63 00 64"),
        (&"a".repeat(130), "81 61 01 61 61", "81 61 FF 61"),
    ] {
        assert_eq!([coded(message, ""), coded(message, repeat)], [copied, repeated], "{message}");
    }
    // The two join a copy only if the byte after them fits in it too.
    let after = |singles: usize| coded(&format!("{}ccd", &"ab".repeat(64)[..singles]), repeat);
    assert!(after(125).starts_with("7F") && after(125).ends_with("61 63 63 64"));
    assert!(after(126).starts_with("7D") && after(126).ends_with("62 FF 63 00 64"));
    report("rle aab --run-of-two repeat").warns("plays no part");
}

#[test]
fn packbits_under_the_other_rule_for_two_is_another_convention() {
    let verdict = crate::support::printed("rle aaabbccc --variant packbits --check 'FE 61 FF 62 FE 63'");
    assert!(verdict.contains("--run-of-two repeat"), "{verdict}");
}

#[test]
fn the_inverse_transform_needs_a_real_last_column_and_its_index() {
    report("bwt 'banana$'").gives(json!({"coded": "annb$aa", "index": 4}));
    report("bwt --decode 'annb$aa'").gives(json!({"message": "banana$"})).warns("--index 4");
    refused("bwt --decode nnbaaa", &["--index"]);
    refused("bwt --decode nnbaaa --index 6", &["5"]);
    refused("bwt --decode abc --index 0", &["no message"]);
}

#[test]
fn move_to_front_starts_from_the_given_alphabet() {
    report("mtf bananaaa --alphabet abcdefghijklmnopqrstuvwxyz")
        .gives(json!({"tokens": [1, 1, 13, 1, 1, 1, 0, 0]}));
    refused("mtf --decode '0 3' --alphabet abc", &["number 2"]);
}

#[test]
fn rans_is_exact_up_to_its_limit_and_streams_beyond() {
    report("rans abac --probs a=2,b=1,c=1 --start 1")
        .gives(json!({"states": ["1", "6", "12", "51"], "coded": "51"}))
        .decodes_to("abac");
    let long = "abacabad".repeat(1300);
    refused(&format!("rans {long}"), &["10,000", "--stream"]);
    // The entropy is 1.75 bits a symbol exactly, and the last state takes 19 bits.
    report(&format!("rans {long} --stream")).gives(json!({"bits": 18_200 + 19})).decodes_to(&long);
    report("rans --probs a=2,b=1,c=1 --decode 19 --length 2").warns("ends at 2");
}

#[test]
fn answers_are_judged() {
    for (command, verdict, position) in [
        ("bwt banana --check nnbaaa", "same", None),
        ("bwt banana --check nbnaaa", "wrong", Some(2)),
        ("bwt banana --check '(nnbaaa, 3)'", "same", None),
        ("bwt banana --check 'nnbaaa 4'", "valid", None),
        ("bwt banana --check nnbaaa,1", "wrong", None),
        ("rle aaaabcdd --variant packbits --check 'FF 61 FF 61 03 62 63 64 64'", "valid", None),
        ("mtf banana --check '2 2 3 2 2 2'", "convention", None),
        ("rans abac --check 44", "convention", None),
        ("mtf nnbaaa --check '2 0 2 1 0 0'", "wrong", Some(4)),
        ("rans abac --probs a=2,b=1,c=1 --check '0 2 5 23'", "wrong", Some(3)),
        ("rans abac --probs a=2,b=1,c=1 --check 51", "convention", None),
        ("shannon --probs a=0.5,b=0.25,c=0.25 --check a=0,b=11,c=10", "valid", None),
        ("tunstall --probs a=0.7,b=0.3 --width 2 --check aaa=11,aab=10,ab=01,b=00", "valid", None),
        ("huffman --lengths a=2,b=1,c=2 --check a=11,b=0,c=10", "wrong", Some(1)),
        ("adaptive-huffman abb --check '01100001 001100010 11'", "convention", None),
        ("rle aaab --variant packbits --check 'FD 61 00 62'", "wrong", Some(1)),
    ] {
        let output: serde_json::Value =
            serde_json::from_slice(&call(&format!("{command} --format json")).stdout).unwrap();
        let check = &output["result"]["check"];
        assert_eq!(
            (check["verdict"].as_str(), check["position"].as_u64()),
            (Some(verdict), position),
            "{command}"
        );
    }
}

#[test]
fn compress_gives_a_file_back_byte_for_byte() {
    let folder = tempfile::tempdir().unwrap();
    let text = "\u{feff}cafe\u{301}\r\ncafe\u{301}\r\n";
    std::fs::write(folder.path().join("a.txt"), text).unwrap();
    succeeded(call_in(folder.path(), &split("compress --file a.txt --output a.Z --format summary"), b""));
    for way in ["--decode-file", "--decode --file"] {
        let line = format!("compress {way} a.Z --output b.txt --force --format summary");
        succeeded(call_in(folder.path(), &split(&line), b""));
        assert_eq!(std::fs::read_to_string(folder.path().join("b.txt")).unwrap(), text);
    }
}

#[test]
fn a_damaged_z_file_is_refused_but_can_be_stepped_up_to_its_fault() {
    refused("compress --decode 1F9D9061FE03", &["damaged at bit 33"]);
    assert!(screen("compress --decode 1F9D9061FE03", "end").contains("The next step fails"));
}

#[test]
fn gzip_writes_the_unpacked_bytes() {
    let folder = tempfile::tempdir().unwrap();
    let packed = to_be();
    std::fs::write(folder.path().join("a.gz"), packed.repeat(2)).unwrap();
    succeeded(call_in(folder.path(), &split("gzip a.gz --output a.txt --format summary"), b""));
    assert_eq!(std::fs::read_to_string(folder.path().join("a.txt")).unwrap(), "to be or not to be".repeat(2));
    assert_eq!(
        report_on(split("gzip -"), &packed).gives(json!({"matches": 1, "bits": 280})).0["direction"],
        "decode"
    );
}

#[test]
fn a_damaged_gzip_file_is_refused_but_can_be_stepped_up_to_its_fault() {
    let cut = format!("gzip --hex {}", &TO_BE[..40]);
    refused(&cut, &["cut off at bit 160"]);
    let last = screen(&cut, "end");
    assert!(
        last.contains("The next step fails: the file is cut off at bit 160") && last.contains("t o ␣ b e"),
        "{last}"
    );
    refused("gzip Cargo.toml", &["not a gzip file"]);
}

#[test]
fn a_gzip_run_is_saved_with_its_file_inside() {
    let folder = tempfile::tempdir().unwrap();
    std::fs::write(folder.path().join("a.gz"), to_be()).unwrap();
    succeeded(call_in(folder.path(), &split("gzip a.gz --format screen --keys 's enter'"), b""));
    std::fs::remove_file(folder.path().join("a.gz")).unwrap();
    let replayed = succeeded(call_in(folder.path(), &split("replay gzip.toml"), b""));
    assert!(
        replayed.contains("Decode the file a.gz.") && replayed.contains("to be or not to be"),
        "{replayed}"
    );
    assert!(
        replayed.lines().any(|line| line.trim().starts_with("216 ") && line.ends_with("checksum")),
        "{replayed}"
    );
}

#[test]
fn a_worksheet_keeps_what_is_given() {
    assert!(
        printed("bwt --decode nnbaaa --index 3 --format markdown --blank")
            .contains("| row | visit | first | last |")
    );
    assert!(printed("replay gzip-dynamic --format markdown --blank").contains("| 0 | 1F 8B |  |"));
    assert!(
        printed("huffman --lengths A=2,B=1,C=2 --format markdown --blank")
            .contains("Build the code. Lengths: A=2,B=1,C=2.")
    );
}

#[test]
fn numbers_in_a_chain_are_spaced_and_sorted_by_value() {
    // The first stage gives 10 9 9 9 10.
    let message = "10 11 12 13 14 15 16 17 18 19 28 29 30 31 32 33 34 35 36 37 47";
    for (stage, coded) in [
        ("bwt", "10 9 9 10 9"),
        ("mtf", "1 1 0 0 1"),
        ("rle", "10[1] 9[3] 10[1]"),
        ("rle --variant escape", "10 64[3]9 10"),
        ("rle --variant packbits", "00 0A FE 09 00 0A"),
        ("mnp5 --stage 1", "10 9 9 9[0] 10"),
    ] {
        report(&format!("rle --variant delta '{message}' --then '{stage}'"))
            .gives(json!({"coded": coded}))
            .decodes_to(message);
    }
}

#[test]
fn coders_of_bytes_refuse_other_symbols() {
    refused("bwt 压a --then mnp5", &["MNP5 works on bytes", "压", "--bytes"]);
    refused("lzw aaa --then 'rle --variant packbits'", &["PackBits works on bytes", "256"]);
    refused("rle aaa --then mnp5", &["MNP5 works on bytes", "tokens"]);
}
