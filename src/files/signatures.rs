//! Formats that are not text, known by their first bytes.

use memchr::memmem;

/// What a file that begins with `start` is, and what to run first, if it is no text.
pub fn refusal(start: &[u8]) -> Option<String> {
    const TO_TEXT: &str = "convert it first: soffice --headless --convert-to txt:Text FILE";
    const TO_CSV: &str = "convert it first: soffice --headless --convert-to csv FILE";
    const SLIDES: &str = "convert it with soffice --headless --convert-to pdf FILE, and run pdftotext on that";
    let has = |part: &str| memmem::find(start, part.as_bytes()).is_some();
    // These two are mostly ASCII, and every other is plainly binary.
    match start.strip_prefix(b"\xef\xbb\xbf").unwrap_or(start).trim_ascii_start() {
        [b'%', b'P', b'D', b'F', ..] => return Some("this is a PDF, not text; run pdftotext -raw FILE - first".into()),
        [b'{', b'\\', b'r', b't', b'f', ..] => return Some(format!("this is RTF, not text; {TO_TEXT}")),
        _ => {}
    }
    let (name, cure) = match start {
        [b'P', b'K', 3, 4, ..] if has("word/") => ("a Word document (.docx)", TO_TEXT),
        [b'P', b'K', 3, 4, ..] if has("xl/") && has(".xml") => ("an Excel workbook (.xlsx)", TO_CSV),
        [b'P', b'K', 3, 4, ..] if has("ppt/") => ("a PowerPoint presentation (.pptx)", SLIDES),
        [b'P', b'K', 3, 4, ..] if has("opendocument.text") => ("an OpenDocument text (.odt)", TO_TEXT),
        [b'P', b'K', 3, 4, ..] if has("opendocument.spreadsheet") => ("an OpenDocument spreadsheet (.ods)", TO_CSV),
        [b'P', b'K', 3, 4, ..] if has("opendocument.presentation") => ("an OpenDocument presentation (.odp)", SLIDES),
        [b'P', b'K', 3, 4, ..] if has("application/epub") => ("an EPUB book", "run pandoc -t plain FILE first"),
        [b'P', b'K', 3, 4, ..] | [b'P', b'K', 5, 6, ..] => ("a zip archive", "run unzip -p FILE first"),
        [0xd0, 0xcf, 0x11, 0xe0, ..] => (
            "an older Office document (Word .doc or Excel .xls)",
            "convert it first: soffice --headless --convert-to txt:Text FILE, or --convert-to csv",
        ),
        [0xfd, b'7', b'z', b'X', b'Z', ..] => ("xz data", "run xz -dc FILE first"),
        [b'B', b'Z', b'h', _, b'1', b'A', b'Y', b'&', ..] => ("bzip2 data (.bz2)", "run bzip2 -dc FILE first"),
        [0x04, 0x22, 0x4d, 0x18, ..] => ("lz4 data", "run lz4 -dc FILE first"),
        [0x1f, 0x8b, ..] => ("gzip data", "run gzip -dc FILE first"),
        [0x28, 0xb5, 0x2f, 0xfd, ..] => ("zstd data", "run zstd -dc FILE first"),
        [b'7', b'z', 0xbc, 0xaf, ..] => ("a 7z archive", "run 7z e -so FILE first"),
        [b'R', b'a', b'r', b'!', 0x1a, ..] => ("a RAR archive", "run unrar p -inul FILE first"),
        [b'P', b'A', b'R', b'1', 0x15, ..] => ("a Parquet table", "export it as CSV or JSON Lines first"),
        _ if start.starts_with(b"SQLite format 3\0") => ("an SQLite database", "export it with sqlite3 -csv first"),
        _ if start.get(257..262) == Some(b"ustar") && start[..257].contains(&0) => {
            ("a tar archive", "run tar -xOf FILE first")
        }
        _ => return None,
    };
    Some(format!("this is {name}, a binary file and not text; {cure}"))
}
