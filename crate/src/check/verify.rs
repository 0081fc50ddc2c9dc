//! The verification condition of a method against a contract: at the end of each path some case
//! applies, and every case that applies is kept.

use super::ContractChecker;
use super::demand::Demand;
use crate::logic::{Memo, Op, Term};
use crate::sp::{Exit, Path};
use crate::spec::tree::{Block, Body, Head, Tree};
use crate::spec::{Frame, Rest};
use crate::types::{ClassId, Ty};

/// What a block asks of one path, and when it asks anything.
struct Obligation {
    applies: Term,
    is_kept: Term,
}

impl ContractChecker<'_, '_> {
    pub(super) fn verification_condition(&mut self, tree: &Tree) -> Term {
        let mut each = Vec::new();
        for path in self.paths.all {
            let mut memo = Memo::from_iter([(
                self.reasoner.env.named_this(self.reasoner.terms),
                self.reasoner.env.this,
            )]);
            if let Exit::Return(Some(value)) = path.exit {
                memo.insert(
                    self.reasoner.env.context.result(self.reasoner.terms, self.reasoner.env.id),
                    self.reasoner.terms.plain(value),
                );
            }
            if let Exit::Throw(exception) = path.exit {
                memo.insert(self.reasoner.env.thrown(self.reasoner.terms), exception);
            }
            let blocks: Vec<&Block> = tree.behaviors.iter().map(|(_, block)| block).collect();
            let Obligation { applies, is_kept } = self.obligations(path, &blocks, &mut memo);
            let condition = self.reasoner.facts(&path.state);
            let (condition, goal) =
                (self.reasoner.terms.and(&condition), self.reasoner.terms.and(&[applies, is_kept]));
            each.push(self.reasoner.terms.implies(condition, goal));
        }
        self.reasoner.terms.and(&each)
    }

    fn obligations(&mut self, path: &Path, blocks: &[&Block], memo: &mut Memo) -> Obligation {
        let (applies, kept): (Vec<Term>, Vec<Term>) = blocks
            .iter()
            .map(|block| self.obligation(path, block, memo))
            .map(|one| (one.applies, one.is_kept))
            .unzip();
        Obligation { applies: self.reasoner.terms.or(&applies), is_kept: self.reasoner.terms.and(&kept) }
    }

    fn obligation(&mut self, path: &Path, block: &Block, memo: &mut Memo) -> Obligation {
        let mut pre = Vec::new();
        for &head in &block.head {
            match head {
                Head::Requires(clause) => pre.push(self.printed_clause(path, clause, memo)),
                Head::Old { name, value } => {
                    let value = self.printed_clause(path, value, memo);
                    memo.insert(name, value);
                }
            }
        }
        let inner = match &block.body {
            Body::Blocks(blocks) => self.obligations(path, &blocks.iter().collect::<Vec<_>>(), memo),
            Body::Case(rest) => {
                let rest = rest.map(|clause| self.printed_clause(path, clause, memo));
                Obligation { applies: Term::TRUE, is_kept: self.keeps(path, &rest) }
            }
        };
        let pre = self.reasoner.terms.and(&pre);
        Obligation {
            applies: self.reasoner.terms.and(&[pre, inner.applies]),
            is_kept: self.reasoner.terms.implies(pre, inner.is_kept),
        }
    }

    /// A clause as it is printed, with its `\let` and `\java_math`, at the end of a path.
    fn printed_clause(&mut self, path: &Path, clause: Term, memo: &mut Memo) -> Term {
        let bare = self.reasoner.terms.rewrite(
            clause,
            &mut Memo::default(),
            &mut |terms, term, args| match (terms.op(term), args.split_last()?) {
                (Op::JavaMath, (&inner, _)) => Some(inner),
                (Op::Let, (&body, bindings)) => Some(
                    bindings
                        .chunks(2)
                        .rev()
                        .fold(body, |body, pair| terms.substitute(body, &[(pair[0], pair[1])])),
                ),
                _ => None,
            },
        );
        self.reasoner.instantiate(&path.state, bare, memo)
    }

    fn keeps(&mut self, path: &Path, rest: &Rest) -> Term {
        let classes: Vec<ClassId> = rest.signals.iter().map(|signal| signal.class).collect();
        let mut demands = vec![self.throws_only(path.exit, &classes)];
        if let Frame::Only(places) = &rest.frame {
            demands.push(self.stays_within(&path.state, places));
        }
        let goal = |demand| match demand {
            Demand::Nothing => Term::TRUE,
            Demand::Goal(_, necessary) => necessary,
            Demand::Unknown => Term::FALSE,
        };
        let mut goals: Vec<Term> = demands.into_iter().map(goal).collect();
        match path.exit {
            Exit::Return(_) => goals.extend(rest.ensures.as_deref().unwrap_or(&[Term::FALSE])),
            Exit::Diverge => goals.push(self.reasoner.terms.boolean(rest.diverges)),
            Exit::Throw(exception) => {
                for signal in &rest.signals {
                    let (applies, facts) = (
                        self.reasoner.terms.instance_of(exception, Ty::class(signal.class)),
                        self.reasoner.terms.and(&signal.facts),
                    );
                    goals.push(self.reasoner.terms.implies(applies, facts));
                }
            }
        }
        self.reasoner.terms.and(&goals)
    }
}
