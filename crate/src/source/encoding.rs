//! Bytes to text and back. Encoding what was decoded gives the same bytes.

use std::fmt::Write;

use super::diagnostic::Diagnostic;
use super::{LineIndex, Problem, Severity, Span};
use crate::limits::reading::MAX_ENCODING_SAMPLE_BYTES;

use encoding_rs::{UTF_16BE, UTF_16LE, WINDOWS_1252};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Encoding {
    #[default]
    Utf8,
    Utf16Le,
    Utf16Be,
    /// Assumed for bytes that are neither UTF-8 nor UTF-16.
    Windows1252,
}

/// Decodes a file, keeping any byte-order mark as the first character.
pub fn decode(bytes: &[u8]) -> Result<(String, Encoding), Diagnostic> {
    if let Some(kind) = foreign_kind(bytes) {
        return Err(unreadable(kind.to_owned()));
    }
    let encoding = detect(bytes);
    let codec = match encoding {
        Encoding::Utf8 => encoding_rs::UTF_8,
        Encoding::Utf16Le => UTF_16LE,
        Encoding::Utf16Be => UTF_16BE,
        Encoding::Windows1252 => WINDOWS_1252,
    };
    let (text, is_damaged) = codec.decode_without_bom_handling(bytes);
    if is_damaged {
        let start = text.find(char::REPLACEMENT_CHARACTER).unwrap_or_default() as u32;
        let message =
            format!("This file is {} elsewhere, but not here. Save all of it as UTF-8.", codec.name());
        let problem = Problem {
            severity: Severity::Error,
            message,
            span: Span { start, end: start, ..Span::default() },
        };
        return Err(LineIndex::new(&text).diagnostic(&problem));
    }
    Ok((text.into_owned(), encoding))
}

/// An error about a file as a whole.
pub fn unreadable(message: String) -> Diagnostic {
    LineIndex::new("").diagnostic(&Problem { severity: Severity::Error, message, span: Span::default() })
}

/// Encodes text. A character that Windows-1252 lacks becomes a Unicode escape, which Java reads as the same.
pub fn encode(text: &str, encoding: Encoding) -> Vec<u8> {
    match encoding {
        Encoding::Utf8 => text.as_bytes().to_vec(),
        Encoding::Utf16Le => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        Encoding::Utf16Be => text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        Encoding::Windows1252 => WINDOWS_1252.encode(&escape_beyond_windows_1252(text)).0.into_owned(),
    }
}

fn escape_beyond_windows_1252(text: &str) -> String {
    let mut escaped = String::with_capacity(text.len());
    for c in text.chars() {
        if c.is_ascii() || !WINDOWS_1252.encode(c.encode_utf8(&mut [0; 4])).2 {
            escaped.push(c);
            continue;
        }
        for unit in c.encode_utf16(&mut [0; 2]) {
            let _ = write!(escaped, "\\u{unit:04x}");
        }
    }
    escaped
}

/// The message for a kind of file that is often given in place of Java source, if this is one.
fn foreign_kind(bytes: &[u8]) -> Option<&'static str> {
    Some(match bytes {
        [0xCA, 0xFE, 0xBA, 0xBE, ..] => "This is a compiled class, not Java source. Give its .java file.",
        [b'P', b'K', 3, 4, ..] => {
            "This is a zip or jar archive, not Java source. Unpack it and give the folder."
        }
        [b'%', b'P', b'D', b'F', b'-', ..] => "This is a PDF, not Java source.",
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] | [1..=255, 0, 0, 0, 1..=255, 0, 0, 0, ..] => {
            "This file is in UTF-32, which is not supported. Save it as UTF-8."
        }
        _ => return None,
    })
}

fn detect(bytes: &[u8]) -> Encoding {
    // Source code is mostly ASCII, so in UTF-16 every other byte is mostly zero.
    let sample = &bytes[..bytes.len().min(MAX_ENCODING_SAMPLE_BYTES)];
    let zeros = |parity| sample.iter().skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    let leads = |parity: usize| zeros(parity) * 8 > sample.len() && zeros(parity) > 4 * zeros(1 - parity);
    match bytes {
        [0xEF, 0xBB, 0xBF, ..] => Encoding::Utf8,
        [0xFF, 0xFE, ..] => Encoding::Utf16Le,
        [0xFE, 0xFF, ..] => Encoding::Utf16Be,
        _ if leads(1) => Encoding::Utf16Le,
        _ if leads(0) => Encoding::Utf16Be,
        _ if str::from_utf8(bytes).is_ok() || is_mostly_utf8(bytes) => Encoding::Utf8,
        _ => Encoding::Windows1252,
    }
}

/// Text in a one-byte encoding is hardly ever valid UTF-8 by chance. So a file whose non-ASCII text is mostly
/// valid mixes two encodings, and must be reported.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    let valid = bytes.utf8_chunks().flat_map(|chunk| chunk.valid().chars()).filter(|c| !c.is_ascii()).count();
    valid >= bytes.utf8_chunks().filter(|chunk| !chunk.invalid().is_empty()).count()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_encoding_is_told_with_and_without_a_mark() {
        for encoding in [Encoding::Utf8, Encoding::Utf16Le, Encoding::Utf16Be] {
            for text in ["int größe; // 😀\r\n", "\u{feff}int größe;"] {
                assert_eq!(decode(&encode(text, encoding)).unwrap(), (text.to_owned(), encoding));
            }
        }
        assert_eq!(decode(b"gr\xF6\xDFe \x80").unwrap(), ("größe €".to_owned(), Encoding::Windows1252));
    }

    #[test]
    fn every_legacy_byte_comes_back() {
        let bytes: Vec<u8> = (1..=255).collect();
        let (text, encoding) = decode(&bytes).unwrap();
        assert_eq!(encode(&text, encoding), bytes);
    }

    #[test]
    fn what_a_code_page_lacks_is_escaped() {
        assert_eq!(encode("é π", Encoding::Windows1252), b"\xE9 \\u03c0");
    }

    #[test]
    fn a_byte_of_another_encoding_is_placed() {
        for mixed in [&b"\xEF\xBB\xBFa\nb\xFF"[..], b"caf\xC3\xA9\nb\xE9;"] {
            let error = decode(mixed).unwrap_err();
            assert_eq!((error.line, error.column), (2, 2));
        }
        assert!(decode(b"\xFF\xFEa\0b").unwrap_err().message.contains("UTF-16LE"));
    }
}
