//! Prediction, and pictures as input.

use serde_json::json;

use crate::support::{printed, refused, report, report_on, split};

#[test]
fn predictor_6_wraps() {
    report("predict '115 127 92 120; 105 137 115 116; 132 101 113 125' --predictor 6 --edge zero --residuals wrapped")
        .gives(json!({"tokens": [115, 70, 29, 74, 246, 15, 18, 241, 27, 207, 16, 10], "entropy": 3.584963, "original_entropy": 3.418296}))
        .decodes_to("115 127 92 120; 105 137 115 116; 132 101 113 125");
}

#[test]
fn the_left_neighbour_does_not_cross_rows() {
    report("predict '96 114 125 112; 133 124 121 139; 124 105 94 136' --predictor left --edge zero --residuals signed")
        .gives(json!({"tokens": [96, 18, 11, -13, 133, -9, -3, 18, 124, -19, -11, 42], "entropy": 3.418296, "original_entropy": 3.418296}))
        .decodes_to("96 114 125 112; 133 124 121 139; 124 105 94 136");
}

#[test]
fn one_row_has_zeros_above_it() {
    report("predict '138 118 95 131' --predictor 6 --edge zero --residuals wrapped")
        .gives(json!({"tokens": [138, 49, 36, 84], "entropy": 2.0, "original_entropy": 2.0}))
        .decodes_to("138 118 95 131");
}

#[test]
fn paeth_with_jpeg_edges_folds() {
    report("predict '126 114 101 99; 106 117 103 126; 136 138 140 93' --predictor paeth --edge jpeg --residuals folded")
        .gives(json!({"tokens": [3, 23, 25, 3, 39, 22, 4, 50, 60, 4, 46, 93], "entropy": 3.251629, "original_entropy": 3.418296}))
        .decodes_to("126 114 101 99; 106 117 103 126; 136 138 140 93");
}

#[test]
fn a_negative_half_rounds_down() {
    report("predict '107 112 129 137; 104 115 125 115; 101 120 140 106' --predictor 6 --edge zero --residuals wrapped")
        .gives(json!({"tokens": [107, 59, 73, 73, 253, 5, 251, 236, 253, 7, 13, 240], "entropy": 3.251629, "original_entropy": 3.418296}))
        .decodes_to("107 112 129 137; 104 115 125 115; 101 120 140 106");
}

#[test]
fn each_predictor_follows_its_formula_under_its_jpeg_number() {
    // a = 20, b = 13 and c = 16.
    let guesses = [("1", 20), ("2", 13), ("3", 16), ("4", 17), ("5", 18), ("6", 15), ("7", 16)];
    for (predictor, guess) in guesses.into_iter().chain([("paeth", 16), ("median", 17)]) {
        report(&format!("predict '16 13; 20 30' --edge jpeg --predictor {predictor}"))
            .gives(json!({"tokens": [-112, -3, 4, 30 - guess]}));
    }
}

#[test]
fn deep_pixels_wrap_at_their_own_depth() {
    report("predict '300 2; 65535 0' --residuals wrapped --edge jpeg")
        .gives(json!({"tokens": [33068, 65238, 65235, 1]}))
        .decodes_to("300 2; 65535 0");
}

#[test]
fn a_chain_gives_the_rows_back() {
    for later in ["huffman", "'golomb -b 2 --start 0'"] {
        report(&format!("predict '3 4 6; 5 5 1' --predictor up --residuals folded --then {later}"))
            .decodes_to("3 4 6; 5 5 1");
    }
}

#[test]
fn bad_grids_and_residuals_are_refused_with_their_place() {
    refused("predict '1 2 3; 4 5'", &["row 2"]);
    refused("predict '1 2 3 4 5' --width 3", &["row 2", "--width"]);
    refused("predict '1 9' --symbol-bits 3", &["row 1, column 2"]);
    refused("predict --decode '5 1; 2 -3'", &["row 2, column 2", "-1"]);
    refused("predict --decode '4 -1' --residuals folded", &["row 1, column 2", "--residuals"]);
    refused("predict '5 1' --then 'golomb -b 2'", &["negative", "--residuals folded"]);
}

#[test]
fn other_coders_take_a_picture_as_its_pixels() {
    let picture = b"P5 3 2 255\n\x07\x07\x07\x07\xc8\xc8";
    for coder in
        ["rle --read numbers", "lzw --read numbers", "huffman --read numbers", "elias", "predict --width 3"]
    {
        let typed = report(&format!("{coder} '7 7 7 7 200 200'"));
        let read = report_on(split(&format!("{coder} --file -")), picture);
        assert_eq!(read.result()["coded"], typed.result()["coded"], "{coder}");
    }
}

#[test]
fn residuals_are_checked_in_rows_and_a_turned_sign_is_named() {
    let check = |answer: &str| format!("predict '5 3; 4 9' --edge zero --check '{answer}'");
    for answer in ["5 -2; 4 5", "[[5, −2], [4, 5]]", "5 -2\n4 +5"] {
        printed(&check(answer));
    }
    let output = crate::support::call(&check("-5 2; -4 -5"));
    assert!(String::from_utf8_lossy(&output.stdout).contains("opposite sign"));
}
