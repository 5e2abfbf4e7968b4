//! The edges of Huffman's rules. Its worked examples are under `examples/`.

use serde_json::json;

use crate::support::{refused, report};

#[test]
fn one_symbol() {
    report("huffman zzzzz").gives(json!({"codes": {"z": "0"}, "bits": 5, "entropy": 0})).decodes_to("zzzzz");
}

#[test]
fn exact_tie() {
    report(r#"huffman --probs "0.35 0.3 0.2 0.1 0.05" --merged below"#)
        .gives(json!({"codes": {"x1": "1", "x2": "01", "x3": "000", "x4": "0010", "x5": "0011"}}));
}

#[test]
fn zero_weight() {
    report("huffman --probs a=3,b=0,c=1").gives(json!({"codes": {"a": "0", "c": "1"}})).warns("weight of 0");
}

#[test]
fn percent() {
    report("huffman --probs a=50%,b=25%,c=25%").gives(json!({"average_length": 1.5}));
}

#[test]
fn thirds() {
    report(r#"huffman --probs "0.33 0.33 0.33""#).gives(json!({"entropy": 1.585})).warns("0.99");
}

#[test]
fn named_symbols() {
    report("huffman a2a1a2a3 --probs a1=0.25,a2=0.5,a3=0.25")
        .gives(json!({"bits": 6}))
        .decodes_to("a2 a1 a2 a3");
}

#[test]
fn punctuation() {
    report(r#"huffman 'a=b, "c", a\b'"#).decodes_to(r#"a=b, "c", a\b"#);
}

#[test]
fn scripts() {
    report(r#"huffman "ضغط 压缩 ضغط é🙂""#).decodes_to("ضغط 压缩 ضغط é🙂");
}

#[test]
fn odd_block() {
    report("huffman abaab --block 2").decodes_to("abaab");
}

#[test]
fn bad_sum() {
    refused("huffman --probs a=0.5,b=0.3", &["0.8"]);
}

#[test]
fn repeated() {
    refused("huffman --probs a=0.5,q7=0.25,q7=0.25", &["q7"]);
}

#[test]
fn unknown_symbol() {
    refused("huffman abΩ --probs a=0.5,b=0.5", &["Ω"]);
}

#[test]
fn cut_off() {
    refused("huffman --decode 0101 --probs a=0.5,b=0.25,c=0.25 --zero first", &["codeword"]);
}

#[test]
fn empty() {
    refused(r#"huffman """#, &["empty"]);
}

#[test]
fn zero_goes_to_the_lighter_branch_on_request() {
    report("huffman --probs a=0.6,b=0.3,c=0.1 --zero lighter")
        .gives(json!({"codes": {"a": "1", "b": "01", "c": "00"}}));
}

#[test]
fn merging_above_gives_the_least_variance() {
    report("huffman --probs '0.4 0.2 0.2 0.1 0.1'").gives(json!({"variance": 0.16}));
    report("huffman --probs '0.4 0.2 0.2 0.1 0.1' --merged below").gives(json!({"variance": 1.36}));
}

#[test]
fn sorted_order_settles_ties() {
    report("huffman ba").gives(json!({"codes": {"b": "0", "a": "1"}}));
    report("huffman ba --order sorted").gives(json!({"codes": {"a": "0", "b": "1"}})).decodes_to("ba");
}

#[test]
fn the_others_index_counts_the_whole_given_alphabet() {
    report("huffman aaaaaaez --others 0.2 --alphabet abcdefghz")
        .gives(json!({"codes": {"e": "10100", "z": "11000"}}))
        .decodes_to("aaaaaaez");
}

#[test]
fn blocks_keep_apart_where_joined_names_would_clash() {
    let blocks = report("huffman 'a aa aa a' --probs a=0.5,aa=0.5 --block 2");
    assert_eq!(blocks.decodes_to("a aa aa a").result()["codes"].as_object().unwrap().len(), 4);
}

#[test]
fn digits_that_are_no_codeword_are_placed() {
    refused(
        "huffman --decode 0012 --probs '0.4 0.3 0.2 0.1' --radix 3",
        &["no codeword begins with 12", "digit 3"],
    );
    refused("huffman --decode 001 --probs z=1 --decoder table", &["no codeword begins with 1", "bit 3"]);
    refused("huffman --decode 0102 --probs a=1,b=1", &["character 4", "not a bit"]);
    refused(
        "huffman --decode 0101 --probs a=0.5,b=0.25,c=0.25 --zero first --decoder table",
        &["codeword", "bit 4"],
    );
}

#[test]
fn a_length_that_disagrees_with_the_bits_is_reported() {
    refused("huffman --decode 01 --probs a=1,b=1 --length 3", &["after 2 symbols", "--length is 3"]);
    report("huffman --decode 011 --probs a=1,b=1 --length 2")
        .gives(json!({"message": "ab"}))
        .warns("1 bit unread");
}

#[test]
fn too_many_blocks_are_refused() {
    refused("huffman --probs '0.5 0.3 0.2' --block 11", &["65,536", "--block"]);
}
