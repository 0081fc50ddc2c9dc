mod builders;
mod examples;
mod formula;
mod random;
mod stages;
mod z3;

use crate::testing::seeds;
