//! Rounds figures that are shown together, so that they add up as shown.

/// Figures from this many digits up are shown whole.
const DIGITS: f64 = 3.0;
/// What is smaller than this shows as 0.
const MOST_DECIMALS: f64 = 18.0;

/// One number of decimals, for all the figures of a sum.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Rounding {
    /// How many.
    pub decimals: usize,
}

impl Rounding {
    /// To three digits of the largest figure or whole, with no decimal that is 0 in them all.
    pub fn for_all(figures: &[f64], is_currency: bool) -> Self {
        let largest = figures.iter().fold(0.0, |most: f64, it| most.max(it.abs()));
        let decimals = (DIGITS - 1.0 - largest.log10().floor()).min(MOST_DECIMALS) as usize;
        let mut rounding = Self { decimals };
        while rounding.decimals > 0 && figures.iter().all(|&it| rounding.steps(it) % 10.0 == 0.0) {
            rounding.decimals -= 1;
        }
        // Nobody writes €12.5.
        if is_currency && rounding.decimals == 1 { Self { decimals: 2 } } else { rounding }
    }

    /// The nearest figure that can be shown.
    pub fn round(self, figure: f64) -> f64 {
        self.steps(figure) / self.scale()
    }

    /// `from` less `less`, as they are shown.
    pub fn difference(self, from: f64, less: f64) -> f64 {
        (self.steps(from) - self.steps(less)) / self.scale()
    }

    /// `parts`, each rounded up or down so that they add up to `total` as it is shown.
    pub fn parts(self, parts: &[f64], total: f64) -> Vec<f64> {
        let mut steps: Vec<f64> = parts.iter().map(|&part| self.steps(part)).collect();
        let missing = self.steps(total) - steps.iter().sum::<f64>();
        let step = missing.signum();
        for _ in 0..(missing.abs() as usize).min(parts.len()) {
            // The part that rounding has moved furthest the other way.
            let lost = |at: &usize| step * (parts[*at] * self.scale() - steps[*at]);
            let moved = (0..parts.len()).filter(|at| lost(at) > 0.0);
            if let Some(at) = moved.max_by(|one, other| lost(one).total_cmp(&lost(other))) {
                steps[at] += step;
            }
        }
        steps.into_iter().map(|steps| steps / self.scale()).collect()
    }

    fn steps(self, figure: f64) -> f64 {
        (figure * self.scale()).round()
    }

    fn scale(self) -> f64 {
        10_f64.powi(self.decimals as i32)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const WHOLE: Rounding = Rounding { decimals: 0 };

    #[test]
    fn a_difference_is_of_the_figures_as_shown() {
        assert_eq!(WHOLE.difference(146_938.4, 130_258.6), 16_679.0);
    }

    #[test]
    fn parts_add_up_and_none_moves_by_a_whole_step() {
        let tenths = (-12..=12).map(|tenths| f64::from(tenths) / 10.0 + 0.03);
        for (one, other) in tenths.clone().flat_map(|one| tenths.clone().map(move |it| (one, it))) {
            let parts = [one, 0.0, other, 100.45, 7.45];
            let total: f64 = parts.iter().sum();
            let shown = WHOLE.parts(&parts, total);
            assert_eq!(shown.iter().sum::<f64>(), total.round(), "{parts:?}");
            assert!(shown.iter().zip(parts).all(|(shown, part)| (shown - part).abs() < 1.0));
        }
    }

    #[test]
    fn small_figures_keep_three_digits() {
        let decimals =
            |figures: &[f64], is_currency| Rounding::for_all(figures, is_currency).decimals;
        assert_eq!(decimals(&[1234.5, 0.25], false), 0);
        assert_eq!(decimals(&[0.001_234, 0.000_5], false), 5);
        assert_eq!(decimals(&[16.0, 7.0], true), 0);
        assert_eq!([decimals(&[12.5], false), decimals(&[12.5], true)], [1, 2]);
        assert_eq!(decimals(&[0.0], false), 0);
    }
}
