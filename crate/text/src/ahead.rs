//! Looking ahead and back-testing, in words.

use evenkeel_model::ahead::{AheadFault, AheadNotice, DateRange, FoldSpan, Likeness};
use jiff::civil::Date;

use crate::forms::{DateStyle, MONTHS, WEEKDAYS};
use crate::phrases::listed;
use crate::wording::Wording;

/// A sentence names no more runs of dates than this.
const LISTED_RUNS: usize = 6;

impl Wording {
    /// The name of a scenario for the dates ahead: "Like 2017, a week later".
    pub fn likeness(&self, likeness: &Likeness) -> String {
        let from = |noun: &str, days: &[Date]| {
            let plural = if days.len() > 1 { "s" } else { "" };
            let days: Vec<_> = days.iter().map(|&day| self.date(day, DateStyle::Short)).collect();
            format!("Like the {noun}{plural} from {}", listed(&days))
        };
        match *likeness {
            Likeness::Year { last_day, calendar_year, shift } => {
                let year = match calendar_year {
                    Some(year) => year.to_string(),
                    None => format!("the year to {}", self.date(last_day, DateStyle::Month)),
                };
                let way = if shift > 0 { "later" } else { "earlier" };
                match shift.abs() {
                    0 => format!("Like {year}"),
                    1 => format!("Like {year}, a week {way}"),
                    weeks => format!("Like {year}, {} {way}", self.counted(weeks, "week")),
                }
            }
            Likeness::Weeks(ref days) => from("week", days),
            Likeness::Periods(ref days) => from("period", days),
            _ => likeness.key(),
        }
    }

    pub(crate) fn date_runs(&self, runs: &[DateRange]) -> String {
        let short = |day| self.date(day, DateStyle::Short);
        let run = |&DateRange { first, last }: &DateRange| match first == last {
            true => short(first),
            false => format!("{} to {}", short(first), short(last)),
        };
        let mut items: Vec<String> = runs.iter().take(LISTED_RUNS).map(run).collect();
        if runs.len() > LISTED_RUNS {
            items.push(format!("{} more", self.whole(runs.len() - LISTED_RUNS)));
        }
        listed(&items)
    }

    pub(crate) fn ahead_fault(&self, fault: &AheadFault) -> String {
        let short = |day| self.date(day, DateStyle::Short);
        match *fault {
            AheadFault::EndsBeforeStart { from } => {
                format!("is before the first day, {}. Give that day or a later one.", short(from))
            }
            AheadFault::NeedsDates => {
                "is needed to tell which days are alike. Give each period's start.".into()
            }
            AheadFault::OutOfOrder => {
                "falls on an earlier day than the period before it. Put the periods in order."
                    .into()
            }
            AheadFault::OddStep => "has periods that do not come back at the same times each \
                 day. Merge them into hours, days or weeks."
                .into(),
            AheadFault::NoWholeDay => "holds too little to look ahead from. Give at least a whole \
                 day, and at least two periods."
                .into(),
            AheadFault::NoPeriodAhead { from } => format!(
                "leaves no period to plan: by the history's days and hours, none starts from {} \
                 to then. Give a later day.",
                short(from)
            ),
            AheadFault::ShrinksPastNothing { growth } => format!(
                "must be −1 or more, not {}. It is a share: 0.02 means 2% more work.",
                self.exact(growth)
            ),
            AheadFault::NeedsOneHistory => format!(
                "cannot be back-tested, since they are not what happened. Give the history as {}.",
                self.field("workload")
            ),
            AheadFault::SpanShorterThanPeriods => {
                "is shorter than one period. Choose a longer one.".into()
            }
            AheadFault::NeedsScenarios => {
                "are needed to weigh risk, since one workload has no bad \
                 case. Look ahead, or cut the history into scenarios."
                    .into()
            }
            AheadFault::TooManyAversions { most } => {
                format!("must list from 1 to {} shares.", self.whole(most))
            }
            AheadFault::RunOutOfRange { periods } => format!(
                "must be above the run's start, and at most the number of periods, {}.",
                self.whole(periods)
            ),
            _ => "cannot be looked ahead from.".into(),
        }
    }

    fn whole_percent(&self, share: f64) -> String {
        self.percent((100.0 * share).round() / 100.0)
    }

    fn change(&self, share: f64) -> String {
        format!("{} {}", if share < 0.0 { "down" } else { "up" }, self.whole_percent(share.abs()))
    }

    pub(crate) fn ahead_notice(&self, notice: &AheadNotice) -> String {
        match *notice {
            AheadNotice::SeasonUnseen { ref months } => format!(
                "The history has seen little or nothing of {}. Those dates draw on the nearest \
                 weeks that it has, so the plan knows nothing of their season. Load a longer \
                 history, or a forecast of your own.",
                month_names(months)
            ),
            AheadNotice::DaysUnseen { ref kinds } => {
                let name =
                    |&kind: &u8| format!("{}s", WEEKDAYS.get(kind as usize).unwrap_or(&"holiday"));
                format!(
                    "The history has no {}. They draw on the days that are most like them.",
                    listed(&kinds.iter().map(name).collect::<Vec<_>>())
                )
            }
            AheadNotice::HolidaysClosed { count } => format!(
                "The history has no data for holidays or Sundays, so holidays count as closed: {} \
                 left out.",
                self.counted(count, "day")
            ),
            AheadNotice::HistoryUnused { ref runs } => format!(
                "No scenario draws on {}. Other days are more recent, more complete or more like \
                 the dates ahead.",
                self.date_runs(runs)
            ),
            AheadNotice::SpreadUnderstated => "The scenarios all come from one year of history \
                 or less, and only rearrange it. What comes may be dearer than the worst of them."
                .into(),
            AheadNotice::LevelByDifference => "The workload's mean is too near 0 to scale by. \
                 Older years were brought to the latest level by adding the difference."
                .into(),
            AheadNotice::LevelMoving { quarter, year } => format!(
                "The level is moving: on the year before, the history's last three months are {}{}. \
                 The scenarios stay at the level of the last twelve, so put what you expect beyond \
                 that in {}.",
                self.change(quarter),
                year.map_or(String::new(), |it| format!(
                    " and its last twelve {}",
                    self.change(it)
                )),
                self.field("growth")
            ),
            AheadNotice::LevelStepped { day, share } => format!(
                "The workload stepped {} about {}, and stayed there. The days before were scaled to \
                 match, so that the step is not taken for a season.",
                self.change(share),
                self.date(day, DateStyle::Short)
            ),
            AheadNotice::HoursDiffer { share } => format!(
                "The dates ahead have the opening hours of the history's last 13 weeks, but their \
                 like days had other hours, in about {} of the periods. For that season's hours, \
                 end the history in that season.",
                self.whole_percent(share)
            ),
            AheadNotice::DatesNotAhead { last_day } => format!(
                "The dates do not lie after the history, which runs to {}. The scenarios draw on \
                 all of it, so they are no test of what could have been known.",
                self.date(last_day, DateStyle::Short)
            ),

            AheadNotice::TooShortToRoll { span } => format!(
                "The history is too short to judge how such a plan fares on data that it has not \
                 seen. That takes a whole {} with {} of history before it.",
                noun(span),
                if span == FoldSpan::Week {
                    "two weeks".into()
                } else {
                    format!("a {}", noun(span))
                }
            ),
            AheadNotice::SpanShortened { wanted, span } => format!(
                "The history is too short to test plans for a {}, so these are plans for a {}. A \
                 plan for longer may do worse.",
                noun(wanted),
                noun(span)
            ),
            AheadNotice::FoldsUnseen { count, folds } => format!(
                "In {} of {}, the history before had not seen the season that was planned for.",
                self.whole(count),
                self.counted(folds, "fold")
            ),
            AheadNotice::FewFolds { folds, span } => format!(
                "The figure rests on {} only, so it may owe much to chance.",
                self.counted(folds, noun(span))
            ),
            AheadNotice::FoldsLeftOut { done, folds } => format!(
                "The back-test ended after the latest {} of {}. Give it more time, or a longer {}.",
                self.whole(done),
                self.counted(folds, "fold"),
                self.field("span")
            ),
            AheadNotice::OffersUntested { ref families } => format!(
                "The back-test says nothing of offer{} {}, with no delivery in any fold. To test \
                 an offer on the past, take its dates off.",
                if families.len() > 1 { "s" } else { "" },
                listed(&families.iter().map(|index| self.whole(index + 1)).collect::<Vec<_>>())
            ),
            AheadNotice::KeptInFolds => "The kept contracts are signed in the folds too. If they \
                 were chosen on this history, the figure has some hindsight in it."
                .into(),

            AheadNotice::FixedCostsInFolds { span } => format!(
                "Each {} pays the contracts' fixed costs in full, so a plan for longer may save more.",
                noun(span)
            ),

            AheadNotice::SplitUnseen { ref months, has_seasons } => format!(
                "The first part has seen little or nothing of {}, on which its contracts are \
                 priced.{}",
                month_names(months),
                match has_seasons {
                    Some(true) => " It was offered only the seasons that it has seen.",
                    Some(false) => " It was offered no seasonal contracts.",
                    None => "",
                }
            ),
            AheadNotice::TooShortToSplit { needs_year } => format!(
                "The history is too short to judge by: the first part needs {}.",
                if needs_year {
                    "a whole year, to see the seasons of the rest"
                } else {
                    "two weeks"
                }
            ),
            AheadNotice::LevelMoved { earlier, later } => format!(
                "The workload's level moved: against the target, it is on average {} {} in the \
                 rest than in the first part, for which the volumes were chosen.",
                self.number(format!("{:.2e}", (later - earlier).abs()).parse().unwrap_or(0.0)),
                if later > earlier { "higher" } else { "lower" }
            ),
            AheadNotice::PatternChanged => "What the contracts followed in the first part did not \
                 come back enough in the rest to pay for them. Fewer contracts may hold up better."
                .into(),
            _ => notice.code().to_owned(),
        }
    }
}

fn month_names(months: &[u8]) -> String {
    listed(&months.iter().map(|&month| MONTHS[month as usize % 12]).collect::<Vec<_>>())
}

fn noun(span: FoldSpan) -> &'static str {
    match span {
        FoldSpan::Week => "week",
        FoldSpan::Month => "month",
        FoldSpan::Quarter => "quarter",
        FoldSpan::Year | _ => "year",
    }
}
