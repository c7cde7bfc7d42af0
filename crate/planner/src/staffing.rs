//! Calls as the agents that they need, and the service that given agents reach.

use evenkeel_model::request::OneOrEach;
use evenkeel_model::{Error, Fault, Result, Size, Wanted, check, limits};
use serde::{Deserialize, Serialize};

use crate::erlang::Queue;

/// More calls at once than this come of a wrong unit, and would take minutes on a long horizon.
const MOST_TRAFFIC: f64 = 1e9;
/// So that 14 agents at 30% shrinkage are 20, and not 20.000000000000004 and so 21.
const ROUNDING: f64 = 1e-12;

/// Calls, and the service that they should get.
#[derive(Clone, Debug, PartialEq, Deserialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[serde(rename_all = "camelCase")]
#[non_exhaustive]
pub struct StaffingRequest {
    /// The calls that come in each period.
    pub calls: Vec<f64>,
    /// The length of a period.
    pub period_seconds: f64,
    /// How long a call keeps an agent, with the work after it: one number, or one a period.
    pub handle_seconds: OneOrEach,
    /// The share of calls to answer within `answerSeconds`, under 1. Default 0.8.
    #[serde(default)]
    pub service_level: Option<f64>,
    /// Default 20.
    #[serde(default)]
    pub answer_seconds: Option<f64>,
    /// The largest share of their time on the phones for which agents may be busy. Default 1.
    #[serde(default)]
    pub max_occupancy: Option<f64>,
    /// The share of paid time that is spent off the phones, under 1. Default 0.
    #[serde(default)]
    pub shrinkage: Option<f64>,
}

/// The agents to pay for.
#[derive(Clone, Debug, PartialEq, Serialize)]
#[cfg_attr(feature = "typescript", derive(tsify::Tsify))]
#[non_exhaustive]
pub struct Staffing {
    /// A whole number for each period, with shrinkage.
    pub agents: Vec<f64>,
}

impl StaffingRequest {
    /// The service level if none is given.
    pub const DEFAULT_SERVICE_LEVEL: f64 = 0.8;
    /// The time to answer in if none is given.
    pub const DEFAULT_ANSWER_SECONDS: f64 = 20.0;

    /// With every default. Set the other fields afterwards.
    pub fn new(calls: Vec<f64>, period_seconds: f64, handle_seconds: impl Into<OneOrEach>) -> Self {
        let (service_level, answer_seconds, max_occupancy, shrinkage) = Default::default();
        let handle_seconds = handle_seconds.into();
        Self {
            calls,
            period_seconds,
            handle_seconds,
            service_level,
            answer_seconds,
            max_occupancy,
            shrinkage,
        }
    }
}

/// A request whose numbers are in range.
struct Centre {
    /// Each period's traffic, and its time to answer in handle times.
    periods: Vec<(f64, f64)>,
    service_level: f64,
    max_occupancy: f64,
    /// The share of paid time that is spent on the phones.
    presence: f64,
}

fn share(value: f64, holds: bool, wanted: Wanted, field: &str) -> Result<f64> {
    if holds && (0.0..=1.0).contains(&value) {
        Ok(value)
    } else {
        Err(check::expected(wanted, value, field))
    }
}

impl Centre {
    fn read(request: &StaffingRequest) -> Result<Self> {
        let count = request.calls.len();
        if count > limits::PERIODS {
            return Err(Error::at("calls", Fault::TooLarge(Size::Periods(count))));
        }
        let length = check::number(request.period_seconds, "periodSeconds")?;
        if length <= 0.0 {
            return Err(check::expected(Wanted::AboveZero, length, "periodSeconds"));
        }
        let answer = request.answer_seconds.unwrap_or(StaffingRequest::DEFAULT_ANSWER_SECONDS);
        let answer = check::amount(answer, "answerSeconds")?;
        let handle = request.handle_seconds.per_period(count, "handleSeconds")?;
        let period = |(at, (&calls, &handle)): (usize, (&f64, &f64))| {
            let calls = check::amount(calls, format_args!("calls[{at}]"))?;
            // A report has no handle time for a period without calls.
            if handle < 0.0 || handle == 0.0 && calls > 0.0 {
                let is_list = matches!(request.handle_seconds, OneOrEach::Each(_));
                let place = if is_list { format!("[{at}]") } else { String::new() };
                return Err(check::expected(
                    Wanted::AboveZero,
                    handle,
                    format!("handleSeconds{place}"),
                ));
            }
            match calls * handle / length {
                traffic if traffic <= MOST_TRAFFIC => Ok((traffic, answer / handle)),
                _ => Err(Error::at(
                    format!("calls[{at}]"),
                    Fault::TooLarge(Size::Traffic { most: MOST_TRAFFIC }),
                )),
            }
        };
        let level = request.service_level.unwrap_or(StaffingRequest::DEFAULT_SERVICE_LEVEL);
        let (occupancy, lost) =
            (request.max_occupancy.unwrap_or(1.0), request.shrinkage.unwrap_or(0.0));
        Ok(Self {
            periods: request
                .calls
                .iter()
                .zip(&handle)
                .enumerate()
                .map(period)
                .collect::<Result<_>>()?,
            service_level: share(level, level < 1.0, Wanted::ShareUnderOne, "serviceLevel")?,
            max_occupancy: share(
                occupancy,
                occupancy * limits::MAGNITUDE >= 1.0,
                Wanted::ShareAboveZero,
                "maxOccupancy",
            )?,
            presence: 1.0 - share(lost, lost < 1.0, Wanted::ShareUnderOne, "shrinkage")?,
        })
    }
}

fn whole_above(value: f64) -> f64 {
    (value * (1.0 - ROUNDING)).ceil()
}

/// For each period, the fewest agents who reach the service level within the occupancy, by Erlang C.
pub fn staffing(request: &StaffingRequest) -> Result<Staffing> {
    let centre = Centre::read(request)?;
    let agents = |&(traffic, patience): &(f64, f64)| {
        if traffic == 0.0 {
            return 0.0;
        }
        let mut queue = Queue::new(traffic, patience);
        queue.staff_until(|it| it.agents() > traffic && it.service_level() >= centre.service_level);
        let on_the_phones = queue.agents().max(whole_above(traffic / centre.max_occupancy));
        whole_above(on_the_phones / centre.presence)
    };
    Ok(Staffing { agents: centre.periods.iter().map(agents).collect() })
}

/// For each period, the share of calls that so many paid `agents` answer in time. Only whole agents
/// on the phones count, and a period without calls has 1.
pub fn service_levels(request: &StaffingRequest, agents: &[f64]) -> Result<Vec<f64>> {
    let centre = Centre::read(request)?;
    let agents = check::series(agents, centre.periods.len(), "agents")?;
    if let Some(at) = agents.iter().position(|&count| count < 0.0) {
        return Err(check::expected(Wanted::ZeroOrMore, agents[at], format!("agents[{at}]")));
    }
    let level = |(&(traffic, patience), agents): (&(f64, f64), f64)| match traffic {
        0.0 => 1.0,
        _ => Queue::new(traffic, patience)
            .service_level_with((agents * centre.presence * (1.0 + 2.0 * ROUNDING)).floor()),
    };
    Ok(centre.periods.iter().zip(agents).map(level).collect())
}
