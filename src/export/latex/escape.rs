//! Text as LaTeX that pdflatex sets as that text.

use std::collections::BTreeSet;

use unicode_normalization::UnicodeNormalization;

/// Signs that have no key on a keyboard, and the commands for them.
#[rustfmt::skip]
const SIGNS: &[(char, &str)] = &[
    ('−', "$-$"), ('×', r"$\times$"), ('·', r"$\cdot$"), ('≈', r"$\approx$"), ('≤', r"$\le$"),
    ('≥', r"$\ge$"), ('Σ', r"$\Sigma$"), ('Λ', r"$\Lambda$"), ('⌈', r"$\lceil$"), ('⌉', r"$\rceil$"),
    ('⌊', r"$\lfloor$"), ('⌋', r"$\rfloor$"), ('₂', "$_2$"), ('²', "$^2$"), ('³', "$^3$"), ('′', "$'$"),
    ('∅', r"$\emptyset$"), ('…', r"\ldots{}"), ('–', "--"), ('—', "---"), ('“', "``"), ('”', "''"),
    ('‘', "`"), ('’', "'"), ('‹', r"\guilsinglleft{}"), ('›', r"\guilsinglright{}"),
    ('␣', r"\textvisiblespace{}"), ('↵', r"$\hookleftarrow$"), ('⇥', r"$\rightarrow\!\mid$"),
    ('↑', r"$\uparrow$"), ('↓', r"$\downarrow$"), ('→', r"$\rightarrow$"), ('←', r"$\leftarrow$"),
    ('✓', r"$\checkmark$"), ('◌', r"$\circ$"), ('┐', r"$\rceil$"), ('┘', r"$\rfloor$"), ('│', r"$\vert$"),
    ('€', r"\texteuro{}"), ('£', r"\pounds{}"), ('§', r"\S{}"), ('°', r"\textdegree{}"), ('≠', r"$\ne$"),
    ('▄', r"\barpiece{8}"), ('▖', r"\barpiece{4}"), ('▁', r"\rule{0.333em}{0.4pt}"),
    ('π', r"$\pi$"),
    // The cells of a plot are as wide as a space.
    ('─', r"\rule[0.5ex]{0.333em}{0.4pt}"), ('┃', r"\makebox[0.333em]{\rule[-0.3ex]{1pt}{2ex}}"),
    ('●', r"\makebox[0.333em]{$\bullet$}"), ('░', r"\textcolor{black!15}{\rule{0.333em}{1.4ex}}"),
];

/// The accents that pdflatex can put on a Latin letter.
#[rustfmt::skip]
const ACCENTS: &[(char, char)] = &[
    ('\u{300}', '`'), ('\u{301}', '\''), ('\u{302}', '^'), ('\u{303}', '~'), ('\u{304}', '='),
    ('\u{306}', 'u'), ('\u{307}', '.'), ('\u{308}', '"'), ('\u{30a}', 'r'), ('\u{30b}', 'H'),
    ('\u{30c}', 'v'), ('\u{327}', 'c'), ('\u{328}', 'k'),
];

/// After this many characters without a space, a line may break anyway.
const LONGEST_WORD: usize = 24;

/// Escapes text, and remembers the characters that it had to write as code points.
#[derive(Default)]
pub struct Escaper {
    pub unsettable: BTreeSet<char>,
}

impl Escaper {
    pub fn text(&mut self, text: impl ToString) -> String {
        let (mut latex, mut word, mut previous) = (String::new(), 0, None);
        for c in text.to_string().chars() {
            word = if c == ' ' { 0 } else { word + 1 };
            if word > LONGEST_WORD && word % 4 == 1 {
                latex.push_str(r"\allowbreak{}");
            }
            match c {
                '\\' => latex.push_str(r"\textbackslash{}"),
                '#' | '$' | '%' | '&' | '_' | '{' | '}' => latex.extend(['\\', c]),
                '~' | '^' => {
                    latex.push_str(if c == '~' { r"\textasciitilde{}" } else { r"\textasciicircum{}" })
                }
                '\'' | '`' => {
                    latex.push_str(if c == '`' { r"\textasciigrave{}" } else { r"\textquotesingle{}" })
                }
                '"' => latex.push_str(r"\textquotedbl{}"),
                // Bare, these would join the one before into a dash or a quote, or be read as a command's option.
                '-' | '<' | '>' | ',' if previous == Some(c) => latex.extend(['{', '}', c]),
                '[' | ']' | '*' => latex.extend(['{', c, '}']),
                ' ' if previous.is_none_or(|previous| previous == ' ') => latex.push_str(r"\ "),
                ' '..='~'
                | 'ß'
                | 'æ'
                | 'Æ'
                | 'ø'
                | 'Ø'
                | 'œ'
                | 'Œ'
                | 'ł'
                | 'Ł'
                | 'ð'
                | 'þ'
                | 'ı'
                | '¿'
                | '¡' => latex.push(c),
                '█'..='▏' => latex.push_str(&format!(r"\barpiece{{{}}}", 8 - (c as u32 - '█' as u32))),
                _ => latex.push_str(&self.other(c)),
            }
            previous = Some(c);
        }
        latex
    }

    fn other(&mut self, c: char) -> String {
        if let Some((_, command)) = SIGNS.iter().find(|(sign, _)| *sign == c) {
            return (*command).into();
        }
        if let [letter, mark] = c.nfd().collect::<Vec<_>>()[..]
            && let Some((_, accent)) =
                ACCENTS.iter().find(|(known, _)| *known == mark && letter.is_ascii_alphabetic())
        {
            return format!("\\{accent}{{{letter}}}");
        }
        self.unsettable.insert(c);
        format!(r"\codepoint{{{:04X}}}", c as u32)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn commands_and_ligatures_stay_text() {
        let mut escaper = Escaper::default();
        assert_eq!(escaper.text(r"\input{x}%_#&$"), r"\textbackslash{}input\{x\}\%\_\#\&\$");
        assert_eq!(escaper.text("[--tie] <<é"), r"{[}-{}-tie{]} <{}<\'{e}");
        assert!(escaper.unsettable.is_empty());
        assert_eq!(escaper.text("压"), r"\codepoint{538B}");
        assert!(escaper.unsettable.contains(&'压'));
    }
}
