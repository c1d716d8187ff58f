use super::gmd::is_at_erasure;
use super::*;

fn binary(order: usize, variables: usize, word: &[Option<usize>]) -> Problem {
    problem(
        json!({"code": {"family": "binary-rm", "order": order, "variables": variables}, "word": word, "decoder": {"name": "reed"}}),
    )
}

/// x₁x₂ + x₂x₄ + x₁ + 1, with an error at place 5.
fn example() -> (Problem, Vec<Option<usize>>) {
    let value = |place: usize| {
        [12, 5, 8, 0].iter().filter(|&&monomial| place & monomial == monomial).count()
            + usize::from(place == 5)
    };
    let word = (0..16).map(|place| Some(value(place) % 2)).collect_vec();
    (binary(2, 4, &word), word)
}

fn exponents(monomial: usize) -> Vec<usize> {
    (0..4).rev().map(|bit| monomial >> bit & 1).collect()
}

/// A student's decoder for RM(2, 4). It takes monomials and subcubes in an order of its own, subtracts each
/// monomial at once if `subtracts`, and tosses a coin at a tie.
fn student(word: &[Option<usize>], subtracts: bool, random: &mut Random) -> Vec<Value> {
    let (mut rest, mut votes_held) = (word.to_vec(), Vec::new());
    let monomials = random.sample(16, 16).into_iter().filter(|it| it.count_ones() <= 2);
    for monomial in monomials.sorted_by_key(|it| it.count_zeros()) {
        let sum = |corner: usize| {
            (0..16)
                .filter(|place| place & !monomial == corner)
                .map(|place| rest[place])
                .sum::<Option<usize>>()
        };
        let corners = random.sample(16, 16).into_iter().filter(|corner| corner & monomial == 0);
        let votes = corners.filter_map(sum).map(|sum| sum % 2).collect_vec();
        let (ones, zeros) =
            (votes.iter().sum::<usize>(), votes.iter().filter(|&&vote| vote == 0).count());
        let coefficient = if ones == zeros { random.index(2) } else { usize::from(ones > zeros) };
        votes_held.push(json!({
            "monomial": exponents(monomial), "residual": rest, "votes": votes, "ones": ones, "zeros": zeros, "coefficient": coefficient
        }));
        for place in (0..16).filter(|place| subtracts && place & monomial == monomial) {
            rest[place] = rest[place].map(|bit| bit ^ coefficient);
        }
    }
    votes_held
}

#[test]
fn every_run_is_right_and_every_change_is_caught() {
    let (erased, tied) = (
        [Some(0), None, Some(0), Some(1), Some(1), Some(0), Some(1), Some(0)],
        [1, 0, 0, 0].map(Some),
    );
    for problem in
        [example().0, binary(1, 3, &erased), binary(1, 2, &tied), binary(0, 0, &[Some(1)])]
    {
        generic::holds_unless(&problem, &|change| {
            let is_tie = change.name == "coefficient"
                && change.line["ones"] == change.line["zeros"]
                && !change.changed.is_null();
            let cast = |votes: &Value| {
                Some(votes.as_array()?.iter().filter(|vote| !vote.is_null()).cloned().collect_vec())
            };
            is_tie
                || is_at_erasure(change)
                || change.name == "votes" && cast(change.changed) == cast(&change.line["votes"])
        });
    }
}

#[test]
fn any_order_and_any_breaking_of_ties_is_followed() {
    let mut random = Random::new(4);
    for _ in 0..40 {
        let word = (0..16).map(|_| (random.below(12) > 0).then(|| random.index(2))).collect_vec();
        let (problem, mut mine) = (binary(2, 4, &word), student(&word, true, &mut random));
        assert_right(&problem, mine.clone());
        let changed = random.index(mine.len());
        mine[changed]["ones"] = json!(mine[changed]["ones"].as_u64().unwrap() + 1);
        assert_eq!(wrong(&problem, mine).name, "ones");
    }
}

#[test]
fn a_value_after_an_unstated_tie_is_not_called_wrong() {
    let problem = binary(1, 2, &[1, 0, 0, 0].map(Some));
    let constant = json!({"monomial": [0, 0], "residual": [1, 0, 1, 1]});
    let tie = |monomial, coefficient| json!({"monomial": monomial, "coefficient": coefficient});
    assert_needs(&problem, constant.clone(), "coefficient");
    assert_right(&problem, vec![tie([1, 0], 1), tie([0, 1], 0), constant.clone()]);
    assert_eq!(wrong(&problem, vec![tie([1, 0], 0), tie([0, 1], 0), constant]).name, "residual");
}

#[test]
fn slips_are_named() {
    let ((problem, word), mut random) = (example(), Random::new(5));
    assert_slip(&problem, student(&word, false, &mut random), "residual", "unsubtracted");
    let mirrored =
        |line: Value| json!({"monomial": reversed(&line["monomial"]), "votes": line["votes"]});
    assert_slip(
        &problem,
        steps_of(&problem, "vote").into_iter().map(mirrored).collect_vec(),
        "votes",
        "swapped",
    );
    assert_slip(&problem, json!({"terms": "x4 x3 + x3 x1 + x4 + 1"}), "terms", "swapped");
    assert_slip(&problem, json!({"error_places": [6]}), "error_places", "from-one");
    assert_eq!(wrong(&problem, json!({"monomial": [1, 1, 1, 0], "ones": 1})).name, "monomial");
}
