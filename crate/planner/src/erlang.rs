//! Erlang C: how soon calls that come at random are answered, if callers wait until they are.

/// The recurrence starts so many standard deviations below the traffic. What it starts from is then
/// forgotten to 30 digits, and the work grows only as the root of the traffic.
const RUN_UP: f64 = 12.0;

/// One period's queue, with a number of agents that only rises.
pub(crate) struct Queue {
    /// The calls under way on average, in erlangs. It is above 0.
    traffic: f64,
    /// The time within which a call should be answered, in handle times.
    patience: f64,
    agents: f64,
    /// Erlang B: the share of calls that would find every agent busy, if none waited.
    blocked: f64,
}

impl Queue {
    pub fn new(traffic: f64, patience: f64) -> Self {
        let agents = (traffic - RUN_UP * traffic.sqrt()).floor().max(0.0);
        Self { traffic, patience, agents, blocked: 1.0 - agents / traffic }
    }

    pub fn agents(&self) -> f64 {
        self.agents
    }

    fn add_agent(&mut self) {
        self.agents += 1.0;
        let overflow = self.traffic * self.blocked;
        self.blocked = overflow / (self.agents + overflow);
    }

    /// Adds agents until `is_enough`.
    pub fn staff_until(&mut self, is_enough: impl Fn(&Self) -> bool) {
        while !is_enough(self) {
            self.add_agent();
        }
    }

    /// The share of calls that are answered in time. With no more agents than traffic, the queue
    /// grows without end.
    pub fn service_level(&self) -> f64 {
        let Self { traffic, patience, agents, blocked } = *self;
        if agents <= traffic {
            return 0.0;
        }
        let waits = agents * blocked / (agents - traffic * (1.0 - blocked));
        1.0 - waits * (-(agents - traffic) * patience).exp()
    }

    /// The service level with so many agents, who are at least as many as now.
    pub fn service_level_with(mut self, agents: f64) -> f64 {
        self.staff_until(|queue| queue.agents >= agents || queue.service_level() == 1.0);
        self.service_level()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_late_start_changes_nothing() {
        for traffic in [150.5, 1_000.0, 54_321.7] {
            let from_0 = Queue { traffic, patience: 0.01, agents: 0.0, blocked: 1.0 };
            let agents = (traffic + traffic.sqrt()).ceil();
            let [exact, quick] =
                [from_0, Queue::new(traffic, 0.01)].map(|it| it.service_level_with(agents));
            assert!(exact > 0.5 && exact < 1.0 && (exact - quick).abs() < 1e-12, "{exact} {quick}");
        }
    }
}
