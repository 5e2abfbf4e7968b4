//! The shared notes and the tree against a plain PPM, which counts the text afresh for every context.

use dashu_ratio::RBig;

use crate::kit::invent::Random;
use crate::model::number;
use crate::problem::Problem;
use crate::scene::{Key, Value};

fn plain_probability(past: &[u8], symbol: u8, [method, exclusion]: [&str; 2]) -> RBig {
    let (mut probability, mut ruled_out) = (RBig::ONE, Vec::new());
    for order in (0..=past.len().min(3)).rev() {
        let followers = past.windows(order + 1).filter(|window| past.ends_with(&window[..order]));
        let count = |letter: u8| followers.clone().filter(|window| window[order] == letter).count();
        let seen: Vec<u8> = (b'a'..=b'e').filter(|&letter| count(letter) > 0).collect();
        let offered: Vec<u8> = seen.iter().copied().filter(|letter| !ruled_out.contains(letter)).collect();
        if offered.is_empty() {
            continue;
        }
        let weight = |letter: u8| if method == "d" { 2 * count(letter) - 1 } else { count(letter) };
        let different = if exclusion == "kept" { seen.len() } else { offered.len() };
        let escape = if method == "a" { 1 } else { different };
        let total = offered.iter().copied().map(weight).sum::<usize>() + escape;
        if offered.contains(&symbol) {
            return probability * number::ratio(weight(symbol), total);
        }
        probability *= number::ratio(escape, total);
        ruled_out.extend(offered.into_iter().filter(|_| exclusion != "off"));
    }
    probability * number::ratio(1u8, 5 - ruled_out.len())
}

#[test]
fn ppm_gives_the_probabilities_of_counting_afresh_also_in_a_replay() {
    let mut random = Random::new(5);
    for rules in ["a", "c", "d"]
        .into_iter()
        .flat_map(|method| ["off", "kept", "recounted"].map(|exclusion| [method, exclusion]))
    {
        let text = random.word(3, 100) + &random.word(5, 100);
        let plain = text
            .bytes()
            .enumerate()
            .map(|(place, symbol)| plain_probability(&text.as_bytes()[..place], symbol, rules));
        let wanted = Value::Texts(plain.map(|probability| number::exact(&probability)).collect());
        let [method, exclusion] = rules;
        let args = format!(
            "ppm {text} --alphabet abcde --context 3 --method {method} --exclusion {exclusion} --mode integer"
        );
        let run =
            Problem::from_args(&Vec::from_iter(args.split(' ').map(String::from))).unwrap().start().unwrap();
        for _ in 0..2 {
            let totals = run.first.finished().unwrap().totals();
            let found = totals.into_iter().find(|fact| fact.key == Key::Own("probabilities")).unwrap();
            assert_eq!(found.value, wanted, "{rules:?}");
        }
    }
}
