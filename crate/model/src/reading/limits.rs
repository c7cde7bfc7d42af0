//! The most that a file may hold. Each limit is checked before the memory for it is taken.

use super::fault::{Measure, ReadFault};

/// The largest file, in bytes.
pub const MAX_FILE_BYTES: usize = 200_000_000;
/// The most that a workbook may unpack to, and the most text in one sheet's cells, in bytes.
pub const MAX_UNPACKED_BYTES: usize = 400_000_000;
/// The most lines of text, filled rows of a sheet, or periods of a grid.
pub const MAX_ROWS: usize = 5_000_000;
/// The most columns.
pub const MAX_COLUMNS: usize = 120_000;
/// The most cells, counting the blank ones to the left of a filled one.
pub const MAX_CELLS: usize = 50_000_000;
/// The most cells in an xls or ods workbook. These are unpacked whole, as rectangles that reach
/// to each sheet's farthest cell.
pub const MAX_RECTANGLE_CELLS: usize = 5_000_000;

/// Refuses a file by its length alone, so that a caller can ask before loading it.
#[expect(clippy::result_large_err, reason = "it is called once a file")]
pub fn check_file_size(bytes: usize) -> Result<(), ReadFault> {
    if bytes > MAX_FILE_BYTES {
        return Err(ReadFault::TooLarge { most: MAX_FILE_BYTES, of: Measure::Bytes });
    }
    Ok(())
}
