//! Pixels. Pixel (i, j) is the square from (i, j) to (i + 1, j + 1), and is sampled at its centre.

pub mod scan;
pub mod scissoring;
