//! Errors in words: each names the place and the way out.

use evenkeel_model::{Damage, Error, Fault};

use crate::forms::DateStyle;
use crate::wording::Wording;

impl Wording {
    /// What is wrong, where, and what to do.
    pub fn error(&self, error: &Error) -> String {
        let complaint = self.fault(&error.fault);
        match &error.field {
            Some(field) => format!("{} {complaint}", self.field(field.as_str())),
            None => complaint,
        }
    }

    /// That a chart could not be painted, with the canvas's reason.
    pub fn chart_failure(&self, cause: &dyn std::error::Error) -> String {
        format!("The chart could not be drawn: {cause}")
    }

    /// A sentence, or the rest of one that starts with the field at fault.
    fn fault(&self, fault: &Fault) -> String {
        let (exact, field) = (|value| self.exact(value), |path| self.field(path));
        let whole = |count: usize| self.whole(count);
        match *fault {
            Fault::Expected { ref wanted, ref found } => {
                format!("must be {}, not {}.", self.wanted(wanted), self.found(found))
            }
            Fault::Missing => "is missing. Add it.".into(),
            Fault::UnknownField { known } => {
                format!("is not a known field. Remove it, or use one of: {}.", known.join(", "))
            }
            Fault::Malformed(ref complaint) => complaint.clone(),
            Fault::Throws => "throws an error when it is read. Pass plain data.".into(),
            Fault::ContainsItself => {
                "contains itself, or is nested too deeply. Pass plain data.".into()
            }
            Fault::WrongLength { found, periods } => format!(
                "has {} values for {} periods. Give one for each period.",
                whole(found),
                whole(periods)
            ),
            Fault::TooLarge(ref size) => self.size(size),

            Fault::NoWorkload => "is missing. Give one number a period, or give scenarios.".into(),
            Fault::WorkloadAndScenarios => "cannot go with workload. Remove one of them.".into(),
            Fault::NoPeriods => "is empty. Give at least one period.".into(),
            Fault::NoScenarios => "is empty. Give at least one.".into(),
            Fault::NoWeight => "all have the weight 0. Raise at least one.".into(),

            Fault::StepNeedsOneUnit => {
                "must have either seconds or months. Give one of them.".into()
            }
            Fault::DetailWithoutTimes => {
                format!("needs each period's time. Add {}, or leave it out.", field("times"))
            }
            Fault::ChangeOutOfPlace { from, periods } => format!(
                "is {}. List the changes in order, each at a period of its own from 0 to {}.",
                whole(from),
                whole(periods.saturating_sub(1))
            ),
            Fault::NoFirstOffset => "must start with the offset from period 0. Add it.".into(),
            Fault::OffsetsDisagree { period } => format!(
                "differs from the offset that is written in times[{period}]. Leave one of them out."
            ),

            Fault::CostsBelowZero { period, idle, unmet } => format!(
                "is too low in period {}: the idle cost ({}) and the unmet cost ({}) must add up \
                 to 0 or more. Raise it. No period has a lower sum, so {} more on either cost is \
                 enough for all.",
                whole(period + 1),
                exact(idle),
                exact(unmet),
                self.at_least(idle + unmet).trim_start_matches(['-', '−'])
            ),
            Fault::SellAboveBuy { period, sell, buy } => format!(
                "is {} in period {}, above {} ({}). Lower it.",
                exact(sell),
                whole(period + 1),
                field("buyPrice"),
                exact(buy)
            ),
            Fault::EndlessBuying { period, price } => format!(
                "is needed: in period {} it pays to buy at {} and stand idle, without end. Set a \
                 limit.",
                whole(period + 1),
                exact(price)
            ),
            Fault::EndlessSelling { period, price } => format!(
                "is needed: in period {} it pays to sell at {} and leave the work unmet, without \
                 end. Set a limit, or raise {}.",
                whole(period + 1),
                exact(price),
                field("costs.unmet")
            ),
            Fault::LimitWithoutPrice { limit } => {
                format!("is missing. Give it, or remove {}.", field(limit))
            }
            Fault::StockAboveCapacity { stock, capacity } => {
                format!("is {}, above the capacity ({}). Lower it.", exact(stock), exact(capacity))
            }
            Fault::StockBelowBacklog { stock, backlog } => format!(
                "is {}, but {} lets only {} be late. Raise one of them.",
                exact(stock),
                field("inventory.backlog"),
                exact(backlog)
            ),
            Fault::HoursNeedTimes => format!(
                "is by the hour, which needs each period's length. Add {}, or count by the period.",
                field("times")
            ),
            Fault::CapacityAndTarget => format!(
                "lets the plan choose the level, so it cannot go with {}. Remove one of them.",
                field("target")
            ),
            Fault::NoOfferToHedgeWith => {
                "has no custom offer to hedge with. Add one, such as a base or a peak block.".into()
            }
            Fault::PricesCancel => {
                "add up to 0 over the hours of an offer, so no volume is neutral \
                in value. Hedge by volume, or give other prices."
                    .into()
            }
            Fault::EndlessCapacity => format!(
                "is needed: spare capacity earns more than it costs, without end. Set a limit, or \
                 raise {}.",
                field("capacity.cost")
            ),
            Fault::LevelsReversed { least, most } => format!(
                "is {}, above {} ({}). Change one of them.",
                exact(least),
                field("capacity.max"),
                exact(most)
            ),
            Fault::NoLotBetweenLevels { least, most } => format!(
                "allows no level between {} ({}) and {} ({}). Use a smaller lot or wider limits.",
                field("capacity.min"),
                exact(least),
                field("capacity.max"),
                exact(most)
            ),

            Fault::ForeignField { theirs, ours } => {
                format!("is for a {theirs} family, and this one is {ours}. Remove it.")
            }
            Fault::MinAboveMax { least, most } => format!(
                "is {}, above {} ({}). Change one of them.",
                exact(least),
                field("maxVolume"),
                exact(most)
            ),
            Fault::LotOfNothing => "must be above 0. Leave it out to allow any volume.".into(),
            Fault::NoLotBetweenLimits { least, most } => format!(
                "allows no volume between {} ({}) and {} ({}). Use a smaller lot or wider limits.",
                field("minVolume"),
                exact(least),
                field("maxVolume"),
                exact(most)
            ),
            Fault::FixedCostList => "must be one number: only walsh takes a list.".into(),
            Fault::FixedCostsBySequency { found, slots } => format!(
                "has {} values. Give one number, or one for each sequency from 0 to {}.",
                whole(found),
                slots - 1
            ),
            Fault::NoSuchSequency { sequency, slots } => format!(
                "is {sequency}, but {} slots have the numbers 0 to {}. Remove it, or raise {}.",
                whole(slots),
                slots - 1,
                field("slots")
            ),
            Fault::LongestBelowShortest { longest, shortest } => format!(
                "is {}, below {} ({}). Raise it.",
                whole(longest),
                field("minPeriods"),
                whole(shortest)
            ),
            Fault::LongerThanHorizon { shortest, periods } => format!(
                "is {}, but there are only {} periods. Lower it.",
                whole(shortest),
                whole(periods)
            ),
            Fault::NeedsTimes => {
                "needs each period's time. Add times, or use a walsh family instead.".into()
            }
            Fault::FinerThanPeriods => {
                "is finer than the periods. Use shorter periods, or give a shape instead.".into()
            }
            Fault::NoDays => "is empty. Name at least one day.".into(),
            Fault::NoSuchHour { last } => format!(
                "must be an hour from 0 to {}24 that falls on a whole minute, such as {} for 16:30.",
                if last < 24 { "under " } else { "" },
                exact(16.5)
            ),
            Fault::PeriodsTooLong => {
                "is finer than the periods. Remove it, or use shorter periods.".into()
            }
            Fault::TwoGrids => format!("cannot go with {}. Remove one of them.", field("hourGrid")),
            Fault::MaxHoursBelowMin { longest, shortest } => format!(
                "is {}, below {} ({}). Change one of them.",
                exact(longest),
                field("minHours"),
                whole(shortest)
            ),
            Fault::NoWindowOnGrid { longest } => format!(
                "is {}, which leaves no window on the grid. Raise it, lower {}, or use a finer {}.",
                exact(longest),
                field("minHours"),
                field("hourGrid")
            ),
            Fault::NoDaySets => {
                "is empty. Give at least one set of days, or leave it out for the usual ten.".into()
            }
            Fault::NeverOpen => {
                "is empty. Give some days and hours, or leave it out to allow any time.".into()
            }
            Fault::NothingFitsOpenHours => format!(
                "leaves no contract on offer: none lies wholly within these hours. Widen them, or \
                 offer shorter windows ({}) or other days. Periods of a day or more need whole days.",
                field("minHours")
            ),
            Fault::DatesNeedTimes => {
                format!("needs each period's date. Add {}, or leave it out.", field("times"))
            }
            Fault::LastDayBeforeFirst { first, last } => format!(
                "is {}, before {} ({}). Change one of them.",
                self.date(last, DateStyle::Short),
                field("firstDay"),
                self.date(first, DateStyle::Short)
            ),
            Fault::NoShape => "is missing. Give a custom offer a shape, hours or a block.".into(),
            Fault::SeveralShapes => "has more than one of shape, hours and block. Keep one.".into(),

            Fault::NotOnOffer { ref id } => format!(
                "is \"{id}\", which no family offers. Remove it, or use an id from a plan with the \
                 same families and periods."
            ),
            Fault::RepeatedContract(ref id) => {
                format!("repeats \"{id}\". List each contract once.")
            }
            Fault::KeptAtZero => "is 0. Give its volume, or move its id to exclude.".into(),
            Fault::KeptBreaksTerms { volume, breach } => {
                format!(
                    "is {}, which {}. Change it or the terms.",
                    exact(volume),
                    self.breach(breach)
                )
            }
            Fault::KeptTooMany(ref overfull) => {
                format!("holds {}. Raise the limit, or keep fewer.", self.overfull(overfull))
            }
            Fault::KeptAndExcluded(ref id) => {
                format!("is \"{id}\", which is in keep too. Remove it from one.")
            }

            Fault::OnePeriodToSplit => "has one period, and a back-test needs two or more.".into(),
            Fault::PeriodsTooLongForWeeks => {
                "is \"week\", but periods are a week or longer. Use \"year\".".into()
            }
            Fault::FewerThanTwoWeeks => too_short_to_cut("week"),
            Fault::FewerThanTwoYears => too_short_to_cut("year"),
            Fault::PlanOfAnotherRequest => {
                "was made for other data or settings. Plan or evaluate this request first.".into()
            }
            Fault::SeparatorIsDecimalMark => {
                "is a comma, and so is the decimal mark. Use a semicolon or a tab.".into()
            }

            Fault::Ahead(ref fault) => self.ahead_fault(fault),
            Fault::Holiday(ref fault) => self.holiday_fault(fault),
            Fault::Reading(ref fault) => self.read_fault(fault),

            Fault::NoProject => {
                "This is not an Evenkeel project. Open a file that Evenkeel saved, \
                                 or a table of the workload as CSV or a workbook."
                    .into()
            }
            Fault::ProjectOutgrowsTypes => "This project has terms that the first release's Rust \
                 types cannot hold. Open it with evenkeel::planner::project::open_project."
                .into(),
            Fault::NewerProject { version, newest_known } => format!(
                "This project was saved by a newer Evenkeel, in format version {version}, and this \
                 one reads up to version {newest_known}. Open it with the newer release."
            ),
            Fault::DamagedProject(ref damage) => format!(
                "This project file is damaged: {} Open another copy of it.",
                self.damage(damage)
            ),
            _ => "cannot be used.".into(),
        }
    }

    fn damage(&self, damage: &Damage) -> String {
        match damage {
            Damage::CutShort { line, column } => {
                format!("it is cut short at line {line}, character {column}.")
            }
            Damage::Garbled { line, column } => {
                format!("it is garbled at line {line}, character {column}.")
            }
            Damage::NoVersion => "its format version is missing or unknown.".into(),
            Damage::SourceUndecodable => "source.base64 cannot be decoded.".into(),
            Damage::BadField(field, fault) => format!("{field} {}", self.fault(fault)),
            _ => "it cannot be read.".into(),
        }
    }
}

fn too_short_to_cut(noun: &str) -> String {
    format!("is \"{noun}\", but the data holds fewer than two whole {noun}s. Use a longer range.")
}
