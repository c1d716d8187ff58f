//! The search tree of prefixes, read from the steps.

use decodelab::Bits;
use decodelab::internal::codes::binary_rm::fourquet::narrated::{Input, Step, extended};

pub struct Node {
    pub parent: usize,
    pub depth: usize,
    /// An algebraic normal form.
    pub prefix: Bits,
    /// The table of its last variable's coefficient.
    pub coefficient: Bits,
    pub score: i32,
    /// Known once it is visited.
    pub sums: Vec<i32>,
    /// The index of the step that finds it.
    pub born: usize,
    pub children: Vec<usize>,
}

/// The root is node 0.
pub struct Tree {
    pub nodes: Vec<Node>,
    /// The node of each step of the search.
    pub visits: Vec<usize>,
}

impl Tree {
    pub fn new(input: &Input, search: &[Step]) -> Self {
        let (prefix, score) =
            (Bits::zeros(input.sums.len()), input.sums.iter().map(|sum| sum.abs()).sum());
        let root = Node {
            parent: 0,
            depth: 0,
            prefix,
            coefficient: Bits::default(),
            score,
            sums: input.sums.clone(),
            born: 0,
            children: Vec::new(),
        };
        let (mut nodes, mut path, mut visits) = (vec![root], vec![0], Vec::new());
        for (born, step) in search.iter().enumerate() {
            let parent = path[path.len() - 1];
            match step {
                Step::Branch { alive, dead, .. } => {
                    for branch in alive.best.iter().chain(dead) {
                        let (child, prefix) =
                            (nodes.len(), extended(&nodes[parent].prefix, &branch.table));
                        nodes[parent].children.push(child);
                        nodes.push(Node {
                            parent,
                            depth: path.len(),
                            prefix,
                            coefficient: branch.table.clone(),
                            score: branch.score,
                            sums: Vec::new(),
                            born,
                            children: Vec::new(),
                        });
                    }
                }
                Step::Fold { depth, choice, sums } => {
                    path.truncate(depth + 1);
                    let child = nodes[path[*depth]].children[*choice];
                    nodes[child].sums = sums.clone();
                    path.push(child);
                }
                // A search for a constant has only this one choice.
                Step::Test { sum } if input.order == 0 => {
                    for (is_one, score) in [(false, *sum), (true, -sum)] {
                        let prefix =
                            (0..input.sums.len()).map(|monomial| is_one && monomial == 0).collect();
                        let (child, coefficient) = (nodes.len(), Bits::default());
                        nodes[0].children.push(child);
                        nodes.push(Node {
                            parent,
                            depth: 1,
                            prefix,
                            coefficient,
                            score,
                            sums: Vec::new(),
                            born,
                            children: Vec::new(),
                        });
                    }
                }
                _ => {}
            }
            visits.push(path[path.len() - 1]);
        }
        Self { nodes, visits }
    }

    /// From the root down to a node.
    pub fn path_to(&self, node: usize) -> Vec<usize> {
        let mut path: Vec<_> =
            std::iter::successors(Some(node), |&node| (node > 0).then(|| self.nodes[node].parent))
                .collect();
        path.reverse();
        path
    }
}
