//! Tests that run the `bitstep` binary. They are one crate so that they link once.

mod beyond;
mod chains;
mod command_line;
mod dictionary;
mod exports;
mod fax;
mod files;
mod huffman;
mod learning;
mod lessons;
mod markov;
mod messages;
mod notations;
mod panes;
mod papers;
mod pasted_answers;
mod pasted_working;
mod prediction;
mod questions;
mod real_input;
mod screens;
mod several_runs;
mod slips;
mod statistical;
mod studying;
mod support;
mod tables;
#[cfg(unix)]
mod terminal;
mod visualizer;
mod walk_throughs;
mod web;
mod working;
