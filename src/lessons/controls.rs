//! How a lesson offers its settings without knowing what draws them.

use crate::geometry::{Point, Rect};
use crate::model::{Place, Problem, Window};

pub struct Choice {
    pub label: &'static str,
    /// Why it cannot take the scene as it stands.
    pub obstacle: Option<String>,
}

pub trait Controls {
    /// Shows the choices with `current` marked, and returns the one picked, if any.
    fn pick(&mut self, title: &str, choices: &[Choice], current: usize) -> Option<usize>;
}

impl dyn Controls + '_ {
    pub fn choose<T: Copy + PartialEq>(
        &mut self,
        title: &str,
        value: &mut T,
        all: &[T],
        describe: impl Fn(T) -> Choice,
    ) {
        let choices: Vec<Choice> = all.iter().map(|&option| describe(option)).collect();
        let current = all.iter().position(|option| option == value).unwrap_or_default();
        if let Some(picked) = self.pick(title, &choices, current) {
            *value = all[picked];
        }
    }

    /// Turns a rectangle into a polygon of its corners, or a polygon into its bounding box.
    pub fn window_form(&mut self, window: &mut Window) {
        let choices = ["Rectangle", "Polygon"].map(|label| Choice { label, obstacle: None });
        let current = usize::from(window.rect().is_none());
        if self.pick("Window", &choices, current).is_some_and(|picked| picked != current) {
            let ring = window.ring();
            *window = match (window.rect(), Rect::around(&ring)) {
                (None, Some(Rect { min, max })) => Window::Rect { min, max },
                _ => Window::Polygon(ring.into_iter().map(Point::into).collect()),
            };
        }
    }
}

/// The windows that an algorithm can take.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Takes {
    Rectangles,
    ConvexWindows,
}

impl Takes {
    /// Why `method` cannot take `window`, if it cannot.
    pub fn obstacle(self, method: &str, window: &Window) -> Option<String> {
        match self {
            Self::Rectangles if window.rect().is_none() => {
                Some(format!("{method} needs an upright rectangle, and this window is a polygon"))
            }
            Self::ConvexWindows if !window.is_convex() => {
                Some(format!("{method} needs a convex window, and this one is concave"))
            }
            _ => None,
        }
    }

    pub fn check(self, method: &str, window: &Window, hint: &str) -> Result<(), Problem> {
        self.obstacle(method, window).map_or(Ok(()), |cause| Err(Problem::new(Place::WINDOW, cause, hint)))
    }
}
