//! Spreading a picture's rows over threads, and giving up on a picture that nobody wants any more.

use std::cell::RefCell;
use std::num::NonZeroUsize;
use std::ops::Range;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex};

/// Few enough rows that abandoned work soon stops.
const BAND: i32 = 8;
/// A smaller picture is done before a thread has started.
const FEWEST_ROWS_TO_SHARE: i32 = 64;

thread_local! {
    static WATCHED: RefCell<Interest> = RefCell::default();
}

/// Whether some work is still wanted.
#[derive(Clone, Default)]
pub struct Interest(Arc<AtomicBool>);

impl Interest {
    pub fn abandon(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    fn is_lost(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    /// Makes this thread's pictures depend on it.
    pub fn watch(self) {
        WATCHED.set(self);
    }
}

/// The values of all `rows`, from `fill`, which gives those of a band. Once the work is abandoned,
/// the remaining bands are blank.
pub fn by_bands<T: Clone + Send>(
    columns: i32,
    rows: i32,
    blank: T,
    fill: impl Fn(Range<i32>) -> Vec<T> + Sync,
) -> Vec<T> {
    let interest = WATCHED.with_borrow(Interest::clone);
    let mut values = vec![blank; (columns * rows) as usize];
    let bands = Mutex::new(values.chunks_mut((columns * BAND) as usize).zip((0..).step_by(BAND as usize)));
    let next = || bands.lock().ok()?.next().filter(|_| !interest.is_lost());
    let work = || {
        while let Some((band, first)) = next() {
            band.swap_with_slice(&mut fill(first..rows.min(first + BAND)));
        }
    };
    let threads = match rows {
        ..FEWEST_ROWS_TO_SHARE => 1,
        _ => std::thread::available_parallelism().map_or(1, NonZeroUsize::get),
    };
    std::thread::scope(|scope| {
        (1..threads).for_each(|_| drop(scope.spawn(work)));
        work();
    });
    values
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn bands_come_back_in_order() {
        assert_eq!(by_bands(1, 203, 0, Iterator::collect), (0..203).collect::<Vec<_>>());
    }

    #[test]
    fn abandoned_work_starts_no_more_bands() {
        let interest = Interest::default();
        interest.clone().watch();
        let values = by_bands(1, 40, 0, |rows| {
            interest.abandon();
            vec![1; rows.len()]
        });
        Interest::default().watch();
        assert_eq!(values.iter().sum::<i32>(), BAND);
    }
}
