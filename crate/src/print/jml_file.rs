//! A `.jml` specification file: the annotated source without its bodies and initialisers.

use crate::java::outline::cuts;
use crate::java::repair::prepare_any_size;
use crate::source::FileId;

/// The `.jml` text for an annotated source file. Declarations and their comments stay as they are.
pub fn jml_file(annotated: &str) -> String {
    let mut out = String::new();
    let mut copied = 0;
    for cut in cuts(&prepare_any_size(FileId::default(), annotated).text) {
        out.push_str(annotated.get(copied..cut.bytes.start).unwrap_or_default());
        out.push_str(cut.replacement);
        copied = cut.bytes.end;
    }
    out + annotated.get(copied..).unwrap_or_default()
}
