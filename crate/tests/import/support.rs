use evenkeel::ErrorCode;
use evenkeel::import::{ReadError, ReadOptions, Workload, read_workload};
use serde_json::{Value, json};

pub fn attempt(file: impl AsRef<[u8]>, options: Value) -> Result<Workload, ReadError> {
    let options: ReadOptions = evenkeel::input::from_json(&options, "options")?;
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
            assert_eq!(refusal.error.code, code, "{refusal}\n{}", start_of(file.as_ref()));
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

/// The times, without the seconds, and without the clock at midnight.
pub fn times(workload: &Workload) -> Vec<String> {
    let brief = |time: &String| time[..16].trim_end_matches("T00:00").replace('T', " ");
    workload.times.iter().flatten().map(brief).collect()
}

/// The clocks alone, with spaces between them.
pub fn clocks(workload: &Workload) -> String {
    workload.times.iter().flatten().map(|time| &time[11..16]).collect::<Vec<_>>().join(" ")
}

pub fn codes(workload: &Workload) -> Vec<&str> {
    workload.notices.iter().map(|notice| notice.code.as_str()).collect()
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
