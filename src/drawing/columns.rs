//! Sharing a table's width among its columns.

use super::Font;

/// How wide a column is with its cells wrapped as far as they go, and not wrapped at all.
#[derive(Clone, Copy, Debug, Default)]
pub struct Need {
    pub least: f32,
    pub most: f32,
}

impl Need {
    pub fn include(&mut self, text: &str, font: Font) {
        let width = font.width(text);
        if width > self.least {
            self.least = self.least.max(font.narrowest(text));
        }
        self.most = self.most.max(width);
    }
}

/// Widths that add up to `available`. Short cells stay on one line before long ones do.
pub fn share(needs: &[Need], available: f32) -> Vec<f32> {
    let total =
        |cap: f32| needs.iter().map(|need| cap.clamp(need.least, need.most.max(need.least))).sum::<f32>();
    if total(f32::INFINITY) <= available {
        let spare = (available - total(f32::INFINITY)) / needs.len() as f32;
        return needs.iter().map(|need| need.most.max(need.least) + spare).collect();
    }
    if total(0.0) > available {
        let cap = widest_cap(available, |cap| needs.iter().map(|need| need.least.min(cap)).sum());
        return needs.iter().map(|need| need.least.min(cap)).collect();
    }
    let cap = widest_cap(available, total);
    needs.iter().map(|need| cap.clamp(need.least, need.most.max(need.least))).collect()
}

/// The largest cap on a column's width for which `total` fits, by bisection.
fn widest_cap(available: f32, total: impl Fn(f32) -> f32) -> f32 {
    let (mut low, mut high) = (0.0, available.max(0.0));
    for _ in 0..20 {
        let middle = (low + high) / 2.0;
        if total(middle) <= available { low = middle } else { high = middle }
    }
    low
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_long_column_gives_way_first() {
        let needs = [Need { least: 10.0, most: 30.0 }, Need { least: 40.0, most: 200.0 }];
        let rounded =
            |available| share(&needs, available).iter().map(|width| width.round()).collect::<Vec<_>>();
        assert_eq!(rounded(250.0), [40.0, 210.0]);
        assert_eq!(rounded(100.0), [30.0, 70.0]);
        assert_eq!(rounded(30.0), [10.0, 20.0]);
    }
}
