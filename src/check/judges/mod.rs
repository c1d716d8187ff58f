//! One judge an algorithm.

mod berlekamp_welch;
mod gao;
mod syndromes;

use super::judge::Rules;

const RULES: &[&Rules] = &[&berlekamp_welch::RULES, &gao::RULES, &syndromes::RULES];

pub fn rules(algorithm: &str) -> Option<&'static Rules> {
    RULES.iter().copied().find(|rules| rules.algorithm == algorithm)
}
