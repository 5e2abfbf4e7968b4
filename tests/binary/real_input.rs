//! Input as people save and paste it, and input that is too large.

use serde_json::json;

use crate::support::*;

#[test]
fn probabilities_are_read_as_they_are_pasted() {
    for pasted in [
        "P(a) = 0.5, P(b) = 0.25 and P(c) = 0.25.",
        "a\t0,5\nb\t0,25\nc\t0,25",
        "a .5 b .25 c .25",
        "{(a,0.5),(b, 0.25),(c,0.25)}",
        "a=½;b=¼;c=¼\u{200b}",
    ] {
        let args = ["huffman", "--probs", pasted].map(String::from).to_vec();
        report_on(args, b"").gives(json!({"codes": {"a": "1", "b": "00", "c": "01"}}));
    }
}

#[test]
fn codes_may_come_with_their_sentence_s_marks() {
    for pasted in ["97 98 256.", "“97, 98, 256”"] {
        report(&format!("lzw --decode '{pasted}'")).gives(json!({"message": "abab"}));
    }
}

#[test]
fn a_table_is_read_in_the_encoding_it_was_saved_in() {
    let table = "Zeichen;Häufigkeit\r\nä;2\r\nö;1\r\nü;1\r\nSumme;4\r\n";
    let utf16: Vec<u8> = format!("\u{feff}{table}").encode_utf16().flat_map(u16::to_le_bytes).collect();
    let latin: Vec<u8> = table.chars().map(|c| c as u8).collect();
    for saved in [table.as_bytes(), &utf16, &latin] {
        report_on(split("huffman --table -"), saved)
            .gives(json!({"codes": {"ä": "1", "ö": "00", "ü": "01"}}));
    }
}

#[test]
fn files_that_would_take_too_much_memory_are_refused() {
    let folder = tempfile::tempdir().unwrap();
    let refusal = |command: &str, name: &str, content: String, limit: &str| {
        std::fs::write(folder.path().join(name), content).unwrap();
        assert_refusal(&call_in(folder.path(), &split(&format!("{command} {name}")), b""), &[limit]);
    };
    refusal("replay", "large.toml", "#\n".repeat(600_000), "1 MiB");
    refusal("huffman --table", "wide.csv", ",".repeat(1_100_000), "million cells");
}

#[cfg(unix)]
#[test]
fn an_endless_file_is_refused() {
    for command in
        ["huffman --file", "huffman --table", "lzw --decode-file", "words a --dictionary-file", "gzip"]
    {
        refused(&format!("{command} /dev/zero"), &["64 MiB"]);
    }
}
