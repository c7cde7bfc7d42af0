//! What the file reader is told, and what it tells back. The reader itself is `evenkeel-reader`.

mod fault;
pub mod limits;
mod notice;
mod options;
mod places;
mod remedy;
mod report;

pub use fault::{Measure, NoTable, ReadFault, WorkbookDamage};
pub use limits::check_file_size;
pub use notice::{DateEvidence, EndEvidence, LeftOut, ReadNotice};
pub use options::{
    DateOrder, DecimalMark, Filter, Layout, Merge, MergeBy, MergeInto, Missing, ReadOptions,
    Repeats, Stamps,
};
pub use places::{Example, Places};
pub use remedy::Remedy;
pub use report::{ColumnRole, LabelColumn, Preview, PreviewColumn, PreviewRow, Reading, RowRole};
