//! From a problem of units to its plan and its solution.

use super::BlockProblem;
use super::schemes::{Beyond, Reach, Scheme};
use crate::algebra::{bits::Bits, rational::Rational};
use crate::codes::columns::Hit;
use crate::error::{Error, ErrorKind, Result};
use crate::problem::decoder::Decoder;
use crate::problem::plan::{Plan, check_work};
use crate::problem::solution::{Answer, Solution, Term};
use crate::sort::sorted_by;
use crate::text::boolean;
use crate::trace::Probe;
use serde::{Deserialize, Serialize};

/// What a lab needs beside the steps.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Notes {
    /// What was sent or, where that is not known, the nearest that was found.
    pub truth: Option<Hit>,
    /// The radius within which the decoder is sure to find everything.
    pub guarantee: Rational,
    /// Where the solution's list stops, if it does.
    pub radius: Option<Rational>,
}

impl BlockProblem {
    /// Twice the radius that is asked for, rounded down to a distance that this word can have.
    pub(super) fn asked_halves(&self) -> Option<usize> {
        let (radius, most) = (self.decoder.radius.as_ref()?, 2 * self.code.length() as u64);
        let past = crate::codes::curve_fit::support::least(most + 1, |halves| {
            Rational::from(halves).half() > *radius
        });
        Some(self.attainable(past as usize - 1))
    }

    fn attainable(&self, halves: usize) -> usize {
        if self.code.is_boolean() && self.word.contains(&None) { halves } else { halves / 2 * 2 }
    }

    fn reach(&self, scheme: &dyn Scheme) -> Result<Reach> {
        let mut reach = scheme.reach(self)?;
        reach.halves = self.attainable(reach.halves);
        check_work(reach.plan.work as f64, &self.decoder, || "Use a smaller code".to_owned())?;
        let (guarantee, name) = (Rational::from(reach.halves).half(), self.decoder.name);
        if let Some(radius) =
            self.decoder.radius.as_ref().filter(|_| {
                reach.beyond == Beyond::Refuses && self.asked_halves() > Some(reach.halves)
            })
        {
            let advice = match name {
                Decoder::Reed | Decoder::Erasure => ", or fourquet",
                Decoder::GuruswamiRudra | Decoder::ParvareshVardy => {
                    ", or try another multiplicity"
                }
                Decoder::LinearAlgebraic => ", or try another s",
                _ => "",
            };
            let message = format!(
                "Radius {radius} is out of reach for {} on this code. Use radius {guarantee} or less{advice}.",
                name.name()
            );
            return Err(Error::new(ErrorKind::OutOfReach, message).at("decoder.radius"));
        }
        reach.plan.radius = Some(self.decoder.radius.clone().unwrap_or(guarantee));
        Ok(reach)
    }

    pub fn plan(&self) -> Result<Plan> {
        Ok(self.reach(&*self.code.scheme()?)?.plan)
    }

    pub(crate) fn solve(&self, probe: Probe) -> Result<Solution> {
        let scheme = self.code.scheme()?;
        let reach = self.reach(&*scheme)?;
        let (hits, is_finished) = scheme.run(self, probe)?;
        let measured =
            sorted_by(hits.into_iter().map(|hit| (self.distance(&hit.codeword), hit)), |a, b| {
                a.0.cmp(&b.0)
            });

        let mut radius = reach.plan.radius.unwrap_or_default();
        let mut is_proved = self.asked_halves() <= Some(reach.halves);
        if let Some((distance, _)) = measured.last().filter(|(distance, _)| {
            reach.beyond == Beyond::Reports && self.decoder.radius.is_none() && *distance > radius
        }) {
            (radius, is_proved) = (distance.clone(), false);
        }
        let within = measured.into_iter().filter(|(distance, _)| *distance <= radius);
        let list = within
            .map(|(distance, hit)| Answer { distance: Some(distance), ..self.answer(&hit) })
            .collect();
        Ok(Solution {
            list,
            radius: Some(radius),
            agreement: None,
            complete: is_finished && is_proved,
        })
    }

    pub fn record(&self, probe: Probe) -> Result<Notes> {
        let scheme = self.code.scheme()?;
        let reach = self.reach(&*scheme)?;
        let guarantee = Rational::from(reach.halves).half();
        let radius = reach
            .plan
            .radius
            .filter(|_| reach.beyond == Beyond::Refuses || self.decoder.radius.is_some());
        let found =
            scheme.run(self, probe)?.0.into_iter().min_by_key(|hit| self.distance(&hit.codeword));
        let sent = self.sent.clone().map(|message| Hit {
            distance: 0,
            codeword: scheme.encode(&message),
            message,
        });
        let found = found.filter(|hit| {
            self.decoder.name != Decoder::Reed || self.distance(&hit.codeword) <= guarantee
        });
        Ok(Notes { truth: sent.or(found), guarantee, radius })
    }

    fn answer(&self, Hit { message, codeword, .. }: &Hit) -> Answer {
        let symbols =
            |elements: &[u32]| elements.iter().copied().map(Rational::from).collect::<Vec<_>>();
        let mut answer = Answer {
            codeword: Some(symbols(codeword)),
            text: self.code.print_message(message),
            ..Answer::default()
        };
        match self.code.polynomials() {
            Some((_, degree)) if self.decoder.name == Decoder::SharedLocator => {
                answer.polynomials = Some(message.chunks(degree + 1).map(symbols).collect())
            }
            Some(_) => answer.polynomial = Some(symbols(message)),
            None => {
                let terms = boolean::terms(&Bits::of_symbols(message)).into_iter();
                answer.terms = Some(
                    terms.map(|exponents| Term { exponents, coefficient: Rational::ONE }).collect(),
                );
            }
        }
        answer
    }
}
