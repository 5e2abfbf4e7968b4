//! Coders that use a picture's two dimensions.

pub mod fax;
pub mod predict;
