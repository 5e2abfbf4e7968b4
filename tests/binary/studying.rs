//! Practice that goes on, and sitting an exam.

use crate::support::{printed, refused, report, screen};

const EXAM: &str = "exam lzw --questions 2 --seed 1";

/// The keys of the exam's questions.
fn keys() -> Vec<String> {
    let report = report(EXAM);
    let questions = report.result()["papers"][0]["questions"].as_array().unwrap();
    questions.iter().map(|question| question["answer"].as_str().unwrap().to_owned()).collect()
}

#[track_caller]
fn assert_shows(screen: &str, words: &[&str]) {
    words.iter().for_each(|word| assert!(screen.contains(word), "{word} is not in\n{screen}"));
}

#[test]
fn the_keys_earn_full_marks_and_only_y_hands_in() {
    let typed: String = keys().iter().map(|key| format!("type:\"{key}\" enter ")).collect();
    assert_shows(&screen(EXAM, &format!("{typed} enter enter")), &["Every question has an answer."]);
    assert_shows(&screen(EXAM, &format!("{typed} y")), &["Marks: 2 of 2", "seed 1"]);
}

#[test]
fn a_right_and_a_wrong_answer_look_alike_until_the_marks() {
    let after = |answer: &str| screen(EXAM, &format!("type:\"{answer}\" enter"));
    assert_eq!(after(&keys()[0]), after("0 0 0 0 0"));
}

#[test]
fn answers_are_kept_and_an_unreadable_one_costs_nothing() {
    assert_shows(&screen(EXAM, "type:\"0 1\" down type:abc up"), &["Question 1 of 2", "0 1_"]);
    let unreadable = "type:\"no idea\" enter";
    assert_shows(&screen(EXAM, unreadable), &["Question 1 of 2", "cannot be read"]);
    let mended = format!("{unreadable} ctrl-u type:\"{}\" esc y", keys()[0]);
    assert_shows(&screen(EXAM, &mended), &["Marks: 1 of 2", "No answer"]);
}

#[test]
fn a_wrong_answer_opens_where_it_departs_and_esc_comes_back() {
    let handed_in = format!("type:\"{} 0\" esc y", keys()[0]);
    let marks = screen(EXAM, &handed_in);
    assert_shows(&marks, &["Marks: 0 of 2", &format!("The key: {}", keys()[0])]);
    let step: String =
        marks.split("opens step ").nth(1).unwrap().chars().take_while(char::is_ascii_digit).collect();
    assert_shows(&screen(EXAM, &format!("{handed_in} enter")), &[&format!("step {step} of"), "esc marks"]);
    assert_eq!(screen(EXAM, &format!("{handed_in} enter esc")), marks);
}

#[test]
fn another_convention_earns_the_mark() {
    let from_one: Vec<String> =
        keys()[0].split(' ').map(|code| (code.parse::<u32>().unwrap() + 1).to_string()).collect();
    let marks = screen(EXAM, &format!("type:\"{}\" esc y up", from_one.join(" ")));
    assert_shows(&marks, &["Marks: 1 of 2", "under another convention", "other rules"]);
}

#[test]
fn papers_and_answers_are_documents_even_on_a_screen() {
    assert!(printed(&format!("{EXAM} --answers --format screen")).contains("Answers to paper 1"));
    refused(&format!("{EXAM} --papers 2 --format screen --keys enter"), &["--keys", "document"]);
}

#[test]
fn practice_goes_on_with_a_running_score_and_can_be_taken_up_again() {
    let drill = "practice unary --seed 3";
    let giving_up = |presses| "enter ".repeat(presses);
    let presses =
        (1..60).find(|&presses| screen(drill, &giving_up(presses)).contains("next problem")).unwrap();
    let (asked, first) = ((presses - 1) / 3, giving_up(presses));
    assert_shows(&screen(drill, &format!("{first} enter")), &["Problem 2", &format!("score 0/{asked}")]);
    assert_shows(&screen(drill, &format!("{first} esc")), &[&format!("Practice: 0 of {asked}"), "Missed:"]);
    let midway = format!("{first} enter enter enter type:10");
    assert_shows(&screen(drill, &format!("{midway} esc")), &["unfinished"]);
    assert_eq!(screen(drill, &format!("{midway} esc enter esc p")), screen(drill, &midway));
}

#[test]
fn topics_are_ticked_or_named() {
    assert_shows(&screen("practice", "a enter"), &["Tick a topic"]);
    assert_eq!(
        screen("practice --seed 5", "a down space enter"),
        screen("practice integer-codes --seed 5", "")
    );
    assert_eq!(screen("practice ins --seed 5", ""), screen("practice inside-real-compressors --seed 5", ""));
    refused("practice dixtionaries", &["Did you mean dictionaries?"]);
    refused("practice lzw lz78 --alphabet ab", &["--alphabet", "one algorithm"]);
}

#[test]
fn both_start_from_the_home_screen() {
    assert_shows(&screen("", ""), &["t practise topics", "x mock exam"]);
    assert_shows(&screen("", "t enter"), &["Problem 1"]);
    assert_shows(&screen("", "x enter"), &["Question 1 of 8"]);
}

#[test]
fn every_screen_draws_at_any_size() {
    for size in ["1x1", "3x2", "6x5", "30x8"] {
        printed(&format!(
            "{EXAM} --format screen --size {size} --keys 'type:?? enter esc y enter esc esc y t enter enter enter esc'"
        ));
    }
}

#[test]
fn typing_replaces_a_wrong_answer_and_editing_keeps_it() {
    let after = |keys: &str| screen("lzw abab --alphabet ab", &format!("p type:77 enter {keys}"));
    assert_shows(&after(""), &["Not yet.", "77  Type another"]);
    assert_shows(&after("type:0 enter"), &["✓ Right."]);
    assert_shows(&after("left type:1"), &["▸ 717"]);
}
