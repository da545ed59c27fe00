//! A value for each pixel. Pixel (i, j) is the square from (i, j) to (i + 1, j + 1).

use std::ops::{Index, IndexMut};

use glam::IVec2;

#[derive(Clone, Debug, PartialEq)]
pub struct Raster<T> {
    /// Columns and rows.
    pub size: IVec2,
    /// Row by row, from j = 0.
    pub values: Vec<T>,
}

/// Row by row, from (0, 0).
pub fn pixels(size: IVec2) -> impl Iterator<Item = IVec2> {
    (0..size.y).flat_map(move |j| (0..size.x).map(move |i| IVec2::new(i, j)))
}

impl<T> Raster<T> {
    pub fn from_fn(size: IVec2, value: impl FnMut(IVec2) -> T) -> Self {
        Self { size, values: pixels(size).map(value).collect() }
    }

    pub fn map<U>(&self, convert: impl FnMut(&T) -> U) -> Raster<U> {
        Raster { size: self.size, values: self.values.iter().map(convert).collect() }
    }

    pub fn rows(&self) -> std::slice::Chunks<'_, T> {
        self.values.chunks(self.size.x as usize)
    }

    pub fn contains(&self, pixel: IVec2) -> bool {
        pixel.cmpge(IVec2::ZERO).all() && pixel.cmplt(self.size).all()
    }
}

impl<T> Index<IVec2> for Raster<T> {
    type Output = T;
    fn index(&self, pixel: IVec2) -> &T {
        &self.values[(pixel.y * self.size.x + pixel.x) as usize]
    }
}

impl<T> IndexMut<IVec2> for Raster<T> {
    fn index_mut(&mut self, pixel: IVec2) -> &mut T {
        &mut self.values[(pixel.y * self.size.x + pixel.x) as usize]
    }
}
