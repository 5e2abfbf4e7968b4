//! Questions about PackBits, and the judging of a student's packets.

use super::RunOfTwo;
use super::decode::Decoder;
use super::encode::{Encoder, Packet};
use super::scene::signed;
use crate::algorithms::runs::rle::stage::Event;
use crate::input::parse_hex;
use crate::kit::questions::ask;
use crate::kit::transcript::Transcribed;
use crate::model::{Alphabet, Stream, number};
use crate::scene::{Text, text};
use crate::trace::{Answer, AnswerList, Examine, Explain, Form, Judgement, Machine, Question};

impl Examine for Encoder {
    fn questions(&self, event: &Event<Packet>) -> Vec<Question<'_>> {
        let Some(header) = event.packet().map(Packet::header) else { return Vec::new() };
        let prompt = text!("What is the next header, in hexadecimal or as a negative number?");
        let hint = text!(
            "For a run of 3 or more{} it is 1 − length. Otherwise it is the number of bytes before the next run, less 1.",
            (self.run_of_two == RunOfTwo::Repeat).then_some(", or of 2 that is not between copied bytes,")
        );
        let is_right = move |typed: &str| {
            parse_hex(typed) == Ok(vec![header]) || typed.replace('-', "−") == signed(header)
        };
        let form = Form::new(text!("Give two hexadecimal digits, or a negative number."), |typed| {
            parse_hex(typed).is_ok_and(|bytes| bytes.len() == 1)
                || typed.replace('−', "-").parse::<i8>().is_ok_and(|number| number < 0)
        });
        vec![ask(prompt, hint).judged(form, number::hex(&[header]), is_right)]
    }

    fn progress(&self) -> usize {
        self.transcript.pieces.coded_end() / 8
    }

    /// The format lets an encoder cut its packets where it likes.
    fn judge(&self, answer: &Answer) -> Option<Judgement> {
        let Answer::Tokens(tokens) = answer else { return None };
        let packed = parse_hex(&Text::join(*tokens, " ").to_string()).ok()?;
        let mut decoder = Decoder::new(Alphabet::bytes().into(), packed).ok()?;
        while decoder.step().ok()?.is_some() {}
        let is_right = decoder.transcript.message.symbols.iter().eq(self.transcript.message.symbols.iter());
        let sizes = text!("It has {} bytes against {} here.", tokens.len(), self.progress());
        is_right.then(|| {
            Judgement::Valid(text!(
                "Its packets are cut differently, but it unpacks to the message. {}",
                sizes
            ))
        })
    }

    fn answer_lists(&self) -> Vec<AnswerList> {
        let Some(Stream::Bits(bits)) = self.product().coded.map(|coded| coded.stream) else {
            return Vec::new();
        };
        vec![AnswerList::of_bytes(bits.bytes())]
    }
}

impl Examine for Decoder {
    fn questions(&self, event: &Event<Packet>) -> Vec<Question<'_>> {
        let Event::Coded(packet) = *event else { return Vec::new() };
        let header = number::hex(&[packet.header()]);
        let prompt = text!("The next header is {}. How many bytes does its packet output?", header);
        vec![ask(prompt, text!("Up to 7F it is n + 1. Above 80 it is 257 − n.")).count(packet.sizes().1)]
    }

    fn progress(&self) -> usize {
        self.transcript.progress()
    }
}
