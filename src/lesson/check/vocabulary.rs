//! What people call the totals, and the units that they give them in.

use crate::input::parse_yes_or_no;
use crate::scene::{Fact, Key, Value};

/// What a name asks about. Each may be answered by several totals, since books define them differently.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Efficiency,
    Redundancy,
    Saving,
    /// The original size over the coded size.
    Factor,
    /// The same, or upside down, or the share that is saved.
    Ratio,
    Entropy,
    FixedSize,
    OriginalSize,
    AverageLength,
    Size,
}

/// Parts of the words for each topic. Where a name has words of several, the earliest topic is meant.
#[rustfmt::skip]
const STEMS: [(Topic, &[&str]); 10] = [
    (Topic::Redundancy, &["redundan", "redond", "ridond", "избыточ", "надлишк", "冗余", "冗長", "剩余", "πλεονασμ", "nadmiar", "artıklık", "중복", "여유"]),
    (Topic::Efficiency, &["effici", "effizi", "efficac", "efici", "rendiment", "rendement", "эффектив", "效率", "効率", "효율", "απόδοσ", "efektyw", "sprawno", "ефектив", "účinnost", "verim", "efisien", "hiệu suất"]),
    (Topic::Saving, &["sav", "reduc", "ersparn", "einspar", "gespart", "gain", "économ", "ahorr", "risparm", "econom", "эконом", "节省", "節約"]),
    (Topic::Factor, &["factor", "faktor", "facteur", "fattore"]),
    (Topic::Ratio, &["ratio", "compression", "kompression", "compresi", "compress", "taux", "tasa", "taxa", "сжати", "压缩比", "压缩率", "圧縮率", "압축률"]),
    (Topic::Entropy, &["entrop", "энтроп", "ентроп", "熵", "エントロピー", "엔트로피", "εντροπ", "information", "информаци", "信息量", "情報量"]),
    (Topic::FixedSize, &["fixed", "fest", "fixe", "fija", "fissa", "равномерн", "定长", "等长", "固定"]),
    (Topic::OriginalSize, &["original", "uncompr", "unkompr", "ascii", "before", "исходн", "原始"]),
    (Topic::AverageLength, &["average", "avg", "mean", "expected", "mittl", "durchschn", "erwart", "moyen", "media", "medio", "média", "médio", "promedio", "средн", "середн", "平均", "평균", "μέσ", "średni", "per symbol", "per char", "rata", "ortalama", "başına", "průměr", "střední", "priemer", "gemiddeld", "átlag", "genomsnitt", "trung bình", "por símbolo", "par symbole", "pro zeichen", "pro symbol", "per simbolo", "на символ"]),
    (Topic::Size, &["total", "size", "length", "cost", "bits", "gesamt", "länge", "größe", "longueur", "taille", "longitud", "lunghezza", "длин", "всего", "объ", "размер", "总", "長", "wpl", "довжин", "długoś", "délk", "celk", "uzunlu", "toplam", "lengte", "totaal", "comprimento", "tamañ", "tamanho", "panjang", "ukuran", "길이"]),
];

/// The letters of formulas, without their subscripts and arguments.
#[rustfmt::skip]
const LETTERS: [(&[&str], &[Topic]); 7] = [
    (&["h", "н", "i", "s"], &[Topic::Entropy]),
    (&["l", "n", "m", "b", "k", "acl", "abl", "lavg", "lav", "lmoy", "lср", "nср", "el", "lm"], &[Topic::AverageLength, Topic::Size]),
    (&["η", "eta", "eff", "e", "n"], &[Topic::Efficiency]),
    (&["r", "ρ", "γ", "d"], &[Topic::Redundancy, Topic::AverageLength, Topic::Ratio, Topic::Factor]),
    (&["cr", "c", "τ", "k"], &[Topic::Ratio, Topic::Factor, Topic::Saving]),
    (&["cf"], &[Topic::Factor]),
    (&["e"], &[Topic::AverageLength]),
];

impl Topic {
    pub fn of_key(key: Key) -> Option<Self> {
        Some(match key {
            Key::Entropy | Key::MinimumBits => Self::Entropy,
            Key::AverageLength => Self::AverageLength,
            Key::Redundancy | Key::RelativeRedundancy => Self::Redundancy,
            Key::Efficiency => Self::Efficiency,
            Key::Bits => Self::Size,
            Key::OriginalBits => Self::OriginalSize,
            Key::FixedBits => Self::FixedSize,
            Key::Factor => Self::Factor,
            Key::MaximumEntropy | Key::Own(_) => return None,
        })
    }

    /// The topics that a name may be about.
    pub fn named(name: &str) -> Vec<Self> {
        let name = name.to_lowercase().replace("compressed", "size").replace("against", "to");
        match name.replace([' ', '(', ')'], "").replace('−', "-").as_str() {
            "l-h" | "l-h/l" | "1-h/l" | "1-η" => return vec![Self::Redundancy],
            "h/l" => return vec![Self::Efficiency],
            _ => {}
        }
        if is_parameter(&name) {
            return Vec::new();
        }
        let letters: String = name
            .chars()
            .take_while(|c| !"_([".contains(*c))
            .filter(|c| c.is_alphabetic() && !('\u{2080}'..='\u{209c}').contains(c))
            .collect();
        let by_letter: Vec<Self> = LETTERS
            .iter()
            .filter(|(names, _)| names.contains(&letters.as_str()))
            .flat_map(|(_, topics)| topics.iter().copied())
            .collect();
        let by_stem = STEMS
            .iter()
            .find(|(_, stems)| stems.iter().any(|stem| name.contains(stem)))
            .map(|(topic, _)| *topic);
        match by_stem {
            _ if !by_letter.is_empty() && !name.contains(' ') => by_letter,
            // A length may be that of the message or that of a codeword, and a fixed code has both too.
            Some(Self::Size) => vec![Self::Size, Self::AverageLength],
            Some(Self::Ratio) => vec![Self::Ratio, Self::Factor, Self::Saving],
            topic => Vec::from_iter(topic),
        }
    }
}

/// Whether a name is a total's field in the JSON report, which leaves no doubt.
pub fn is_key_of(name: &str, fact: &Fact) -> bool {
    name.to_lowercase().replace([' ', '-'], "_") == fact.key.name()
}

/// Whether a name holds a total's label, or one of the other names that it has.
pub fn mentions(name: &str, fact: &Fact) -> bool {
    let name = name.to_lowercase();
    let is_in_name = |part: &&str| match part.chars().count() {
        1..=2 if part.bytes().all(|byte| byte.is_ascii_alphanumeric()) => {
            name == **part
                || part.len() == 2 && name.split(|c: char| !c.is_alphanumeric()).any(|word| word == *part)
        }
        _ => name.contains(&part.to_lowercase()),
    };
    matches!(fact.key, Key::Own(_) | Key::MaximumEntropy)
        && !fact.key.name().is_empty()
        // Its other names count only before the name of an entry.
        && !matches!(fact.value, Value::Named(_))
        && [fact.label].iter().chain(fact.other_names).any(is_in_name)
}

/// Whether a name is one that books keep for a total. Other letters, and `l(a)` or `l1`, may stand for anything
/// in the working.
pub fn is_sure_name(name: &str) -> bool {
    let (letters, argument) = name.split_at(name.find(|c: char| !c.is_alphabetic()).unwrap_or(name.len()));
    let argument = argument.trim_matches(|c: char| !c.is_alphanumeric());
    match letters.chars().count() {
        0 => true,
        1 => {
            letters == "E" && argument.starts_with(['L', 'l'])
                || ["H", "Н", "L", "η"].contains(&letters)
                    && (["", "X", "S", "P", "C", "x"].contains(&argument)
                        || argument.len() > 1 && !argument.contains(char::is_numeric))
        }
        _ => true,
    }
}

/// Whether a few words speak of one of the problem's parameters or of a token's field, whose size is no total.
pub fn is_parameter(words: &str) -> bool {
    const NAMES: [&str; 8] =
        ["block size", "window", "alphabet", "dictionary size", "buffer", "match", "offset", "distance"];
    let name = words.split(['=', ':']).next().unwrap_or_default().to_lowercase().replace('_', " ");
    NAMES.iter().any(|known| name.contains(known)) && name.split(' ').count() < 4
}

/// Whether a name has a word that makes it another quantity than the plain total.
pub fn is_qualified(name: &str) -> bool {
    #[rustfmt::skip]
    const QUALIFIERS: &[&str] = &[
        "max", "máx", "макс", "最大", "minim", "mínim", "миним", "最小", "longest", "shortest", "theor", "théor", "teór", "теор", "理论",
        "ideal", "relativ", "относит", "相对", "deviation", "bound", "limit", "conditional", "joint",
    ];
    QUALIFIERS.iter().any(|qualifier| name.to_lowercase().contains(qualifier))
}

pub fn is_name_of_total(name: &str, totals: &[Fact]) -> bool {
    !name.is_empty()
        && (totals.iter().any(|fact| is_key_of(name, fact) || mentions(name, fact))
            || !Topic::named(name).is_empty())
}

/// The total that a clause such as `not uniquely decodable` or `prefix_free = yes` is about, and what it says.
pub fn yes_or_no<'a>(clause: &str, totals: &'a [Fact]) -> Option<(&'a Fact, bool)> {
    #[rustfmt::skip]
    const DENIALS: &[&str] = &[
        "not", "non", "no", "isn", "doesn", "cannot", "neither", "nor", "false", "fails", "violated", "violates", "nicht",
        "kein", "keine", "nein", "verletzt", "pas", "não", "nie", "niet", "geen", "не", "нет", "неоднозначно",
        "nonprefix", "není", "ne", "nem", "nu", "ei", "ej", "inte", "ikke", "δεν", "değil", "değildir", "tidak", "bukan", "không",
        "ni", "aucun", "ningún", "ninguna", "nenhum", "nenhuma", "nessuna", "none", "never", "ни",
    ];
    let lower = clause.to_lowercase();
    let name = clause.split(['=', ':', '?']).next().unwrap_or_default().trim();
    let mut questions = totals.iter().filter(|fact| matches!(fact.value, Value::Holds(_)));
    let fact =
        questions.find(|fact| is_key_of(name, fact) || mentions(clause, fact) || mentions(name, fact))?;
    // A reason may deny something else, as in `decodable, as no suffix is a codeword`.
    let is_verdict = |part: &&str| mentions(part, fact);
    let reasons = ["(", " as ", " since ", " because ", " car ", " weil ", " porque "]
        .iter()
        .filter_map(|opening| lower.split_once(opening));
    let lower = reasons
        .map(|(verdict, _)| verdict)
        .filter(is_verdict)
        .min_by_key(|verdict| verdict.len())
        .unwrap_or(&lower);
    let lower = lower
        .split_once(':')
        .filter(|(lead, rest)| !is_verdict(lead) && is_verdict(rest))
        .map_or(lower, |(_, rest)| rest);
    let is_denied = lower.split(|c: char| !c.is_alphabetic()).any(|word| DENIALS.contains(&word))
        || ["不", "非", "违反", "没有", "ない", "ません", "아니", "않", "없"]
            .iter()
            .any(|word| lower.contains(word));
    let is_denied = is_denied != (fact.key.name() == "prefix_free" && speaks_of_a_clash(lower));
    let stated = clause.rsplit(['=', ':', '?']).next().and_then(parse_yes_or_no);
    Some((fact, stated.unwrap_or(!is_denied)))
}

/// Whether a clause is about one codeword being the prefix of another, which makes the code no prefix code.
pub fn speaks_of_a_clash(clause: &str) -> bool {
    #[rustfmt::skip]
    const PREFIX_OF: &[&str] = &[
        "prefix of", "prefix to", "prefix for", "prefixes", "préfixe d", "präfix von", "präfix eines", "prefijo de",
        "prefisso d", "prefixo de", "префиксом", "的前缀",
    ];
    PREFIX_OF.iter().any(|words| clause.to_lowercase().contains(words))
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Unit {
    pub dimension: Dimension,
    /// How many bits or seconds it is. A kilobyte is either of two.
    pub sizes: [f64; 2],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    /// Bits, which people also say for bits per symbol.
    Bits,
    BitsPerSymbol,
    BitsPerSecond,
    Time,
    /// Symbols, tokens and other things that are counted.
    Items,
}

#[rustfmt::skip]
const UNITS: [(&[&str], Dimension, f64); 10] = [
    (&["bit", "bits", "b", "бит", "бита", "битов", "біт", "比特", "位", "ビット", "비트", "sh", "shannon", "shannons", "binit", "binits", "binary", "digit", "digits", "trit", "trits", "ternary", "码元", "码符号", "bitów"], Dimension::Bits, 1.0),
    (&["B", "byte", "bytes", "octet", "octets", "o", "байт", "байта", "байтов", "字节", "バイト"], Dimension::Bits, 8.0),
    (&["nat", "nats", "нат"], Dimension::Bits, std::f64::consts::LOG2_E),
    (&["hartley", "hartleys", "dit", "dits", "ban", "bans", "decit", "decits"], Dimension::Bits, std::f64::consts::LOG2_10),
    (&["bpp", "bpc"], Dimension::BitsPerSymbol, 1.0),
    (&["bps"], Dimension::BitsPerSecond, 1.0),
    (&["s", "sec", "secs", "second", "seconds", "sekunde", "sekunden", "seconde", "secondes", "segundo", "segundos", "с", "сек", "秒"], Dimension::Time, 1.0),
    (&["min", "mins", "minute", "minutes", "minuten", "мин"], Dimension::Time, 60.0),
    (&["hour", "hours", "hr", "hrs"], Dimension::Time, 3600.0),
    (&["symbol", "symbols", "character", "characters", "token", "tokens", "codes", "codewords", "phrases", "triples", "pairs", "runs"], Dimension::Items, 1.0),
];

impl Unit {
    /// The unit that some words begin with, such as `kbit/s` or `bits per symbol on average`.
    pub fn of(words: &str) -> Option<Self> {
        let mut parts = words.split(|c: char| !c.is_alphabetic()).filter(|part| !part.is_empty());
        let unit = Self::one(parts.next()?)?;
        let is_per = |word: &&str| ["per", "pro", "par", "por", "je", "на", "a", "each"].contains(word);
        let per = match words.split_once('/') {
            Some((_, per)) => per.split(|c: char| !c.is_alphabetic()).find(|part| !part.is_empty()),
            None => parts.skip_while(|word| !is_per(word)).nth(1),
        };
        let dimension = match per.map(|per| Self::one(per).map(|per| per.dimension)) {
            None => unit.dimension,
            Some(Some(Dimension::Time)) => Dimension::BitsPerSecond,
            Some(_) => Dimension::BitsPerSymbol,
        };
        Some(Self { dimension, ..unit })
    }

    fn one(word: &str) -> Option<Self> {
        let find = |word: &str| UNITS.iter().find(|(names, ..)| names.contains(&word));
        let plain = |word: &str| find(word).or_else(|| find(&word.to_lowercase()));
        if let Some(&(_, dimension, size)) = plain(word).filter(|_| word.chars().count() > 1 || word == "s") {
            return Some(Self { dimension, sizes: [size; 2] });
        }
        let prefixes = [
            ("kilo", 1),
            ("mega", 2),
            ("giga", 3),
            ("Ki", 1),
            ("Mi", 2),
            ("Gi", 3),
            ("k", 1),
            ("K", 1),
            ("к", 1),
            ("К", 1),
            ("M", 2),
            ("М", 2),
            ("G", 3),
        ];
        prefixes.into_iter().find_map(|(prefix, power)| {
            let &(_, dimension, size) = plain(word.strip_prefix(prefix)?)
                .filter(|(_, dimension, _)| *dimension != Dimension::Items)?;
            Some(Self { dimension, sizes: [1000f64, 1024.0].map(|base| size * base.powi(power)) })
        })
    }
}
