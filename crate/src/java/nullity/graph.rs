//! Where values flow. A node is a declaration, or a point where the values of several paths meet.

use super::{Declaration, shows_its_result};
use crate::java::Program;
use crate::types::MethodId;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node(u32);

impl Node {
    /// Stands for `null` itself, and for values that nothing is known of.
    const NULL: Node = Node(0);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// What an expression can give.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Value {
    NonNull,
    /// It may be null if this node may.
    Like(Node),
}

impl Value {
    pub const NULL: Value = Value::Like(Node::NULL);
}

/// Gives each declaration its node: after `null` come the fields, then each method's result and locals.
pub struct Numbering {
    results: Vec<u32>,
    /// What each of those nodes is.
    roles: Vec<Role>,
}

/// What follows when a value that came from a node is compared with null.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Role {
    /// A field, a parameter or an abstract method's result: the comparison shows that it is nullable.
    Input,
    /// A local or a meeting point: it shows the same of the values that flow there.
    Carrier,
    /// The comparison shows nothing.
    Settled,
}

impl Numbering {
    pub fn new(program: &Program) -> Numbering {
        let mut roles = vec![Role::Settled];
        roles.resize(1 + program.fields.len() as usize, Role::Input);
        let mut results = Vec::new();
        for id in (0..program.methods.len()).map(MethodId) {
            let method = program.method(id);
            results.push(roles.len() as u32);
            roles.push(if shows_its_result(program, id) { Role::Settled } else { Role::Input });
            let role = |index| if index < method.arity { Role::Input } else { Role::Carrier };
            roles.extend((0..method.locals.len()).map(role));
        }
        Numbering { results, roles }
    }

    pub fn node(&self, declaration: Declaration) -> Node {
        Node(match declaration {
            Declaration::Field(field) => 1 + field.0,
            Declaration::Result(method) => self.results[method.0 as usize],
            Declaration::Local(method, local) => self.results[method.0 as usize] + 1 + local.0,
        })
    }
}

pub struct Graph {
    numbering: Numbering,
    flows: Vec<(Node, Node)>,
    /// Pairs of which either both are nullable or neither is, though no value passes between them.
    ties: Vec<(Node, Node)>,
    nullable: Vec<Node>,
    non_null: Vec<Node>,
    compared: Vec<Node>,
}

impl Graph {
    pub fn new(numbering: Numbering) -> Graph {
        let (flows, ties) = (Vec::new(), Vec::new());
        Graph {
            numbering,
            flows,
            ties,
            nullable: vec![Node::NULL],
            non_null: Vec::new(),
            compared: Vec::new(),
        }
    }

    pub fn node(&self, declaration: Declaration) -> Node {
        self.numbering.node(declaration)
    }

    pub fn value(&self, declaration: Declaration) -> Value {
        Value::Like(self.node(declaration))
    }

    /// A new meeting point.
    pub fn meeting(&mut self) -> Node {
        self.numbering.roles.push(Role::Carrier);
        Node(self.numbering.roles.len() as u32 - 1)
    }

    /// A node that may hold anything.
    pub fn anything(&self) -> Node {
        Node::NULL
    }

    pub fn flow(&mut self, value: Value, to: Node) {
        if let Value::Like(from) = value {
            self.flows.push((from, to));
        }
    }

    /// A value that may be either.
    pub fn join(&mut self, a: Value, b: Value) -> Value {
        match (a, b) {
            (Value::NonNull, other) | (other, Value::NonNull) => other,
            _ if a == b => a,
            _ => {
                let node = self.meeting();
                self.flow(a, node);
                self.flow(b, node);
                Value::Like(node)
            }
        }
    }

    pub fn tie(&mut self, a: Node, b: Node) {
        self.ties.extend([(a, b), (b, a)]);
    }

    pub fn declare_nullable(&mut self, node: Node) {
        self.nullable.push(node);
    }

    pub fn forbid_null(&mut self, node: Node) {
        self.non_null.push(node);
    }

    /// Notes that the programmer expects this value to be null at times.
    pub fn compare_with_null(&mut self, value: Value) {
        if let Value::Like(node) = value {
            self.compared.push(node);
        }
    }

    /// For each node, whether it is nullable.
    pub fn solve(mut self) -> (Numbering, Vec<bool>) {
        let mut seeds = self.expected_nullable();
        seeds.append(&mut self.nullable);
        let mut allows_null = vec![true; self.numbering.roles.len()];
        self.non_null.iter().for_each(|node| allows_null[node.index()] = false);
        self.flows.append(&mut self.ties);
        let nullable = reach(allows_null.len(), self.flows, seeds, |node| allows_null[node.index()]);
        (self.numbering, nullable)
    }

    /// The inputs whose values are compared with null, perhaps after passing through locals. If the body
    /// itself may have assigned null on the way, that explains the comparison, and the inputs are not
    /// included.
    fn expected_nullable(&self) -> Vec<Node> {
        let roles = &self.numbering.roles;
        let is_carrier = |node: Node| roles[node.index()] == Role::Carrier;
        let carried: Vec<_> = self.flows.iter().copied().filter(|&(_, to)| is_carrier(to)).collect();
        let backwards = carried.iter().map(|&(from, to)| (to, from)).collect();
        let explained = reach(roles.len(), carried, vec![Node::NULL], |_| true);
        let expected = reach(roles.len(), backwards, self.compared.clone(), |node| !explained[node.index()]);
        let is_expected_input = |node: &Node| expected[node.index()] && roles[node.index()] == Role::Input;
        (0..roles.len() as u32).map(Node).filter(is_expected_input).collect()
    }
}

/// For each of `count` nodes, whether a path of `open` nodes leads to it from one in `pending`.
fn reach(
    count: usize,
    edges: Vec<(Node, Node)>,
    mut pending: Vec<Node>,
    open: impl Fn(Node) -> bool,
) -> Vec<bool> {
    let mut successors = vec![Vec::new(); count];
    edges.into_iter().for_each(|(from, to)| successors[from.index()].push(to));
    let mut reached = vec![false; count];
    while let Some(node) = pending.pop() {
        if open(node) && !std::mem::replace(&mut reached[node.index()], true) {
            pending.append(&mut successors[node.index()]);
        }
    }
    reached
}
