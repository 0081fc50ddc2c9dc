//! How one method's contract came about, as data that a page can replay.

pub mod model;
