//! A mixed-integer linear program as data.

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
    /// The volume, in the request's units, for which the variable is 1.
    pub unit: f64,
    /// The binaries that allow it, each with the sign that it allows, or 0 for either.
    pub switches: Vec<(usize, f64)>,
}

/// Minimise the variables' costs, subject to the rows.
pub struct Milp {
    pub variables: Vec<Variable>,
    pub rows: Vec<Row>,
    pub legs: Vec<Leg>,
    /// The amount, in the request's units, for which a volume, imbalance or stock variable is 1.
    pub volume_unit: f64,
    /// What the largest volumes were lowered to, if they were. Some optimum keeps within it.
    pub volume_limit: Option<f64>,
}

impl Milp {
    /// Gives its index.
    pub(super) fn add_variable(&mut self, variable: Variable) -> usize {
        self.variables.push(variable);
        self.variables.len() - 1
    }

    pub(super) fn add_row(
        &mut self,
        name: String,
        mut terms: Vec<(usize, f64)>,
        sense: Sense,
        right: f64,
    ) {
        terms.retain(|&(_, coefficient)| coefficient != 0.0);
        self.rows.push(Row { name, terms, sense, right });
    }
}
