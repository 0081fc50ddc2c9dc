//! Limits on the tidy passes and on FAR.

/// Up to how many vertices FAR builds its graph. With more, a queue finds the same merges, and the page is
/// shown no edges for those rounds.
pub(crate) const MAX_VERTICES_PER_FAR_GRAPH: usize = 32;

/// How deep FAR nests blocks. A parent with this many levels below it is not merged again.
pub(crate) const MAX_NESTED_BLOCK_LEVELS: u32 = 24;
