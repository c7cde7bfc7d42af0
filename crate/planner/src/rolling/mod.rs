//! The rolling back-test: what plans for the dates ahead saved on data that they had not seen.

mod choices;
mod fold;
mod spans;

use evenkeel_model::ahead::{AheadFault, AheadNotice, DateRange, FoldSpan};
use evenkeel_model::holidays::holiday_dates;
use evenkeel_model::plan::Stopped;
use evenkeel_model::request::{Family, FamilyKind, Holiday};
use evenkeel_model::{ContractId, Error, Fault, Notice, Request, Result, TimeAxis, check};
use evenkeel_pricing::Checked;
use jiff::civil::Date;

pub use self::fold::{Fold, Outcome};
use self::fold::{Past, Trial};
use self::spans::{
    ENOUGH_FOLDS, Window, as_long_as, holds_a_period, is_shorter, longest_with, windows,
};
use crate::ahead::{History, dated_in_order};
use crate::job::{Channel, Job};
use crate::search::{Orders, search};

/// So many folds are planned however short the time is, which is all the weeks of a year.
const FOLDS_PAST_THE_LIMIT: usize = 53;

/// Which folds a rolling back-test has.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct RollingOptions {
    /// The length of a fold. Default: by `ahead`, or else the longest that gives three folds.
    pub span: Option<FoldSpan>,
    /// The dates that are planned for. Without a `span`, folds are about as long, if the history allows.
    pub ahead: Option<DateRange>,
    /// Only so many of the latest folds. Default: all.
    pub latest: Option<usize>,
    /// Days that count as no weekday in looking ahead. Default: those of the request's families.
    pub holidays: Option<Vec<Holiday>>,
}

impl RollingOptions {
    /// Sets `span`.
    #[must_use]
    pub fn span(self, span: FoldSpan) -> Self {
        Self { span: Some(span), ..self }
    }

    /// Sets `latest`.
    #[must_use]
    pub fn latest(self, latest: usize) -> Self {
        Self { latest: Some(latest), ..self }
    }
}

/// What plans saved on data that they had not seen.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct RollingBacktest {
    /// In order of time. There are none if the history is too short.
    pub folds: Vec<Fold>,
    /// Over all the folds.
    pub outcome: Outcome,
    /// The length of a fold.
    pub span: FoldSpan,
    /// What the figures cannot show.
    pub notices: Vec<Notice>,
}

/// For each span with enough history before it: looks ahead from that history alone, plans, and prices
/// the contracts on what then happened. The request's time limit covers all the folds.
pub fn rolling_backtest(request: &Request, options: &RollingOptions) -> Result<RollingBacktest> {
    start_rolling_backtest(request, options).map(Job::finish)
}

/// [`rolling_backtest`] as a job.
pub fn start_rolling_backtest(
    request: &Request,
    options: &RollingOptions,
) -> Result<Job<RollingBacktest>> {
    Job::new(|channel| {
        let past = read_past(request, options)?;
        let (span, notice) = choose_span(&past.axis, options)?;
        let mut windows = windows(&past.axis, span);
        let latest = check::count(options.latest.unwrap_or(usize::MAX), "latest")?;
        windows.drain(..windows.len().saturating_sub(latest));
        let notice = match windows.last() {
            Some(last) => {
                History::read(&past.axis, last.periods.end, &past.holidays).map(|_| notice)?
            }
            None => Some(AheadNotice::TooShortToRoll { span }),
        };
        let families = past.checked.problem.offers.families.iter();
        let has_fees = families.flat_map(|it| it.terms.fixed_costs()).any(|&cost| cost > 0.0);
        let is_short = is_shorter(span, options.ahead.map_or(FoldSpan::Year, as_long_as));
        let fees = (has_fees && is_short && !windows.is_empty())
            .then_some(AheadNotice::FixedCostsInFolds { span });
        Ok(async move {
            let mut tally = Tally::default();
            tally.roll(&past, &windows, &channel).await;
            let notices =
                notice.into_iter().chain(fees).map(Notice::Ahead).chain(tally.notices(&past, span));
            let notices = notices.collect();
            tally.folds.reverse();
            let outcome =
                tally.folds.iter().fold(Outcome::default(), |sum, it| sum.plus(&it.outcome));
            RollingBacktest { folds: tally.folds, outcome, span, notices }
        })
    })
}

fn read_past(request: &Request, options: &RollingOptions) -> Result<Past> {
    let checked = Checked::read(request)?;
    let no_history = || Error::at("scenarios", Fault::Ahead(AheadFault::NeedsOneHistory));
    let workload = request.workload.clone().ok_or_else(no_history)?;
    let axis = dated_in_order(request.times.as_ref())?.clone();
    let of_families = || request.families.iter().flatten().flat_map(holidays_of).collect();
    let holidays: Vec<Holiday> = options.holidays.clone().unwrap_or_else(of_families);
    let (first, last) = (axis.starts()[0].date(), axis.starts()[axis.periods() - 1].date());
    let holidays = holiday_dates(&holidays, first, last, "holidays")?;
    Ok(Past { request: request.clone(), checked, axis, workload, holidays })
}

fn holidays_of(family: &Family) -> Vec<Holiday> {
    match &family.kind {
        FamilyKind::Calendar(calendar) => calendar.holidays.clone().unwrap_or_default(),
        FamilyKind::Custom(custom) => custom.all_holidays(),
        _ => Vec::new(),
    }
}

fn choose_span(
    axis: &TimeAxis,
    options: &RollingOptions,
) -> Result<(FoldSpan, Option<AheadNotice>)> {
    match (options.span, options.ahead) {
        (_, Some(DateRange { first: from, last })) if last < from => {
            Err(Error::at("ahead.to", Fault::Ahead(AheadFault::EndsBeforeStart { from })))
        }
        (Some(span), _) if holds_a_period(span, axis) => Ok((span, None)),
        (Some(_), _) => Err(Error::at("span", Fault::Ahead(AheadFault::SpanShorterThanPeriods))),
        (None, None) => Ok((longest_with(axis, FoldSpan::Year, ENOUGH_FOLDS), None)),
        (None, Some(dates)) => {
            let wanted = as_long_as(dates);
            let span = longest_with(axis, wanted, 1);
            Ok((
                span,
                is_shorter(span, wanted).then_some(AheadNotice::SpanShortened { wanted, span }),
            ))
        }
    }
}

/// The folds so far, the latest first, and what befell the others.
#[derive(Default)]
struct Tally {
    folds: Vec<Fold>,
    /// For each family, whether some fold has offered it.
    is_tested: Vec<bool>,
    lost_choices: Vec<ContractId>,
    refusals: Vec<(Date, Error)>,
    cut_short: Option<AheadNotice>,
}

impl Tally {
    /// The latest first, so that those are the ones that a Stop leaves.
    async fn roll(&mut self, past: &Past, windows: &[Window], channel: &Channel) {
        let (time_limit, total) = (past.checked.search.time_limit, windows.len());
        let families = past.request.families_on_offer().len();
        for (done, window) in windows.iter().rev().enumerate() {
            let cut_short = Some(AheadNotice::FoldsLeftOut { done, folds: total });
            let is_late = done >= FOLDS_PAST_THE_LIMIT && channel.pace.now() >= time_limit;
            if is_late || channel.pace.stop_asked() {
                self.cut_short = cut_short;
                return;
            }
            let trial = match Trial::new(past, window) {
                Ok(trial) => trial,
                Err(error) => {
                    self.refusals.push((window.dates.first, error));
                    continue;
                }
            };
            self.is_tested.resize(families, false);
            // A fold in which nothing delivers would only water the figure down.
            if families > 0 && !(0..families).any(|family| trial.offers(family)) {
                continue;
            }
            let deadline = channel.begin_search(done, total, time_limit);
            let orders = Orders { deadline, ..Orders::as_asked(&trial.foreseen) };
            let found = search(&trial.foreseen, orders, channel).await;
            if found.verdict.stopped == Stopped::Aborted {
                self.cut_short = cut_short;
                return;
            }
            (0..families).for_each(|family| self.is_tested[family] |= trial.offers(family));
            for id in &trial.lost_choices {
                if !self.lost_choices.contains(id) {
                    self.lost_choices.push(id.clone());
                }
            }
            self.folds.push(trial.price(found));
        }
    }

    fn notices(&self, past: &Past, span: FoldSpan) -> Vec<Notice> {
        let folds = self.folds.len();
        let mut notices = Vec::from_iter(self.cut_short.clone());
        if (1..ENOUGH_FOLDS).contains(&folds) {
            notices.push(AheadNotice::FewFolds { folds, span });
        }
        if let count @ 1.. = self.folds.iter().filter(|fold| fold.is_season_unseen).count() {
            notices.push(AheadNotice::FoldsUnseen { count, folds });
        }
        let families: Vec<usize> =
            (0..self.is_tested.len()).filter(|&at| !self.is_tested[at]).collect();
        if !families.is_empty() && (folds > 0 || self.cut_short.is_none()) {
            notices.push(AheadNotice::OffersUntested { families });
        }
        if folds > 0 && !past.checked.problem.kept.is_empty() {
            notices.push(AheadNotice::KeptInFolds);
        }
        let mut notices: Vec<Notice> = notices.into_iter().map(Notice::Ahead).collect();
        if let Some((first_day, error)) = self.refusals.first().cloned() {
            notices.push(Notice::FoldsRefused { count: self.refusals.len(), first_day, error });
        }
        if !self.lost_choices.is_empty() {
            notices.push(Notice::ChoicesNotInFolds(self.lost_choices.clone()));
        }
        notices
    }
}
