//! The answers to the other questions, as JavaScript gets them.

use evenkeel_model::{Draft, PresetName, WrittenNotice, plan};
use evenkeel_planner as planner;
use serde::Serialize;
use tsify::Tsify;

use crate::worded_plan::{Plan, Writer};

/// How far a long job has come.
#[derive(Serialize, Tsify)]
pub struct Progress {
    /// The best plan so far of the search under way.
    best: Plan,
    /// That search's bound.
    bound: f64,
    /// How many of the job's searches have ended.
    done: usize,
    /// How many searches the job has: 1 for a plan, more for a frontier or a comparison.
    total: usize,
}

/// A contract on offer.
#[derive(Serialize, Tsify)]
pub struct Offer {
    /// Its id.
    id: String,
    /// When it delivers, in words.
    when: String,
    /// The share of the volume delivered in each period.
    shape: Vec<f64>,
    /// Under `withWording`, the words as they are without it.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(type = "{ when: string }")]
    plain: Option<OfferWords>,
}

#[derive(Serialize)]
struct OfferWords {
    when: String,
}

/// How contracts fare on data that they were not planned on.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct Backtest {
    /// The number of periods in the first part.
    split_at: usize,
    /// The plan for the first part, which knows nothing of the rest.
    earlier: Plan,
    /// Its recurrent contracts on the rest, with their fixed costs paid again.
    later: Plan,
    /// What did not carry over, and what the result cannot show.
    #[tsify(type = "Notice[]")]
    notices: Vec<WrittenNotice>,
}

/// One model's plan.
#[derive(Serialize, Tsify)]
pub struct ModelPlan {
    /// Which model.
    model: PresetName,
    /// Its name for people.
    title: String,
    /// The request that was solved, without workload, scenarios and times.
    #[tsify(type = "Request")]
    settings: Draft,
    /// The plan, priced with the request's own costs. The best fit ignores those as it chooses, so
    /// it is never called optimal. `baseline` is the same in all: no contract and no store.
    plan: Plan,
}

/// Some contracts, against those that planning for the mean workload would sign.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
pub struct VersusMean {
    /// The best plan found for the scenarios' mean, priced on the scenarios.
    mean_plan: Plan,
    /// How much less the given contracts cost than that.
    saving: f64,
}

/// The contract spectrum.
#[derive(Serialize, Tsify)]
pub struct Spectrum {
    #[serde(flatten)]
    #[tsify(type = "SpectrumFigures")]
    figures: planner::Spectrum,
    /// How the slots were chosen, and what the spectrum is of.
    #[tsify(type = "Notice[]")]
    notices: Vec<WrittenNotice>,
}

/// A model's settings for one workload.
#[derive(Serialize, Tsify)]
pub struct Preset {
    /// Which model.
    name: PresetName,
    /// Its name for people.
    title: String,
    /// What it is for, in one line.
    summary: String,
    /// A request without the data.
    #[tsify(type = "Request")]
    settings: Draft,
}

/// The models that suit a workload.
#[derive(Serialize, Tsify)]
pub struct Presets {
    /// The one to show first.
    opening: PresetName,
    /// All of them.
    presets: Vec<Preset>,
}

/// A generated workload, with settings that suit it.
#[derive(Serialize, Tsify)]
pub struct Sample {
    /// `opening`, `electricity`, `haulage` or `plant`.
    name: String,
    /// Its name for people.
    title: String,
    /// What it shows, in a sentence or two.
    summary: String,
    /// The model that its settings come nearest to.
    preset: PresetName,
    /// The data and the settings, ready to plan.
    #[tsify(type = "Request")]
    request: Draft,
}

impl Writer {
    pub fn progress(&self, given: planner::Progress) -> Progress {
        let planner::Progress { best, done, total, .. } = given;
        Progress { bound: best.bound, best: self.plan(best), done, total }
    }

    pub fn offer(&self, given: plan::Offer) -> Offer {
        let when = self.wording.schedule(&given.schedule);
        let plain = self.plain.as_ref().map(|it| OfferWords { when: it.schedule(&given.schedule) });
        Offer { id: given.id.to_string(), when, shape: given.shape, plain }
    }

    pub fn backtest(&self, given: planner::Backtest) -> Backtest {
        Backtest {
            split_at: given.split_at,
            earlier: self.plan(given.earlier),
            later: self.plan(given.later),
            notices: self.notices(&given.notices),
        }
    }

    pub fn model_plan(&self, given: planner::ModelPlan) -> ModelPlan {
        ModelPlan {
            model: given.model,
            title: self.wording.preset(given.model).title.into(),
            settings: given.settings.into(),
            plan: self.plan(given.plan),
        }
    }

    pub fn versus_mean(&self, given: planner::VersusMean) -> VersusMean {
        VersusMean { mean_plan: self.plan(given.mean_plan), saving: given.saving }
    }

    pub fn spectrum(&self, figures: planner::Spectrum) -> Spectrum {
        Spectrum { notices: self.notices(&figures.notices), figures }
    }

    pub fn presets(&self, given: planner::Presets) -> Presets {
        let preset = |planner::Preset { name, settings, .. }| {
            let words = self.wording.preset(name);
            let settings = settings.into();
            Preset { name, title: words.title.into(), summary: words.summary.into(), settings }
        };
        Presets { opening: given.opening, presets: given.presets.into_iter().map(preset).collect() }
    }

    pub fn sample(&self, given: planner::Sample) -> Sample {
        let words = self.wording.sample(given.name);
        Sample {
            name: given.name.as_str().into(),
            title: words.title.into(),
            summary: words.summary.into(),
            preset: given.preset,
            request: given.request.into(),
        }
    }
}
