//! The blocks that a source is coded in, and where their probabilities come from.

use unicode_segmentation::UnicodeSegmentation;

use super::{Input, OptionRole, OptionSpec, choice, list};
use crate::error::{Result, Warnings, bail, error};
use crate::input::Choice;
use crate::model::{Alphabet, BlockCounts, Blocking, Message, Source, Symbol, limits, number, visible};

pub const BLOCK: OptionSpec =
    OptionSpec::number("block", 1, 64, Some(1), "Code blocks of this many symbols: the source's extension")
        .on_first_form("Block");
pub const BLOCK_COUNTS: OptionSpec = OptionSpec::text(
    "block-counts",
    "LIST",
    "qu=4,ab=2",
    "The blocks' counts under --block-probs counted, which a decoder needs",
)
.in_role(OptionRole::Given);

choice! {
    /// A block's probability
    pub enum BlockProbs as "block-probs" {
        /// the product of its symbols' probabilities
        Independent = "independent",
        /// its share of the message's blocks
        Counted = "counted",
    }
}

/// Which blocks there are, and their probabilities.
pub fn read_blocks(
    input: &Input,
    source: &Source,
    message: Option<&Message>,
    warnings: &mut Warnings,
) -> Result<(Blocking, Source)> {
    let (settings, alphabet) = (input.settings, &*source.alphabet);
    let size = settings.number(&BLOCK);
    if size == 1 || settings.choice::<BlockProbs>() == BlockProbs::Independent {
        settings.warn_of_idle(
            &[BLOCK_COUNTS],
            "without --block-probs counted and a --block above 1",
            warnings,
        );
        return Blocking::independent(source, size).map_err(|error| error.blame(BLOCK.name));
    }
    let own = message
        .map(|message| Blocking::count(&message.symbols, size).map_err(|error| error.blame(BLOCK.name)));
    let own = own.transpose()?;
    let given = settings.parsed(&BLOCK_COUNTS, |typed| {
        let given = parse_counts(typed, alphabet, size)?;
        match own.iter().flat_map(BlockCounts::keys).find(|block| !given.contains_key(*block)) {
            Some(block) => {
                bail!("the message's block {} has no count", written(block.iter().copied(), alphabet))
            }
            None => Ok(given),
        }
    })?;
    let Some(counts) = given.or(own) else {
        return Err(error!("--block-probs counted needs a message whose blocks can be counted";
            "Give one, or give the blocks' counts with --block-counts, such as qu=4,ab=2.")
        .blame(BlockProbs::OPTION.name));
    };
    Blocking::counted(alphabet, size, counts).map_err(|error| error.blame(BLOCK.name))
}

/// Counted blocks as `--block-counts` takes them.
pub fn as_block_counts(alphabet: &Alphabet, blocking: &Blocking, blocks: &Source) -> String {
    let item = |block| format!("{}={}", written(blocking.parts(block), alphabet), blocks.weight(block));
    blocks.alphabet.symbols().map(item).collect::<Vec<_>>().join(",")
}

fn written(block: impl Iterator<Item = Symbol>, alphabet: &Alphabet) -> String {
    let names: Vec<String> = block.map(|symbol| list::quote(alphabet.name(symbol))).collect();
    names.join(if names.iter().all(|name| name.len() == 1) { "" } else { " " })
}

/// `qu=4,ab=2`. Symbols with longer names have spaces between them, and any symbol may be in quotes.
fn parse_counts(typed: &str, alphabet: &Alphabet, size: usize) -> Result<BlockCounts> {
    let (mut counts, mut names, mut rest) = (BlockCounts::new(), Vec::new(), typed.trim());
    while !rest.is_empty() {
        let item = counts.len() + 1;
        if let Some(after) = rest.strip_prefix('=') {
            let (count, after) = after.split_once(',').unwrap_or((after, ""));
            let Some(count) = count.trim().parse().ok().filter(|&count| count > 0) else {
                bail!("item {item}: {} is not a whole number above 0", visible::quoted(count));
            };
            let block = block_of(std::mem::take(&mut names), alphabet, size)
                .map_err(|error| error.within(format!("item {item}")))?;
            if counts.insert(block, count).is_some() {
                bail!("item {item}: its block is listed twice");
            } else if item > limits::SYMBOLS {
                return Err(limits::too_many_symbols());
            }
            rest = after;
        } else {
            let (bare, after) = rest.split_at(rest.find([' ', '=']).unwrap_or(rest.len()));
            let (name, after) = list::unquote(rest).unwrap_or((bare.to_owned(), after));
            names.push(name);
            rest = after;
        }
        rest = rest.trim_start();
    }
    if counts.is_empty() || !names.is_empty() {
        bail!("item {} has no count", counts.len() + 1; "Write it like qu=4,ab=2.");
    }
    Ok(counts)
}

fn block_of(mut names: Vec<String>, alphabet: &Alphabet, size: usize) -> Result<Vec<Symbol>> {
    if let [joined] = &names[..] {
        names = joined.graphemes(true).map(str::to_owned).collect();
    }
    if names.len() != size {
        bail!("its block has {}, but --block is {size}", number::counted(names.len(), "symbol"));
    }
    let find = |name: &String| {
        alphabet.find(name).ok_or_else(|| error!("{} is not one of the symbols", visible::quoted(name)))
    };
    names.iter().map(find).collect()
}
