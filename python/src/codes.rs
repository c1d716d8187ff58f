//! The codes that have a Python class: their sizes, encoding and noise. A message is always k symbols.

use decodelab::internal::codes::binary_rm;
use decodelab::internal::problem::json::{self, Object};
use decodelab::internal::{
    self, BlockCode, BlockProblem, Code, PRODUCT_RM, WordProblem, counted, parse_json, total_degree,
};
use decodelab::{BinaryReedMuller, Error, Field, MultiPoly, Noise, Problem, Rational, Result};
use serde_json::{Value, json};
use std::cmp::Reverse;

enum AnyCode {
    Word(Box<Code>),
    Binary(BlockCode, BinaryReedMuller),
}

impl AnyCode {
    fn read(code: &Value) -> Result<Self> {
        if code["family"] != "binary-rm" {
            return Ok(Self::Word(Code::from_value(code)?.into()));
        }
        let code = BlockCode::from_value(code)?;
        let binary = *code.get().expect("the family has this type");
        Ok(Self::Binary(code, binary))
    }

    /// [n, k, d], where a BCH code's d is its designed distance.
    fn parameters(&self) -> [usize; 3] {
        match self {
            Self::Word(code) => match &code.bch {
                Some(bch) => [bch.length(), bch.dimension(), code.min_distance()],
                None => code.parameters(),
            },
            Self::Binary(_, code) => [code.length(), code.dimension(), code.min_distance()],
        }
    }
}

pub fn describe(code: &str) -> Result<Value> {
    let code = AnyCode::read(&parse_json(code)?)?;
    let written = match &code {
        AnyCode::Word(code) => json!(code),
        AnyCode::Binary(code, _) => json!(code),
    };
    Ok(json!({ "code": written, "parameters": code.parameters() }))
}

/// The exponents that each symbol of a message goes with: by degree, and then the first variable first.
pub fn monomials(code: &str) -> Result<Vec<Vec<u32>>> {
    Ok(match AnyCode::read(&parse_json(code)?)? {
        AnyCode::Word(code) => ordered_monomials(&code),
        AnyCode::Binary(_, code) => {
            let bits = (0..code.variables()).rev();
            let exponents =
                |monomial: usize| bits.clone().map(|bit| (monomial >> bit) as u32 & 1).collect();
            binary_rm::monomials(code.variables(), code.order())
                .into_iter()
                .map(exponents)
                .collect()
        }
    })
}

fn ordered_monomials(code: &Code) -> Vec<Vec<u32>> {
    let mut monomials = internal::monomials(code.variables, code.degree);
    monomials.sort_by_cached_key(|exponents| (total_degree(exponents), Reverse(exponents.clone())));
    monomials
}

/// The codeword of `message` under `code`. Where the message is a polynomial, it may be text.
pub fn encode(request: &str) -> Result<Vec<Rational>> {
    let request = parse_json(request)?;
    let code = AnyCode::read(&request["code"])?;
    let [_, dimension, _] = code.parameters();
    let read = |message: &Value| match &code {
        AnyCode::Word(code) => encode_word(code, message, dimension),
        AnyCode::Binary(code, binary) => encode_bits(code, *binary, message),
    };
    if request["message"].is_null() {
        return Err(Error::input("A message is a list of symbols, not None.").at("message"));
    }
    Object::root(&request)?.required("message", read)
}

fn symbols<F: Field>(field: &F, message: &Value, dimension: usize) -> Result<Vec<F::Element>> {
    let symbols = json::elements(field, message)?;
    if symbols.len() != dimension {
        let (needed, given) = (counted(dimension, "symbol"), symbols.len());
        return Err(Error::input(format!("A message of this code is {needed}, not {given}.")));
    }
    Ok(symbols)
}

fn encode_word(code: &Code, message: &Value, dimension: usize) -> Result<Vec<Rational>> {
    if let Some(cyclic) = &code.cyclic {
        let data = symbols(&code.alphabet(), message, dimension)?;
        let data = data.iter().map(|symbol| code.symbol(symbol)).collect::<Result<Vec<_>>>()?;
        let data = cyclic.field().elements(&data)?;
        let block =
            code.bch.as_ref().map_or_else(|| cyclic.encode(&data), |bch| bch.encode(&data))?;
        return Ok(cyclic.field().symbols(&block));
    }
    let polynomial = match message.as_str() {
        Some(text) => code.parse_message(text)?,
        None => {
            let coefficients = symbols(&code.field, message, dimension)?;
            let terms = ordered_monomials(code).into_iter().zip(coefficients);
            MultiPoly::from_terms(&code.field, code.variables, terms)?
        }
    };
    code.encode(&polynomial)
}

fn encode_bits(
    code: &BlockCode,
    binary: BinaryReedMuller,
    message: &Value,
) -> Result<Vec<Rational>> {
    let normal_form = match message.as_str() {
        Some(text) => code.messages().parse(text)?,
        None => {
            let bits = symbols(&code.alphabet(), message, binary.dimension())?;
            let mut normal_form = vec![0; binary.length()];
            for (monomial, bit) in
                binary_rm::monomials(binary.variables(), binary.order()).into_iter().zip(bits)
            {
                normal_form[monomial] = bit;
            }
            normal_form
        }
    };
    Ok(code.alphabet().symbols(&code.encode(&normal_form)?))
}

/// The problem's word under more noise, as `decodelab corrupt` gives it.
pub fn corrupt(problem: &str, noise: &str) -> Result<Vec<Option<Rational>>> {
    let (problem, noise) = (Problem::from_json(problem)?, parse_json(noise)?);
    let noise = Object::root(&noise)?;
    let kinds = [
        ("adversary", Noise::Adversary as fn(usize) -> Noise),
        ("rows", Noise::Rows),
        ("burst", Noise::Burst),
        ("errors", Noise::Errors),
        ("erasures", Noise::Erasures),
    ];
    let mut noises = Vec::new();
    for (key, kind) in kinds {
        noises.extend(noise.optional(key, json::count)?.filter(|&count| count > 0).map(kind));
    }
    let seed = noise.required("seed", json::wide_count)?;
    let (word, wrong) = match (problem.get::<WordProblem>(), problem.get::<BlockProblem>()) {
        (Some(word), _) => (WordProblem::clone(&word), word.wrong_cells(true)),
        (_, Some(bits))
            if noises
                .iter()
                .all(|noise| !matches!(noise, Noise::Adversary(_) | Noise::Rows(_))) =>
        {
            (as_grid(&bits), wrong_bits(&problem, &bits))
        }
        _ => {
            return Err(Error::input(
                "This code has no adversary and no rows. Use errors or burst.",
            ));
        }
    };
    Ok(word.spoiled_further(&noises, wrong.as_deref(), seed)?.word)
}

/// A truth table as the command line reads one: a word on {0, 1}^m.
fn as_grid(bits: &BlockProblem) -> WordProblem {
    let (field, variables) = (bits.code.alphabet().to_any(), bits.code.length().ilog2() as usize);
    let code = Code::plain(PRODUCT_RM, field, vec![Rational::ZERO, Rational::ONE], variables, 0);
    let word = bits.word.iter().map(|bit| bit.map(Rational::from)).collect();
    WordProblem { code, word, uncertainty: None, decoder: "kim-kopparty-fast".into(), sent: None }
}

fn wrong_bits(problem: &Problem, bits: &BlockProblem) -> Option<Vec<usize>> {
    let codeword = decodelab::solve(problem).ok()?.list.into_iter().next()?.codeword?;
    let is_wrong =
        |&place: &usize| bits.word[place].is_some_and(|bit| Rational::from(bit) != codeword[place]);
    Some((0..codeword.len()).filter(is_wrong).collect())
}
