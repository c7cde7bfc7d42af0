use evenkeel_model::time::Step;
use evenkeel_model::{ErrorCode, Notice, TimeAxis};
use evenkeel_reader::{ReadError, ReadOptions, Remedy, Workload, read_workload};
use evenkeel_text::Wording;
use serde_json::{Value, json};

pub fn attempt(file: impl AsRef<[u8]>, options: Value) -> Result<Workload, ReadError> {
    let options: ReadOptions = evenkeel_model::input::from_json(&options, "options")?;
    read_workload(file.as_ref(), &options)
}

#[track_caller]
pub fn read_with(file: impl AsRef<[u8]>, options: Value) -> Workload {
    match attempt(&file, options) {
        Ok(workload) => workload,
        Err(error) => panic!("{error}\n{}", start_of(file.as_ref())),
    }
}

#[track_caller]
pub fn read(file: impl AsRef<[u8]>) -> Workload {
    read_with(file, json!({}))
}

#[track_caller]
pub fn refused_with(file: impl AsRef<[u8]>, options: Value, code: ErrorCode) -> ReadError {
    match attempt(&file, options) {
        Ok(workload) => panic!("read as {:?}\n{}", workload.values, start_of(file.as_ref())),
        Err(refusal) => {
            assert_eq!(refusal.error.code(), code, "{refusal}\n{}", start_of(file.as_ref()));
            refusal
        }
    }
}

#[track_caller]
pub fn refused(file: impl AsRef<[u8]>, code: ErrorCode) -> ReadError {
    refused_with(file, json!({}), code)
}

fn start_of(file: &[u8]) -> String {
    String::from_utf8_lossy(&file[..file.len().min(300)]).into_owned()
}

/// In the default words.
pub trait Worded {
    fn message(&self) -> String;
}

impl Worded for ReadError {
    fn message(&self) -> String {
        Wording::default().error(&self.error)
    }
}

impl Worded for Notice {
    fn message(&self) -> String {
        Wording::default().notice(self)
    }
}

impl Worded for Remedy {
    fn message(&self) -> String {
        Wording::default().remedy(self)
    }
}

impl Worded for Step {
    fn message(&self) -> String {
        Wording::default().step(*self)
    }
}

/// The periods' starts, if they have any.
pub fn written(workload: &Workload) -> Vec<String> {
    workload.time_axis.as_ref().map(TimeAxis::written).unwrap_or_default()
}

/// The times, without the seconds, and without the clock at midnight.
pub fn times(workload: &Workload) -> Vec<String> {
    let brief = |time: &String| time[..16].trim_end_matches("T00:00").replace('T', " ");
    written(workload).iter().map(brief).collect()
}

/// The clocks alone, with spaces between them.
pub fn clocks(workload: &Workload) -> String {
    written(workload).iter().map(|time| &time[11..16]).collect::<Vec<_>>().join(" ")
}

pub fn codes(workload: &Workload) -> Vec<&str> {
    workload.notices.iter().map(|notice| notice.code()).collect()
}

/// Asserts the values and the times. No times stand for a file that has none.
#[track_caller]
pub fn expect(file: impl AsRef<[u8]>, values: &[f64], expected: &[&str]) -> Workload {
    let (workload, shown) = (read(&file), start_of(file.as_ref()));
    assert_eq!(workload.values, values, "{shown}");
    assert_eq!(times(&workload), expected, "{shown}");
    workload
}

/// The workload of the row at `index`. It neither counts the rows nor repeats soon.
pub fn load(index: usize) -> f64 {
    (500 + index * index * 7 % 397) as f64
}

pub fn loads(count: usize) -> Vec<f64> {
    (0..count).map(load).collect()
}

/// A file with the loads after `starts`, between semicolons.
pub fn file_of<T: std::fmt::Display>(header: &str, starts: impl IntoIterator<Item = T>) -> String {
    let rows =
        starts.into_iter().enumerate().map(|(index, start)| format!("{start};{}\n", load(index)));
    format!("{header};Load\n{}", rows.collect::<String>())
}

/// The items with commas between them.
pub fn cells<T: ToString>(items: impl IntoIterator<Item = T>) -> String {
    items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(",")
}

pub const THREE_DAYS: [&str; 3] = ["2025-03-13", "2025-03-14", "2025-03-15"];
