//! Finds the Java files below a folder. The `speed` example and the tests include this file with `#[path]`.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

/// The `.java` files at or below `folder`, in the order of their names. Links are followed.
///
/// A file or folder that cannot be opened is listed too, so that the caller reports it on trying to read it.
pub fn java_files(folder: &Path) -> Vec<PathBuf> {
    let is_java = |path: &Path| path.extension().is_some_and(|ending| ending.eq_ignore_ascii_case("java"));
    // macOS leaves a `._A.java` of its own data beside `A.java`, and tools keep old copies in dot folders.
    let is_visible =
        |entry: &DirEntry| entry.depth() == 0 || !entry.file_name().as_encoded_bytes().starts_with(b".");
    let entries = WalkDir::new(folder).follow_links(true).sort_by_file_name().into_iter();
    let wanted = |entry: walkdir::Result<DirEntry>| {
        let path = match &entry {
            Ok(entry) => Some(entry.path()).filter(|path| entry.file_type().is_file() && is_java(path)),
            Err(error) if error.loop_ancestor().is_some() => None,
            Err(error) => error.path().filter(|path| is_java(path) || path.is_dir()),
        };
        path.map(Path::to_owned)
    };
    entries.filter_entry(is_visible).filter_map(wanted).collect()
}
