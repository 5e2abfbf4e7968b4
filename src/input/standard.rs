//! The options by which input reaches any algorithm.

use super::{Choice, OptionSpec, choice};
use crate::input::OptionRole;
use crate::model::limits;

pub const MESSAGE: OptionSpec = OptionSpec::text("message", "MESSAGE", "abracadabra", "The text to encode")
    .positional()
    .in_role(OptionRole::Message)
    .on_first_form("Message");
pub const FILE: OptionSpec =
    OptionSpec::file_for(&MESSAGE, "file", "Take the message from a file; - is standard input")
        .on_first_form("File");
pub const HEX: OptionSpec =
    OptionSpec::text("hex", "BYTES", "AA 00 2F", "The message as exact bytes, in hexadecimal")
        .in_role(OptionRole::Message);
pub const BYTES: OptionSpec = OptionSpec::flag("bytes", "Take the message's exact bytes as the symbols");
pub const ENCODING: OptionSpec =
    OptionSpec::text("encoding", "NAME", "utf-8", "The encoding of a text file, where the guess is wrong");
pub const PROBS: OptionSpec = OptionSpec::text(
    "probs",
    "LIST",
    "a=0.5,b=1/4,c=25%",
    "Probabilities or counts, named or bare; without them the message's symbols are counted",
)
.in_role(OptionRole::SymbolTable)
.on_first_form("Probabilities");
pub const TABLE: OptionSpec =
    OptionSpec::file_for(&PROBS, "table", "The same from a CSV or TSV file, as a spreadsheet saves it");
pub const ALPHABET: OptionSpec =
    OptionSpec::text("alphabet", "LIST", "abcdr", "The symbols in order: abcd, or a1,a2,a3 for longer names")
        .in_role(OptionRole::Alphabet)
        .on_first_form("Alphabet");
pub const DECODE: OptionSpec = OptionSpec::text("decode", "CODED", "", "Run the decoder on this coded form")
    .in_role(OptionRole::Coded)
    .on_first_form("To decode");
pub const DECODE_FILE: OptionSpec =
    OptionSpec::file_for(&DECODE, "decode-file", "Run the decoder on a file's coded form");
/// For a decoder of files that other programs made.
pub const COMPRESSED: OptionSpec =
    OptionSpec::file_for(&HEX, "compressed", "The file to unpack; - is standard input")
        .positional()
        .on_first_form("Packed file");
pub const LENGTH: OptionSpec = OptionSpec::number(
    "length",
    1,
    limits::BYTES,
    None,
    "The number of symbols to decode, or without a message to give the totals for",
)
.in_role(OptionRole::Extent)
.on_first_form("Length");

pub const SYMBOL_BITS: OptionSpec = OptionSpec::number(
    "symbol-bits",
    1,
    32,
    None,
    "What a symbol costs as itself, in the original and as a literal; 8 for each byte unless given",
)
.or_usually(&["7"]);
pub const RATE: OptionSpec =
    OptionSpec::text("rate", "R", "2000", "The symbols in a second, which gives the rates in bits a second")
        .in_role(OptionRole::Extent);

/// A problem keeps its later stages itself, so this is never among its settings.
pub const THEN: OptionSpec = OptionSpec::text(
    "then",
    "CODER",
    "mtf | elias --start 0",
    "Feed the output to another coder, with its options; give it again, or put | between coders, for more",
)
.on_first_form("Then");
pub const VERSUS: OptionSpec = OptionSpec::text(
    "versus",
    "OTHER",
    "--merged below",
    "Run the same input beside this one, under other options or another coder",
);
pub const VARY: OptionSpec = OptionSpec::text(
    "vary",
    "OPTION=VALUES",
    "block=1,2,3",
    "Run once for each value of an option, such as block=1,2,3 or block=1..8",
);
pub const PADDING: OptionSpec = OptionSpec::number(
    "padding",
    0,
    7,
    Some(0),
    "For decoding a chain: the zeros that were added to fill this stage's last byte",
);

choice! {
    /// The symbols' listed order, which settles ties
    pub enum Order as "order" {
        /// as given, or as they first appear in the message
        Appearance = "appearance",
        /// sorted by character code
        Sorted = "sorted",
    }
}

choice! {
    /// What the message's symbols are
    pub enum Read as "read" {
        /// every character
        Characters = "characters",
        /// the characters less white space, which only groups them
        Letters = "letters",
        /// the pieces between spaces, commas and line ends
        Words = "words",
        /// whole numbers, or the pixels of a PBM, PGM or PNG file; up to 255 they are the bytes of that value
        Numbers = "numbers",
    }
}
pub const READ: OptionSpec =
    Read::OPTION.or_usually(&["letters", "words", "numbers"]).on_first_form("Symbols");

/// The ways of giving a message, of which only one may be used at a time.
pub const MESSAGE_FORMS: [OptionSpec; 3] = [MESSAGE, FILE, HEX];
/// Likewise for a coded form.
pub const CODED_FORMS: [OptionSpec; 2] = [DECODE, DECODE_FILE];

/// For a coder that works from the symbols' probabilities.
pub const SOURCE_INPUTS: &[OptionSpec] = &[
    MESSAGE,
    PROBS,
    FILE,
    DECODE,
    TABLE,
    HEX,
    DECODE_FILE,
    LENGTH,
    ALPHABET,
    Order::OPTION,
    READ,
    SYMBOL_BITS,
    BYTES,
    ENCODING,
];

/// The same for a code that has an average length.
pub const CODE_INPUTS: &[OptionSpec] = &[
    MESSAGE,
    PROBS,
    FILE,
    DECODE,
    TABLE,
    HEX,
    DECODE_FILE,
    LENGTH,
    RATE,
    ALPHABET,
    Order::OPTION,
    READ,
    SYMBOL_BITS,
    BYTES,
    ENCODING,
];

/// The same for a code that may be made for blocks.
pub const BLOCK_CODE_INPUTS: &[OptionSpec] = &[
    MESSAGE,
    PROBS,
    FILE,
    DECODE,
    TABLE,
    HEX,
    DECODE_FILE,
    super::blocks::BLOCK_COUNTS,
    LENGTH,
    RATE,
    ALPHABET,
    Order::OPTION,
    READ,
    SYMBOL_BITS,
    BYTES,
    ENCODING,
];

/// For a coder that needs to know only the alphabet.
pub const ALPHABET_INPUTS: &[OptionSpec] =
    &[MESSAGE, FILE, DECODE, HEX, DECODE_FILE, ALPHABET, READ, SYMBOL_BITS, BYTES, ENCODING];

/// The message of a coder for integers.
pub const NUMBERS: OptionSpec =
    OptionSpec::text(MESSAGE.name, "NUMBERS", "16 5 13", "The whole numbers to encode")
        .positional()
        .in_role(OptionRole::Message)
        .on_first_form("Numbers");
pub const NUMBER_INPUTS: &[OptionSpec] = &[NUMBERS, FILE, DECODE, DECODE_FILE, ENCODING];

/// The message of a coder for pictures.
pub const GRID: OptionSpec = OptionSpec::text(
    MESSAGE.name,
    "ROWS",
    "10 12 14; 11 13 15",
    "The pixels, in rows parted by ; or line ends; --file also takes a PBM, PGM or PNG picture",
)
.positional()
.in_role(OptionRole::Message)
.on_first_form("Pixels");

/// For a coder whose output spells its symbols out.
pub const TEXT_INPUTS: &[OptionSpec] =
    &[MESSAGE, FILE, DECODE, HEX, DECODE_FILE, READ, SYMBOL_BITS, BYTES, ENCODING];
