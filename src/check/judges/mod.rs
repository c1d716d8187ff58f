//! One judge an algorithm.

mod berlekamp_welch;
mod gao;
mod gmd;
mod kim_kopparty;
mod leeway;
mod reed;
mod roth_ruckenstein;
mod sudan;
mod syndromes;

use super::judge::Rules;

const RULES: &[&Rules] = &[
    &berlekamp_welch::RULES,
    &gao::RULES,
    &syndromes::RULES,
    &gmd::RULES,
    &sudan::RULES,
    &roth_ruckenstein::RULES,
    &kim_kopparty::RULES,
    &reed::RULES,
];

pub fn rules(algorithm: &str) -> Option<&'static Rules> {
    RULES.iter().copied().find(|rules| rules.algorithm == algorithm)
}
