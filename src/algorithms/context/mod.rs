//! Models in which a symbol's probability depends on the symbols before it.

pub mod adaptive_arithmetic;
mod learning;
pub mod markov;
pub mod ppm;
