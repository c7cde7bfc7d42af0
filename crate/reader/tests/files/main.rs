//! Reads small files of every kind that planners bring.

mod clock_changes;
mod columns;
mod containers;
mod layouts;
mod numbers;
mod properties;
mod rows;
mod shaping;
mod support;
mod time_axis;
mod times;
mod wording;
mod workbooks;
