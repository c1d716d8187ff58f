//! The published steps, on seeded random problems.

mod identities;
mod lab;
mod running;
mod schema;

use decodelab::internal::{BlockCode, BlockProblem, Random, WordProblem, steps};
use decodelab::{Problem, plan, trace};
use serde_json::{Value, json};
use std::collections::BTreeSet;
use std::ops::ControlFlow;

const FIELDS: [&str; 5] = ["GF(7)", "GF(13)", "GF(9)", "GF(16)", "Q"];

fn lines(problem: &Problem, at: &str) -> decodelab::Result<Vec<Value>> {
    let mut lines = Vec::new();
    trace(problem, at, |step| {
        lines.push(serde_json::from_str(&step.to_json()).unwrap());
        ControlFlow::Continue(())
    })?;
    Ok(lines)
}

/// The lines of each call, with the outermost call last.
fn calls(problem: &Problem) -> Vec<Vec<Value>> {
    let (mut open, mut ended) = (Vec::<Vec<Value>>::new(), Vec::new());
    let listener = |step: decodelab::Step| {
        let (depth, line) = (step.cursor().0.len(), json!(step));
        assert_eq!(json!([step.kind(), step.call()]), json!([line["kind"], line["call"]]));
        open.resize(depth, Vec::new());
        open[depth - 1].push(line);
        if step.kind() == "result" {
            ended.extend(open.pop());
        }
        ControlFlow::Continue(())
    };
    steps::walk(problem, |_| true, listener).unwrap();
    ended
}

fn pick<T: Copy>(random: &mut Random, choices: &[T]) -> T {
    choices[random.index(choices.len())]
}

/// Small problems for every published decoder, of which some are past reach or have too many erasures.
fn problems(rounds: usize) -> Vec<Problem> {
    let (random, mut all) = (&mut Random::new(7), Vec::new());
    for _ in 0..rounds {
        for name in
            ["berlekamp-welch", "gao", "berlekamp-massey", "gmd", "sudan", "guruswami-sudan"]
        {
            all.push(noisy(line_code(random), name, random));
        }
        let (variables, side) = pick(random, &[(1, 5), (2, 3), (2, 4), (2, 5), (3, 3)]);
        let mut grid = json!({ "family": "product-rm", "field": pick(random, &FIELDS), "variables": variables });
        (grid["points"], grid["degree"]) =
            (json!(random.sample(7, side)), json!(random.index(side.min(3))));
        all.push(noisy(grid, "kim-kopparty", random));

        let (length, dimension) = pick(random, &[(7, 4), (15, 7), (15, 5), (12, 4)]);
        let order = pick(random, &["highest-first", "lowest-first"]);
        let bch =
            json!({ "family": "bch", "length": length, "dimension": dimension, "order": order });
        all.push(noisy(bch, "berlekamp-massey", random));
        all.extend([from_syndromes(random), points(random), binary(random)]);
    }
    let read = |document: &Value| Problem::from_value(document).unwrap();
    all.iter().map(read).filter(|problem| plan(problem).is_ok()).collect()
}

fn line_code(random: &mut Random) -> Value {
    let (field, length) = (pick(random, &FIELDS), 2 + random.index(6));
    let mut code =
        json!({ "family": "rs", "field": field, "degree": random.index(length.min(4) - 1) });
    if field != "Q" && length < 7 && random.index(3) == 0 {
        let order = pick(random, &["highest-first", "lowest-first"]);
        code["cyclic"] = json!({ "length": length, "first_root": random.index(4), "order": order });
        return code;
    }
    code["points"] = json!(random.sample(7, length));
    if random.index(3) == 0 {
        code["multipliers"] = (0..length).map(|_| 1 + random.index(6)).collect();
    }
    code
}

fn noisy(code: Value, name: &'static str, random: &mut Random) -> Value {
    let is_binary = code["family"] == "bch";
    let clean =
        WordProblem::random(serde_json::from_value(code).unwrap(), name, random.below(1000))
            .unwrap();
    let mut problem = spoilt(json!(clean), if is_binary { 2 } else { 7 }, random);
    if !is_binary && random.index(3) == 0 {
        let doubt = |_| pick(random, &["0", "0", "0", "1/4", "1/2", "2/3", "1"]);
        problem["uncertainty"] = (0..clean.word.len()).map(doubt).collect();
    }
    if random.index(5) == 0 {
        problem["decoder"]["radius"] = 0.into();
    }
    problem
}

fn spoilt(mut problem: Value, symbols: usize, random: &mut Random) -> Value {
    let length = problem["word"].as_array().unwrap().len();
    for _ in 0..random.index(length / 2 + 2) {
        problem["word"][random.index(length)] =
            json!((random.index(4) > 0).then(|| random.index(symbols)));
    }
    problem
}

fn from_syndromes(random: &mut Random) -> Value {
    let cyclic = json!({ "length": 12, "first_root": random.index(3) });
    let (code, count) = match random.index(2) {
        0 => (json!({ "family": "bch", "length": 15, "dimension": 7 }), 2),
        _ => (json!({ "family": "rs", "field": "GF(13)", "degree": 7, "cyclic": cyclic }), 4),
    };
    let syndromes: Vec<_> = (0..count).map(|_| random.index(13)).collect();
    json!({ "code": code, "syndromes": syndromes, "decoder": { "name": "berlekamp-massey" } })
}

fn points(random: &mut Random) -> Value {
    let name = pick(random, &FIELDS);
    let scattered = random.sample(49, 4).into_iter().map(|cell| (cell / 7, cell % 7));
    let pairs = BTreeSet::from_iter((0..5).map(|x| (x, x)).chain(scattered));
    let mut problem = json!({
        "code": { "family": "points", "field": name, "degree": random.index(3) },
        "pairs": pairs,
        "decoder": {
            "name": pick(random, &["sudan", "guruswami-sudan"]),
            "degrees": pick(random, &["weighted", "individual"]),
            "interpolation": pick(random, &["kotter", "linear-system"]),
            "roots": pick(random, &["roth-ruckenstein", "roth-ruckenstein", "extension-field"]),
        },
    });
    if random.index(3) == 0 {
        problem["weights"] = pairs.iter().map(|_| pick(random, &["1", "1", "1/2", "0"])).collect();
    }
    problem
}

fn binary(random: &mut Random) -> Value {
    let variables = 1 + random.index(4);
    let code =
        json!({ "family": "binary-rm", "order": random.index(variables), "variables": variables });
    let clean = BlockProblem::random(
        BlockCode::from_value(&code).unwrap(),
        "reed".into(),
        random.below(1000),
    );
    spoilt(json!(clean.unwrap()), 2, random)
}
