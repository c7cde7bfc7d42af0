//! What imbalance costs in each period, and how the spot market is best used against it.

/// One side of the spot market in one period.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Quote {
    pub price: f64,
    /// 0 if the side is closed, and infinite if it has no limit.
    pub limit: f64,
}

/// One period's costs and prices.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rates {
    pub idle: f64,
    pub unmet: f64,
    pub buy: Quote,
    pub sell: Quote,
}

/// Where one period's imbalance goes.
#[derive(Clone, Copy, Debug)]
pub struct Settlement {
    pub idle: f64,
    pub unmet: f64,
    pub bought: f64,
    pub sold: f64,
}

/// A convex cost of imbalance: `slopes[k]` holds up to `corners[k]`, and the last beyond that.
#[derive(Clone, Copy, Debug)]
pub struct Ladder {
    corners: [f64; 3],
    slopes: [f64; 4],
    count: usize,
}

impl Ladder {
    #[inline]
    pub fn corners(&self) -> &[f64] {
        &self.corners[..self.count]
    }

    #[inline]
    pub fn slopes(&self) -> &[f64] {
        &self.slopes[..=self.count]
    }

    #[inline]
    pub fn slope_range(&self) -> (f64, f64) {
        (self.slopes[0], self.slopes[self.count])
    }

    /// The slope just below this imbalance.
    #[inline]
    pub fn slope_below(&self, imbalance: f64) -> f64 {
        self.slopes[self.corners().partition_point(|&corner| corner < imbalance)]
    }

    #[inline]
    fn step(&mut self, corner: f64, slope: f64) {
        self.corners[self.count] = corner;
        self.count += 1;
        self.slopes[self.count] = slope;
    }
}

/// What one side of the market trades whatever the imbalance, and how much more at need.
struct Use {
    always: f64,
    at_need: f64,
}

impl Use {
    #[inline]
    fn of(limit: f64, pays_by_itself: bool, beats_imbalance: bool) -> Self {
        let only_if = |holds: bool| if holds { limit } else { 0.0 };
        Self {
            always: only_if(pays_by_itself),
            at_need: only_if(beats_imbalance && !pays_by_itself),
        }
    }
}

impl Rates {
    /// For a period of this length, if these are for a length of 1.
    pub fn for_length(self, length: f64) -> Self {
        let quote = |quote: Quote| Quote { price: quote.price * length, ..quote };
        let (idle, unmet) = (self.idle * length, self.unmet * length);
        Self { idle, unmet, buy: quote(self.buy), sell: quote(self.sell) }
    }

    /// Whether it pays to buy without end, only to stand idle.
    pub fn buys_without_end(&self) -> bool {
        self.buying().always.is_infinite()
    }

    /// Whether it pays to sell without end, only to leave the work unmet.
    pub fn sells_without_end(&self) -> bool {
        self.selling().always.is_infinite()
    }

    #[inline]
    fn buying(&self) -> Use {
        Use::of(self.buy.limit, self.buy.price < -self.idle, self.buy.price < self.unmet)
    }

    #[inline]
    fn selling(&self) -> Use {
        Use::of(self.sell.limit, self.sell.price > self.unmet, self.sell.price > -self.idle)
    }

    /// The cheapest way to place `imbalance`: work beyond the target, after contracts and stock.
    #[inline]
    pub fn settle(&self, imbalance: f64) -> Settlement {
        let (buying, selling) = (self.buying(), self.selling());
        let left = imbalance - buying.always + selling.always;
        let (over, under) = if left > 0.0 { (left, 0.0) } else { (0.0, 0.0 - left) };
        let (bought, sold) = (over.min(buying.at_need), under.min(selling.at_need));
        Settlement {
            idle: under - sold,
            unmet: over - bought,
            bought: buying.always + bought,
            sold: selling.always + sold,
        }
    }

    /// As [`Rates::settle`], but takes an amount of at most `dust` for nothing.
    #[inline]
    pub fn settle_beyond(&self, imbalance: f64, dust: f64) -> Settlement {
        let real = |amount: f64| if amount.abs() <= dust { 0.0 } else { amount };
        if self.buy.limit + self.sell.limit == 0.0 {
            // Most periods have no market, and the evaluator spends its time here.
            let left = real(imbalance);
            let unmet = if left > 0.0 { left } else { 0.0 };
            return Settlement { idle: unmet - left, unmet, bought: 0.0, sold: 0.0 };
        }
        let settled = self.settle(real(imbalance));
        Settlement { idle: real(settled.idle), unmet: real(settled.unmet), ..settled }
    }

    #[inline]
    pub fn spot_cost(&self, settled: &Settlement) -> f64 {
        self.buy.price * settled.bought - self.sell.price * settled.sold
    }

    #[inline]
    pub fn cost_of(&self, settled: &Settlement) -> f64 {
        self.idle * settled.idle + self.unmet * settled.unmet + self.spot_cost(settled)
    }

    /// What [`Rates::settle`] costs.
    #[inline]
    pub fn cost(&self, imbalance: f64) -> f64 {
        self.cost_of(&self.settle(imbalance))
    }

    /// The corners and slopes of [`Rates::cost`].
    #[inline]
    pub fn ladder(&self) -> Ladder {
        let (buying, selling) = (self.buying(), self.selling());
        let centre = buying.always - selling.always;
        let mut ladder = Ladder { corners: [0.0; 3], slopes: [-self.idle; 4], count: 0 };
        if selling.at_need.is_infinite() {
            ladder.slopes[0] = self.sell.price;
        } else if selling.at_need > 0.0 {
            ladder.step(centre - selling.at_need, self.sell.price);
        }
        if buying.at_need > 0.0 {
            ladder.step(centre, self.buy.price);
        }
        if buying.at_need.is_finite() {
            ladder.step(centre + buying.at_need, self.unmet);
        }
        ladder
    }
}
