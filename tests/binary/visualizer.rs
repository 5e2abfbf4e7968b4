//! What the keys do.

use crate::support::screen;

const RUN: &str = "huffman abacadbeca";

#[track_caller]
fn assert_shows(command: &str, keys: &str, wanted: &str) {
    let screen = screen(command, keys);
    assert!(screen.contains(wanted), "after {keys}, no {wanted} in\n{screen}");
}

#[test]
fn keys_move_through_steps_and_phases() {
    for (keys, step) in [
        ("left", 1),
        ("l l h", 2),
        ("] ]", 3),
        ("] ] ]", 7),
        ("end", 25),
        ("G right", 25),
        ("end [", 15),
        ("G g", 1),
        (": 1 2 enter", 12),
    ] {
        assert_shows(RUN, keys, &format!("step {step} of 25"));
    }
    assert_shows(RUN, ": 9 9 enter", "there is no step 99");
}

#[test]
fn a_newcomer_starts_from_the_home_screen() {
    assert_shows("huffman a", "esc enter type:b enter", "message  a b");
    assert_shows("", "enter enter", "message  a b r a c a d a b r a");
    assert_shows("", "enter type:\"to be\" enter", "message  t o ␣ b e");
    assert_shows("", "enter down type:x=3,y=1 enter", "counts add up to 4");
}

#[test]
fn a_form_keeps_what_was_typed_through_an_error() {
    assert_shows(RUN, "e down type:a=0.5,b=0.2,c=0.1,d=0.1 enter type:,e=0.1 enter", "a       0.5");
    assert_eq!(screen(RUN, "right e type:zzz esc"), screen(RUN, "right"));
}

#[test]
fn a_form_that_is_left_keeps_what_was_typed() {
    assert_shows("", "enter type:zebra esc enter", "zebra");
}

#[test]
fn changing_a_convention_reruns_at_the_same_step() {
    assert_eq!(screen(RUN, "] ] right o right enter"), screen(&format!("{RUN} --merged below"), "] ] right"));
}

#[test]
fn decoding_and_back_returns_to_the_same_screen() {
    assert_shows(RUN, "d end", "22 bits gave 10 symbols: abacadbeca");
    assert_eq!(screen(RUN, "] ] d right d"), screen(RUN, "] ]"));
    assert_shows("huffman --decode 0110 --probs a=1,b=1", "d end", "bits     0 1 1 0");
    assert_shows("huffman --probs a=1,b=1", "d", "nothing to decode");
}

#[test]
fn a_pane_scrolls_enlarges_and_follows_the_action_again() {
    let run = "huffman abcdefghijklmnopqrstuvwxyz";
    assert_shows(run, "tab pagedown pagedown pagedown", "↑15");
    assert_shows(run, "tab z", "o           1");
    assert_eq!(screen(run, "tab pagedown z right left esc esc"), screen(run, ""));
}

#[test]
fn the_cost_page_shades_symbols_ties_a_copy_and_leads_to_its_step() {
    let (run, page) = ("lzss abcabcabcx --window 16 --lookahead 8", "end backtab z");
    assert_shows(run, page, "abcabcabcx");
    assert_shows(run, page, "███░░░░░░█");
    assert_shows(run, &format!("{page} <"), "These 6 took 9 bits, from 3 back: [abcabc]abcx");
    assert_shows(run, &format!("{page} < enter esc"), "Send the flag 1 and (3,6).");
    assert_shows("lzw abcabcx", "end backtab z < <", "from 3 back: [ab]cabcx");
    assert_shows("arithmetic ab --probs a=0.75,b=0.25", page, "Symbol 2 took 2 bits.");
}

#[test]
fn enter_opens_a_compared_coder_and_escape_returns() {
    let run = "compare abracadabra";
    assert_shows(run, "down down enter", "Shannon–Fano · encode");
    assert_shows(run, "down enter end", "message  a b");
    assert_eq!(screen(run, "down down enter right esc"), screen(run, "down down"));
}

#[test]
fn a_convention_changed_while_decoding_changes_the_encoder_too() {
    let decoded = screen("huffman abracadabra", "d o right enter end");
    assert!(decoded.contains("11 symbols: abracadabra"), "{decoded}");
    assert_eq!(
        screen("huffman abracadabra", "d o right enter d end"),
        screen("huffman abracadabra --merged below", "end")
    );
}

#[test]
fn decoding_without_a_message_asks_for_one() {
    let run = "huffman --probs a=0.4,b=0.3,c=0.3";
    assert_eq!(screen(run, "d type:abc enter"), screen(&format!("{run} abc"), ""));
}

#[test]
fn a_comparison_ends_pointing_at_its_winner() {
    assert!(
        screen("compare aaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaaab", "end enter")
            .contains("Adaptive arithmetic · encode")
    );
}

#[test]
fn a_comparison_names_those_that_tie_with_its_winner() {
    assert!(screen("compare abcd", "end").contains("(level with"));
}

#[test]
fn a_convention_changed_while_encoding_again_keeps_the_message() {
    let shown = screen("huffman --probs a=4,b=2,c=1 --decode 01011", "d o down right enter end");
    assert!(shown.contains("message  a b  c"), "{shown}");
}
