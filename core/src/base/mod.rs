//! What every layer uses: text, characters, bit sets and errors.

pub mod bits;
pub mod chars;
pub mod cpu;
pub mod error;
pub mod line_counter;
pub mod random;
pub mod sheet;
pub mod text;
