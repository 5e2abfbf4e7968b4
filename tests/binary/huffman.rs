//! Huffman's answers: worked examples, and the edges of each rule.

use serde_json::json;

use crate::support::{refused, report};

#[test]
fn six_symbols() {
    report("huffman --probs a=0.17,b=0.22,c=0.15,d=0.14,e=0.3,f=0.02").gives(json!({"codes": {"a": "11", "b": "10", "c": "001", "d": "0000", "e": "01", "f": "0001"}, "average_length": 2.47, "entropy": 2.3568}));
}

#[test]
fn five_symbols() {
    report(r#"huffman --probs "0.3 0.25 0.2 0.15 0.1" --merged below"#).gives(json!({"codes": {"x1": "00", "x2": "01", "x3": "11", "x4": "100", "x5": "101"}, "average_length": 2.25}));
}

#[test]
fn seven_symbols() {
    report(r#"huffman --probs "0.23 0.17 0.20 0.15 0.08 0.05 0.12""#).gives(json!({"codes": {"x1": "10", "x3": "11", "x2": "000", "x4": "001", "x7": "011", "x5": "0100", "x6": "0101"}, "average_length": 2.7}));
}

#[test]
fn minimum_variance() {
    report("huffman --probs s0=0.2,s1=0.2,s2=0.1,s3=0.4,s4=0.1").gives(json!({"codes": {"s3": "00", "s0": "10", "s1": "11", "s2": "010", "s4": "011"}, "average_length": 2.2}));
}

#[test]
fn efficiency() {
    report("huffman --probs s1=0.55,s2=0.15,s3=0.15,s4=0.1,s5=0.05")
        .gives(json!({"average_length": 1.9, "entropy": 1.8438, "efficiency": 0.9704}));
}

#[test]
fn thirtieths() {
    report("huffman --probs A=1/30,B=1/30,C=1/30,D=2/30,E=3/30,F=5/30,G=5/30,H=12/30")
        .gives(json!({"average_length": 2.5333}));
}

#[test]
fn binary_of_five() {
    report(r#"huffman --probs "0.15 0.15 0.2 0.25 0.25""#).gives(json!({"average_length": 2.3}));
}

#[test]
fn ternary_of_five() {
    report(r#"huffman --probs "0.15 0.15 0.2 0.25 0.25" --radix 3"#)
        .gives(json!({"average_length": 1.5, "efficiency": 0.9613}));
}

#[test]
fn ternary_dummy() {
    report(r#"huffman --probs "0.4 0.3 0.2 0.1" --radix 3"#).gives(json!({"average_length": 1.3}));
}

#[test]
fn abcde() {
    report("huffman ABCDE --probs A=0.15,B=0.16,C=0.17,D=0.17,E=0.35 --zero first").gives(json!({"codes": {"A": "000", "B": "001", "C": "010", "D": "011", "E": "1"}, "coded": "0000010100111"})).decodes_to("ABCDE");
}

#[test]
fn abcde_decode() {
    report("huffman --decode 0000010100111 --probs A=0.15,B=0.16,C=0.17,D=0.17,E=0.35 --zero first")
        .gives(json!({"message": "ABCDE"}));
}

#[test]
fn table_cost() {
    report("huffman AAAAABCDDEEEE --zero first --merged below").gives(json!({"codes": {"A": "0", "B": "1000", "C": "1001", "D": "101", "E": "11"}, "bits": 27, "original_bits": 104, "factor": 3.8519, "bits_with_table": 147})).decodes_to("AAAAABCDDEEEE");
}

#[test]
fn lookup_decode() {
    report(
        "huffman --decode 1010111000 --probs A=5,B=1,C=1,D=2,E=4 --zero first --merged below --decoder table",
    )
    .gives(json!({"message": "DAEB"}));
}

#[test]
fn twenty_six_letters() {
    report("huffman AAAAAAABCCCDDDDEEEEEFFGGGG")
        .gives(json!({"bits": 69, "factor": 3.0145}))
        .decodes_to("AAAAAAABCCCDDDDEEEEEFFGGGG");
}

#[test]
fn language() {
    report("huffman --probs A=0.20,B=0.40,C=0.15,D=0.05,E=0.20").gives(json!({"average_length": 2.2}));
}

#[test]
fn abaacaadaa() {
    report("huffman abaacaadaa --zero first").gives(json!({"codes": {"a": "0", "b": "10", "c": "110", "d": "111"}, "coded": "010001100011100", "bits": 15})).decodes_to("abaacaadaa");
}

#[test]
fn english_counts() {
    report("huffman --probs E=125,T=93,A=80,O=76,I=72,N=71,S=65,R=61,H=55,L=41,D=40,C=31,U=27")
        .gives(json!({"average_length": 3.6225}));
}

#[test]
fn others() {
    report("huffman abcazdafcqdadcuabapd --others 0.05").gives(json!({"codes": {"a": "00", "b": "011", "c": "010", "d": "11", "z": "101000", "f": "100100", "q": "100110"}, "bits": 65})).decodes_to("abcazdafcqdadcuabapd");
}

#[test]
fn extension_1() {
    report(r#"huffman --probs "0.8 0.2""#).gives(json!({"average_length": 1, "efficiency": 0.7219}));
}

#[test]
fn extension_2() {
    report(r#"huffman --probs "0.8 0.2" --block 2"#).gives(json!({"codes": {"x1x1": "0", "x1x2": "11", "x2x1": "100", "x2x2": "101"}, "average_length": 0.78, "efficiency": 0.9255}));
}

#[test]
fn extension_3() {
    report(r#"huffman --probs "0.8 0.2" --block 3"#)
        .gives(json!({"average_length": 0.728, "efficiency": 0.9917}));
}

#[test]
fn pairs() {
    report("huffman --probs x=0.1,y=0.2,z=0.7 --block 2").gives(json!({"average_length": 1.165}));
}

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
