//! The problem as an ordinary mixed-integer linear program, for microlp and for export.

use evenkeel_problem::Shape;
use evenkeel_problem::{Problem, Signed};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Sense {
    AtMost,
    Equal,
    AtLeast,
}

pub struct Variable {
    pub name: String,
    pub cost: f64,
    pub low: f64,
    pub high: f64,
    pub whole: bool,
}

pub struct Row {
    pub name: String,
    /// Each variable comes at most once, which microlp needs.
    pub terms: Vec<(usize, f64)>,
    pub sense: Sense,
    pub right: f64,
}

/// A variable that holds a contract's volume, or one direction of it.
pub struct Leg {
    pub offer: usize,
    pub variable: usize,
    /// The volume, in the user's units, for which the variable is 1.
    pub unit: f64,
    /// The binaries that allow it, each with the sign that it allows, or 0 for either.
    pub switches: Vec<(usize, f64)>,
}

/// Minimise the variables' costs, subject to the rows.
pub struct Milp {
    pub variables: Vec<Variable>,
    pub rows: Vec<Row>,
    pub legs: Vec<Leg>,
    /// The volume, in the request's units, that 1 of a volume, imbalance or stock stands for.
    pub volume_unit: f64,
    cost_unit: f64,
}

impl Milp {
    /// The model with its objective in the request's units. `None` past `most_coefficients`.
    pub fn for_export(problem: &Problem, most_coefficients: usize) -> Option<Self> {
        Self::new(problem, problem.max_contracts, (1.0, 1.0), most_coefficients)
    }

    /// Volumes and costs are counted in the given units. `None` past `most` coefficients.
    pub(crate) fn new(
        problem: &Problem,
        max_contracts: usize,
        (volume_unit, cost_unit): (f64, f64),
        most: usize,
    ) -> Option<Self> {
        let scenarios = problem.horizon.scenarios.len();
        // A variable or a row takes the memory of about ten coefficients.
        let mut size = (60 * problem.periods() * scenarios)
            .saturating_add(problem.offers.count().saturating_mul(60));
        let mut shapes = (size <= most).then(Vec::new)?;
        for offer in 0..problem.offers.count() {
            let shape = problem.offers.family(offer).shape(offer);
            size += scenarios * shape.spans().iter().map(|span| span.periods.len()).sum::<usize>();
            shapes.push((size <= most).then_some(shape)?);
        }
        let mut milp = Self {
            variables: Vec::new(),
            rows: Vec::new(),
            legs: Vec::new(),
            volume_unit,
            cost_unit,
        };
        for &kept in &problem.kept {
            milp.add_kept(problem, kept, &shapes[kept.offer]);
        }
        milp.add_offers(problem, max_contracts, &shapes);
        milp.add_periods(problem, &shapes);
        Some(milp)
    }

    /// `cost` is in the user's units.
    fn variable(&mut self, name: String, cost: f64, (low, high): (f64, f64), whole: bool) -> usize {
        self.variables.push(Variable { name, cost: cost / self.cost_unit, low, high, whole });
        self.variables.len() - 1
    }

    /// A variable for an amount of work, with its price and range in the user's units.
    fn amount(&mut self, name: String, price: f64, (low, high): (f64, f64)) -> usize {
        let unit = self.volume_unit;
        self.variable(name, price * unit, (low / unit, high / unit), false)
    }

    fn row(&mut self, name: String, mut terms: Vec<(usize, f64)>, sense: Sense, right: f64) {
        terms.retain(|&(_, coefficient)| coefficient != 0.0);
        self.rows.push(Row { name, terms, sense, right });
    }

    fn add_kept(&mut self, problem: &Problem, Signed { offer, volume }: Signed, shape: &Shape) {
        let family = problem.offers.family(offer);
        let cost = family.fixed_cost(offer) + family.terms.delivery_cost(volume, shape.delivery());
        let variable = self.variable(format!("kept_{offer}"), cost, (1.0, 1.0), false);
        self.legs.push(Leg { offer, variable, unit: volume, switches: Vec::new() });
    }

    fn add_offers(&mut self, problem: &Problem, max_contracts: usize, shapes: &[Shape]) {
        let places = problem.places(max_contracts);
        let mut all_switches = Vec::new();
        for (index, family) in problem.offers.families.iter().enumerate() {
            let is_open = |offer: &usize| {
                !problem.withdrawn.contains(offer) && shapes[*offer].delivery() > 0.0
            };
            let open = family.offers.clone().filter(|_| places.left_in(index) > 0).filter(is_open);
            let switches: Vec<_> =
                open.flat_map(|offer| self.add_offer(problem, offer, &shapes[offer])).collect();
            if family.terms.max_contracts < family.offers.len() && !switches.is_empty() {
                self.row(
                    format!("limit_{index}"),
                    switches.clone(),
                    Sense::AtMost,
                    places.by_family[index] as f64,
                );
            }
            all_switches.extend(switches);
        }
        if max_contracts < problem.offers.count() && !all_switches.is_empty() {
            self.row("limit".to_owned(), all_switches, Sense::AtMost, places.overall as f64);
        }
    }

    /// Gives the terms that count the contract as signed.
    fn add_offer(&mut self, problem: &Problem, offer: usize, shape: &Shape) -> Vec<(usize, f64)> {
        let family = problem.offers.family(offer);
        let terms = &family.terms;
        let unit = terms.lot.unwrap_or(self.volume_unit);
        let count =
            |volume: f64| if terms.lot.is_some() { (volume / unit).round() } else { volume / unit };
        let (least, most) = (count(terms.min_volume), count(terms.max_volume));
        let sides: Vec<_> = [("out", 1.0), ("in", -1.0)]
            .into_iter()
            .filter(|side| terms.allows_direction(side.1))
            .collect();
        let one_price = sides.len() == 2 && terms.outsource_price == terms.insource_price;
        let switch = |(side, sign): (&str, f64)| {
            (
                self.variable(
                    format!("sign{side}_{offer}"),
                    family.fixed_cost(offer),
                    (0.0, 1.0),
                    true,
                ),
                sign,
            )
        };
        let either = [("", 0.0)];
        let switches: Vec<_> = if one_price && least == 0.0 { &either[..] } else { &sides }
            .iter()
            .copied()
            .map(switch)
            .collect();

        let legs: Vec<(&str, &[(usize, f64)])> = if one_price {
            vec![("", &switches)]
        } else {
            sides.iter().zip(switches.chunks(1)).map(|(side, switch)| (side.0, switch)).collect()
        };
        for (side, switches) in legs {
            let reach = |sign: f64| {
                if switches.iter().any(|switch| switch.1 * sign >= 0.0) { sign * most } else { 0.0 }
            };
            let cost = terms.delivery_cost(unit.copysign(switches[0].1), shape.delivery())
                * switches[0].1.signum();
            let noun = if terms.lot.is_some() { "lots" } else { "volume" };
            let variable = self.variable(
                format!("{noun}{side}_{offer}"),
                cost,
                (reach(-1.0), reach(1.0)),
                terms.lot.is_some(),
            );
            for (end, sense, outwards) in
                [("high", Sense::AtMost, 1.0), ("low", Sense::AtLeast, -1.0)]
            {
                let limit = |&(switch, sign): &(usize, f64)| {
                    (
                        switch,
                        if sign * outwards >= 0.0 { -outwards * most } else { outwards * least },
                    )
                };
                let terms =
                    [(variable, 1.0)].into_iter().chain(switches.iter().map(limit)).collect();
                self.row(format!("{end}{side}_{offer}"), terms, sense, 0.0);
            }
            self.legs.push(Leg { offer, variable, unit, switches: switches.to_vec() });
        }
        let signed: Vec<_> = switches.iter().map(|&(switch, _)| (switch, 1.0)).collect();
        if signed.len() > 1 {
            self.row(format!("oneway_{offer}"), signed.clone(), Sense::AtMost, 1.0);
        }
        signed
    }

    /// In each period: delivered − rise in stock + unmet − idle + bought − sold = gap.
    fn add_periods(&mut self, problem: &Problem, shapes: &[Shape]) {
        let mut delivered = vec![Vec::new(); problem.periods()];
        for leg in &self.legs {
            for span in shapes[leg.offer].spans() {
                let term = (leg.variable, span.share * leg.unit / self.volume_unit);
                delivered[span.periods.clone()].iter_mut().for_each(|terms| terms.push(term));
            }
        }
        for (index, scenario) in problem.horizon.scenarios.iter().enumerate() {
            let mut opening = None;
            for (period, (mut gap, rates)) in
                problem.horizon.deviations(scenario).zip(&problem.rates).enumerate()
            {
                let name = |noun: &str| format!("{noun}_{index}_{period}");
                let mut terms = delivered[period].clone();
                let outlets = [
                    ("unmet", 1.0, rates.unmet, f64::INFINITY),
                    ("idle", -1.0, rates.idle, f64::INFINITY),
                    ("bought", 1.0, rates.buy.price, rates.buy.limit),
                    ("sold", -1.0, -rates.sell.price, rates.sell.limit),
                ];
                for (noun, sign, price, limit) in
                    outlets.into_iter().filter(|outlet| outlet.3 > 0.0)
                {
                    terms.push((
                        self.amount(name(noun), scenario.weight * price, (0.0, limit)),
                        sign,
                    ));
                }
                if let Some(store) = &problem.store {
                    let range = store.range(period, problem.periods());
                    let closing =
                        self.amount(name("stock"), scenario.weight * store.holding_cost, range);
                    terms.push((closing, -1.0));
                    match opening.replace(closing) {
                        Some(opening) => terms.push((opening, 1.0)),
                        None => gap -= store.opening,
                    }
                }
                self.row(name("balance"), terms, Sense::Equal, gap / self.volume_unit);
            }
        }
    }
}
