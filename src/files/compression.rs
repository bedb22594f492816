//! gzip and zstd: known by their first bytes when read, and by the file's name when written.

use std::io::{self, Cursor, Read, Write};
use std::path::Path;

use flate2::read::MultiGzDecoder;
use flate2::write::GzEncoder;

/// `reader`'s bytes, decompressed if they are compressed.
pub fn decompressed(mut reader: impl Read + Send + 'static) -> io::Result<Box<dyn Read + Send>> {
    let mut start = Vec::new();
    reader.by_ref().take(1).read_to_end(&mut start)?;
    // Someone who types a short line should not have to wait for four bytes.
    if matches!(start[..], [0x1f | 0x28 | 0x50]) {
        reader.by_ref().take(3).read_to_end(&mut start)?;
    }
    let whole = Cursor::new(start.clone()).chain(reader);
    Ok(match start[..] {
        [0x1f, 0x8b, ..] => Box::new(Checked(MultiGzDecoder::new(whole))),
        // The second is the skippable frame that pzstd begins with.
        [0x28, 0xb5, 0x2f, 0xfd] | [0x50, 0x2a, 0x4d, 0x18] => Box::new(Checked(zstd::Decoder::new(whole)?)),
        _ => Box::new(Filled { start, rest: whole.into_inner().1 }),
    })
}

/// Says what a decompressor's terse errors mean.
struct Checked<R>(R);

impl<R: Read> Read for Checked<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        self.0.read(buffer).map_err(|error| match error.raw_os_error() {
            Some(_) => error,
            None => io::Error::other(format!("the compressed data is damaged or cut short ({error})")),
        })
    }
}

/// Like a chain, but its first read goes on past `start`, since encodings are told from a whole block.
struct Filled<R> {
    start: Vec<u8>,
    rest: R,
}

impl<R: Read> Read for Filled<R> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let given = self.start.as_slice().read(buffer)?;
        let more = self.rest.read(&mut buffer[given..])?;
        self.start.drain(..given);
        Ok(given + more)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Compression {
    #[default]
    None,
    Gzip,
    Zstd,
}

impl Compression {
    pub fn of(path: &Path) -> Self {
        match path.extension().and_then(|ending| ending.to_str()) {
            Some("gz") => Self::Gzip,
            Some("zst" | "zstd") => Self::Zstd,
            _ => Self::None,
        }
    }

    /// A whole frame. Frames can be made on any thread, and joined they are one valid file.
    pub fn frame(self, bytes: Vec<u8>) -> io::Result<Vec<u8>> {
        match self {
            Self::None => Ok(bytes),
            Self::Gzip => {
                let mut encoder = GzEncoder::new(Vec::new(), flate2::Compression::new(3));
                encoder.write_all(&bytes).and_then(|()| encoder.finish())
            }
            Self::Zstd => zstd::bulk::compress(&bytes, 0),
        }
    }
}
