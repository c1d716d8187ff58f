//! The bound on a graph's second singular value, against calculations that use no sum of cosines.

use decodelab::internal::Graph;
use decodelab::{FiniteField, Rational};

/// Whether λ² ≤ `bound`, exactly: whether bound·I − A·Aᵀ + (d²/n)·J is positive semidefinite.
fn is_bound(graph: &Graph, bound: usize) -> bool {
    let (n, d) = (graph.nodes, graph.degree());
    let neighbours = |right| (0..d).map(move |edge| graph.left(right, edge));
    let entry = |a: usize, b: usize| {
        let shared = neighbours(a).filter(|&left| neighbours(b).any(|other| other == left)).count();
        Rational::from(usize::from(a == b) * bound * n + d * d) - Rational::from(shared * n)
    };
    let mut rows: Vec<Vec<_>> = (0..n).map(|a| (0..n).map(|b| entry(a, b)).collect()).collect();
    while let Some(last) = rows.pop() {
        let pivot = &last[rows.len()];
        if *pivot < Rational::ZERO || pivot.is_zero() && !last.iter().all(Rational::is_zero) {
            return false;
        }
        for row in &mut rows {
            let ratio = row.pop().unwrap().checked_div(pivot).unwrap_or_default();
            row.iter_mut().zip(&last).for_each(|(own, other)| *own = &*own - &(&ratio * other));
        }
    }
    true
}

#[test]
fn the_bound_on_a_small_graph_holds_exactly_and_is_within_one() {
    let planes = [2, 3, 4].map(|order| Graph::plane(&FiniteField::new(order).unwrap()));
    let others = (2..=18).flat_map(|nodes| {
        (1..=nodes)
            .flat_map(move |edges| [Graph::ring(nodes, edges), Graph::random(nodes, edges, 1)])
    });
    for graph in others.chain(planes) {
        assert!(is_bound(&graph, graph.lambda_squared), "{graph:?}");
        let too_low = graph.lambda_squared.checked_sub(2);
        assert!(too_low.is_none_or(|bound| !is_bound(&graph, bound)), "{graph:?}");
    }
}

#[test]
fn the_bound_on_a_large_ring_is_its_closed_form_rounded_up() {
    for (nodes, edges) in [(2048, 1024), (2048, 2000), (2047, 700), (1999, 33), (500, 3)] {
        let sine = |count: usize| (std::f64::consts::PI * count as f64 / nodes as f64).sin();
        let expected = (sine(edges) / sine(1)).powi(2).ceil() as usize;
        assert_eq!(Graph::ring(nodes, edges).lambda_squared, expected, "{nodes}, {edges}");
    }
}
