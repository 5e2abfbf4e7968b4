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
    home_search: "--keys '/ type:tie down'",
    home_search_by_name: "--keys '/ type:rans'",
    replay_question: "replay huffman-extension-2",
    replay_note: "replay huffman-extension-2 --step 13",
    replay_answer: "replay lzw-kwkwk --keys end",
    check_convention: "lzw aababa --alphabet ab --keys 'c type:\"1 1 2 4 1\" enter'",
    practice_hint: "practice huffman-six-symbols --keys 'enter type:\"a b\" enter'",
    practice_interval: "practice arithmetic-three-symbols --keys 'enter type:\"2/5 90%\" enter'",
    practice_score: "practice golomb-b3 --keys 'enter enter enter enter'",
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
    huffman_counted_blocks: "huffman ququququabab --block 2 --block-probs counted --step 2",
    markov_weather: "replay markov-weather --step 3",
    markov_four_states: "markov --probs '.1 .2 .3 .4; .25 .25 .25 .25; .5 .1 .2 .2; .3 .3 .3 .1' --step 3",
    markov_counted: "markov quiquaquiquoqua --step 3",
    markov_matrix: "markov abracadabraxyz --step 2",
    markov_many_states: "markov 'the quick brown fox jumps' --step 5",
    canonical: "huffman --lengths A=2,B=1,C=3,D=3 ABBA --step 4",
    shannon: "shannon --probs a=0.4,b=0.3,c=0.2,d=0.1 --step 8",
    shannon_decode: "shannon abracadabra --keys 'd end left'",
    shannon_fano_elias: "shannon-fano-elias abracadabra --step 5",
    shannon_fano_elias_decode: "shannon-fano-elias abracadabra --keys 'd end left'",
    tunstall: "tunstall aaabcaab --probs a=0.6,b=0.3,c=0.1 --width 3 --step 4",
    tunstall_decode: "tunstall abaa --probs a=0.7,b=0.3 --width 2 --keys 'd end left'",
    vitter: "adaptive-huffman abracadabra --variant vitter --step 14",
    vitter_decode: "adaptive-huffman abb --variant vitter --keys 'd end left left'",
    exp_golomb: "exp-golomb 0 1 2 7 --step 8",
    exp_golomb_decode: "exp-golomb --decode 01000111 -k 1 --step 3",
    fibonacci: "fibonacci 11 65 --step 6",
    fibonacci_decode: "fibonacci --decode 0010110100100011 --step 8",
    packbits: "rle abcccccd --variant packbits --step 2",
    packbits_decode: "rle --decode '01 61 62 FC 63 00 64' --variant packbits --step 3",
    bwt: "bwt abracadabra --step 8",
    bwt_decode: "bwt --decode rdarcaaaabb --index 2 --step 5",
    mtf: "mtf rdarcaaaabb --step 5",
    mtf_decode: "mtf --decode '2 0 2 2 0 0' --alphabet abn --step 4",
    adaptive_arithmetic: "adaptive-arithmetic aabab --alphabet abc --step 4",
    ppm: "ppm s --alphabet abns --history banana --exclusion recounted --step 3",
    rans: "rans cabbac --probs a=3,b=3,c=2 --step 4",
    rans_stream_decode: "rans cabbac --probs a=3,b=3,c=2 --stream --keys 'd right right'",
    deflate_lazy: "replay deflate-lazy --step 11",
    deflate_choice: "replay deflate-lazy --step 18",
    gzip_match: "replay gzip-fixed --step 22",
    gzip_codes: "replay gzip-dynamic --step 50 --size 120x40",
    compress_encode: "compress abababa --step 7",
    gif_pixels: "replay gif-interlaced --step 22",
    png_filter: "replay png-filters --step 30",
    png_interlaced: "replay png-interlaced --step 30 --size 120x40",
    entropy: "entropy abracadabra --step 4",
    fixed_encode: "fixed abcde --step 7",
    fixed_decode: "fixed abcde --keys 'd right right'",
    code_clash: "code --code a=0,b=1,c=01,d=00 --step 4",
    code_suffixes: "code --code a=0,b=01,c=011 --step 8",
    code_readings: "code --decode 01000 --code a=0,b=1,c=01,d=00 --step 16",
    shannon_fano_encode: "shannon-fano --probs '0.1 0.35 0.3 0.05 0.2' --step 3",
    shannon_fano_decode: "shannon-fano abracadabra --keys 'd right right'",
    binary_encode: "binary 5 3 1 6 --step 6",
    binary_decode: "binary --decode '101 11 1 110' --step 3",
    unary_encode: "unary 3 7 1 2 --step 3",
    unary_decode: "unary --decode 1101111110010 --step 3",
    elias_encode: "elias 16 5 13 --variant c4 --step 4",
    elias_decode: "elias --decode 10110000011001 --variant c3 --step 3",
    general_prefix_encode: "general-prefix 10 19 --step 3",
    general_prefix_decode: "general-prefix --decode 1110010111100011 --step 5",
    golomb_encode: "golomb 8 3 -b 3 --step 3",
    golomb_decode: "golomb --decode 11010011 -b 3 --step 3",
    adaptive_table_encode: "adaptive-table abcccbcc --step 9",
    adaptive_table_decode: "adaptive-table --decode 010111100 --alphabet abc --step 8",
    adaptive_huffman_encode: "adaptive-huffman ABCCCAAAA --alphabet ABC --step 19",
    adaptive_huffman_decode: "adaptive-huffman --decode 000010010101000101110 --alphabet ABC --step 11",
    arithmetic_encode: "arithmetic a2a2a2a3 --probs a1=0.4,a2=0.5,a3=0.1 --step 4",
    arithmetic_decode: "arithmetic --decode 0.71753375 --probs S=0.5,W=0.1,I=0.2,M=0.1,_=0.1 --stack down --length 10 --step 3",
    arithmetic_long: "arithmetic pack my box with five dozen liquor jugs --step 30",
    arithmetic_long_enlarged: "arithmetic a2a2a1a3a3 --probs a3=0.023162,a2=0.975,a1=0.001838 --step 6 --keys 'tab z'",
    arithmetic_rescale: "arithmetic 'abbc#' --probs 'a=0.4,b=0.3,c=0.1,#=0.2' --mode rescale --step 7",
    arithmetic_integer_decode: "arithmetic --decode 1100010010000000 --probs 1=40,2=1,3=9 --mode integer --register 8 --length 4 --step 3",
    calc: "calc runs --length 1000 --runs 50 --run-length 10 --step 6",

    rle_encode: "rle aaabcccc --variant escape --step 4",
    rle_decode: "rle --decode 'aa[4]bcc[1]' --variant doubled --step 2",
    rle_delta: "rle 2 3 5 6 7 8 12 13 14 --variant delta --step 4",
    mnp5_encode: "mnp5 abbbbbba --step 12",
    mnp5_decode: "mnp5 abbbbbba --keys 'd : 1 1 enter'",
    words_encode: "words 'bet xet' --dictionary bet=1025 --adaptive --step 3",
    words_decode: "words the end of it --dictionary the,of --keys 'd right right'",
    lz77_encode: "lz77 this_is_his_hair --history that_is_my_hat_ --step 11",
    lz77_decode: "lz77 --decode '(0,0,a) (0,0,b) (2,5,c)' --step 7",
    lzss_encode: "lzss xyxyxyxyxyx --step 7",
    lzss_decode: "lzss --decode 'abc(3,3)d' --step 5",
    lz78_encode: "lz78 abababbaabab --step 8 --keys 'tab tab tab'",
    lz78_decode: "lz78 --decode '(0,a) (0,b) (1,b) (3,b)' --step 5",
    lzw_encode: "lzw ABABABABA --step 8",
    lzw_decode: "lzw --decode 'A B <256> <258> <257>' --step 5",
    lzw_reset: "lzw abbabaabbbaa --alphabet ab --max-width 3 --when-full reset --step 10",
    compare: "compare to be or not to be, that is the question --step 4",

    huffman_lookup: "huffman --decode 1010111000 --probs A=5,B=1,C=1,D=2,E=4 --zero first --merged below --decoder table --step 17",
}

#[test]
fn worked_solution() {
    let command = "huffman abaab --block 2";
    assert_snapshot("worked_solution", command, &printed(command));
}
