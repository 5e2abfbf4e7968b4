//! Tables and lists as they are pasted, into each option that takes one.

use serde_json::{Value, json};

use crate::support::{Report, assert_refusal, call_in, report_on, split};

fn args(command: &str, value: &str) -> Vec<String> {
    [split(command), vec![value.to_owned()]].concat()
}

fn run(command: &str, value: &str) -> Report {
    report_on(args(command, value), b"")
}

/// Each text, typed after `command`, must give the same result as `plain` does.
fn all_like(command: &str, plain: &str, texts: &[&str]) {
    let wanted = run(command, plain).result().clone();
    let keys = ["coded", "low", "high", "tokens", "codes", "kraft_sum"];
    assert!(keys.iter().any(|key| !wanted[key].is_null()));
    let differs = |text: &&&str| {
        let mut args = args(command, text);
        args.insert(1, "--format=json".into());
        let got: Value =
            serde_json::from_slice(&call_in(".".as_ref(), &args, b"").stdout).unwrap_or_default();
        keys.iter().any(|key| got["result"][key] != wanted[key])
    };
    assert_eq!(texts.iter().filter(differs).collect::<Vec<_>>(), [&""; 0]);
}

fn refuses(command: &str, value: &str, words: &str) {
    assert_refusal(&call_in(".".as_ref(), &args(command, value), b""), &[words]);
}

const SOURCES: &[&str] = &[
    "Letter\tFrequency\na\t50\nb\t30\nc\t20\nTotal\t100",
    "a\t5\nb\t3\nc\t2\nTotal\t10",
    "a = 5, b = 3, c = 2, Total = 10",
    "a b c\n0.5 0.3 0.2",
    "Source symbol a b c\nProbability of it 0.5 0.3 0.2",
    "a b c\nP(x) 0,5 0,3 0,2",
    "Symbol a b c Total\nCount 5 3 2 10",
    "| symbol | p |\n| --- | --- |\n| a | 0.5 |\n| b | 0.3 |\n| c | 0.2 |",
    "+---+---+---+\n| a | b | c |\n+---+---+---+\n| 5 | 3 | 2 |\n+---+---+---+",
    "a & \\frac{1}{2} \\\\\nb & \\frac{3}{10} \\\\\nc & \\frac{1}{5} \\\\",
    "\\begin{tabular}{c|ccc}\n$x$ & a & b & c \\\\ \\hline\n$p(x)$ & $2^{-1}$ & 0.3 & 0.2\n\\end{tabular}",
    "a – 0.5, b – 0.3, c – 0.2",
    "p(a) = p1 = 0,5; p(b) = p2 = 0,3; p(c) = p3 = 0,2",
    "A source has P(a) = 1/2 = 0.5, P(b) = 0.3 and P(c) = 0.2. Find its entropy.",
    "a [0, 0.5)  b [0.5, 0.8)  c [0.8, 1)",
    "a: [0, 0.5), b: [0.5, 0.8), c: [0.8, 1]",
    "Symbol Probability Range\nc 0.2 [0.8, 1.0)\na 0.5 [0.0, 0.5)\nb 0.3 [0.5, 0.8)",
    "a 0.5 0.0 - 0.5\nb 0.3 0.5 - 0.8\nc 0.2 0.8 - 1.0",
    "a, b, c with probabilities 0.5, 0.3 and 0.2",
    "A source emits the symbols a, b and c with probabilities 0.5, 0.3, and 0.2, respectively.",
    "S = {a, b, c}, P = {1/2, 3/10, 1/5}",
    "a b c / 5 3 2",
    "Symbol\nRelative frequency\na\n0.5\nb\n0.3\nc\n0.2",
    "Symbol\na\nb\nc\nProbability\n0.5\n0.3\n0.2",
    "Символ Вероятность\na 0,5\nb 0,3\nc 0,2\nИтого 1",
    "Symbol Share (%)\na 50.0\nb 30.0\nc 20.0",
    "a=50.0, b=30.0, c=20.0",
    "a: 50,000; b: 30,000; c: 20,000",
    "Symbol Count Code Length\na 5 0 1\nb 3 10 2\nc 2 11 2",
    "Symbol: Count\na: 5\nb: 3\nc: 2",
    "a(5) b(3) c(2)",
    "1. a 0.5\n2. b 0.3\n3. c 0.2",
];

#[test]
fn a_source_is_read_however_it_is_set_out() {
    all_like("arithmetic cab --probs", "a=5,b=3,c=2", SOURCES);
}

#[test]
fn a_file_is_read_as_the_same_text_typed() {
    for text in SOURCES {
        report_on(split("arithmetic cab --table -"), text.as_bytes())
            .gives(json!({"low": "0.85", "high": "0.88"}));
    }
}

#[test]
fn digits_may_be_the_symbols() {
    let tables = [
        "1\t50\n2\t30\n3\t20",
        "1 2 3\n5 3 2",
        "1 0.5 2 0.3 3 0.2",
        "1 2 3 / 5 3 2",
        "(1, 50), (2, 30), (3, 20)",
        "Level\nCount\n1\n5\n2\n3\n3\n2",
    ];
    all_like("arithmetic 312 --probs", "1=5,2=3,3=2", &tables);
    run("entropy --probs", tables[0]).warns("1=50");
    run("entropy --probs", "4 4\n2 2\n3 1").warns("All 6 numbers");
    run("entropy --probs", "0.25 0.25\n0.25 0.25").gives(json!({"entropy": 2.0}));
}

#[test]
fn values_may_be_shared_or_bare() {
    run("entropy --probs", "P(x) = P(y) = 0.25, P(z) = 0.5").gives(json!({"entropy": 1.5}));
    for bare in [
        "0.5, 0.25, and 0.25",
        "P = [0, 0.5, 0.25, 0.25]",
        "2^-1, 2^-2, 2⁻²",
        "The probabilities are 1/2, 1/4 and 1/4.",
    ] {
        run("entropy --probs", bare).gives(json!({"entropy": 1.5}));
    }
}

#[test]
fn a_table_may_write_a_symbol_otherwise_than_the_message() {
    all_like(
        "arithmetic 'ab a' --probs",
        "a=2,b=1,\" \"=1",
        &["a=2,b=1,space=1", "a 2\nb 1\n␣ 1", "a 2\nb 1\n(space) 1"],
    );
    run("huffman 'ab a' --probs", "a=2,b=1,space=1").decodes_to("ab a");
    all_like(
        "arithmetic 'a2 a1' --probs",
        "a1=3,a2=1",
        &["a₁=3,a₂=1", "a_1 3 a_2 1", "P(a_{1}) = 3/4, P(a_{2}) = 1/4"],
    );
}

#[test]
fn a_damaged_table_is_refused() {
    for (text, words) in [
        ("a [0, 0.5) b [0.6, 1)", "begins at 0.6, not at 0.5"),
        ("a b 5 c 3", "not a number"),
        ("a=0.5, b=, c=0.5", "item 2"),
        ("0,5 0,4", "sum to 0.9"),
        ("a, b, c with probabilities 0.5 and 0.5", "not a number"),
    ] {
        refuses("entropy --probs", text, words);
    }
}

#[test]
fn codes_and_lengths_come_from_their_own_columns() {
    all_like("code --code", "0,10,11", &["[0,10,11]", "[0, 10, 11]", "0,10 11"]);
    let shared = [
        "Symbol Probability Code word Length\na 0.5 0 1\nb 0.3 10 2\nc 0.2 11 2",
        "| Symbol | Code length | Code |\n|-|-|-|\n| a | 1 | 0 |\n| b | 2 | 10 |\n| c | 2 | 11 |",
    ];
    all_like("code cab --code", "a=0,b=10,c=11", &shared);
    all_like(
        "code cab --code",
        "a=0,b=10,c=11",
        &[
            "a 0 b 10 c 11",
            "a b c\n0 10 11",
            "a 0.5 0\nb 0.3 10\nc 0.2 11",
            "{'a': '0', 'b': '10', 'c': '11'}",
        ],
    );
    all_like(
        "code --code",
        "1,10,011,01",
        &["{1,10,011,01}", "C = {1, 10, 011 and 01}.", "1,10; 011,01", "1 10\n011 01"],
    );
    all_like("huffman cab --lengths", "a=1,b=2,c=2", &shared);
    all_like(
        "huffman cab --lengths",
        "a=1,b=2,c=2",
        &["a: 1 bit, b: 2 bits, c: 2 bits", "a 0.5 1\nb 0.3 2\nc 0.2 2"],
    );
}

#[test]
fn an_alphabet_may_be_a_set_or_numbered() {
    let lists = [
        "{c, a, b}",
        "Σ = {c, a, b}.",
        "c a b",
        "{c a b}",
        "c; a; b",
        "c, a and b.",
        "a=1, b=2, c=0",
        "0 c, 1 a, 2 b",
        "Index Entry\n0 c\n1 a\n2 b",
    ];
    all_like("lzw abcab --alphabet", "cab", &lists);
    run("lzw abab --alphabet", "a=1, b=2").gives(json!({"tokens": [1, 2, 3]})).decodes_to("abab");
    run("mtf abab --alphabet", "1 a, 2 b").gives(json!({"tokens": [1, 2, 2, 2]})).decodes_to("abab");
    run("lzw abab --first-index 0 --alphabet", "a=1, b=2").gives(json!({"tokens": [0, 1, 2]}));
    refuses("mtf ab --alphabet", "a=5, b=6", "--first-index");
    refuses("huffman --probs", "a=O.5, b=0.5", "O.5");
    run("lzw abab --alphabet", "a b").gives(json!({"tokens": [0, 1, 2]})).warns("parting two");
    run("lzw 'ab a' --alphabet", "a b").decodes_to("ab a");
    run("lzw a1b2 --alphabet", "a,1,b,2").gives(json!({"tokens": [0, 1, 2, 3]}));
    refuses("lzw ab --alphabet", "a=1, b=5", "count up");
}

#[test]
fn a_word_list_may_have_counts_numbering_or_a_header() {
    let command = "words 'of the' --dictionary";
    let lists = [
        "the 500\nof 300",
        "word,count\nthe,500\nof,300",
        "Word\nthe\nof",
        "['the', 'of']",
        "0 the\n1 of",
        "the: 0, of: 1",
        "- the\n- of",
    ];
    all_like(command, "the,of", &lists);
    all_like(command, "the=1,of=2", &["1. the\n2. of", "| Index | Word |\n|--|--|\n| 1 | the |\n| 2 | of |"]);
    run(command, lists[0]).warns("counts");
    all_like(command, "the,of", &["word,count,note\nthe,500,x\nof,300,x"]);
    refuses(command, "the 500\nof n/a\nand 20", "regular columns");
}

#[test]
fn a_fault_below_a_header_does_not_turn_the_table() {
    let table = "S | f | Código | L\nA | 45 | 0 | 1\nB | 13 | 10 | 2\nC | 13 | 11 | 2";
    run("code --code", &format!("{table}\nTotales | 71 | — | —")).gives(json!({"kraft_sum": "1"}));
    refuses("code --code", &format!("{table}\nJumlah | 71 | |"), "row 5");
}

#[test]
fn long_counts_and_long_fractions_meet_the_limit_on_weights() {
    let refuses = |command: &str, rows: usize, weight: &dyn Fn(usize) -> String| {
        let table: String = (0..rows).map(|row| format!("s{row},{}\n", weight(row))).collect();
        let args = crate::support::split(&format!("{command} --table - --format summary"));
        let output = crate::support::call_in(std::path::Path::new("."), &args, table.as_bytes());
        crate::support::assert_refusal(&output, &["counts together pass the limit of 16 MiB"]);
    };
    refuses("huffman --block 2", 200, &|_| "1e999".into());
    refuses("rans", 2500, &|row| format!("1/1{row:015}"));
}
