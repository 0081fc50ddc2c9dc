//! Breaks a long clause into lines, at its loosest operators first (after Oppen's algorithm).

/// The column past which a clause is wrapped.
pub const WIDTH: usize = 100;
/// A group of at most this many columns is never broken.
const UNBROKEN: usize = 40;
const STEP: usize = 4;
/// Continuation lines are indented no further than this, however deep the term.
const DEEPEST: usize = 24;

/// A place where the line may break.
struct Gap {
    at: usize,
    /// Whether it is a space when the line does not break.
    is_space: bool,
    /// How many groups are around it.
    depth: usize,
    /// The least depth since the gap before it.
    dip: usize,
}

/// A clause on one line, and where it may break.
#[derive(Default)]
pub(super) struct Flat {
    pub text: String,
    gaps: Vec<Gap>,
    /// Where each open group began.
    starts: Vec<usize>,
    dip: usize,
}

impl Flat {
    pub fn open(&mut self) {
        self.starts.push(self.text.len());
    }

    pub fn close(&mut self) {
        let start = self.starts.pop().unwrap_or(0);
        self.dip = self.dip.min(self.starts.len());
        let is_short = self.text.len() - start <= UNBROKEN;
        while let Some(gap) = self.gaps.pop_if(|gap| is_short && gap.at >= start) {
            self.dip = self.dip.min(gap.dip);
        }
    }

    pub fn gap(&mut self, is_space: bool) {
        let depth = self.starts.len();
        self.gaps.push(Gap { at: self.text.len(), is_space, depth, dip: self.dip });
        self.dip = depth;
        self.text.extend(is_space.then_some(' '));
    }

    /// For each gap, where the operand after it ends: at the next gap that is not inside that operand.
    fn reaches(&self) -> Vec<usize> {
        let mut ends = vec![self.text.len(); self.gaps.len()];
        let mut waiting: Vec<usize> = Vec::new();
        for (index, gap) in self.gaps.iter().enumerate() {
            let is_past = |earlier: &mut usize| gap.depth.min(gap.dip + 1) <= self.gaps[*earlier].depth;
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
            // An operator does not hide at the end of an operand that took several lines.
            let follows_break = broken.last().is_some_and(|&depth| depth > gap.depth);
            broken.retain(|&depth| depth <= gap.dip);
            if !follows_break && (indent + end - start <= room || gap.at - start <= 2 * STEP) {
                continue;
            }
            lines.push(" ".repeat(indent) + &self.text[start..gap.at]);
            if broken.last() != Some(&gap.depth) && STEP * broken.len() < DEEPEST {
                broken.push(gap.depth);
            }
            (start, indent) = (gap.at + usize::from(gap.is_space), STEP * broken.len());
        }
        lines.push(" ".repeat(indent) + &self.text[start..]);
        lines
    }
}
