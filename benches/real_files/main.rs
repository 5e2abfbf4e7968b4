//! Times the real binary on large files, in a pseudo-terminal and beside other compressors.
//!
//! `cargo bench -- TEXT_FILE [WORD]` prints the tables of `docs/performance.md`, or their rows that hold WORD.

mod session;

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::{Duration, Instant};
use std::{env, fs};

use session::Session;

const BINARY: &str = env!("CARGO_BIN_EXE_bitstep");
const MEGABYTE: usize = 1_000_000;
const RUNS: [&str; 21] = [
    "replay huffman-six-symbols",
    "huffman --bytes --file text",
    "adaptive-huffman --bytes --file text",
    "arithmetic --mode integer --bytes --file text",
    "ppm --mode integer --context 4 --exclusion recounted --bytes --file text",
    "rle --bytes --file text",
    "lz77 --bytes --file text",
    "lzw --bytes --file text",
    "lzw --bytes --file random",
    "deflate --file text",
    "compress --file text",
    "gzip text.gz",
    "predict --file photograph.pgm",
    "fax --mode mr --file page.pbm",
    "bwt --bytes --file text-1mb --then mtf --then rle --then huffman",
    "lzss --bytes --file text-1mb --then huffman",
    "huffman --bytes --file text-64mib",
    "lz77 --bytes --file text-64mib",
    "lzw --bytes --file text-64mib",
    "huffman --probs a=0.9,b=0.1 --block 16",
    "arithmetic --file text-10k",
];
/// Each round of the visualizer is a jump, a step back and a step forward.
const ROUNDS: usize = 100;

fn main() {
    let args: Vec<String> = env::args().skip(1).filter(|arg| !arg.starts_with("--")).collect();
    let Some(text) =
        args.first().and_then(|path| fs::read(path).ok()).filter(|text| text.len() >= 10 * MEGABYTE)
    else {
        return eprintln!("Name a text file of at least 10 MB: cargo bench -- FILE");
    };
    let folder = tempfile::tempdir().unwrap();
    env::set_current_dir(&folder).unwrap();
    write_inputs(&text);
    let is_wanted = |command: &str| args.get(1).is_none_or(|word| command.contains(word.as_str()));

    println!(
        "| run | first screen | indexed | p99 step | p99 jump | memory |\n| --- | --: | --: | --: | --: | --: |"
    );
    RUNS.into_iter().filter(|command| is_wanted(command)).for_each(time_visualizer);

    println!("\n| run | time | peer | its time | ratio |\n| --- | --: | --- | --: | --: |");
    for (own, peer) in [
        ("lzw --bytes --file text", "compress -c text"),
        ("huffman --bytes --file text", "gzip -6 -c text"),
        ("lz77 --bytes --file text", "gzip -6 -c text"),
        ("deflate --file text", "gzip -6 -c text"),
        ("deflate --file random", "gzip -6 -c random"),
        ("compress --file text", "compress -c text"),
        ("gzip text.gz", "gzip -dc text.gz"),
    ] {
        if is_wanted(&format!("{own} beside {peer}")) {
            time_beside(own, peer);
        }
    }
}

fn write_inputs(text: &[u8]) {
    let mut seed = 1;
    let ascii: Vec<u8> =
        text.iter().copied().filter(|byte| byte.is_ascii_graphic() || *byte == b' ').take(10_000).collect();
    fs::write("text", &text[..10 * MEGABYTE]).unwrap();
    fs::write("text-1mb", &text[..MEGABYTE]).unwrap();
    fs::write("text-10k", ascii).unwrap();
    fs::write("text-64mib", Vec::from_iter(text.iter().copied().cycle().take(64 << 20))).unwrap();
    // A slope with some noise on it, and a page whose rows come in bands as lines of print do.
    let pixels =
        (0..4000 * 3000).map(|place| ((place % 4000 + place / 4000) / 30 + draw(&mut seed) % 8) as u8);
    fs::write("photograph.pgm", Vec::from_iter("P5 4000 3000 255\n".bytes().chain(pixels))).unwrap();
    let print = (0..216 * 2200)
        .map(|place| if place / 216 % 40 < 24 { text[place / 1080 * 216 + place % 216] & 0x3c } else { 0 });
    fs::write("page.pbm", Vec::from_iter("P4 1728 2200\n".bytes().chain(print))).unwrap();
    fs::write("random", (0..10 * MEGABYTE).map(|_| draw(&mut seed) as u8).collect::<Vec<_>>()).unwrap();
    run(Path::new("gzip"), "-k text");
}

/// Knuth's linear congruential generator.
fn draw(seed: &mut u64) -> usize {
    *seed = seed.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1_442_695_040_888_963_407);
    (*seed >> 33) as usize
}

fn milliseconds(time: Duration) -> String {
    format!("{:.*} ms", usize::from(time.as_millis() < 20), time.as_secs_f64() * 1e3)
}

fn percentile(mut times: Vec<Duration>, percent: usize) -> Duration {
    times.sort();
    times[(times.len() * percent).div_ceil(100) - 1]
}

fn time_visualizer(command: &str) {
    let started = Instant::now();
    let mut session = Session::start(BINARY, command);
    session.wait_for(|header| header.contains("step 1 of"));
    let first_screen = started.elapsed();
    session.wait_for(|header| !header.contains("indexing"));
    let (indexed, count) = (started.elapsed(), session.step_count());

    let (mut seed, mut steps, mut jumps, mut at) = (2, Vec::new(), Vec::new(), 1);
    for round in 0..ROUNDS {
        let target = if round == 0 {
            count
        } else {
            std::iter::repeat_with(|| 2 + draw(&mut seed) % (count - 1)).find(|&step| step != at).unwrap()
        };
        session.type_step(target);
        jumps.push(session.press("\r", target));
        steps.extend([session.press("h", target - 1), session.press("l", target)]);
        at = target;
    }
    let times =
        [first_screen, indexed, percentile(steps, 99), percentile(jumps, 99)].map(milliseconds).join(" | ");
    println!(
        "| `{command}` | {times} | {} |",
        session.peak_megabytes().map_or("?".into(), |peak| format!("{peak} MB"))
    );
}

fn run(program: &Path, args: &str) -> Duration {
    let started = Instant::now();
    let status = Command::new(program).args(args.split(' ')).stdout(Stdio::null()).status();
    assert!(status.is_ok_and(|status| status.success()), "{} {args} failed", program.display());
    started.elapsed()
}

/// The medians of runs taken in turn, so that both meet the same load.
fn time_beside(command: &str, peer: &str) {
    let (program, args) = peer.split_once(' ').unwrap();
    let pair =
        |_| (run(Path::new(BINARY), &format!("{command} --format summary")), run(Path::new(program), args));
    let (own, theirs) = (0..11).map(pair).unzip();
    let (own, theirs) = (percentile(own, 50), percentile(theirs, 50));
    println!(
        "| `{command}` | {} | `{peer}` | {} | {:.2} |",
        milliseconds(own),
        milliseconds(theirs),
        own.div_duration_f64(theirs)
    );
}
