//! Work on another thread, so that the window never freezes.

use std::sync::atomic::{AtomicU32, Ordering};
use std::sync::{Arc, mpsc};

use crate::workers::Interest;

pub struct Job<T> {
    result: mpsc::Receiver<T>,
    progress: Arc<AtomicU32>,
    interest: Interest,
}

impl<T> Drop for Job<T> {
    fn drop(&mut self) {
        self.interest.abandon();
    }
}

pub enum Status<T> {
    /// The share that is done.
    Running(f32),
    Done(T),
    /// The thread ended without a result, which is a bug.
    Lost,
}

impl<T: Send + 'static> Job<T> {
    /// `work` is handed a function to report its progress to.
    pub fn start(ctx: &egui::Context, work: impl FnOnce(&dyn Fn(f32)) -> T + Send + 'static) -> Self {
        let (sender, result) = mpsc::channel();
        let progress = Arc::new(AtomicU32::new(0));
        let (ctx, shared) = (ctx.clone(), progress.clone());
        std::thread::spawn(move || {
            let outcome = work(&|share| {
                shared.store(share.to_bits(), Ordering::Relaxed);
                ctx.request_repaint();
            });
            // No one is listening if the job was abandoned.
            let _ = sender.send(outcome);
            ctx.request_repaint();
        });
        Self { result, progress, interest: Interest::default() }
    }

    /// For work whose result is all that it does: its pictures stop once the job is dropped.
    pub fn disposable(ctx: &egui::Context, work: impl FnOnce() -> T + Send + 'static) -> Self {
        let interest = Interest::default();
        let watched = interest.clone();
        let mut job = Self::start(ctx, move |_| {
            watched.watch();
            work()
        });
        job.interest = interest;
        job
    }

    pub fn status(&self) -> Status<T> {
        match self.result.try_recv() {
            Ok(outcome) => Status::Done(outcome),
            Err(mpsc::TryRecvError::Empty) => {
                Status::Running(f32::from_bits(self.progress.load(Ordering::Relaxed)))
            }
            Err(mpsc::TryRecvError::Disconnected) => Status::Lost,
        }
    }
}
