//! A number that counts what is done to it, so that costs come from the running algorithm.

use std::cell::Cell;
use std::cmp::Ordering;
use std::ops::{Add, Div, Mul, Neg, Sub};

use super::Scalar;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Operations {
    pub comparisons: u64,
    /// Subtractions too. A change of sign is free.
    pub additions: u64,
    pub multiplications: u64,
    pub divisions: u64,
}

thread_local! {
    static COUNTS: [Cell<u64>; 4] = const { [const { Cell::new(0) }; 4] };
}

#[derive(Clone, Copy)]
enum Operation {
    Comparison,
    Addition,
    Multiplication,
    Division,
}

#[inline]
fn count(operation: Operation) {
    COUNTS.with(|counts| counts[operation as usize].update(|count| count + 1));
}

impl Operations {
    /// Runs `work`, and says what it did to [`Counted`] numbers.
    pub fn during<T>(work: impl FnOnce() -> T) -> (T, Self) {
        let read = || COUNTS.with(|counts| counts.each_ref().map(Cell::get));
        let (before, result, after) = (read(), work(), read());
        let [comparisons, additions, multiplications, divisions] =
            [0, 1, 2, 3].map(|kind| after[kind] - before[kind]);
        (result, Self { comparisons, additions, multiplications, divisions })
    }

    pub fn total(self) -> u64 {
        self.comparisons + self.additions + self.multiplications + self.divisions
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Counted<N>(pub N);

impl<N: Scalar> Scalar for Counted<N> {
    const ZERO: Self = Self(N::ZERO);
    const ONE: Self = Self(N::ONE);
}

impl<N: Scalar> PartialEq for Counted<N> {
    fn eq(&self, other: &Self) -> bool {
        self.partial_cmp(other) == Some(Ordering::Equal)
    }
}

impl<N: Scalar> PartialOrd for Counted<N> {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        count(Operation::Comparison);
        self.0.partial_cmp(&other.0)
    }
}

impl<N: Scalar> Neg for Counted<N> {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

macro_rules! counted {
    ($($operator:ident $method:ident $operation:ident),*) => {$(
        impl<N: Scalar> $operator<&Self> for Counted<N> {
            type Output = Self;
            fn $method(self, other: &Self) -> Self {
                count(Operation::$operation);
                Self(self.0.$method(&other.0))
            }
        }
    )*};
}
counted!(Add add Addition, Sub sub Addition, Mul mul Multiplication, Div div Division);

#[cfg(test)]
mod tests {
    use super::*;
    use crate::geometry::Point;

    #[test]
    fn a_dot_product_and_its_sign_cost_what_they_should() {
        let point = Point::new(Counted(3.0), Counted(4.0));
        let (is_positive, cost) = Operations::during(|| point.dot(&point) > Counted::ZERO);
        assert!(is_positive);
        assert_eq!(cost, Operations { comparisons: 1, additions: 1, multiplications: 2, divisions: 0 });
    }
}
