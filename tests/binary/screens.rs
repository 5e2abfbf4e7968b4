//! Snapshots of real screens and documents. Review changes with `cargo insta review`.

use crate::support::{assert_snapshot, printed};

/// A test for each `name: "arguments"`, which compares the screen with `snapshots/name.snap`.
macro_rules! screens {
    ($($name:ident: $command:expr,)+) => {$(
        #[test]
        fn $name() {
            let screen = printed(&format!("--format screen --size 80x24 {}", $command));
            assert_snapshot(stringify!($name), $command, &screen);
        }
    )+};
}

screens! {
    home: "",
    help: "huffman abacadbeca --keys ?",
    form_with_an_error: "huffman abacadbeca --keys 'e down type:a=0.5,b=0.3 enter'",
    form_of_options: "huffman abacadbeca --keys 'o right'",
    small_screen: "huffman abacadbeca --step 5 --size 40x12",
    ascii: "huffman abacadbeca --step 17 --ascii",

    huffman_merge: "huffman abacadbeca --step 4",
    huffman_merge_large: "huffman abacadbeca --step 4 --size 120x40",
    huffman_decode: "huffman abacadbeca --keys 'd right right right'",
    huffman_13_symbols: "huffman --probs E=125,T=93,A=80,O=76,I=72,N=71,S=65,R=61,H=55,L=41,D=40,C=31,U=27 --step 20",
    huffman_27_symbols: "huffman the quick brown fox jumps over the lazy dog --step 65",
    huffman_scripts: "huffman 'ضغط 压缩 ضغط é🙂' --step 14",
    huffman_ternary: "huffman --probs '0.4 0.3 0.2 0.1' --radix 3 --step 4",
    huffman_others: "huffman abcazdafcqdadcuabapd --others 0.05 --step 20",
    huffman_lookup: "huffman --decode 1010111000 --probs A=5,B=1,C=1,D=2,E=4 --zero first --merged below --decoder table --step 17",
}

#[test]
fn worked_solution() {
    let command = "huffman abaab --block 2";
    assert_snapshot("worked_solution", command, &printed(command));
}
