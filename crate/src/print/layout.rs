//! Breaks a long clause into lines, at its loosest operators first (after Oppen's algorithm).

/// The column past which a clause is wrapped.
pub const WIDTH: usize = 100;
const STEP: usize = 4;
/// Continuation lines are indented no further than this, however deep the term.
const DEEPEST: usize = 24;

/// A place where the line may break.
struct Gap {
    /// The offset of its space.
    at: usize,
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
    depth: usize,
    dip: usize,
}

impl Flat {
    pub fn open(&mut self) {
        self.depth += 1;
    }

    pub fn close(&mut self) {
        self.depth -= 1;
        self.dip = self.dip.min(self.depth);
    }

    pub fn gap(&mut self) {
        self.gaps.push(Gap { at: self.text.len(), depth: self.depth, dip: self.dip });
        self.dip = self.depth;
        self.text.push(' ');
    }

    /// For each gap, where the operand after it ends: at the next gap that is not inside that operand.
    fn reaches(&self) -> Vec<usize> {
        let mut ends = vec![self.text.len(); self.gaps.len()];
        let mut waiting: Vec<usize> = Vec::new();
        for (index, gap) in self.gaps.iter().enumerate() {
            while let Some(earlier) =
                waiting.pop_if(|earlier| self.gaps[*earlier].depth >= gap.dip.min(gap.depth))
            {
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
            broken.retain(|&depth| depth <= gap.dip);
            if indent + end - start <= room || gap.at - start <= 2 * STEP {
                continue;
            }
            lines.push(" ".repeat(indent) + &self.text[start..gap.at]);
            if broken.last() != Some(&gap.depth) && STEP * broken.len() < DEEPEST {
                broken.push(gap.depth);
            }
            (start, indent) = (gap.at + 1, STEP * broken.len());
        }
        lines.push(" ".repeat(indent) + &self.text[start..]);
        lines
    }
}
