//! The order in which methods are inferred: callees first.

use petgraph::algo::kosaraju_scc;
use petgraph::graph::{DiGraph, NodeIndex};
use petgraph::visit::{DfsPostOrder, EdgeFiltered};
use rustc_hash::FxHashMap;

use crate::java::Program;
use crate::java::ast::{ArmTest, Conversion, Expr, ExprKind, Pattern};
use crate::java::decl::{Body, Origin};
use crate::java::walk::{Node, clauses, descendants};
use crate::sp::Rank;
use crate::types::{MethodId, Ty};

/// Levels of groups of methods. A group needs only the levels before it, and its own earlier methods.
pub struct Schedule {
    pub levels: Vec<Vec<Vec<MethodId>>>,
}

/// An edge is true for a call of the method itself, and false for one that may reach it as an override.
type CallGraph = DiGraph<MethodId, bool>;

impl Schedule {
    pub fn of(program: &Program) -> Schedule {
        let graph = call_graph(program);
        let direct = EdgeFiltered::from_fn(&graph, |edge| *edge.weight());
        let mut finish = vec![0; graph.node_count()];
        let (mut search, mut finished) = (DfsPostOrder::empty(&direct), 0..);
        for start in graph.node_indices() {
            search.move_to(start);
            while let Some(node) = search.next(&direct) {
                finish[node.index()] = finished.next().unwrap_or(0);
            }
        }
        let mut level_of: Vec<Option<usize>> = vec![None; graph.node_count()];
        let mut levels: Vec<Vec<Vec<MethodId>>> = Vec::new();
        for mut group in kosaraju_scc(&graph) {
            let callees = group.iter().flat_map(|&node| graph.neighbors(node));
            let level =
                callees.filter_map(|callee| level_of[callee.index()]).max().map_or(0, |level| level + 1);
            group.sort_by_key(|node| finish[node.index()]);
            for node in &group {
                level_of[node.index()] = Some(level);
            }
            levels.resize_with(levels.len().max(level + 1), Vec::new);
            levels[level].push(group.into_iter().map(|node| graph[node]).collect());
        }
        Schedule { levels }
    }

    pub fn ranks(&self) -> impl Iterator<Item = (MethodId, Rank)> {
        let groups = (0..)
            .zip(&self.levels)
            .flat_map(|(level, groups)| groups.iter().map(move |group| (level, group)));
        (0..).zip(groups).flat_map(|(group, (level, methods))| {
            (0..).zip(methods).map(move |(position, &method)| (method, Rank { level, group, position }))
        })
    }
}

fn call_graph(program: &Program) -> CallGraph {
    let mut graph = CallGraph::new();
    let nodes: FxHashMap<MethodId, NodeIndex> =
        program.methods().iter().map(|&method| (method, graph.add_node(method))).collect();
    let to_string = program.jdk_method("java.lang.Object", "toString", &[]);
    for &caller in program.methods() {
        let method = program.method(caller);
        let body = if let Body::Statements(body) = &method.body { &body[..] } else { &[] };
        let mut calls = Calls { program, to_string, found: Vec::new() };
        descendants(body.iter().map(Node::Stmt).chain(clauses(&method.contract)))
            .for_each(|node| calls.add(node));
        calls.found.sort_unstable();
        calls.found.dedup();
        for (callee, is_direct) in calls.found {
            if let Some(&callee) = nodes.get(&callee) {
                graph.add_edge(nodes[&caller], callee, is_direct);
            }
        }
    }
    graph
}

/// Collects the methods whose contracts a body may use.
struct Calls<'p> {
    program: &'p Program,
    to_string: Option<MethodId>,
    found: Vec<(MethodId, bool)>,
}

impl Calls<'_> {
    fn add(&mut self, node: Node<'_>) {
        match node {
            Node::Expr(expr) => self.expression(expr),
            Node::Switch(switch) => {
                for test in switch.arms.iter().flat_map(|arm| &arm.tests) {
                    if let ArmTest::Matches(pattern) = test {
                        self.pattern(pattern);
                    }
                }
            }
            Node::Stmt(_) => {}
        }
    }

    fn expression(&mut self, expr: &Expr) {
        match &expr.kind {
            ExprKind::Call(call) => {
                let callee = self.program.method(call.method);
                self.found.push((call.method, true));
                if callee.origin != Origin::Jdk && call.is_virtual {
                    self.found
                        .extend(self.program.overriders(call.method).iter().map(|&other| (other, false)));
                }
                if let ("valueOf" | "toString" | "append" | "print" | "println", [value]) =
                    (callee.name.as_str(), &call.args[..])
                {
                    self.text_of(value.ty);
                }
            }
            ExprKind::New { constructor, .. } => self.found.push((*constructor, true)),
            ExprKind::Convert(Conversion::Text, value) => self.text_of(value.ty),
            ExprKind::Matches { pattern, .. } => self.pattern(pattern),
            _ => {}
        }
    }

    fn text_of(&mut self, ty: Ty) {
        let method = ty
            .as_class()
            .zip(self.to_string)
            .and_then(|(class, method)| self.program.dispatch(class, method));
        self.found.extend(method.map(|method| (method, false)));
    }

    fn pattern(&mut self, pattern: &Pattern) {
        let Pattern::Record { components, .. } = pattern else { return };
        for (accessor, inner) in components {
            self.found.push((*accessor, true));
            self.pattern(inner);
        }
    }
}
