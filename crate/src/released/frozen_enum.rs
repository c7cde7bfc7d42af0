//! A closed copy of an enum that can grow.

/// Declares the copy, with `From` towards the growing enum and `of` back from it.
macro_rules! frozen_enum {
    ($(#[$attribute:meta])* $name:ident of $home:ident { $($variant:ident),* $(,)? }) => {
        $(#[$attribute])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[allow(missing_docs)]
        pub enum $name {
            $($variant),*
        }

        impl From<$name> for $home::$name {
            fn from(frozen: $name) -> Self {
                match frozen {
                    $($name::$variant => Self::$variant),*
                }
            }
        }

        impl $name {
            /// The same variant, unless it is newer than this enum.
            #[allow(dead_code)]
            pub(crate) fn of(growing: $home::$name) -> Option<Self> {
                match growing {
                    $($home::$name::$variant => Some(Self::$variant),)*
                    _ => None,
                }
            }
        }
    };
}

pub(super) use frozen_enum;
