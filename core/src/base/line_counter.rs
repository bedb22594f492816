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
        let ends = bytes.iter().enumerate().filter(|&(at, &byte)| byte == b'\r' || (byte == b'\n' && !follows_cr(at)));
        // Most pieces are a single line, and this test is quick.
        if bytes.iter().fold(false, |any, &byte| any | (byte == b'\n') | (byte == b'\r')) {
            self.line += ends.count();
        }
        self.after_cr = follows_cr(bytes.len());
    }
}
