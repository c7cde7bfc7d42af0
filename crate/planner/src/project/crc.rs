//! The CRC-32 of zip and PNG, a byte at a time. The usual crate's tables add 16 kB to the download.

const POLYNOMIAL: u32 = 0xEDB8_8320;

pub(super) struct Crc32 {
    /// The remainder of each byte.
    table: [u32; 256],
    state: u32,
}

impl Default for Crc32 {
    fn default() -> Self {
        let shifted = |state: u32, _| (state >> 1) ^ ((state & 1) * POLYNOMIAL);
        Self { table: std::array::from_fn(|byte| (0..8).fold(byte as u32, shifted)), state: !0 }
    }
}

impl Crc32 {
    pub fn update(&mut self, bytes: &[u8]) {
        for &byte in bytes {
            self.state = (self.state >> 8) ^ self.table[usize::from(self.state as u8 ^ byte)];
        }
    }

    pub fn value(&self) -> u32 {
        !self.state
    }
}

#[cfg(test)]
mod tests {
    #[test]
    fn it_gives_the_standards_check_value() {
        let mut crc = super::Crc32::default();
        crc.update(b"1234");
        crc.update(b"56789");
        assert_eq!(crc.value(), 0xCBF4_3926);
    }
}
