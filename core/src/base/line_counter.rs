//! Numbers the lines of a text that arrives in pieces.

/// Lines may end in LF, CRLF or CR.
#[derive(Clone, Copy, Debug)]
pub struct LineCounter {
    /// The line that the next byte is on.
    pub line: usize,
    after_cr: bool,
}

impl LineCounter {
    pub fn at(line: usize) -> Self {
        Self { line, after_cr: false }
    }

    pub fn pass(&mut self, text: &str) {
        let bytes = text.as_bytes();
        let follows_cr = |at: usize| at.checked_sub(1).map_or(self.after_cr, |before| bytes[before] == b'\r');
        let count = |byte| memchr::memchr_iter(byte, bytes).count();
        let (feeds, returns) = (count(b'\n'), count(b'\r'));
        self.line += feeds + returns;
        if returns > 0 || self.after_cr {
            self.line -= memchr::memchr_iter(b'\n', bytes).filter(|&at| follows_cr(at)).count();
        }
        self.after_cr = follows_cr(bytes.len());
    }
}
