//! From texts to a program.

use super::known::Known;
use super::program::Program;

/// Reads the files as one program. A file's `FileId` is its index.
pub fn load(_files: &[&str]) -> Program {
    let mut program = Program::default();
    program.known = Known::find(&mut program);
    program
}
