//! Takes the typesetting off pasted text: LaTeX, Markdown's emphasis, and the letters and digits of
//! equation editors and of other scripts. Any of those signs could also be a symbol, so a reader that
//! can take the text as it stands does that first.

use unicode_normalization::UnicodeNormalization;

use super::Lexer;

/// Each command with the text that it stands for.
#[rustfmt::skip]
const COMMANDS: &[(&str, &str)] = &[
    ("langle", "<"), ("rangle", ">"), ("lt", "<"), ("gt", ">"), ("le", "≤"), ("leq", "≤"), ("approx", "≈"),
    ("simeq", "≈"), ("times", "×"), ("cdot", "×"), ("to", "→"), ("rightarrow", "→"), ("Rightarrow", "→"),
    ("mapsto", "→"), ("quad", " "), ("qquad", " "), ("eta", "η"), ("sigma", "σ"), ("rho", "ρ"), ("gamma", "γ"),
    ("ell", "l"), ("sum", "Σ"), ("log", "log"), ("ldots", "…"), ("dots", "…"), ("emptyset", "∅"),
    ("varepsilon", "ε"), ("epsilon", "ε"), ("lambda", "λ"), ("textvisiblespace", "␣"), ("sqcup", "␣"), ("mid", "|"),
    ("over", "/"), ("implies", "⇒"), ("longrightarrow", "→"), ("ge", "≥"), ("geq", "≥"), ("in", "∈"), ("sim", "≈"),
    ("pi", "π"), ("mu", "μ"), ("cong", "≈"), ("cdots", "…"), ("newline", "\n"), ("lbrace", "{"), ("rbrace", "}"), ("hspace", " "), ("space", " "),
];
/// Commands that only style or rule what follows, whose arguments stay.
#[rustfmt::skip]
const STYLES: &[&str] = &[
    "text", "textbf", "textit", "texttt", "textrm", "mathrm", "mathbf", "mathit", "mathtt", "mathsf", "mathcal", "mbox",
    "operatorname", "bar", "overline", "underline", "emph", "boxed", "left", "right", "hline", "toprule", "midrule",
    "bottomrule", "displaystyle", "big", "Big", "bigg", "Bigg", "bigl", "bigr", "bf", "tt", "rm", "set", "Set",
];
/// The zeros of the Arabic, Persian, Devanagari and Bengali digits.
const ZEROS: [char; 4] = ['٠', '۰', '०', '০'];

pub fn tidy(text: &str) -> String {
    let plain: String = text.chars().filter(|&c| !is_invisible(c)).map(plain_character).collect();
    let plain = without_pairs(&without_pairs(&plain, "**"), "`");
    let plain = without_bullets(plain);
    if is_latex(&plain) { without_latex(&plain) } else { plain }
}

fn is_invisible(c: char) -> bool {
    matches!(c, '\r' | '\u{ad}' | '\u{200b}' | '\u{200e}' | '\u{200f}' | '\u{2060}'..='\u{2064}' | '\u{feff}')
}

fn plain_character(c: char) -> char {
    let digit =
        |zero: &char| (c as u32).checked_sub(*zero as u32).and_then(|value| char::from_digit(value, 10));
    match c {
        '\u{1d400}'..='\u{1d7ff}' | 'ℎ' | 'ℓ' | '！'..='～' => c.nfkc().next().unwrap_or(c),
        '\u{a0}' | '\u{2000}'..='\u{200a}' | '\u{202f}' | '\u{3000}' => ' ',
        '。' | '٫' => '.',
        '،' | '、' => ',',
        '٪' => '%',
        '\u{2329}' => '<',
        '\u{232a}' => '>',
        _ => ZEROS.iter().find_map(digit).unwrap_or(c),
    }
}

/// A mark that comes in pairs is emphasis, and one that does not may be a symbol.
fn without_pairs(text: &str, mark: &str) -> String {
    if text.matches(mark).count().is_multiple_of(2) { text.replace(mark, "") } else { text.to_owned() }
}

/// Where every line begins with the same mark, the lines are the items of a list.
fn without_bullets(text: String) -> String {
    let items = |bullet| {
        text.trim().lines().map(|line| line.trim_start().strip_prefix(bullet)).collect::<Option<Vec<_>>>()
    };
    ["- ", "* ", "• "]
        .into_iter()
        .find_map(items)
        .filter(|items| items.len() > 1)
        .map(|items| items.join("\n"))
        .unwrap_or(text)
}

pub fn is_latex(text: &str) -> bool {
    let is_command = |after: &str| {
        let name = Lexer::new(after).take_while(|c| c.is_ascii_alphabetic());
        name.ends_with("frac")
            || name == "begin"
            || STYLES.contains(&name)
            || COMMANDS.iter().any(|(known, _)| *known == name)
    };
    let is_formula = text.len() > 2
        && (text.matches('$').count() - text.matches("\\$").count()).is_multiple_of(2)
        && text.trim().starts_with('$');
    let is_delimited = [["\\(", "\\)"], ["\\[", "\\]"], ["\\{", "\\}"]]
        .iter()
        .any(|pair| pair.iter().all(|sign| text.contains(sign)));
    let encloses_figure = |parts: &[&str]| {
        !parts[0].ends_with(char::is_alphanumeric)
            && parts[1].contains(char::is_numeric)
            && parts[1].trim() == parts[1]
            && !parts[1].starts_with([',', ')', '\'', '"'])
            && !parts[2].starts_with(char::is_alphanumeric)
    };
    let parts: Vec<&str> = text.split('$').collect();
    let is_spaced = ["\\ ", "\\,", "\\;"].iter().any(|space| {
        text.match_indices(space)
            .filter(|(at, _)| {
                text[..*at].ends_with([',', ')', '>', ']']) || text[..*at].ends_with(char::is_numeric)
            })
            .count()
            > 1
    });
    is_delimited
        || is_spaced
        || parts.len() % 2 == 1 && parts.windows(3).step_by(2).any(encloses_figure)
        || text.split('\\').skip(1).any(is_command)
        || text.contains('&') && text.contains("\\\\")
        || is_formula && text.contains(['=', '_', ','])
}

fn without_latex(text: &str) -> String {
    let (mut lexer, mut plain) = (Lexer::new(text), String::new());
    while let Some(c) = lexer.sign(|_| true) {
        match c {
            '$' | '{' | '}' => {}
            '&' if lexer.peek() == Some('=') || lexer.rest().starts_with("\\approx") => {}
            '&' => plain.push('\t'),
            '~' => plain.push(' '),
            '\\' => plain += &command(&mut lexer),
            _ => plain.push(c),
        }
    }
    plain
}

/// The text for what follows a backslash.
fn command(lexer: &mut Lexer) -> String {
    match lexer.take_while(|c| c.is_ascii_alphabetic()) {
        "" => match lexer.sign(|_| true) {
            Some('\\') => "\n".into(),
            Some(',' | ';' | ':' | ' ') => " ".into(),
            Some('!' | '(' | ')' | '[' | ']') | None => String::new(),
            Some(sign) => sign.into(),
        },
        "frac" | "dfrac" | "tfrac" => format!("{}/{}", argument(lexer), argument(lexer)),
        name @ ("begin" | "end" | "cline") => {
            let is_table = ["tabular", "array"].contains(&argument(lexer));
            if is_table && name == "begin" {
                argument(lexer);
            }
            String::new()
        }
        name if STYLES.contains(&name) => String::new(),
        name => COMMANDS.iter().find(|(known, _)| *known == name).map_or(name, |(_, text)| text).into(),
    }
}

/// What is in the braces that come next, or else one character.
fn argument<'a>(lexer: &mut Lexer<'a>) -> &'a str {
    lexer.skip_spaces();
    if !lexer.literal("{") {
        return lexer.glyph().unwrap_or_default();
    }
    let inside = lexer.take_while(|c| c != '}');
    lexer.literal("}");
    inside
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn typesetting_comes_off() {
        for (pasted, plain) in [
            (r"$\bar{L} \approx \frac{9}{4}\ \text{bits}$", "L ≈ 9/4 bits"),
            (r"\begin{tabular}{c|c} a&\frac12\\\hline", " a\t1/2\n"),
            ("**𝑃(𝑎)** ＝ `٠٫٥`", "P(a) = 0.5"),
            (r"$a\n$ & b", r"$a\n$ & b"),
        ] {
            assert_eq!(tidy(pasted), plain);
        }
    }
}
