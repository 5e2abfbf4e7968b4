//! A text file, read as its author meant it, whatever saved it.

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::standard::ENCODING;
use super::{OptionSpec, Settings, code_page, file, workbook};
use crate::error::{Result, Warnings, bail, error};
use crate::model::{number, visible};

/// Guesses look at this much of a file.
const SAMPLE: usize = 1 << 16;
/// A guess is shown with this many characters of what it gave.
const SHOWN: usize = 30;

/// A file's text, with LF line ends and without a byte-order mark or trailing line ends.
pub struct TextFile {
    pub text: String,
    /// The code page that was guessed, if the file did not say.
    guessed: Option<&'static Encoding>,
    /// What else was done to it, as phrases.
    pub changes: Vec<String>,
}

impl TextFile {
    /// Nothing if the bytes are not text.
    pub fn decode(bytes: &[u8], stated: Option<&'static Encoding>) -> Result<Option<Self>> {
        let mut changes = Vec::new();
        let marked =
            Encoding::for_bom(bytes).filter(|(marked, _)| stated.is_none_or(|stated| stated == *marked));
        let skipped = marked.map_or(0, |(_, length)| length);
        let known = stated.or(marked.map(|(encoding, _)| encoding));
        let encoding = known.unwrap_or_else(|| guess(bytes));
        let mut text = match decode_strictly(&bytes[skipped..], encoding) {
            Ok(text) if stated.is_some() || looks_like_text(&text) => text,
            Err(place) if stated.is_some() => {
                bail!("byte {} is not valid {}", skipped + place + 1, encoding.name(); "Try another --encoding, or --bytes.")
            }
            _ => return Ok(None),
        };
        if marked.is_some() {
            changes.push(format!("dropped its {} byte-order mark", encoding.name()));
        }
        if text.contains('\r') {
            text = text.replace("\r\n", "\n").replace('\r', "\n");
            changes.push("changed its line ends to LF".into());
        }
        let kept = text.trim_end_matches('\n').len();
        if kept < text.len() {
            changes.push(format!("dropped {}", number::counted(text.len() - kept, "trailing line end")));
            text.truncate(kept);
        }
        Ok(Some(Self { text, guessed: (known.is_none() && encoding != UTF_8).then_some(encoding), changes }))
    }

    /// Likewise, for a file that must be text.
    fn require(path: &str, bytes: &[u8], stated: Option<&'static Encoding>) -> Result<Self> {
        if let Some(kind) = workbook::kind(path, bytes) {
            return Err(workbook::refusal(kind));
        }
        let refusal = || match damaged_line(bytes) {
            Some(line) => {
                error!("it is UTF-8, but line {line} has a byte that is not"; "Retype that line, or save the file again as UTF-8.")
            }
            None => error!("it is not text"; "Save it as plain text."),
        };
        Self::decode(bytes, stated)?.ok_or_else(refusal)
    }

    /// The guess at the encoding, if one was made, with some of the words that depend on it.
    pub fn guess_in_words(&self) -> Option<String> {
        let encoding = self.guessed?;
        let has_telling = !self.text.is_ascii();
        let lines = self.text.lines().filter(|line| line.is_ascii() != has_telling);
        let words = lines.flat_map(|line| line.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric()));
        let telling = words.filter(|word| !word.is_empty() && word.is_ascii() != has_telling);
        let mut characters = telling.flat_map(|word| [' '].into_iter().chain(word.chars())).skip(1);
        let sample: String = characters.by_ref().take(SHOWN).collect();
        let more = if characters.next().is_some() { "…" } else { "" };
        Some(format!(
            "guessed that it is in {}, which gives “{}{more}”",
            encoding.name(),
            visible::line(&sample)
        ))
    }

    /// The text in a file that no option names.
    pub fn read(path: &str, warnings: &mut Warnings) -> Result<String> {
        let name = file::name(path);
        let read = Self::require(path, &file::Files::default().read(path)?, None)
            .map_err(|error| error.within(name))?;
        warnings.extend(
            read.guess_in_words()
                .map(|guess| format!("Reading {name}: {guess}. If that is wrong, save it as UTF-8.")),
        );
        Ok(read.text)
    }

    /// Refuses the file that an option names unless it is text, and tells of a guess at its encoding.
    pub fn vet(settings: &Settings, option: &OptionSpec, warnings: &mut Warnings) -> Result<()> {
        let Some((path, bytes)) = settings.file(option)? else { return Ok(()) };
        // A coded form may run to many megabytes, which need no decoding to be found harmless.
        if bytes.is_ascii() && !bytes.contains(&0) {
            return Ok(());
        }
        let name = file::name(path);
        let read = Self::require(path, &bytes, stated_encoding(settings)?)
            .map_err(|error| error.within(name).blame(option.name))?;
        warnings.extend(
            read.guess_in_words()
                .map(|guess| format!("Reading {name}: {guess}. If that is wrong, give --encoding.")),
        );
        Ok(())
    }

    /// The text in the file that an option names, as `parse` understands it. An error is put down to the file.
    pub fn parsed<T>(
        settings: &Settings,
        option: &OptionSpec,
        parse: impl FnOnce(&str) -> Result<T>,
    ) -> Result<Option<T>> {
        let Some((path, bytes)) = settings.file(option)? else { return Ok(None) };
        let name = file::name(path);
        let read = Self::require(path, &bytes, stated_encoding(settings)?)
            .map_err(|error| error.within(name).blame(option.name))?;
        // An error ends the run before any warning is shown, and the guess may be its cause.
        let place = match read.guessed {
            Some(encoding) => format!("{name}, guessed to be in {}", encoding.name()),
            None => name.to_owned(),
        };
        parse(&read.text).map(Some).map_err(|error| error.within(place).blame(option.name))
    }
}

pub fn stated_encoding(settings: &Settings) -> Result<Option<&'static Encoding>> {
    settings.parsed(&ENCODING, |label| {
        let spellings = [label.to_owned(), label.replace(['-', '_'], "")];
        spellings.iter().find_map(|label| Encoding::for_label_no_replacement(label.as_bytes())).ok_or_else(
            || {
                error!("there is no encoding called {}", visible::quoted(label);
                "Some are utf-8, utf-16le, windows-1252, windows-1256, gbk and shift_jis.")
            },
        )
    })
}

fn guess(bytes: &[u8]) -> &'static Encoding {
    // UTF-16 without a mark: the upper bytes of an alphabetic script are small, and its spaces have a zero.
    let sample = &bytes[..bytes.len().min(SAMPLE)];
    let is_upper_half = |first: usize| {
        let (upper, lower) =
            (|| sample.iter().skip(first).step_by(2), || sample.iter().skip(1 - first).step_by(2));
        upper().any(|&byte| byte == 0)
            && upper().filter(|&&byte| byte < 0x10).count() * 10 >= upper().count() * 9
            && lower().filter(|&&byte| byte >= 0x20).count() * 2 > lower().count()
    };
    if bytes.len().is_multiple_of(2) && is_upper_half(1) {
        return UTF_16LE;
    }
    if bytes.len().is_multiple_of(2) && is_upper_half(0) {
        return UTF_16BE;
    }
    if Encoding::utf8_valid_up_to(bytes) == bytes.len() || damaged_line(bytes).is_some() {
        return UTF_8;
    }
    code_page::guess(bytes)
}

/// The line of the first fault in a text that is plainly UTF-8 otherwise. No code page would read the rest rightly.
pub fn damaged_line(bytes: &[u8]) -> Option<usize> {
    let sample = &bytes[Encoding::ascii_valid_up_to(bytes)..];
    let (mut sound, mut faulty) = (0, 0);
    for chunk in sample[..sample.len().min(SAMPLE)].utf8_chunks() {
        sound += chunk.valid().chars().filter(|c| !c.is_ascii()).count();
        faulty += chunk.invalid().len().min(1);
    }
    let (before, after) = bytes.split_at(Encoding::utf8_valid_up_to(bytes));
    let is_damaged = !after.is_empty() && sound >= 3 * faulty.max(1) && !bytes.contains(&0);
    is_damaged.then(|| before.iter().filter(|&&byte| byte == b'\n').count() + 1)
}

/// The text, or the place of the first byte that does not belong to the encoding.
fn decode_strictly(bytes: &[u8], encoding: &'static Encoding) -> Result<String, usize> {
    let mut decoder = encoding.new_decoder_without_bom_handling();
    let mut text =
        String::with_capacity(decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0));
    match decoder.decode_to_string_without_replacement(bytes, &mut text, true) {
        (DecoderResult::Malformed(length, after), read) => Err(read - usize::from(length + after)),
        _ => Ok(text),
    }
}

/// Text has no NUL, and few control characters besides white space and escape.
fn looks_like_text(text: &str) -> bool {
    let sample = || text.chars().take(SAMPLE);
    let controls = sample().filter(|&c| c.is_control() && !c.is_whitespace() && c != '\x1b').count();
    !text.contains('\0') && controls * 20 <= sample().count()
}

#[cfg(test)]
mod tests {
    use super::*;

    fn read(bytes: &[u8]) -> Option<String> {
        TextFile::decode(bytes, None).unwrap().map(|file| file.text)
    }

    #[test]
    fn every_way_of_saving_gives_the_same_text() {
        let text = "Ça coûte très cher, déjà\nà bientôt";
        let windows = text.replace('\n', "\r\n") + "\r\n";
        let utf16 =
            |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
        for saved in [
            format!("\u{feff}{windows}").into_bytes(),
            text.replace('\n', "\r").into_bytes(),
            utf16(&format!("\u{feff}{windows}"), u16::to_le_bytes),
            utf16(&windows, u16::to_le_bytes),
            utf16(text, u16::to_be_bytes),
            encoding_rs::WINDOWS_1252.encode(&windows).0.into_owned(),
        ] {
            assert_eq!(read(&saved).as_deref(), Some(text));
        }
    }

    #[test]
    fn other_white_space_stays() {
        assert_eq!(read(b"\n a\t \n\n").as_deref(), Some("\n a\t "));
    }

    #[test]
    fn binary_data_is_not_text() {
        assert_eq!(read(&[0; 64]), None);
        assert_eq!(read(&(1..=255).collect::<Vec<u8>>()), None);
    }

    #[test]
    fn a_stated_encoding_is_held_to() {
        let error = TextFile::decode(b"caf\xe9s", Some(UTF_8)).err().unwrap();
        assert!(error.to_string().starts_with("byte 4 is not valid UTF-8"), "{error}");
    }
}
