//! The sketch against exact root counts by Sturm's theorem, which use the curve as it was given.

use super::{Point, Sketch, Window, sketch};
use decodelab::internal::codes::curve_fit::interpolation::interpolate;
use decodelab::internal::text::polynomial;
use decodelab::internal::{Bivariate, PointEdit, PointsProblem, Random};
use decodelab::{Poly, Problem, Rational, Rationals};

const Q: &Rationals = &Rationals;

fn exact(value: f64) -> Rational {
    Rational::new((value * 16384.0).round() as i64, 16384).unwrap()
}

/// The curve along one line of pixels.
struct Line {
    sturm: Vec<Poly<Rational>>,
    window: Window,
    is_column: bool,
    at: f64,
}

impl Line {
    fn new(curve: &Bivariate<Rational>, window: Window, is_column: bool, at: f64) -> Self {
        let (x, y) = window.to_plane((at, at));
        let section = if is_column {
            curve.at_x(Q, &exact(x))
        } else {
            curve.divide_by_graph(Q, &Poly::new(Q, vec![exact(y)])).1
        };
        let mut sturm = vec![section.clone(), section.derivative(Q)];
        while let [.., previous, last] = sturm.as_slice()
            && !last.is_zero()
        {
            let remainder = previous.clone().div_rem(Q, last).1;
            let is_negative =
                remainder.coefficients().last().is_some_and(|leading| *leading < Rational::ZERO);
            sturm.push(remainder.tidied(Q).scaled(Q, &if is_negative { 1 } else { -1 }.into()));
        }
        Self { sturm, window, is_column, at }
    }

    fn pixel(&self, along: f64) -> Point {
        if self.is_column { (self.at, along) } else { (along, self.at) }
    }

    fn has_root(&self, from: f64, to: f64) -> bool {
        let changes = |along: f64| {
            let (x, y) = self.window.to_plane(self.pixel(along));
            // The nudge keeps the ends of an interval off the roots.
            let at = exact(if self.is_column { y } else { x }) + Rational::new(1, 1 << 20).unwrap();
            let values = self
                .sturm
                .iter()
                .map(|poly| poly.evaluate(Q, &at))
                .filter(|value| !value.is_zero());
            values
                .map(|value| value < Rational::ZERO)
                .collect::<Vec<_>>()
                .windows(2)
                .filter(|pair| pair[0] != pair[1])
                .count()
        };
        self.sturm[0].is_zero() || changes(from) != changes(to)
    }

    fn roots(&self, from: f64, to: f64) -> Vec<Point> {
        match (self.has_root(from, to), (from + to) / 2.0) {
            (false, _) => Vec::new(),
            (true, middle) if to - from < 0.25 => vec![self.pixel(middle)],
            (true, middle) => [self.roots(from, middle), self.roots(middle, to)].concat(),
        }
    }
}

fn segments(sketch: &Sketch, window: &Window) -> Vec<(Point, Point)> {
    let dots = sketch
        .paths
        .iter()
        .map(|path| path[0])
        .chain(sketch.isolated.iter().copied())
        .map(|dot| (dot, dot));
    let all = sketch
        .paths
        .iter()
        .flat_map(|path| path.windows(2).map(|pair| (pair[0], pair[1])))
        .chain(dots);
    all.map(|(from, to)| (window.to_pixel(from), window.to_pixel(to))).collect()
}

fn gap((x, y): Point, (from, to): &(Point, Point)) -> f64 {
    let (across, down) = (to.0 - from.0, to.1 - from.1);
    let share = (((x - from.0) * across + (y - from.1) * down)
        / (across * across + down * down).max(1e-12))
    .clamp(0.0, 1.0);
    (from.0 + share * across - x).hypot(from.1 + share * down - y)
}

/// Checks about `lines` rows and columns one way, and as many drawn places the other way.
fn check(
    curve: &Bivariate<Rational>,
    known: &[Point],
    window: Window,
    lines: usize,
    random: &mut Random,
) -> Sketch {
    let drawn = sketch(curve, known, &window);
    let segments = segments(&drawn, &window);
    let is_drawn = |pixel: Point| segments.iter().any(|segment| gap(pixel, segment) <= 1.0);
    assert!(known.iter().all(|&point| is_drawn(window.to_pixel(point))));
    for _ in 0..lines {
        for (is_column, across, along) in
            [(true, window.width, window.height), (false, window.height, window.width)]
        {
            let line = Line::new(curve, window, is_column, random.below(across.into()) as f64);
            for root in line.roots(0.0, along.into()) {
                assert!(is_drawn(root), "the root at pixel {root:?} is not drawn");
            }
        }
        let (from, to) = segments[random.index(segments.len() - drawn.isolated.len())];
        let (x, y) = ((from.0 + to.0) / 2.0, (from.1 + to.1) / 2.0);
        let is_near = |is_column, at, along: f64| {
            Line::new(curve, window, is_column, at).has_root(along - 1.0, along + 1.0)
        };
        let is_near_on_the_grid = || {
            [f64::floor, f64::ceil]
                .iter()
                .any(|to_line| is_near(true, to_line(x), y) || is_near(false, to_line(y), x))
        };
        assert!(
            is_near(true, x, y) || is_near(false, y, x) || is_near_on_the_grid(),
            "pixel {:?} is drawn, but is not on the curve",
            (x, y)
        );
    }
    drawn
}

fn around(reach: f64) -> Window {
    Window {
        left: -1.9 * reach,
        right: 2.1 * reach,
        bottom: -1.05 * reach,
        top: 0.95 * reach,
        width: 880,
        height: 440,
    }
}

#[test]
fn repeated_factors_vertical_lines_and_isolated_points_are_drawn() {
    let cases = [
        ("(y - x)^2 (x^2 + y^2 - 1)^3", vec![]),
        ("(x - 1)^2 (x^2 - 2) (y - x^2)", vec![]),
        ("y^2 (y - 1/1000) (x - y)", vec![]),
        ("(y - 1/7)^2 - (x - 1/3)^2 (x - 2)", vec![(1.0 / 3.0, 1.0 / 7.0)]),
        ("(x^2 + y^2)^2 (y - x - 2)", vec![(0.0, 0.0)]),
        ("(x^2 + y^2 + 1/1000000) (y - x - 2)", vec![]),
    ];
    for (formula, isolated) in cases {
        let sparse =
            polynomial::parse(&decodelab::internal::AnyField::Rationals, formula, 2).unwrap();
        let curve = Bivariate::new(
            (0..12).map(|j| sparse.coefficient_of_last(j).along(Q, 0, &[])).collect(),
        );
        let drawn = check(&curve, &[], around(2.0), 25, &mut Random::new(1));
        assert_eq!(drawn.isolated.len(), isolated.len(), "{formula}: {:?}", drawn.isolated);
        assert!(
            drawn
                .isolated
                .iter()
                .zip(isolated)
                .all(|(found, wanted)| (found.0 - wanted.0).hypot(found.1 - wanted.1) < 0.005),
            "{formula}"
        );
    }
}

fn check_problem(problem: &PointsProblem, lines: usize, random: &mut Random) -> Sketch {
    let options = problem.decoder.list_options();
    let designer = problem.designer().unwrap();
    let agreement = problem.decoder.agreement.as_ref();
    let design = designer
        .choose(agreement, &options)
        .ok()
        .or_else(|| designer.design(options.multiplicity?, agreement, &options))
        .unwrap();
    let points: Vec<_> =
        problem.pairs.iter().map(|(x, y)| (x.clone(), y.clone(), design.multiplicity)).collect();
    let known: Vec<_> = points.iter().map(|(x, y, _)| (x.to_f64(), y.to_f64())).collect();
    let reach = known.iter().map(|(x, y)| (x.abs() / 2.0).max(y.abs())).fold(0.0, f64::max) * 1.2;
    check(
        &interpolate(Q, &points, design.support, Default::default(), &|_, _| {}),
        &known,
        around(reach),
        lines,
        random,
    )
}

#[test]
fn the_presets_and_seeded_drags_are_drawn_to_the_pixel() {
    let (mut random, mut checked) = (Random::new(2), 0);
    for lab in ["sudan", "guruswami_sudan"] {
        let path = format!("{}/../src/labs/{lab}/presets.json", env!("CARGO_MANIFEST_DIR"));
        let presets: Vec<serde_json::Value> =
            serde_json::from_str(&std::fs::read_to_string(path).unwrap()).unwrap();
        for preset in presets.iter().filter(|preset| preset["problem"]["code"]["field"] == "Q") {
            let mut problem =
                (*Problem::from_value(&preset["problem"]).unwrap().get::<PointsProblem>().unwrap())
                    .clone();
            // Sturm sequences of the largest curves are slow.
            let (lines, drags) = if problem.pairs.len() > 24 { (3, 0) } else { (6, 3) };
            let drawn = check_problem(&problem, lines, &mut random);
            if problem.pairs.len() == 29 {
                assert_eq!(drawn.isolated.len(), 2);
            }
            for _ in 0..drags {
                let point = random.index(problem.pairs.len());
                let mut nudge = |value: &Rational| {
                    value + &Rational::new(random.below(9) as i64 - 4, 8).unwrap()
                };
                let moved = (nudge(&problem.pairs[point].0), nudge(&problem.pairs[point].1));
                problem = problem.clone().edited(PointEdit::Move(point, moved)).unwrap_or(problem);
                check_problem(&problem, lines, &mut random);
            }
            checked += 1;
        }
    }
    assert!(checked >= 6, "{checked}");
}

#[test]
fn a_crossing_on_a_pixel_corner_is_no_isolated_point() {
    let curve = Bivariate::from_table(
        Q,
        [vec![0, 0, -1], vec![], vec![4]]
            .map(|row| row.into_iter().map(Rational::from).collect())
            .to_vec(),
    );
    let window = Window { left: -2.0, right: 2.0, bottom: -1.0, top: 1.0, width: 880, height: 440 };
    assert_eq!(check(&curve, &[(0.0, 0.0)], window, 5, &mut Random::new(3)).isolated, []);
}
