//! One finished run, as an answer is compared with it in every form that an answer can take.

use super::finding::{Finding, Trail, kindest};
use super::openings::Openings;
use super::pasted::{Passage, Pasted};
use super::{digits, entries, lists, parts, table, totals, vocabulary};
use crate::error::{Error, Result, error};
use crate::input::{Figure, claim};
use crate::model::{number, visible};
use crate::scene::{Fact, Key, Text, text};
use crate::trace::{Answer, AnswerList, Cursor, Judgement, Product};

pub struct Subject<'a> {
    pub last: &'a dyn Cursor,
    pub product: Product<'a>,
    pub totals: Vec<Fact>,
    pub other_totals: Vec<Fact>,
    pub lists: Vec<AnswerList>,
    /// Whether it is the run that the user asked for. In any other, a figure without a name could be some
    /// lesser total by mere chance.
    pub is_as_given: bool,
    pub openings: &'a Openings,
}

impl<'a> Subject<'a> {
    pub fn new(last: &'a dyn Cursor, is_as_given: bool, openings: &'a Openings) -> Self {
        let product = last.product();
        Self {
            lists: lists::of(last, &product),
            totals: last.totals(),
            other_totals: last.other_totals(),
            product,
            last,
            is_as_given,
            openings,
        }
    }

    pub fn compare(&self, pasted: &Pasted) -> Result<Finding> {
        let in_own_notation = |text: &String| {
            let judgement = self.last.judge(&Answer::Text(text))?;
            Some(Ok(Finding::new(judgement, text!("{}", text).shortened(60), Trail::Position)))
        };
        match kindest(pasted.whole.versions.iter().take(2).filter_map(in_own_notation)) {
            Some(Ok(own)) if own.is_right() => Ok(own),
            Some(wrong) => self.compare_forms(pasted).ok().filter(Finding::is_right).map_or(wrong, Ok),
            None => self.compare_forms(pasted),
        }
    }

    /// The forms that an answer can take for any coder.
    fn compare_forms(&self, pasted: &Pasted) -> Result<Finding> {
        let ending = || {
            totals::compare_last_figure(self, &pasted.tidied)
                .or_else(|| lists::compare_conclusion(self, &pasted.tidied))
        };
        let finding = self.compare_whole_or_parts(pasted).or_else(|refusal| ending().ok_or(refusal))?;
        let is_only_totals = finding.is_right() && finding.is_about_totals();
        Ok(match is_only_totals.then(|| self.output_in(&pasted.whole)).flatten() {
            Some(output) if output.is_right() => Finding { trail: output.trail, ..finding },
            Some(output) => output,
            None => finding,
        })
    }

    /// An output that stands in the same sentence as a right total, which does not excuse a wrong one.
    fn output_in(&self, passage: &Passage) -> Option<Finding> {
        let bits = passage.excerpts.iter().filter_map(|text| digits::compare_attempt(self, text));
        let finding =
            kindest(lists::compare_attempts(self, &passage.excerpts).into_iter().chain(bits))?.ok()?;
        Some(Finding { outweighs_totals: !finding.is_right(), ..finding })
    }

    fn compare_whole_or_parts(&self, pasted: &Pasted) -> Result<Finding> {
        // A few figures that are all right need no names, and books name them in many ways.
        let text = &pasted.whole.versions[0];
        if let Some(Ok(figures)) = self.compare_figures(text)
            && figures.is_right()
            && (2..=3).contains(&Figure::all_in(text).len())
        {
            return Ok(figures);
        }
        // A list that takes up the whole text leaves no room for a total, however its end may look.
        let as_list = |text: &String| lists::compare(self, text)?.ok().filter(Finding::is_right);
        let has_statements = !pasted.statements.is_empty();
        if let Some(list) = pasted.whole.versions.iter().filter(|_| has_statements).find_map(as_list)
            && self.lists[0].items.len() > 2
        {
            return Ok(list);
        }
        let whole = self.compare_passage(&pasted.whole);
        if whole.as_ref().is_ok_and(|whole| whole.is_right() && !whole.is_partial)
            && pasted.statements.is_empty()
            || pasted.statements.len() + pasted.passages.len() == 0
        {
            return whole;
        }
        match (whole, parts::compare(self, pasted)) {
            (Ok(whole), parts)
                if whole.is_right()
                    && pasted.statements.is_empty()
                    && !parts.as_ref().is_ok_and(|parts| parts.is_near_miss && !parts.is_right()) =>
            {
                Ok(whole)
            }
            // Glosses may cut a right list into pieces, each of which stops short.
            (Ok(whole), Ok(parts))
                if whole.is_right()
                    && !parts.is_right()
                    && !parts.is_near_miss
                    && !parts.is_about_totals()
                    && matches!(whole.trail, Trail::Position)
                    && !whole.is_working
                    && pasted.passages.len() > 1 =>
            {
                Ok(whole)
            }
            // A decoded message may look like anything, even like a total.
            (Ok(whole), _)
                if whole.judgement == Judgement::Same
                    && self.product.message.is_some()
                    && pasted.passages.is_empty() =>
            {
                Ok(whole)
            }
            (Ok(whole), Ok(parts))
                if !parts.is_right()
                    && !whole.is_right()
                    && pasted.statements.is_empty()
                    && whole.merit() >= parts.merit() =>
            {
                Ok(whole)
            }
            (Ok(whole), Err(_)) if whole.is_right() || whole.agreed > 0 => Ok(whole),
            (_, parts) => parts,
        }
    }

    pub fn compare_passage(&self, passage: &Passage) -> Result<Finding> {
        let versions = || passage.versions.iter().map(String::as_str);
        let as_table = std::iter::once(()).filter_map(|()| table::compare(self, passage));
        let as_text = versions().flat_map(|text| self.compare_text(text));
        // In `q = 4` the figure without its name would be taken for any total.
        let is_named = passage.versions[0].contains('=') || vocabulary::is_parameter(&passage.versions[0]);
        let labelled = versions().take(2).filter(|text| !is_named || text.contains('='));
        let as_total = labelled.filter_map(|text| totals::compare(self, text, self.is_as_given));
        let first = kindest(as_table.chain(as_text).chain(as_total));
        // A table that is wrong stays wrong, though one of its columns be right for something else.
        let is_settled = first.as_ref().is_some_and(|first| {
            first
                .as_ref()
                .is_ok_and(|finding| finding.is_right() || matches!(finding.trail, Trail::Codewords(_)))
        });
        let excerpt = (!is_settled).then(|| self.compare_excerpts(passage)).flatten();
        kindest(first.into_iter().chain(excerpt.map(Ok)))
            .unwrap_or_else(|| Err(self.not_understood(&passage.versions[0])))
    }

    fn compare_excerpts(&self, passage: &Passage) -> Option<Finding> {
        let texts = passage.excerpts.iter().chain(&passage.gleanings);
        // Looking for a code under which some digits are the message is slow, and any good code gives about as many.
        let size = Fact::value_of(&self.totals, Key::Bits);
        let least = size
            .filter(|_| self.product.radix == 2 && !self.product.codes.is_empty())
            .map_or(0, |size| (0.8 * size) as usize);
        let texts = texts.filter(|text| text.matches(['0', '1']).count() >= least);
        let bits = texts.filter_map(|text| digits::compare(self, text)?.ok());
        let found = bits.filter(Finding::is_right).chain(lists::compare_excerpts(self, passage));
        let quoted = passage.own_versions.iter().find_map(|text| lists::find_quoted(self, text));
        Some(Finding { is_partial: true, ..kindest(found.chain(quoted).map(Ok))?.ok()? })
    }

    fn compare_text(&self, text: &str) -> impl Iterator<Item = Result<Finding>> + use<> {
        let is_printed = self.product.coded_text().is_some_and(|coded| coded == text);
        let printed =
            is_printed.then(|| Ok(Finding::new(Judgement::Same, text!("the coded form"), Trail::Position)));
        [printed, digits::compare(self, text), lists::compare(self, text), self.compare_figures(text)]
            .into_iter()
            .flatten()
    }

    /// For a coder whose answer is a number or an interval.
    fn compare_figures(&self, text: &str) -> Option<Result<Finding>> {
        let figures = Some(Figure::all_in(text)).filter(|figures| !figures.is_empty())?;
        let judgement = self
            .last
            .judge(&Answer::Figures(&figures))
            .filter(|_| !claim::clauses(text).iter().any(|clause| entries::is_named(&self.totals, clause)))?;
        let written = Text::join(figures.iter().take(4).map(|figure| &figure.written), " and ").shortened(60);
        let read_as =
            if figures.len() > 4 { text!("{}", number::counted(figures.len(), "number")) } else { written };
        let finding = Finding::new(judgement, read_as, Trail::Position)
            .diagnosed(self.last, &Answer::Figures(&figures));
        Some(Ok(Finding {
            outweighs_totals: !finding.is_right() && !text.contains(char::is_alphabetic),
            is_partial: figures.len() > 3 && self.product.coded.is_some(),
            ..finding
        }))
    }

    pub fn not_understood(&self, typed: &str) -> Error {
        let table = self
            .product
            .codes
            .first()
            .map(|(symbol, codeword)| format!("a table like {}={codeword}", visible::symbol(symbol)));
        let list = self.lists.first().map(|list| format!("the {}s {}", list.shape.noun, list.shape.example));
        let bits = (self.product.coded.is_some() && list.is_none()).then(|| "the bits".to_owned());
        let total =
            self.totals.first().map(|fact| format!("a total by its name, like {}=…", fact.key.name()));
        let forms: Vec<String> = [table, list, bits, total].into_iter().flatten().collect();
        error!("{} was not understood as an answer to this problem", visible::quoted(typed); "Give {}.", forms.join(", or "))
    }
}
