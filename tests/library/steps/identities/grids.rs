use super::{Call, cells, read};
use decodelab::internal::Shape;
use decodelab::{Field, Rational};
use itertools::Itertools;
use serde_json::{Value, json};

pub fn kim_kopparty(call: &Call) {
    let (field, points, degree) =
        (&call.field, call.given::<Vec<Rational>>("points"), call.given::<usize>("degree"));
    let shape = Shape { side: points.len(), variables: call.given("variables") };
    for (round, peel) in call.all("peel").enumerate() {
        let known = call.terms(&peel["known"], shape.variables);
        let point = |cell| {
            shape.coordinates(cell).into_iter().map(|index| points[index].clone()).collect_vec()
        };
        let less_known = |(cell, symbol): (_, Option<_>)| {
            Some(field.sub(&symbol?, &known.evaluate(field, &point(cell))))
        };
        let residual = call.given::<Vec<_>>("word").into_iter().enumerate().map(less_known);
        assert_eq!(cells(&peel["residual"]), residual.collect_vec());
        if let Some(before) =
            call.all("coefficient").find(|step| read::<usize>(&step["round"]) + 1 == round)
        {
            assert_eq!(
                known.coefficient_of_last(degree + 1 - round),
                call.terms(&before["coefficient"], shape.variables - 1)
            );
        }

        let rows = call.all("row").filter(|row| row["round"] == round).collect_vec();
        for row in &rows {
            assert_eq!(row["guess"], row["polynomial"][degree - round]);
            let half = Rational::from(shape.side - degree + round).half();
            let share = read::<Option<Rational>>(&row["distance"])
                .and_then(|distance| distance.checked_div(&half));
            assert_eq!(row["uncertainty"], json!(share.unwrap_or(Rational::ONE)));
        }
        let gathered = call.all("guesses").nth(round).unwrap();
        for (all, one) in [("guesses", "guess"), ("uncertainties", "uncertainty")] {
            assert_eq!(gathered[all], rows.iter().map(|row| row[one].clone()).collect::<Value>());
        }
    }
}

pub fn reed(call: &Call) {
    let (word, mut elected) = (call.given::<Vec<Option<usize>>>("word"), Vec::<usize>::new());
    for vote in call.all("vote") {
        let mask = read::<Vec<usize>>(&vote["monomial"])
            .into_iter()
            .fold(0, |mask, power| 2 * mask + power);
        let known = |place: usize| {
            elected
                .iter()
                .filter(|&&it| it.count_ones() > mask.count_ones() && it & place == it)
                .count()
        };
        let residual = word
            .iter()
            .enumerate()
            .map(|(place, bit)| Some(((*bit)? + known(place)) % 2))
            .collect_vec();
        let sum = |first| {
            (0..word.len())
                .filter(|place| place & !mask == first)
                .map(|place| residual[place])
                .sum::<Option<usize>>()
        };
        let votes = (0..word.len())
            .filter(|place| place & mask == 0)
            .map(|first| Some(sum(first)? % 2))
            .collect_vec();
        let [zeros, ones] =
            [0, 1].map(|bit| votes.iter().filter(|&&vote| vote == Some(bit)).count());
        let published =
            ["residual", "votes", "ones", "zeros", "coefficient"].map(|name| &vote[name]);
        assert_eq!(json!(published), json!([residual, votes, ones, zeros, u8::from(ones > zeros)]));
        elected.extend((ones > zeros).then_some(mask));
    }
}
