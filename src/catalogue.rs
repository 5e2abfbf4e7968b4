//! The one list of algorithms.

use crate::algorithms::{
    adaptive, arithmetic, context, dictionary, formats, images, integer, prefix, runs, tools, transform,
};
use crate::error::{Result, error};
use crate::kit::Algorithm;

/// In the order of the home screen and the help: a first course, the further topics, and then the tools.
pub static CATALOGUE: &[Algorithm] = &[
    prefix::huffman::ALGORITHM,
    prefix::shannon_fano::ALGORITHM,
    tools::entropy::ALGORITHM,
    prefix::fixed::ALGORITHM,
    prefix::code::ALGORITHM,
    integer::binary::ALGORITHM,
    integer::unary::ALGORITHM,
    integer::elias::ALGORITHM,
    integer::general_prefix::ALGORITHM,
    integer::golomb::ALGORITHM,
    adaptive::adaptive_table::ALGORITHM,
    adaptive::adaptive_huffman::ALGORITHM,
    arithmetic::interval::ALGORITHM,
    runs::rle::ALGORITHM,
    runs::mnp5::ALGORITHM,
    dictionary::lz77::LZ77,
    dictionary::lz77::LZSS,
    dictionary::lz78::ALGORITHM,
    dictionary::lzw::ALGORITHM,
    dictionary::words::ALGORITHM,
    prefix::shannon::SHANNON,
    prefix::shannon::ELIAS,
    prefix::tunstall::ALGORITHM,
    integer::exp_golomb::ALGORITHM,
    integer::fibonacci::ALGORITHM,
    transform::bwt::ALGORITHM,
    transform::mtf::ALGORITHM,
    arithmetic::rans::ALGORITHM,
    context::markov::ALGORITHM,
    context::adaptive_arithmetic::ALGORITHM,
    context::ppm::ALGORITHM,
    images::predict::ALGORITHM,
    images::fax::ALGORITHM,
    formats::open::ALGORITHM,
    formats::deflate::pack::ALGORITHM,
    formats::gzip::ALGORITHM,
    formats::compress::ALGORITHM,
    formats::gif::ALGORITHM,
    formats::png::ALGORITHM,
    tools::compare::algorithm(|input, warnings| tools::compare::start(CATALOGUE, input, warnings)),
    tools::calc::ALGORITHM,
];

pub fn find(command: &str) -> Option<&'static Algorithm> {
    CATALOGUE.iter().find(|algorithm| algorithm.command == command)
}

/// Likewise, with an error that offers the nearest name.
pub fn require(command: &str) -> Result<&'static Algorithm> {
    let commands = CATALOGUE.iter().map(|algorithm| algorithm.command);
    find(command).ok_or_else(|| error!("there is no algorithm called {command}").suggest(command, commands))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::input::OptionSpec;

    #[test]
    fn the_docs_name_every_command_and_option() {
        let docs = include_str!("../docs/algorithms.md");
        for algorithm in CATALOGUE {
            let names = algorithm.options.iter().map(OptionSpec::title).chain([algorithm.command.to_owned()]);
            names.for_each(|name| assert!(docs.contains(&name), "docs/algorithms.md lacks {name}"));
        }
    }
}
