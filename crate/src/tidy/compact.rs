//! The shortest layout for a long contract.
//!
//! A block takes two lines for its brackets. A short contract keeps its blocks, since they show the structure
//! that FAR found. In a long one, a block stays only if it saves lines.

use super::passes::share_a_line;
use super::prover::Prover;
use crate::limits::tidying::{
    MIN_LINES_PER_LONG_CONTRACT, MIN_WORDS_PER_LONG_CONTRACT, WORDS_PER_CONTRACT_LINE,
};
use crate::spec::Spec;
use crate::spec::tree::{Block, Body, Head};

pub(super) fn is_long(prover: &mut Prover<'_, '_>, spec: &Spec) -> bool {
    let (mut lines, mut words) = (2, 0u32);
    for case in &spec.cases {
        let terms = case.terms();
        lines += 2 + terms.len() + case.rest.signals.len().min(1);
        words = words.saturating_add(prover.total_size(&terms));
    }
    lines >= MIN_LINES_PER_LONG_CONTRACT && words >= MIN_WORDS_PER_LONG_CONTRACT
}

/// Dissolves the blocks inside this one that save no lines, and joins short neighbouring `requires`. The
/// first `given` clauses are the user's, and stay as they are.
pub(super) fn compact(prover: &mut Prover<'_, '_>, block: &mut Block, given: usize) {
    let own = packed(prover, &block.head[given..]);
    block.head.splice(given.., own);
    let Body::Blocks(blocks) = &mut block.body else { return };
    for mut inner in std::mem::take(blocks) {
        compact(prover, &mut inner, 0);
        let Body::Blocks(children) = &inner.body else {
            blocks.push(inner);
            continue;
        };
        let flat: Vec<Vec<Head>> =
            children.iter().map(|child| packed(prover, &[&inner.head[..], &child.head].concat())).collect();
        let nested = 2
            + lines(prover, &inner.head)
            + children.iter().map(|child| lines(prover, &child.head)).sum::<u64>();
        match inner.body {
            Body::Blocks(children) if flat.iter().map(|head| lines(prover, head)).sum::<u64>() < nested => {
                blocks.extend(children.into_iter().zip(flat).map(|(child, head)| Block { head, ..child }));
            }
            _ => blocks.push(inner),
        }
    }
}

fn packed(prover: &mut Prover<'_, '_>, head: &[Head]) -> Vec<Head> {
    let mut head = head.to_vec();
    head.dedup_by(|next, last| match (last, *next) {
        (Head::Requires(last), Head::Requires(next)) if share_a_line(prover, *last, next) => {
            *last = prover.terms.and(&[*last, next]);
            true
        }
        _ => false,
    });
    head
}

fn lines(prover: &mut Prover<'_, '_>, head: &[Head]) -> u64 {
    head.iter().map(|head| u64::from(1 + prover.size(head.term()) / WORDS_PER_CONTRACT_LINE)).sum()
}
