//! What a program that reads no files can still be asked to say of one.

use evenkeel_model::reading::{ReadFault, ReadNotice};

use crate::wording::Wording;

impl Wording {
    /// A file's size can be refused without the reader.
    pub(crate) fn read_fault(&self, fault: &ReadFault) -> String {
        let ReadFault::TooLarge { most, of } = *fault else {
            return "The file cannot be read.".into();
        };
        self.file_too_large(most, of)
    }

    pub(crate) fn read_notice(&self, notice: &ReadNotice) -> String {
        notice.code().to_owned()
    }
}
