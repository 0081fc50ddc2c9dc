//! Intervals of mathematical integers.

/// A bound beyond this is not kept.
const LIMIT: i128 = 1 << 120;
/// Stands for no bound. It stays beyond `LIMIT` when a true bound is added to it.
const INFINITY: i128 = 1 << 125;

/// The integers with `lo <= value <= hi`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Range {
    pub lo: i128,
    pub hi: i128,
}

impl Range {
    pub const ALL: Range = Range { lo: -INFINITY, hi: INFINITY };
    pub const BOOLEAN: Range = Range { lo: 0, hi: 1 };

    pub fn new(lo: i128, hi: i128) -> Range {
        Range {
            lo: if lo < -LIMIT { -INFINITY } else { lo.min(LIMIT) },
            hi: if hi > LIMIT { INFINITY } else { hi.max(-LIMIT) },
        }
    }

    pub fn point(value: i128) -> Range {
        Range::new(value, value)
    }

    pub fn at_least(lo: i128) -> Range {
        Range::new(lo, INFINITY)
    }

    pub fn at_most(hi: i128) -> Range {
        Range::new(-INFINITY, hi)
    }

    /// The values of a two's complement or an unsigned number of this many bits.
    pub fn of_bits(bits: u32, signed: bool) -> Range {
        let lo = if signed { -(1 << (bits - 1)) } else { 0 };
        Range::new(lo, lo + (1 << bits) - 1)
    }

    /// Whether a bound says anything.
    pub fn is_finite(bound: i128) -> bool {
        (-LIMIT..=LIMIT).contains(&bound)
    }

    pub fn is_bounded(self) -> bool {
        Range::is_finite(self.lo) && Range::is_finite(self.hi)
    }

    pub fn value(self) -> Option<i128> {
        (self.lo == self.hi).then_some(self.lo)
    }

    pub fn is_empty(self) -> bool {
        self.lo > self.hi
    }

    pub fn contains(self, value: i128) -> bool {
        self.lo <= value && value <= self.hi
    }

    pub fn meet(self, other: Range) -> Range {
        Range { lo: self.lo.max(other.lo), hi: self.hi.min(other.hi) }
    }

    pub fn hull(self, other: Range) -> Range {
        Range { lo: self.lo.min(other.lo), hi: self.hi.max(other.hi) }
    }

    /// The greatest absolute value.
    pub fn magnitude(self) -> i128 {
        self.hi.max(-self.lo)
    }

    /// How many bits its values need in two's complement.
    pub fn width(self) -> u32 {
        129 - self.hi.max(!self.lo).max(0).leading_zeros()
    }

    pub fn plus(self, other: Range) -> Range {
        Range::new(self.lo + other.lo, self.hi + other.hi)
    }

    pub fn minus(self, other: Range) -> Range {
        Range::new(self.lo - other.hi, self.hi - other.lo)
    }

    pub fn times(self, other: Range) -> Range {
        self.extremes(other, i128::saturating_mul)
    }

    /// The range of an operation that is monotone in each operand, and keeps an infinite bound infinite.
    fn extremes(self, other: Range, operation: fn(i128, i128) -> i128) -> Range {
        let [a, b, c, d] =
            [(self.lo, other.lo), (self.lo, other.hi), (self.hi, other.lo), (self.hi, other.hi)]
                .map(|(left, right)| operation(left, right));
        Range::new(a.min(b).min(c).min(d), a.max(b).max(c).max(d))
    }

    /// Truncating division by a range without zero.
    pub fn over(self, divisor: Range) -> Range {
        if self.is_bounded() { self.extremes(divisor, |a, b| a / b) } else { Range::ALL }
    }

    /// The values whose product with `factor`, which is not zero, lies in this range.
    pub fn unscaled(self, factor: i128) -> Range {
        let Range { lo, hi } = if factor < 0 { Range { lo: -self.hi, hi: -self.lo } } else { self };
        let floor =
            |bound: i128| if Range::is_finite(bound) { bound.div_euclid(factor.abs()) } else { bound };
        Range::new(-floor(-lo), floor(hi))
    }

    /// For a distance between 0 and 63. Likewise `shifted_right`, for a bounded range.
    pub fn shifted_left(self, distance: Range) -> Range {
        self.extremes(distance, |a, b| a.saturating_mul(1 << b))
    }

    pub fn shifted_right(self, distance: Range) -> Range {
        self.extremes(distance, |a, b| a >> b)
    }
}
