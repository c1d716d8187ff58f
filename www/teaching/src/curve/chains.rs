//! Joining the roots on neighbouring pixel lines into paths. A scan lists, for each line, the
//! positions of its roots; a point is (line, position).

use super::Point;

/// A steeper branch is joined by the other scan. Above 1, so that the two overlap.
const STEEPEST: f64 = 1.25;
/// How far a simplified path may stray, in pixels.
const TOLERANCE: f64 = 0.08;

/// Whether a scan has a root within `reach` of a point.
pub fn is_near(scan: &[Vec<f64>], (line, position): Point, reach: f64) -> bool {
    let mut lines = scan
        .iter()
        .enumerate()
        .skip((line - reach).ceil() as usize)
        .take(2 * reach.ceil() as usize + 1);
    lines.any(|(index, roots)| {
        roots.iter().any(|root| (root - position).hypot(index as f64 - line) <= reach)
    })
}

/// A root with no neighbour becomes a path of one point, unless the other scan passes by it.
pub fn link(scan: &[Vec<f64>], other: &[Vec<f64>]) -> Vec<Vec<Point>> {
    let (mut open, mut closed): (Vec<Vec<Point>>, Vec<_>) = (Vec::new(), Vec::new());
    for (line, roots) in scan.iter().enumerate() {
        let mut continued = Vec::new();
        for &root in roots {
            // Both lists are in order, so the first that fits keeps branches from swapping.
            let fits = |chain: &Vec<Point>| {
                chain.last().is_some_and(|last| (last.1 - root).abs() <= STEEPEST)
            };
            let mut chain =
                open.iter().position(fits).map(|index| open.remove(index)).unwrap_or_default();
            chain.push((line as f64, root));
            continued.push(chain);
        }
        closed.append(&mut std::mem::replace(&mut open, continued));
    }
    closed.append(&mut open);
    closed.retain(|chain| !matches!(chain.as_slice(), &[(line, position)] if is_near(other, (position, line), 0.9)));
    closed
}

/// Douglas and Peucker's thinning.
pub fn simplify(path: &[Point]) -> Vec<Point> {
    let [first, inner @ .., last] = path else { return path.to_vec() };
    let (across, down) = (last.0 - first.0, last.1 - first.1);
    let stray = |point: &Point| {
        ((point.0 - first.0) * down - (point.1 - first.1) * across).abs() / across.hypot(down)
    };
    match inner
        .iter()
        .map(stray)
        .enumerate()
        .max_by(|a, b| a.1.total_cmp(&b.1))
        .filter(|(_, stray)| *stray > TOLERANCE)
    {
        Some((index, _)) => {
            [&simplify(&path[..=index + 1])[..], &simplify(&path[index + 1..])[1..]].concat()
        }
        None => vec![*first, *last],
    }
}
