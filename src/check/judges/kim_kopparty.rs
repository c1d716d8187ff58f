//! The judge of Kim and Kopparty's decoder. Every value has one right answer, but for those of a row
//! that did not decode. So most of this file works out what a slip would have given.

use super::leeway::{self, Near};
use crate::algebra::field::{AnyField, Field};
use crate::algebra::{multipoly::MultiPoly, rational::Rational};
use crate::check::call::{Call, Line};
use crate::check::datum::{Datum, Shape};
use crate::check::judge::{Claim, Explain, Judge, Kind, Rules, Verdict};
use crate::check::slips::{self, Slip};
use crate::codes::snapshot::{Received, Setting};
use crate::work;
use itertools::Itertools;

const ROW_VALUES: &[&str] = &["polynomial", "guess", "distance", "uncertainty"];
/// The most terms that are evaluated, over all places, to recognise a slip.
const MOST_TERM_VALUES: usize = 1 << 20;

pub const RULES: Rules = Rules {
    algorithm: "kim-kopparty",
    kinds: &[
        Kind::new("start", &[], &[]),
        Kind::new("peel", &["round"], &["known", "residual"]),
        Kind::new("row", &["round", "row"], ROW_VALUES),
        Kind::new("guesses", &["round"], &["guesses", "uncertainties"]),
        Kind::new("coefficient", &["round"], &["coefficient"]),
        Kind::new("result", &[], &["terms", "codeword", "error_places", "errors", "distance"]),
    ],
    shapes: &[
        ("round", Shape::Count),
        ("row", Shape::Count),
        ("known", Shape::Terms),
        ("residual", Shape::Elements),
        ("guess", Shape::Element),
        ("row.uncertainty", Shape::Number),
        ("guesses", Shape::Elements),
        ("uncertainties", Shape::Numbers),
        ("coefficient", Shape::Slice),
    ],
    running: &[],
    judge: |call| {
        Ok(Box::new(KimKopparty {
            field: call.field.clone(),
            setting: leeway::setting(call.start()),
        }))
    },
};

struct KimKopparty {
    field: AnyField,
    setting: Setting,
}

impl Judge for KimKopparty {
    fn judge(&self, claim: &Claim) -> Verdict {
        if matches!(claim.kind(), "start" | "result") {
            return leeway::start_or_result(claim);
        }
        // A row that does not exist may still be in a round that does.
        if (claim.kind(), claim.name) == ("row", "round")
            && claim
                .given
                .count()
                .is_some_and(|round| of_round(claim.call, "peel", round).any(Line::is_ours))
        {
            return Ok(());
        }
        let Some(round) = claim.line.which("round").count().filter(|_| claim.line.is_ours()) else {
            return claim.same();
        };
        let (degree, half) = (self.setting.degree - round, self.half_distance(round));
        let row = || match claim.line.ours("distance").number() {
            Some(distance) => format!(
                "This row is at distance {distance} from a polynomial of degree at most {degree}."
            ),
            None => format!(
                "No polynomial of degree at most {degree} is at a distance below {half} from this row."
            ),
        };
        let has_failed = claim.kind() == "row" && claim.line.ours("guess").is_null();
        let verdict = match claim.name {
            "round" | "row" => return claim.same(),
            "guess" if has_failed => Ok(()),
            // The paper gives such a row a distance that makes its uncertainty 1.
            "distance" if has_failed && claim.given.number().is_some_and(|given| *given >= half) => Ok(()),
            "distance" => leeway::distance(claim, claim.ours()).because(row),
            "polynomial" | "guess" => claim.same().because(row),
            "uncertainty" | "uncertainties" => leeway::number(claim, claim.ours())
                .because(|| format!("A row’s uncertainty is its distance over {half}, or 1 if it does not decode."))
                .slip(|| self.scale_slip(claim, round).or_else(|| leeway::reliability_slip(claim))),
            "residual" | "guesses" => leeway::symbols(claim),
            "coefficient" => claim.same().slip(|| reversing_slip(claim)),
            _ => claim.same(),
        };
        verdict.slip(|| self.swapping_slip(claim, round)).slip(|| self.adding_slip(claim, round))
    }
}

/// With two variables, a round's coefficient may be written as a list.
fn reversing_slip(claim: &Claim) -> Option<Slip> {
    let backwards = claim.raw().as_array()?.iter().rev().cloned().collect();
    let undone = claim.line.read(claim.name, &backwards).ok()?;
    claim.shape.equal(&undone, &claim.ours()).then(slips::backwards)
}

fn of_round<'a>(call: &'a Call, kind: &'a str, round: usize) -> impl Iterator<Item = &'a Line> {
    call.of_kind(kind).filter(move |line| line.which("round").count() == Some(round))
}

impl KimKopparty {
    fn side(&self) -> usize {
        self.setting.points.len()
    }

    /// Half the minimum distance of a row.
    fn half_distance(&self, round: usize) -> Rational {
        Rational::from(self.side() - self.setting.degree + round).half()
    }

    /// The rows' distances divided by something else than half their minimum distance.
    fn scale_slip(&self, claim: &Claim, round: usize) -> Option<Slip> {
        let (half, ours) = (self.half_distance(round), claim.ours());
        let pairs = match claim.given.numbers().zip(ours.numbers()) {
            Some((given, ours)) => {
                (given.len() == ours.len()).then(|| given.into_iter().zip(ours).collect_vec())?
            }
            None => vec![(claim.given.number()?.clone(), ours.number()?.clone())],
        };
        let is_divided_by = |divisor: &Rational| {
            pairs.iter().all(|(given, ours)| {
                let scaled = (ours * &half).checked_div(divisor).unwrap_or_default();
                let is =
                    |expected: Rational| leeway::is_number(&given.clone().into(), &expected.into());
                *ours == Rational::ONE && given >= ours
                    || is(scaled.clone().min(Rational::ONE))
                    || is(scaled)
            })
        };
        let advice = |slip: &str| {
            format!(
                "{slip} Divide by half the row’s minimum distance in this round, which is {half}."
            )
        };
        if is_divided_by(&Rational::ONE) {
            return Some(Slip::new(
                "unscaled",
                advice("It looks as if the distance was not divided."),
            ));
        }
        if is_divided_by(&(&half + &half)) {
            return Some(Slip::new(
                "unscaled",
                advice("It looks as if the distance was divided by the whole minimum distance."),
            ));
        }
        let others = [0, round.saturating_sub(1), round + 1, self.setting.degree - round];
        let other = others
            .into_iter()
            .filter(|&other| other != round && other <= self.setting.degree)
            .find(|&other| is_divided_by(&self.half_distance(other)))?;
        let slip = format!(
            "It looks as if the distance was divided by {}, as in round {other}.",
            self.half_distance(other)
        );
        Some(Slip::new("wrong-round", advice(&slip)))
    }

    fn adding_slip(&self, claim: &Claim, round: usize) -> Option<Slip> {
        let (field, word) = (&self.field, &self.setting.word);
        let residual = of_round(claim.call, "peel", round).next()?.ours("residual").cells()?;
        let added = |(symbol, less): (&Rational, Option<Rational>)| {
            field.sub(&field.add(symbol, symbol), &less.unwrap_or_default())
        };
        let added = word.with_symbols(word.symbols.iter().zip(residual).map(added).collect());
        let advice = "It is what adding the known terms to the word gives. Subtract them.";
        self.comes_from(claim, round, &added).then(|| Slip::new("sign", advice))
    }

    /// A run on the word with its variables in the opposite order finds the message with them in that order.
    fn swapping_slip(&self, claim: &Claim, round: usize) -> Option<Slip> {
        let (field, Setting { points, variables, degree, word, .. }) = (&self.field, &self.setting);
        let result = claim.call.of_kind("result").next()?.ours("terms");
        let zero = MultiPoly::zero(*variables);
        let message = result
            .terms()
            .or(Some(&zero).filter(|_| round == 0 && claim.kind() != "coefficient"))?;
        let swapped = |is_wanted: &dyn Fn(usize) -> bool| {
            let wanted = message.terms().filter(|(exponents, _)| is_wanted(exponents[0] as usize));
            let terms = wanted.map(|(exponents, value)| {
                (exponents.iter().rev().copied().collect(), value.clone())
            });
            MultiPoly::from_terms(field, *variables, terms).ok()
        };
        let known = swapped(&|power| power > degree - round)?;
        let is_given = |terms: MultiPoly<Rational>| claim.shape.equal(claim.given, &terms.into());
        let fits = match claim.name {
            "known" => is_given(known),
            "coefficient" => is_given(swapped(&|_| true)?.coefficient_of_last(degree - round)),
            _ => {
                let (shape, side) = (self.setting.shape(), self.side());
                let symbol = |cell| {
                    let coordinates = shape.coordinates(cell);
                    let mirror =
                        coordinates.iter().rev().fold(0, |place, index| place * side + index);
                    let point =
                        coordinates.iter().map(|&index| points[index].clone()).collect_vec();
                    (
                        field.sub(&word.symbols[mirror], &known.evaluate(field, &point)),
                        word.uncertainty(mirror),
                    )
                };
                // A slip is not worth the budget that the verdict needs.
                let cost = shape.cells().saturating_mul(known.terms().len() + degree + 1);
                let (symbols, uncertainty) =
                    (cost <= MOST_TERM_VALUES).then(|| (0..shape.cells()).map(symbol).unzip())?;
                self.comes_from(claim, round, &Received::new(symbols, uncertainty))
            }
        };
        let advice = "It is what decoding columns in place of rows gives. \
                      Along a row only the last variable changes, so a row’s symbols stand side by side in the word.";
        fits.then(|| Slip::new("swapped", advice))
    }

    /// Whether the student's value is right for this residual. One row's value can be so by chance, so there all
    /// that they give for the round's rows must be.
    fn comes_from(&self, claim: &Claim, round: usize, residual: &Received) -> bool {
        let rows = residual.symbols.len() / self.side();
        let decoded = |row: usize| {
            let places = row * self.side()..(row + 1) * self.side();
            let uncertainty = places.clone().map(|place| residual.uncertainty(place)).collect_vec();
            let symbols = residual.symbols.get(places).filter(|_| !work::is_spent())?;
            leeway::decode(
                &self.field,
                &self.setting,
                self.setting.degree - round,
                symbols,
                &uncertainty,
            )
            .ok()
        };
        let every_row = |name| {
            let fits = |(row, given)| {
                decoded(row).is_some_and(|found| self.fits(round, &found, name, given))
            };
            claim
                .given
                .list()
                .is_some_and(|given| given.len() == rows && given.iter().enumerate().all(fits))
        };
        match claim.name {
            "residual" => claim.given.cells().is_some_and(|given| {
                let fits = |(place, symbol): (usize, &Option<_>)| {
                    residual.is_erased(place) || symbol.as_ref() == residual.symbols.get(place)
                };
                given.len() == residual.symbols.len() && given.iter().enumerate().all(fits)
            }),
            "guesses" => every_row("guess"),
            "uncertainties" => every_row("uncertainty"),
            _ if claim.kind() == "row" => of_round(claim.call, "row", round).all(|line| {
                let given = ROW_VALUES
                    .iter()
                    .filter_map(|name| Some((*name, line.unjudged(name)?)))
                    .collect_vec();
                let found = || decoded(line.which("row").count().filter(|&row| row < rows)?);
                given.is_empty()
                    || found().is_some_and(|found| {
                        given.iter().all(|(name, given)| self.fits(round, &found, name, given))
                    })
            }),
            _ => false,
        }
    }

    /// Whether a row that decodes to this has that value.
    fn fits(&self, round: usize, found: &Option<Near>, name: &str, given: &Datum) -> bool {
        let Some(Near { message, distance, .. }) = found else {
            return match name {
                "polynomial" => given.is_null(),
                "uncertainty" => given.count() == Some(1),
                "guess" => given.number().is_none_or(Rational::is_zero),
                _ => given.number().is_none_or(|given| *given >= self.half_distance(round)),
            };
        };
        match name {
            "polynomial" => given.poly(&self.field).as_ref() == Some(message),
            "guess" => {
                given.number()
                    == Some(&message.coefficient(&self.field, self.setting.degree - round))
            }
            "distance" => leeway::is_number(given, &distance.clone().into()),
            _ => leeway::is_number(given, &distance.checked_div(&self.half_distance(round)).into()),
        }
    }
}
