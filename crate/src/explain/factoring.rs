//! FAR's vertices, rounds and merges, as they were recorded.

use super::Narrator;
use super::model::{Far, FarEdge, FarMerge, FarRound, FarVertex, VertexIndex};
use crate::far::{Edge, Merge, VertexId};
use crate::limits::explaining::MAX_DRAWN_FAR_CASES;
use crate::options::{FarMode, Options, Relation};
use crate::prose::{agreeing, case_name, code, count, list};
use crate::spec::{PathId, Spec};
use crate::tidy::{self, FarRun};

/// The drawing, as it grows round by round.
struct Graph {
    vertices: Vec<FarVertex>,
    /// For each vertex, the paths of the cases below it.
    paths: Vec<Vec<PathId>>,
    /// For each run, which of the drawn vertices each of its own is.
    drawn: Vec<Vec<VertexIndex>>,
    /// The vertices that can still merge.
    live: Vec<VertexIndex>,
}

impl Narrator<'_, '_> {
    pub(super) fn factoring(&mut self, spec: &Spec, runs: &[FarRun]) -> Far {
        if spec.cases.len() <= MAX_DRAWN_FAR_CASES {
            return self.drawing(spec, runs);
        }
        let first = Spec { given: spec.given.clone(), cases: spec.cases[..MAX_DRAWN_FAR_CASES].to_vec() };
        let execution = &mut *self.execution;
        let (_, runs) = tidy::arrange(
            &mut execution.terms,
            &mut execution.solver,
            &first,
            execution.context.options,
            true,
        );
        let summary = format!(
            "There are {} cases, too many to draw. This is FAR on the first {MAX_DRAWN_FAR_CASES}; the contract is factored from all.",
            spec.cases.len()
        );
        Far { summary: Some(summary), ..self.drawing(&first, &runs) }
    }

    fn drawing(&self, spec: &Spec, runs: &[FarRun]) -> Far {
        let vertices = spec.cases.iter().enumerate().map(|(index, case)| FarVertex {
            case: Some(index as u32),
            name: case_name(index),
            pre: case.pre.iter().map(|&clause| self.requires(clause, &case.paths)).collect(),
            rest: self.rest(&case.rest, &case.paths),
            children: Vec::new(),
        });
        let mut graph = Graph {
            vertices: vertices.collect(),
            paths: spec.cases.iter().map(|case| case.paths.clone()).collect(),
            drawn: runs.iter().map(|run| run.cases.iter().map(|&case| case as u32).collect()).collect(),
            live: (0..spec.cases.len() as u32).collect(),
        };
        let length = runs.iter().map(|run| run.factored.rounds.len()).max().unwrap_or(0);
        let rounds: Vec<FarRound> = (0..length).map(|round| self.round(&mut graph, runs, round)).collect();
        let roots: usize = runs.iter().map(|run| run.factored.roots.len()).sum();
        let finish = match spec.cases.len() {
            0 | 1 => "The contract is printed as it stands.".to_owned(),
            _ if rounds.is_empty() => {
                "Every case hangs directly under the root, so the contract is flat.".to_owned()
            }
            _ => format!(
                "What is left ({}) hangs under the root. Each parent is read as its `requires` above a `{{| |}}` block.",
                if roots == 1 { "1 vertex".to_owned() } else { format!("{roots} vertices") }
            ),
        };
        let stop = why_it_stopped(&graph, self.execution.context.options, !rounds.is_empty());
        Far {
            sentence: opening(spec.cases.len(), runs.len()),
            vertices: graph.vertices,
            rounds,
            stop,
            finish,
            summary: None,
        }
    }

    /// The round with this number of every run that has one.
    fn round(&self, graph: &mut Graph, runs: &[FarRun], number: usize) -> FarRound {
        let rounds =
            || runs.iter().enumerate().filter_map(|(at, run)| Some((at, run.factored.rounds.get(number)?)));
        let edges: Vec<FarEdge> = rounds()
            .flat_map(|(run, round)| round.edges.iter().map(move |&edge| (run, edge)))
            .map(|(run, edge)| graph.edge(run, edge))
            .collect();
        let mut components: Vec<Vec<VertexIndex>> = Vec::new();
        for (run, round) in rounds() {
            components.extend(round.components.iter().map(|component| graph.all_drawn(run, component)));
        }
        let idle =
            graph.live.iter().filter(|vertex| !components.iter().any(|component| component.contains(vertex)));
        components.extend(idle.map(|&vertex| vec![vertex]).collect::<Vec<_>>());
        let edges_sentence =
            graph.edges_sentence(number, &edges, self.execution.context.options.far_relation());
        let components_sentence = graph.components_sentence(&components);
        let mut merges = Vec::new();
        for (run, round) in rounds() {
            for merge in &round.merges {
                let edge = graph.edge(run, merge.edge);
                let component = components.iter().find(|component| component.contains(&edge.left));
                let rivals =
                    edges.iter().filter(|other| component.is_some_and(|all| all.contains(&other.left)));
                let choose_sentence = graph.choose_sentence(&edge, &rivals.collect::<Vec<_>>());
                merges.push(FarMerge { choose_sentence, ..self.merge(graph, (run, &runs[run]), merge) });
            }
        }
        FarRound { edges, edges_sentence, components, components_sentence, merges }
    }

    /// Adds the parent that a merge made.
    fn merge(&self, graph: &mut Graph, (number, run): (usize, &FarRun), merge: &Merge) -> FarMerge {
        let (edge, made) = (graph.edge(number, merge.edge), &run.factored.vertices[merge.parent]);
        let (parent, children) =
            (graph.vertices.len() as VertexIndex, graph.all_drawn(number, &made.children));
        let paths = [&graph.paths[edge.left as usize][..], &graph.paths[edge.right as usize]].concat();
        let name = format!("P{}", graph.vertices.iter().filter(|vertex| vertex.case.is_none()).count() + 1);
        let shared = list(made.pre.iter().map(|&clause| code(&self.in_pre(clause))));
        let lifts = agreeing(made.pre.len(), "is said once: it lifts", "are said once: they lift");
        let lift_sentence = format!("The shared {shared} {lifts} out into a new parent, {name}.");
        let emptied = [edge.left, edge.right].into_iter().filter(|vertex| !children.contains(vertex));
        let emptied: Vec<VertexIndex> = emptied.collect();
        let dissolves = match emptied.len() {
            0 => String::new(),
            number => format!(
                "With no clause left, {} {}. ",
                graph.names(&emptied),
                agreeing(number, "dissolves", "dissolve")
            ),
        };
        let then = if merge.reenters {
            "goes back into the graph and may merge again"
        } else {
            "leaves the graph for good"
        };
        let attach_sentence =
            format!("{dissolves}{} move under {name}, which {then}.", graph.names(&children));

        let pre = made.pre.iter().map(|&clause| self.requires(clause, &paths)).collect();
        graph.vertices.push(FarVertex { case: None, name, pre, rest: Vec::new(), children });
        graph.paths.push(paths);
        graph.drawn[number].push(parent);
        graph.live.retain(|&vertex| vertex != edge.left && vertex != edge.right);
        graph.live.extend(merge.reenters.then_some(parent));
        let indices = |shared: &[usize]| shared.iter().map(|&index| index as u32).collect();
        FarMerge {
            edge,
            left_shared: indices(&merge.left_shared),
            right_shared: indices(&merge.right_shared),
            parent,
            reenters: merge.reenters,
            choose_sentence: String::new(),
            lift_sentence,
            attach_sentence,
        }
    }
}

impl Graph {
    fn all_drawn(&self, run: usize, vertices: &[VertexId]) -> Vec<VertexIndex> {
        vertices.iter().map(|&vertex| self.drawn[run][vertex]).collect()
    }

    fn edge(&self, run: usize, Edge { left, right, weight }: Edge) -> FarEdge {
        FarEdge { left: self.drawn[run][left], right: self.drawn[run][right], weight: weight as u32 }
    }

    fn names(&self, vertices: &[VertexIndex]) -> String {
        list(vertices.iter().map(|&vertex| self.vertices[vertex as usize].name.clone()))
    }

    fn edges_sentence(&self, round: usize, edges: &[FarEdge], relation: Relation) -> String {
        let alike = match relation {
            Relation::Logical => "mean the same",
            Relation::Lexical => "read the same",
        };
        let pairs = match edges {
            [only] => format!("only {} have", self.names(&[only.left, only.right])),
            _ => format!("{} pairs have", edges.len()),
        };
        format!("Round {}: {pairs} preconditions that {alike}. An edge's weight counts them.", round + 1)
    }

    fn components_sentence(&self, components: &[Vec<VertexIndex>]) -> String {
        let (alone, joined): (Vec<_>, Vec<_>) = components.iter().partition(|component| component.len() == 1);
        let alone: Vec<VertexIndex> = alone.into_iter().flatten().copied().collect();
        let connected = match joined[..] {
            [only] => format!(
                "The edges connect {} in one component, in which one pair will merge",
                self.names(only)
            ),
            _ => format!("The edges make {} components, and one pair will merge in each", joined.len()),
        };
        match alone.len() {
            0 => format!("{connected}."),
            number => {
                format!("{connected}; {} {} alone.", self.names(&alone), agreeing(number, "stands", "stand"))
            }
        }
    }

    /// `rivals` are all the edges of the component, including the chosen one.
    fn choose_sentence(&self, edge: &FarEdge, rivals: &[&FarEdge]) -> String {
        let why = match rivals.iter().filter(|other| other.weight == edge.weight).count() {
            _ if rivals.len() == 1 => "are the only pair in their component".to_owned(),
            1 => "are the heaviest pair in their component".to_owned(),
            tied => format!("come first in the source among the {tied} heaviest pairs of their component"),
        };
        format!(
            "{} {why}: they share {}.",
            self.names(&[edge.left, edge.right]),
            count(edge.weight as usize, "clause")
        )
    }

    /// Two vertices that show the same clause, and have no edge all the same.
    fn kept_apart(&self) -> Option<([VertexIndex; 2], &str)> {
        let clauses =
            |vertex: VertexIndex| self.vertices[vertex as usize].pre.iter().map(|clause| &clause.text);
        let mut pairs =
            self.live.iter().flat_map(|&a| self.live.iter().filter(move |&&b| a < b).map(move |&b| [a, b]));
        pairs.find_map(|[a, b]| {
            let shared = clauses(a).find(|text| clauses(b).any(|other| other == *text))?;
            Some(([a, b], shared.trim_start_matches("requires ")))
        })
    }
}

fn opening(cases: usize, behaviors: usize) -> String {
    match (cases, behaviors) {
        (0, _) => "There is no case, so the graph is empty.".to_owned(),
        (1, _) => "The one case becomes a vertex.".to_owned(),
        (_, 1) => format!(
            "Each of the {cases} cases becomes a vertex, and FAR looks for preconditions that they share."
        ),
        _ => format!(
            "Each of the {cases} cases becomes a vertex. Cases that return and cases that throw are factored apart."
        ),
    }
}

fn why_it_stopped(graph: &Graph, options: &Options, has_merged: bool) -> String {
    let is_one_run =
        |pair: &[VertexIndex]| graph.drawn.iter().any(|run| pair.iter().all(|vertex| run.contains(vertex)));
    let stops = if has_merged { "FAR stops" } else { "Nothing can merge" };
    match graph.kept_apart() {
        _ if graph.vertices.len() < 2 => "Nothing can merge, since a merge takes two cases.".to_owned(),
        _ if options.far_mode() == FarMode::Off => {
            "FAR is switched off, so the cases stay as they are.".to_owned()
        }
        _ if graph.live.len() < 2 => format!("{stops}: fewer than two vertices are left in the graph."),
        Some((pair, clause)) if is_one_run(&pair) => {
            format!(
                "{stops}: {} share {}, but it is well defined only below clauses that they do not share.",
                graph.names(&pair),
                code(clause)
            )
        }
        Some((pair, clause)) => {
            format!(
                "{stops}: {} share {}, but they end differently and so stand under different headers.",
                graph.names(&pair),
                code(clause)
            )
        }
        None if graph.drawn.len() > 1 => {
            format!("{stops}: no two vertices that end in the same way share a precondition.")
        }
        None if options.far_relation() == Relation::Lexical => {
            format!("{stops}: no two vertices in the graph have a precondition that reads the same.")
        }
        None => format!("{stops}: no two vertices in the graph share a precondition."),
    }
}
