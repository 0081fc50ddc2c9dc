//! Breaks a long clause into lines, at its loosest operators first (after Oppen's algorithm).

use crate::limits::printing::{
    MAX_CONTINUATION_INDENT_COLUMNS, MAX_LINE_COLUMNS, MAX_UNBROKEN_GROUP_COLUMNS,
    MAX_UNBROKEN_LINE_START_COLUMNS,
};

/// The column past which a clause is wrapped.
pub const WIDTH: usize = MAX_LINE_COLUMNS;

/// How much further each level of continuation lines is indented.
const INDENT_COLUMNS: usize = 4;

/// A place where the line may break.
struct Gap {
    at: usize,
    /// Whether it is a space when the line does not break.
    is_space: bool,
    /// How many groups are around it.
    depth: usize,
    /// The least depth reached between the previous gap and this one.
    least_depth: usize,
}

/// A clause on one line, and where it may break.
#[derive(Default)]
pub(super) struct Flat {
    pub text: String,
    gaps: Vec<Gap>,
    /// Where each open group began.
    starts: Vec<usize>,
    least_depth: usize,
}

impl Flat {
    pub fn open(&mut self) {
        self.starts.push(self.text.len());
    }

    pub fn close(&mut self) {
        let start = self.starts.pop().unwrap_or(0);
        self.least_depth = self.least_depth.min(self.starts.len());
        let is_short = self.text.len() - start <= MAX_UNBROKEN_GROUP_COLUMNS;
        while let Some(gap) = self.gaps.pop_if(|gap| is_short && gap.at >= start) {
            self.least_depth = self.least_depth.min(gap.least_depth);
        }
    }

    pub fn gap(&mut self, is_space: bool) {
        let depth = self.starts.len();
        self.gaps.push(Gap { at: self.text.len(), is_space, depth, least_depth: self.least_depth });
        self.least_depth = depth;
        self.text.extend(is_space.then_some(' '));
    }

    /// For each gap, where the operand after it ends: at the next gap that is not inside that operand.
    fn reaches(&self) -> Vec<usize> {
        let mut ends = vec![self.text.len(); self.gaps.len()];
        let mut waiting: Vec<usize> = Vec::new();
        for (index, gap) in self.gaps.iter().enumerate() {
            let is_past =
                |earlier: &mut usize| gap.depth.min(gap.least_depth + 1) <= self.gaps[*earlier].depth;
            while let Some(earlier) = waiting.pop_if(is_past) {
                ends[earlier] = gap.at;
            }
            waiting.push(index);
        }
        ends
    }

    /// The text in lines of about `room` columns. Later lines carry their own indentation.
    pub fn lines(self, room: usize) -> Vec<String> {
        if self.text.len() <= room {
            return vec![self.text];
        }
        let mut lines = Vec::new();
        let (mut start, mut indent) = (0, 0);
        // The depths of the groups that have been broken and are still open.
        let mut broken: Vec<usize> = Vec::new();
        for (gap, end) in self.gaps.iter().zip(self.reaches()) {
            // After an operand that took several lines, the next operator starts a new line, where it is easy
            // to see.
            let follows_break = broken.last().is_some_and(|&depth| depth > gap.depth);
            broken.retain(|&depth| depth <= gap.least_depth);
            if !follows_break
                && (indent + end - start <= room || gap.at - start <= MAX_UNBROKEN_LINE_START_COLUMNS)
            {
                continue;
            }
            lines.push(" ".repeat(indent) + &self.text[start..gap.at]);
            if broken.last() != Some(&gap.depth)
                && INDENT_COLUMNS * broken.len() < MAX_CONTINUATION_INDENT_COLUMNS
            {
                broken.push(gap.depth);
            }
            (start, indent) = (gap.at + usize::from(gap.is_space), INDENT_COLUMNS * broken.len());
        }
        lines.push(" ".repeat(indent) + &self.text[start..]);
        lines
    }
}
