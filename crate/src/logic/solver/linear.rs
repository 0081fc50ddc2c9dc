//! The arithmetic of a graph as linear constraints over the integers.
//!
//! A value that is wrapped to `n` bits is the exact one minus a multiple of `2^n`. That multiple, the carry,
//! is one more variable. So is each product of two variables.

use rustc_hash::FxHashMap;

use super::eliminate::{Form, System};
use super::graph::{Graph, Id, Kind, Why};
use super::range::Range;
use super::relevance::Relevance;
use crate::limits::solver::MAX_VARIABLES_PER_LINEAR_FORM;

/// If the constraints have no solution: the splits that this depends on.
pub fn refute(graph: &mut Graph, relevance: &Relevance) -> Option<Why> {
    let mut reader = Reader {
        graph,
        system: System::default(),
        forms: vec![None; graph.nodes.len()],
        products: FxHashMap::default(),
        quotients: FxHashMap::default(),
    };
    graph.ids().filter(|&id| relevance.has(id)).for_each(|id| reader.read(id));
    for edge in graph.edges.iter().filter(|edge| relevance.has(edge.from) && relevance.has(edge.to)) {
        graph.because.set(edge.why);
        let (from, to) = (reader.form(edge.from), reader.form(edge.to));
        if let Some(difference) = from.plus(-1, &to) {
            reader.system.confine(&difference, Range::at_most(edge.gap), graph.because.get());
        }
    }
    let mut system = reader.system;
    let why = system.refute();
    graph.steps += graph.nodes.len() as u64 + system.steps;
    why
}

struct Reader<'a> {
    graph: &'a Graph,
    system: System,
    /// By root: what the class equals, and why.
    forms: Vec<Option<(Form, Why)>>,
    products: FxHashMap<(u32, u32), u32>,
    quotients: FxHashMap<(Id, i128), u32>,
}

impl Reader<'_> {
    fn read(&mut self, id: Id) {
        let graph = self.graph;
        graph.because.set(0);
        let Some(form) = self.definition(id).filter(|form| form.parts.len() <= MAX_VARIABLES_PER_LINEAR_FORM)
        else {
            return;
        };
        let root = graph.root(id);
        if self.forms[root.index()].is_none() && graph.peek(id).value().is_none() {
            self.forms[root.index()] = Some((form.clone(), graph.because.get()));
            let range = graph.range(id);
            self.system.confine(&form, range, graph.because.get());
        } else if let Some(difference) = form.plus(-1, &self.form(id)) {
            self.system.equate(difference, graph.because.get());
        }
    }

    fn form(&mut self, id: Id) -> Form {
        let graph = self.graph;
        if let Some(value) = graph.value(id) {
            return Form::constant(value);
        }
        let root = graph.root(id);
        let (form, why) = self.forms[root.index()].get_or_insert_with(|| {
            (Form::variable(self.system.variable(graph[root].range, graph[root].why, false)), 0)
        });
        graph.depend_on(*why);
        form.clone()
    }

    fn definition(&mut self, id: Id) -> Option<Form> {
        let graph = self.graph;
        match (graph[id].kind, &graph[id].args[..]) {
            (Kind::Sum, &[a, b]) => self.form(a).plus(1, &self.form(b)),
            (Kind::Difference, &[a, b]) => self.form(a).plus(-1, &self.form(b)),
            (Kind::Product, &[a, b]) => self.product(a, b),
            (Kind::Wrap { bits, signed }, &[exact]) => {
                let window = Range::of_bits(bits, signed);
                let carry = self.floor(graph.range(exact).minus(Range::point(window.lo)), bits, true);
                self.form(exact).plus(-1 << bits, &carry)
            }
            (Kind::Shr, &[a, distance]) => {
                let bits = u32::try_from(graph.value(distance)?).ok()?;
                let quotient = self.floor(graph.range(a), bits, false);
                let rest = self.form(a).plus(-1 << bits, &quotient)?;
                self.system.confine(&rest, Range::new(0, (1 << bits) - 1), graph.because.get());
                Some(quotient)
            }
            (Kind::Quotient, &[a, b]) => self.quotient(a, graph.value(b)?),
            (Kind::Remainder, &[_, b]) if graph.peek(b).value().is_none() => {
                self.bound_remainder(id, b);
                None
            }
            (Kind::Remainder, &[a, b]) => {
                let divisor = graph.value(b)?;
                self.form(a).plus(-divisor, &self.quotient(a, divisor)?)
            }
            _ => None,
        }
    }

    /// A new variable for some value of `range` shifted right.
    fn floor(&mut self, range: Range, bits: u32, is_carry: bool) -> Form {
        let range =
            if range.is_bounded() { range.shifted_right(Range::point(bits.into())) } else { Range::ALL };
        match range.value() {
            Some(value) => Form::constant(value),
            None => Form::variable(self.system.variable(range, self.graph.because.get(), is_carry)),
        }
    }

    fn quotient(&mut self, dividend: Id, divisor: i128) -> Option<Form> {
        if divisor == 0 {
            return None;
        }
        let key = (self.graph.root(dividend), divisor);
        let quotient =
            *self.quotients.entry(key).or_insert_with(|| self.system.variable(Range::ALL, 0, false));
        let quotient = Form::variable(quotient);
        let rest = self.form(dividend).plus(-divisor, &quotient)?;
        let sign = self.graph.range(dividend).hull(Range::point(0));
        let size = Range::new(1 - divisor.abs(), divisor.abs() - 1);
        self.system.confine(&rest, size.meet(sign), self.graph.because.get());
        Some(quotient)
    }

    /// A remainder is nearer to zero than its divisor, whose sign must be known.
    fn bound_remainder(&mut self, rest: Id, divisor: Id) -> Option<()> {
        let sign = Some(self.graph.range(divisor)).filter(|range| !range.contains(0))?.lo.signum();
        let size = Form::constant(0).plus(sign, &self.form(divisor))?;
        for side in [1, -1] {
            let gap = size.plus(side, &self.form(rest))?;
            self.system.confine(&gap, Range::at_least(1), self.graph.because.get());
        }
        Some(())
    }

    fn product(&mut self, a: Id, b: Id) -> Option<Form> {
        let (a, b) = (self.form(a), self.form(b));
        if a.parts.len() * b.parts.len() > MAX_VARIABLES_PER_LINEAR_FORM {
            return None;
        }
        let mut total = Form::constant(0).plus(a.constant, &b)?;
        for &(x, factor) in &a.parts {
            total = total.plus(factor.checked_mul(b.constant)?, &Form::variable(x))?;
            for &(y, other) in &b.parts {
                let both =
                    *self.products.entry((x.min(y), x.max(y))).or_insert_with(|| self.system.product(x, y));
                total = total.plus(factor.checked_mul(other)?, &Form::variable(both))?;
            }
        }
        Some(total)
    }
}
