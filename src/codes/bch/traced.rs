//! A BCH code as a student meets it: first the making of g(x), and then syndrome decoding.

use super::BchCode;
use crate::algebra::cyclotomic::{cosets, minimal_polynomial};
use crate::algebra::field::Field;
use crate::algebra::{multipoly::MultiPoly, poly::Poly, rational::Rational};
use crate::codes::rs::cyclic::short_order;
use crate::codes::rs::syndromes::{
    self, Binary, Construction, Decoder, Method, Report, Roots, Step,
};
use crate::codes::snapshot::Candidate;
use crate::codes::{Fit, word::Word};
use crate::error::Result;
use crate::trace::{Label, Probe};

impl BchCode {
    /// The order of the element whose consecutive powers are roots.
    pub(crate) fn root_order(&self) -> usize {
        let size = self.field().size().unwrap_or(0) as usize;
        short_order(self.field(), self.cyclic.generator(), size).unwrap_or(size - 1)
    }

    pub(crate) fn roots(&self) -> Roots {
        let binary = Binary { order: self.root_order(), dimension: self.dimension() };
        Roots::of(&self.cyclic, Some(binary))
    }

    /// The pairs of syndromes, counted from 0, of which the second is the square of the first.
    pub(crate) fn squares(&self) -> Vec<(usize, usize)> {
        let (first, count) = (self.cyclic.first_root() as usize, self.cyclic.checks());
        let pairs = (0..count).map(|index| (index, first + 2 * index));
        pairs.filter(|&(index, square)| index < square && square < count).collect()
    }

    /// The codeword whose highest powers hold this polynomial of bits.
    pub(crate) fn codeword_of(&self, message: &MultiPoly<Rational>) -> Result<Vec<Rational>> {
        let field = self.field();
        let mut data = message.to_elements(field)?.along(field, 0, &[]).coefficients().to_vec();
        data.resize(data.len().max(self.dimension()), 0);
        Ok(field.symbols(&self.encode(&self.cyclic.arranged(data))?))
    }

    /// Its message is the polynomial of its data.
    pub(crate) fn decode_by(
        &self,
        method: Method,
        word: &Word<u32>,
        probe: Probe,
    ) -> Option<Candidate> {
        // Afresh, since a run that is stopped at its budget may leave nonsense in the code's tables.
        let (field, code) = (self.field(), &self.cyclic.reed_solomon());
        let decoder = Decoder { code, method, squares: self.squares() };
        let mut call = probe.open(|| decoder.input(word, Some(self.roots())));
        if call.is_recorded() {
            let _detour = call.detour();
            self.construct(&mut call);
        }
        let block = decoder.correct(word, &mut call).filter(|block| self.contains(block));
        let fit = block.map(|block| {
            let data = self.cyclic.arranged(block.clone()).split_off(self.checks());
            Fit::measure(Poly::new(field, data), block, word)
        });
        let found = fit
            .filter(|fit| fit.is_within_half(self.designed_distance(), word))
            .map(|fit| Candidate::of_line(field, &fit, word));
        syndromes::finish(&mut call, || Step::Finish(found.clone()));
        found
    }

    fn construct(&self, call: &mut Report) {
        let (field, alpha, order) = (self.field(), self.cyclic.generator(), self.root_order());
        let first = self.cyclic.first_root() as usize;
        let wanted: Vec<_> = (first..first + self.cyclic.checks()).map(|it| it % order).collect();
        let cosets: Vec<_> = cosets(wanted.iter().copied(), order).collect();
        call.chapter(Label::named("cosets"));
        call.step(Label::named("wanted"), || Step::Build(Construction::Wanted(wanted)));
        for coset in &cosets {
            let step = || Step::Build(Construction::Coset(coset.clone()));
            call.step(Label::numbered("coset", coset[0]), step);
        }

        call.chapter(Label::named("generator"));
        for coset in &cosets {
            let product =
                |count| minimal_polynomial(field, alpha, &coset[..count]).to_symbols(field);
            call.step(Label::numbered("minimal", coset[0]), || {
                let products = (1..=coset.len()).map(product).collect();
                Step::Build(Construction::Minimal { coset: coset.clone(), products })
            });
        }
        call.step(Label::named("product"), || {
            let (rest, _) =
                self.polynomial().div_rem(field, &super::product(field, alpha, &cosets));
            Step::Build(Construction::Product {
                generator: self.polynomial.to_symbols(field),
                rest: (rest.degree() > Some(0)).then(|| rest.to_symbols(field)),
            })
        });
    }
}
