//! FAR on letters. A capital is related to its small letter, and a digit is guarded by the clause before it.

use std::cmp::Reverse;

use super::algorithms::merge_pair;
use super::overlaps::Overlaps;
use super::*;
use crate::limits::tidying::MAX_NESTED_BLOCK_LEVELS;
use crate::logic::testing::Random;

struct Letters;

impl Similarity<char> for Letters {
    fn class(&mut self, clause: char) -> u32 {
        clause.to_ascii_lowercase().into()
    }

    fn guards(&mut self, pre: &[char], index: usize) -> Vec<usize> {
        index.checked_sub(1).filter(|_| pre[index].is_ascii_digit()).into_iter().collect()
    }
}

fn parse(cases: &str) -> Vec<Vec<char>> {
    cases.split(' ').map(|case| case.chars().collect()).collect()
}

fn text(factored: &Factored<char>, vertices: &[VertexId]) -> String {
    let one = |&id: &VertexId| {
        let vertex = &factored.vertices[id];
        let kept: String = vertex.kept.iter().collect();
        if vertex.children.is_empty() {
            kept
        } else {
            format!("{kept}({})", text(factored, &vertex.children))
        }
    };
    vertices.iter().map(one).collect::<Vec<_>>().join(" ")
}

fn spec_text(spec: &[Disjunct<char>]) -> String {
    let one = |disjunct: &Disjunct<char>| match disjunct {
        Disjunct::Case { pre, .. } => String::from_iter(pre),
        Disjunct::Nested { pre, spec } => format!("{}({})", String::from_iter(pre), spec_text(spec)),
    };
    spec.iter().map(one).collect::<Vec<_>>().join(" ")
}

fn tree(cases: &str, mode: FarMode) -> String {
    spec_text(&far(parse(cases), &mut Letters, mode, false).0)
}

#[test]
fn each_mode_merges_as_far_as_it_may() {
    assert_eq!(tree("ab acd ace f", FarMode::Off), "ab acd ace f");
    assert_eq!(tree("ab acd ace f", FarMode::Paper), "ab ac(d e) f");
    assert_eq!(tree("ab acd ace f", FarMode::Nested), "a(b c(d e)) f");
}

#[test]
fn a_parent_with_nothing_left_dissolves() {
    assert_eq!(tree("ab ac ad", FarMode::Nested), "a(b c d)");
}

#[test]
fn ties_break_by_source_order() {
    assert_eq!(tree("ab ac ad", FarMode::Paper), "a(b c) ad");
    assert_eq!(tree("ax by ab", FarMode::Paper), "a(x b) by");
}

#[test]
fn the_earlier_wording_is_lifted() {
    assert_eq!(tree("Ab ac", FarMode::Paper), "A(b c)");
}

#[test]
fn a_clause_is_lifted_only_with_its_guard() {
    assert_eq!(tree("a1x b1y", FarMode::Nested), "a1x b1y");
    assert_eq!(tree("a1x a1y", FarMode::Nested), "a1(x y)");
    assert_eq!(tree("ca1x cb1y", FarMode::Nested), "c(a1x b1y)");
}

#[test]
fn each_case_keeps_its_own_rest() {
    let (spec, _) = far(parse("ab x ac"), &mut Letters, FarMode::Paper, false);
    let [Disjunct::Nested { spec: inner, .. }, Disjunct::Case { rest: 1, .. }] = &spec[..] else {
        panic!("{}", spec_text(&spec))
    };
    assert!(matches!(inner[..], [Disjunct::Case { rest: 0, .. }, Disjunct::Case { rest: 2, .. }]));
}

#[test]
fn a_round_merges_once_in_each_component() {
    let factored = factor(parse("ab xy ac xz ad q"), &mut Letters, FarMode::Nested, true);
    let first = &factored.rounds[0];
    assert_eq!(first.components, [vec![0, 2, 4], vec![1, 3], vec![5]]);
    let pairs = |round: &Round| round.merges.iter().map(|m| (m.edge.left, m.edge.right)).collect::<Vec<_>>();
    assert_eq!(factored.rounds.iter().map(pairs).collect::<Vec<_>>(), [vec![(0, 2), (1, 3)], vec![(6, 4)]]);
    assert_eq!(first.edges.len(), 4);
}

fn random_cases(random: &mut Random, count: usize) -> Vec<Vec<char>> {
    let mut case = || "abc1def2gh".chars().filter(|_| random.one_in(3)).collect();
    (0..count).map(|_| case()).collect()
}

#[test]
fn the_queue_makes_the_merges_that_weighing_every_pair_makes() {
    for (seed, mode) in (0..24).zip([FarMode::Nested, FarMode::Paper].into_iter().cycle()) {
        let cases = random_cases(&mut Random(seed), GRAPH_LIMIT + 20);
        let quick = factor(cases.clone(), &mut Letters, mode, false);

        let mut unmerged: Vec<VertexId> = (0..cases.len()).collect();
        let mut slow = Factored::of_cases(cases);
        let mut overlaps = Overlaps::new(&slow.vertices, &mut Letters);
        loop {
            let pairs = (0..unmerged.len()).flat_map(|a| (a + 1..unmerged.len()).map(move |b| (a, b)));
            let edges = pairs
                .map(|(a, b)| (unmerged[a], unmerged[b]))
                .map(|(left, right)| Edge { left, right, weight: overlaps.weight(left, right) })
                .filter(|edge| edge.weight > 0);
            let Some(heaviest) = edges.min_by_key(|edge| Reverse(edge.weight)) else { break };
            merge_pair(heaviest, &mut unmerged, &mut slow, &mut overlaps, mode);
        }
        slow.connect_to_root(&unmerged);
        assert_eq!(text(&quick, &quick.roots), text(&slow, &slow.roots), "seed {seed}");
    }
}

#[test]
fn a_thousand_cases_share_one_parent() {
    let cases = (0..1000).map(|case| vec!['a', char::from_u32(0x4E00 + case).unwrap()]).collect();
    let factored = factor(cases, &mut Letters, FarMode::Nested, false);
    let [root] = factored.roots[..] else { panic!("more than one root") };
    assert_eq!(factored.vertices[root].children, (0..1000).collect::<Vec<_>>());
}

#[test]
fn a_long_chain_nests_only_so_deep() {
    let letter = |number: u32| char::from_u32(0x4E00 + number).unwrap();
    let cases = (0..200).map(|case| (0..case).map(letter).chain([letter(1000 + case)]).collect()).collect();
    let factored = factor(cases, &mut Letters, FarMode::Nested, false);
    assert_eq!(factored.vertices.iter().map(|vertex| vertex.height).max(), Some(MAX_NESTED_BLOCK_LEVELS));
}
