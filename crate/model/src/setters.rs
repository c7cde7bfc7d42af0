//! Builders for the structs that may gain fields, which other crates cannot write as literals.

/// Gives a struct a chained setter for each of these optional fields.
macro_rules! setters {
    ($name:ty { $($field:ident: $value:ty),* $(,)? }) => {
        #[allow(clippy::useless_conversion)]
        impl $name {$(
            #[doc = concat!("Sets `", stringify!($field), "`.")]
            #[must_use]
            pub fn $field(mut self, $field: $value) -> Self {
                self.$field = Some($field.into());
                self
            }
        )*}
    };
}
