//! The walk-throughs' commands run, and their screens are the real ones. `INSTA_UPDATE=always` rewrites the screens.
//!
//! Every line of an `sh` block is run. A `text` block is the screen of the latest of those commands, after the keys
//! in a comment `<!-- keys: right right -->` just above it. A `toml` block is saved under the name in `<!-- file: NAME -->`.

use std::fs;
use std::path::Path;

use crate::support::{call_in, split};

#[test]
fn the_students_screens_are_real() {
    check_page("docs/student.md");
}

#[test]
fn the_lecturers_screens_are_real() {
    check_page("docs/lecturer.md");
}

fn check_page(name: &str) {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(name);
    let page = fs::read_to_string(&path).unwrap();
    let folder = tempfile::tempdir().unwrap();
    let is_updating = std::env::var("INSTA_UPDATE").is_ok_and(|value| value == "always");

    // Prose and fenced blocks take turns.
    let mut pieces: Vec<String> = page.split("```").map(String::from).collect();
    let mut command = String::new();
    let mut screens = 0;
    for place in (1..pieces.len()).step_by(2) {
        let (language, block) = pieces[place].split_once('\n').unwrap();
        let comment = |label| comment_at_end(&pieces[place - 1], label);
        match language {
            "toml" => fs::write(folder.path().join(comment("file").unwrap()), block).unwrap(),
            "sh" => {
                block.lines().for_each(|line| drop(run(folder.path(), line, &[])));
                command = block.lines().last().unwrap().to_owned();
            }
            "text" => {
                // The command has run once already, so any file that it writes is there.
                let mut more = vec!["--format=screen", "--size=80x24", "--force"];
                more.extend(comment("keys").iter().flat_map(|keys| ["--keys", keys]));
                let real = run(folder.path(), &command, &more);
                assert!(is_updating || real == block, "{name} is stale: {command} now shows\n{real}");
                pieces[place] = format!("text\n{real}");
                screens += 1;
            }
            _ => panic!("{name} has a block of {language}, which is not checked"),
        }
    }
    assert!(screens > 0, "{name} has no screens");
    if is_updating {
        fs::write(path, pieces.join("```")).unwrap();
    }
}

fn comment_at_end<'a>(prose: &'a str, label: &str) -> Option<&'a str> {
    let last_line = prose.trim_end().lines().last()?;
    last_line.strip_prefix(&format!("<!-- {label}: "))?.strip_suffix(" -->")
}

/// What a line of the page prints. A wrong answer under `--check` is no failure here.
fn run(folder: &Path, line: &str, more: &[&str]) -> String {
    let words = split(line.strip_prefix("bitstep ").expect(line));
    let args: Vec<String> = words
        .into_iter()
        .take_while(|word| word != ">")
        .chain(more.iter().map(|&word| word.into()))
        .collect();
    let output = call_in(folder, &args, b"");
    assert!(
        matches!(output.status.code(), Some(0 | 1)),
        "{line}: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    String::from_utf8(output.stdout).unwrap()
}
