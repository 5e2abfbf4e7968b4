//! The algorithms, by family. Everything else finds them through the catalogue.

pub mod adaptive;
pub mod arithmetic;
pub mod context;
pub mod dictionary;
pub mod formats;
pub mod images;
pub mod integer;
pub mod prefix;
pub mod runs;
pub mod tools;
pub mod transform;
