//! Reads a planner's file into a workload.

mod options;
mod refusal;
mod workload;

pub use options::{
    DateOrder, DecimalMark, Layout, Merge, MergeBy, MergeInto, Missing, ReadOptions, Repeats,
    Stamps,
};
pub use refusal::{ReadError, Remedy};
pub use workload::{
    ColumnRole, LabelColumn, PeriodLength, Preview, PreviewColumn, PreviewRow, Reading, RowRole,
    Workload,
};
