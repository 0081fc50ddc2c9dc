//! The front end reads all of `crate/jdk/`. Whether its facts are true is tested in `tests/facts/`.
#![cfg(not(target_arch = "wasm32"))]

#[test]
fn the_table_reads_without_a_problem() {
    let problems = farspec::java::jdk().problems();
    assert!(problems.is_empty(), "{problems:#?}");
}

#[test]
fn every_file_of_the_table_is_embedded() {
    let list = include_str!("../src/java/jdk.rs");
    for entry in std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/jdk")).unwrap() {
        let name = entry.unwrap().file_name().into_string().unwrap();
        assert!(!name.ends_with(".jml") || list.contains(&format!("/{name}\"")), "{name} is not embedded");
    }
}
