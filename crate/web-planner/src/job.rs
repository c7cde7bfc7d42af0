//! Long work, which JavaScript drives in slices.

use std::time::Duration;

use evenkeel_web::to_js;
use serde::Serialize;
use wasm_bindgen::prelude::*;

use crate::worded_plan::Writer;

/// Work in progress.
#[wasm_bindgen]
pub struct Job {
    work: evenkeel_planner::Job<JsValue>,
    /// Of the call that started it, since others may come in between.
    writer: Writer,
}

impl Job {
    /// The job whose result is that of `work`, after `write`.
    pub fn new<T: 'static, U: Serialize + 'static>(
        work: evenkeel_planner::Job<T>,
        writer: Writer,
        write: fn(&Writer, T) -> U,
    ) -> Self {
        let at_the_end = writer.clone();
        Self { work: work.map(move |result| to_js(&write(&at_the_end, result))), writer }
    }
}

#[wasm_bindgen]
impl Job {
    /// Works for about so many milliseconds, and says whether the job has ended.
    pub fn step(&mut self, milliseconds: u32) -> bool {
        self.work.step(Duration::from_millis(milliseconds.into()))
    }

    /// The best plan so far, if there is news.
    #[wasm_bindgen(unchecked_return_type = "Progress | undefined")]
    pub fn progress(&mut self) -> JsValue {
        self.work.progress().map_or(JsValue::UNDEFINED, |news| to_js(&self.writer.progress(news)))
    }

    /// Asks the job to end with the best that it has.
    pub fn stop(&mut self) {
        self.work.stop();
    }

    /// The result, once the job has ended.
    pub fn result(&mut self) -> JsValue {
        self.work.take_result().unwrap_or(JsValue::NULL)
    }
}
