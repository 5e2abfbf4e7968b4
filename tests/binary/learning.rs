//! Adaptive arithmetic coding and PPM. Their worked examples are in `examples/context`.

use serde_json::json;

use crate::support::*;

#[test]
fn counts_start_at_the_prior_in_every_context() {
    report("adaptive-arithmetic bcca --alphabet abc --context 2 --prior 1")
        .gives(json!({"probabilities": ["1/3", "1/3", "1/3", "1/3"], "low": "17/27", "high": "52/81", "information": 6.33985}))
        .decodes_to("bcca");
    report("adaptive-arithmetic aabcbb --alphabet abcd --context 2 --prior 1/2")
        .gives(json!({"probabilities": ["0.25", "0.5", "0.125", "0.25", "0.25", "0.25"], "low": "0.087158203125", "high": "0.08740234375", "information": 12.0}))
        .decodes_to("aabcbb");
    report("adaptive-arithmetic baaaaaa --alphabet ab --context 0 --prior 1/2")
        .gives(json!({"probabilities": ["0.5", "0.25", "0.5", "0.625", "0.7", "0.75", "11/14"], "low": "0.5", "high": "0.51611328125", "information": 5.955606}))
        .decodes_to("baaaaaa");
    report("adaptive-arithmetic aabc --alphabet abc --context 0 --prior 1")
        .gives(json!({"probabilities": ["1/3", "0.5", "0.2", "1/6"], "low": "23/180", "high": "2/15", "information": 7.491853}))
        .decodes_to("aabc");
    report("adaptive-arithmetic abaca --alphabet abcd --context 0 --prior 1/2")
        .gives(json!({"probabilities": ["0.25", "1/6", "0.375", "0.1", "5/12"], "low": "0.1375", "high": "1061/7680", "information": 10.584963}))
        .decodes_to("abaca");
}

#[test]
fn every_method_and_exclusion_weighs_as_stated() {
    report("ppm bbab --alphabet abc --context 3 --method d --exclusion recounted --history bcaaca")
        .gives(json!({"probabilities": ["0.125", "0.15", "5/12", "1/6"], "low": "1583/1920", "high": "0.82578125", "information": 9.584963}))
        .decodes_to("bbab");
    report("ppm babba --alphabet abcd --context 1 --method a --exclusion kept --history aa")
        .gives(json!({"probabilities": ["1/6", "0.5", "1/3", "1/3", "1/3"], "low": "13/24", "high": "353/648", "information": 8.33985}))
        .decodes_to("babba");
    report("ppm aaaaaaa --alphabet ab --context 2 --method a --exclusion recounted --history baaaaaab")
        .gives(json!({"probabilities": ["0.5", "0.5", "2/3", "5/7", "0.75", "7/9", "0.8"], "low": "0", "high": "1/18", "information": 4.169925}))
        .decodes_to("aaaaaaa");
    report("ppm aabab --alphabet abc --context 2 --method d --exclusion off --history c")
        .gives(json!({"probabilities": ["1/6", "0.25", "1/18", "0.375", "0.25"], "low": "2669/4608", "high": "445/768", "information": 12.169925}))
        .decodes_to("aabab");
    report("ppm baaca --alphabet abcd --context 1 --method d --exclusion recounted --history bbaac")
        .gives(json!({"probabilities": ["0.3", "0.25", "0.25", "1/6", "7/24"], "low": "0.0859375", "high": "667/7680", "information": 10.099536}))
        .decodes_to("baaca");
}

#[test]
fn integer_mode_reports_the_same_probabilities_and_interval() {
    report("ppm s --alphabet abns --history banana --exclusion recounted --mode integer")
        .gives(json!({"probabilities": ["1/6"], "low": "5/6", "high": "1"}))
        .decodes_to("s");
}

#[test]
fn the_symbols_of_a_history_join_an_alphabet_that_is_not_given() {
    report("ppm s --history ab").gives(json!({"probabilities": ["1/6"]})).decodes_to("s");
}

#[test]
fn faults_are_named_with_their_place() {
    refused("ppm abx --alphabet ab", &["symbol 3", "x", "--alphabet"]);
    refused("ppm ab --alphabet ab --history ax", &["--history", "x"]);
    refused("ppm ab --context 17", &["--context", "16"]);
    refused("adaptive-arithmetic ab --prior 0", &["--prior", "above 0"]);
    refused("adaptive-arithmetic ab --alphabet ab --eof x", &["end symbol", "--alphabet"]);
    refused("adaptive-arithmetic aaaa --alphabet ab --mode integer --register 4", &["too small", "total, 5"]);
    refused(
        "ppm --decode 0.99 --length 1 --alphabet ab --history ab --exclusion kept",
        &["symbol 1", "escapes past"],
    );
}

#[test]
fn probabilities_are_an_answer_by_symbol_by_escape_or_multiplied_out() {
    let checked = |answer: &str| {
        let output = call(&format!("ppm nas --alphabet abns --history bana --check '{answer}'"));
        String::from_utf8(output.stdout).unwrap()
    };
    for answer in ["1/2 1/2 1/72", "0.5, 0.5, 1/2, 1/3, 3/9, 1/4", "1/2 × 1/2 × 1/72 = 1/288", "1/288"] {
        assert!(checked(answer).starts_with("Right"), "{answer}: {}", checked(answer));
    }
    let wrong = call("adaptive-arithmetic aabab --alphabet abc --check '1/3 1/2 1/4 1/2 2/7'");
    assert!(String::from_utf8(wrong.stdout).unwrap().contains("symbol 3 should be 0.2"));
}

/// The problem, an answer, and its verdict.
const VERDICTS: [(&str, &str, &str); 9] = [
    ("adaptive-arithmetic bcaa --alphabet abc", "[0.5833, 0.5889)", "same"),
    ("arithmetic abc --probs a=1/3,b=1/3,c=1/3", "[0.185, 0.222)", "same"),
    ("arithmetic abc --probs a=1/3,b=1/3,c=1/3", "[0.185, 0.232)", "wrong"),
    ("predict '10 12 13; 11 13 15'", "10 -2 1; 11 2 2", "wrong"),
    ("predict '10 12 13; 11 13 15'", "10 2 1; 1 2 2", "convention"),
    ("replay markov-weather", "H(X) = 0.722", "same"),
    ("replay markov-weather", "H(X) = 0.569", "same"),
    ("replay markov-weather", "H(X,Y) = 1.291", "valid"),
    ("replay markov-weather", "H = 0.722", "wrong"),
];

#[test]
fn rounding_signs_and_names_are_judged_as_a_marker_would() {
    for (problem, answer, verdict) in VERDICTS {
        let output = call(&format!("{problem} --format json --check '{answer}'"));
        let report: serde_json::Value = serde_json::from_slice(&output.stdout).unwrap_or_default();
        assert_eq!(report["result"]["check"]["verdict"], verdict, "{problem}: {answer}");
    }
}
