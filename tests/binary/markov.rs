//! Sources whose symbols depend on each other: `markov`, counted blocks, and the bounds in `compare`.

use serde_json::json;

use crate::support::{call, refused, report, report_on, split};

const WEATHER: &str = "markov --probs 'P(s|s)=0.9, P(r|s)=0.1, P(s|r)=0.4, P(r|r)=0.6'";

#[test]
fn windows_are_counted_without_wrapping_round() {
    for (message, context, entropy) in [
        ("cbaaabbaacabaabaccaabcaaaaaaaa", 1, 1.255298),
        ("dcacadcbaacacdba", 1, 1.097626),
        ("aabaabaaaaba", 2, 0.485475),
        ("cabaaaaacccbaabcbabb", 2, 0.90914),
        ("dbdadadaacacaaaacadcbbabaabaab", 1, 1.578743),
    ] {
        report(&format!("markov {message} --context {context}")).gives(json!({"entropy": entropy}));
        report(&format!("compare {message}")).gives(json!({format!("entropy_context_{context}"): entropy}));
    }
    report("compare aabaabaaaaba").gives(json!({"minimum_bits": 10, "minimum_bits_context_2": 5}));
    assert!(report("compare ab").result().get("minimum_bits_context_2").is_none());
}

#[test]
fn a_chain_is_read_however_it_is_pasted() {
    for (chain, sunny) in [
        ("0.9 0.1; 0.4 0.6", "s1"),
        ("P = [0.9, 0.1; 0.4, 0.6];", "s1"),
        ("np.array([[0.9, 0.1], [0.4, 0.6]])", "s1"),
        ("0,9 0,1\n0,4 0,6", "s1"),
        (r"\begin{pmatrix} \frac{9}{10} & 0.1 \\ 0.4 & 0.6 \end{pmatrix}", "s1"),
        (",s,r\ns,0.9,0.1\nr,0.4,0.6", "s"),
        ("from/to;r;s\ns;0,1;0,9\nr;0,6;0,4", "s"),
        ("\tsunny day\train\nsunny day\t90%\t10%\nrain\t40%\t60%", "sunny day"),
        ("| | s | r |\n|---|---|---|\n| s | 0.9 | 0.1 |\n| r | 0.4 | 0.6 |", "s"),
        ("  0 1\n0 0.9 0.1\n1 0.4 0.6", "0"),
        ("s: 0.9, 0.1; r: 0.4, 0.6", "s"),
        ("s->s=0.9, s->r=0.1, r->s=0.4, r->r=0.6", "s"),
    ] {
        let wanted = json!({"entropy": 0.569387, "stationary": {sunny: "0.8"}});
        report(&format!("markov --probs '{chain}'")).gives(wanted.clone());
        report_on(split("markov --table -"), chain.as_bytes()).gives(wanted);
    }
    report("markov --probs '0.9 0.4; 0.1 0.6' --matrix columns --alphabet sr")
        .gives(json!({"stationary": {"s": "0.8"}}));
}

#[test]
fn a_state_may_be_several_symbols() {
    report("markov --probs 'P(0|00)=P(1|11)=0.8, P(1|00)=P(0|11)=0.2, P(0|01)=P(0|10)=P(1|01)=P(1|10)=0.5'")
        .gives(json!({"entropy": 0.801377, "memoryless_entropy": 1.0, "stationary": {"00": "5/14", "01": "1/7"}}));
}

#[test]
fn several_stationary_distributions_are_all_given() {
    let classes = json!([{"entropy": 0.0, "stationary": {"a": "1", "b": "0", "c": "0", "d": "0"}}, {"entropy": 2.0 / 3.0, "stationary": {"a": "0", "b": "0", "c": "1/3", "d": "2/3"}}]);
    report("markov --probs 'P(a|a)=1, P(a|b)=.5, P(c|b)=.5, P(d|c)=1, P(c|d)=.5, P(d|d)=.5'")
        .gives(json!({"stationary_is_unique": false, "closed_classes": classes}))
        .warns("more than one stationary distribution");
}

#[test]
fn a_bad_chain_is_refused_with_its_place() {
    refused("markov --probs 'P(s|s)=0.9, P(r|s)=0.3, P(s|r)=0.4, P(r|r)=0.6'", &["row of state s", "1.2"]);
    refused("markov --probs 'P(a|a)=0.5, P(b|a)=0.5'", &["state b", "sums to 0"]);
    refused("markov --probs '0.9 0.4; 0.1 0.6'", &["1.3", "--matrix"]);
    refused("markov --probs '0.9 x; 0.4 0.6'", &["P(s2|s1)", "not a number"]);
    refused("markov --probs '0.9 0.1; 0.4'", &["row 1", "row 2"]);
    refused("markov --probs 'P(a|a)=1, P(a|a)=1'", &["twice"]);
    refused(&format!("markov --probs '{}'", "0 ".repeat(65 * 65)), &["limit of 64"]);
    refused("markov abcdefghij --context 8", &["--context", "7"]);
    refused("markov ab --context 2", &["too few"]);
}

#[test]
fn answers_are_judged_by_name_or_in_order() {
    let status = |answer| call(&format!("{WEATHER} --format json --check '{answer}'")).status.code();
    for answer in [
        "H(X|Y) = 0.57",
        "π(s)=0.8, π(r)=0.2",
        "r=0.2, s=0.8",
        "π = (4/5, 1/5)",
        "P(s)=80%, P(r)=20%",
        r"\pi_s = 0.8",
        "H(s)=0.469, H(r)=0.971, H=0.569",
    ] {
        assert_eq!(status(answer), Some(0), "{answer}");
    }
    for answer in ["H = 0.72", "r=0.8, s=0.2", "π = [0.7, 0.3]", "π(s)=0.7, π(r)=0.3, H=0.57", "H(r) = 0.5"]
    {
        assert_eq!(status(answer), Some(1), "{answer}");
    }
}

#[test]
fn counted_blocks_reach_the_decoder() {
    for coder in ["huffman", "shannon", "shannon-fano", "shannon-fano-elias"] {
        let command = format!("{coder} 'ququ, ququaba' --block 2 --block-probs counted");
        report(&command).gives(json!({"entropy": 0.832249})).decodes_to("ququ, ququaba");
    }
    let counted = "--probs q=4,u=4 --block 2 --block-probs counted";
    refused(&format!("huffman {counted} --decode 01"), &["--block-counts"]);
    refused(&format!("huffman {counted} --block-counts qu=1,qx=1 --decode 01"), &["item 2", "x"]);
    refused(&format!("huffman quuq {counted} --block-counts qu=1"), &["uq", "no count"]);
}

#[test]
fn a_matrix_may_have_a_title_a_fence_or_a_separator_after_each_row() {
    let rows = "from,s,r\ns,0.9,0.1\nr,0.4,0.6\n";
    for table in [format!("Weather,,\n,,\n{rows}"), format!("```csv\n{rows}```"), rows.replace('\n', ",\n")] {
        report_on(split("markov --table -"), table.as_bytes())
            .gives(json!({"stationary": {"s": "0.8", "r": "0.2"}}));
    }
}
