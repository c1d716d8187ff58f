use super::generic::{self, Change, field_of};
use super::*;

/// The zero codeword over GF(13), with α = 2 and errors at these places.
fn cyclic(first_root: u32, errors: &[(usize, i64)]) -> Problem {
    let mut word = [0; 12];
    errors.iter().for_each(|&(place, error)| word[place] = error);
    problem(
        json!({"code": {"family": "rs", "field": "GF(13)", "degree": 5, "cyclic": {"length": 12, "generator": 2, "first_root": first_root}},
        "word": word, "decoder": {"name": "berlekamp-massey"}}),
    )
}

const ERRORS: [(usize, i64); 3] = [(1, 5), (3, 2), (7, 6)];

/// Whether the changed locator is a register of the length that the run has there.
fn is_register(change: &Change) -> Option<bool> {
    let (run, field) = (lines(change.problem), field_of(change.problem));
    let last = |name| run.iter().rev().find_map(|line| line.get(name));
    let sequence = change.numbers(last("modified_syndromes").or(last("syndromes"))?)?;
    let count = change.line["index"].as_u64().map_or(sequence.len(), |index| index as usize + 1);
    let length =
        change.line.get("length").or(last("length")).map_or(0, |it| it.as_u64().unwrap() as usize);
    let taps = change.numbers(change.changed)?;
    let holds = |end: usize| {
        field.dot(&taps, &sequence[..=end].iter().rev().cloned().collect_vec()).is_zero()
    };
    Some(!taps.first()?.is_zero() && taps.len() <= length + 1 && (length..count).all(holds))
}

#[test]
fn holds() {
    let is_valid = |change: &Change| match change.name {
        "locator" => is_register(change) == Some(true),
        "erasure_locator" | "errata_locator" => change.is_multiple(),
        _ => false,
    };
    let bch = json!({"family": "bch", "length": 15, "dimension": 7});
    let mut problems = words("berlekamp-massey").into_iter().step_by(2).collect_vec();
    problems.extend(
        [[2, 0], [1, 2], [3, 0]].map(|it| noisy(&bch, "berlekamp-massey", it, &mut Random::new(2))),
    );
    problems.push(problem(
        json!({"code": bch, "syndromes": [8, 0], "decoder": {"name": "berlekamp-massey"}}),
    ));
    problems.iter().for_each(|problem| generic::holds_unless(problem, &is_valid));
}

#[test]
fn a_locator_is_right_just_where_search_finds_no_shorter_register() {
    let code = json!({"family": "rs", "field": "GF(5)", "points": [1, 2, 3, 4], "degree": 0});
    let mut random = Random::new(5);
    for errors in [0, 1, 1, 2, 2, 3] {
        let problem = noisy(&code, "berlekamp-massey", [errors, 0], &mut random);
        let syndromes = integers(&ours(&problem, "syndromes", "syndromes"));
        for index in 0..3 {
            let has_length = |taps: &Vec<i64>, length: usize| {
                let holds = |end: usize| {
                    (0..=length).map(|it| taps[it] * syndromes[end - it]).sum::<i64>() % 5 == 0
                };
                taps[0] != 0
                    && taps[length + 1..].iter().all(|&it| it == 0)
                    && (length..=index).all(holds)
            };
            let all = all_lists(5, 4);
            let shortest =
                (0..4).find(|&length| all.iter().any(|taps| has_length(taps, length))).unwrap();
            for taps in all
                .iter()
                .filter(|taps| random.below(if has_length(taps, shortest) { 3 } else { 12 }) == 0)
            {
                let report =
                    report(&problem, json!({"index": index, "length": shortest, "locator": taps}));
                assert_eq!(
                    report.right,
                    has_length(taps, shortest),
                    "{syndromes:?} {index} {taps:?}"
                );
            }
        }
    }
}

/// The form of the algorithm that takes no inverse, whose registers drift in scale.
fn without_inverses(syndromes: &[i64]) -> Vec<Value> {
    let (mut locator, mut spare, mut length, mut last) = (vec![1i64], vec![1], 0, 1);
    let step = |index: usize| {
        let discrepancy =
            locator.iter().zip(syndromes[..=index].iter().rev()).map(|(a, b)| a * b).sum::<i64>()
                % 13;
        spare.insert(0, 0);
        let at = |list: &Vec<i64>, power: usize| list.get(power).copied().unwrap_or(0);
        let next = (0..=index + 1)
            .map(|it| (last * at(&locator, it) - discrepancy * at(&spare, it)) % 13)
            .collect();
        if discrepancy != 0 && 2 * length <= index {
            (spare, length, last) = (locator.clone(), index + 1 - length, discrepancy);
        }
        locator = next;
        json!({"kind": "shift", "discrepancy": discrepancy, "length": length, "locator": locator})
    };
    (0..syndromes.len()).map(step).collect()
}

#[test]
fn what_follows_a_locator_must_fit_its_scale() {
    let problem = cyclic(1, &ERRORS);
    let mut steps = without_inverses(&integers(&ours(&problem, "syndromes", "syndromes")));
    let scale = steps[5]["locator"][0].as_i64().unwrap();
    assert_ne!(scale.rem_euclid(13), 1);
    let evaluator = ours(&problem, "evaluator", "evaluator");
    steps.push(json!({"evaluator": times(&evaluator, scale), "error_places": [7, 1, 3], "errors": [6, 5, 2]}));
    assert_right(&problem, steps.clone());
    assert_needs(
        &problem,
        steps
            .iter()
            .step_by(2)
            .cloned()
            .zip((0..6).step_by(2))
            .map(|(mut step, index)| {
                step["index"] = json!(index);
                step
            })
            .collect_vec(),
        "locator",
    );
    steps[6]["evaluator"] = evaluator;
    assert_eq!(wrong(&problem, steps).name, "evaluator");
}

#[test]
fn a_failing_run_may_go_as_far_as_the_evaluator() {
    let problem = cyclic(1, &[(0, 1), (1, 5), (3, 2), (7, 6)]);
    assert_eq!(ours(&problem, "result", "codeword"), Value::Null);
    assert_right(
        &problem,
        json!({"errata_locator": ours(&problem, "roots", "locator"), "codeword": null}),
    );
    assert!(wrong(&problem, json!({"place": 1, "error": 5})).message.contains("fails before"));
    assert_right(&cyclic(1, &[]), json!({"locator": [1], "evaluator": [0], "error_places": []}));
    assert_right(&cyclic(1, &ERRORS), json!({"place": 2, "error": 0}));
}

#[test]
fn slips() {
    let problem = cyclic(2, &ERRORS);
    let syndromes = |problem| json!({"syndromes": ours(&problem, "syndromes", "syndromes")});
    for first_root in [0, 1, 5] {
        let wrong = assert_slip(
            &problem,
            syndromes(cyclic(first_root, &ERRORS)),
            "syndromes",
            "first-root",
        );
        assert!(
            wrong.message.contains(&format!("Yours start at α^{first_root},")),
            "{}",
            wrong.message
        );
    }
    let backwards = cyclic(2, &ERRORS.map(|(place, error)| (11 - place, error)));
    assert_slip(&problem, syndromes(backwards), "syndromes", "reversed-word");

    let [locator, evaluator] =
        ["errata_locator", "evaluator"].map(|name| ours(&problem, "evaluator", name));
    assert!(
        assert_slip(&problem, json!({"locator": reversed(&locator)}), "locator", "reversed")
            .message
            .contains("1 − X·z")
    );
    let shifted = [vec![0], integers(&evaluator)].concat();
    assert_slip(
        &problem,
        json!({"locator": locator, "evaluator": shifted}),
        "evaluator",
        "from-one",
    );
    assert_slip(
        &problem,
        json!({"kind": "roots", "error_places": [10, 8, 4]}),
        "error_places",
        "from-the-end",
    );
    assert_slip(
        &problem,
        json!({"kind": "roots", "error_places": [9, 7, 3]}),
        "error_places",
        "inverse",
    );

    let errors = |change: &dyn Fn(usize, i64) -> (usize, i64)| {
        ERRORS
            .map(|(place, error)| change(place, error))
            .map(|(place, error)| json!({"place": place, "error": error}))
            .to_vec()
    };
    assert_right(&problem, errors(&|place, error| (place, error)));
    assert_slip(&problem, errors(&|place, error| (place, -error)), "error", "sign");
    assert_slip(
        &problem,
        errors(&|place, error| (place, error << (11 - place))),
        "error",
        "first-root",
    );
    assert_slip(&problem, errors(&|place, error| (place + 1, error)), "place", "from-one");
    assert_slip(&problem, errors(&|place, error| (11 - place, error)), "place", "from-the-end");

    let shifts = lines(&problem).into_iter().filter(|line| line["kind"] == "shift");
    let from_one =
        shifts.zip(1..).map(|(line, index)| json!({"index": index, "locator": line["locator"]}));
    assert_slip(&problem, from_one.collect_vec(), "locator", "from-one");
}

#[test]
fn a_discrepancy_without_its_register_is_wrong_only_if_no_register_gives_it() {
    let problem = cyclic(1, &ERRORS);
    let shifts = steps_of(&problem, "shift");
    let doubled = |index: usize| json!(shifts[index]["discrepancy"].as_i64().unwrap() * 2);
    assert_needs(&problem, json!({"index": 2, "discrepancy": doubled(2)}), "locator");
    assert_needs(&problem, json!({"index": 1, "discrepancy": 0}), "locator");
    assert_eq!(wrong(&problem, json!({"index": 2, "discrepancy": 0})).name, "discrepancy");
    assert_eq!(wrong(&problem, json!({"index": 0, "discrepancy": doubled(0)})).name, "discrepancy");
    let mut around = [shifts[0].clone(), shifts[2].clone(), shifts[4].clone()];
    around[1]["discrepancy"] = doubled(2);
    assert_eq!(wrong(&problem, around.to_vec()).at, shifts[2]["at"]);

    let code = json!({"family": "rs", "field": "GF(7)", "points": [1, 2, 3, 4], "degree": 1});
    let plain = noisy(&code, "berlekamp-massey", [1, 0], &mut Random::new(1));
    let syndromes = times(&ours(&plain, "syndromes", "syndromes"), 3);
    let first = json!({"index": 0, "discrepancy": syndromes[0]});
    assert_needs(&plain, first.clone(), "syndromes");
    assert_right(&plain, json!([{"syndromes": syndromes}, first]));
}

#[test]
fn the_roots_of_any_shortest_register_are_never_wrong() {
    let code = json!({"family": "rs", "field": "GF(5)", "points": [1, 2, 3, 4], "degree": 0});
    let mut random = Random::new(5);
    let mut words = (0..).map(|_| noisy(&code, "berlekamp-massey", [2, 0], &mut random));
    let problem = words.find(|it| ours(it, "shift", "length") == 2).unwrap();
    let (mut asked, usual) = (0, ours(&problem, "roots", "locator"));
    for taps in all_lists(5, 2).into_iter().map(|rest| [vec![1], rest].concat()) {
        let values = [1, 3, 2, 4].map(|inverse| evaluate(&taps, inverse, 5));
        let places = values.iter().positions(|&value| value == 0).collect_vec();
        if !report(&problem, json!({"locator": taps})).right {
            assert_eq!(wrong(&problem, json!({"values": values})).name, "values");
        } else if !integers(&usual).iter().chain(&[0, 0]).zip(&taps).all(|(a, b)| a == b) {
            assert_needs(&problem, json!({"values": values}), "locator");
            let mine = json!({"kind": "roots", "error_places": places}).to_string();
            assert!(decodelab::check(&problem, &mine).ok().is_none_or(|report| report.right));
            asked += 1;
        }
    }
    assert_eq!(asked, 4);
    let too_many = json!({"kind": "roots", "error_places": [0, 1, 2]});
    assert_eq!(wrong(&problem, too_many).name, "error_places");
}
