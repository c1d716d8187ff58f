//! Bounds as the length grows, as functions of the rate. Distances and radii are fractions of the
//! length, and `q` is the size of the alphabet. These are floats, for plots.

/// The q-ary entropy of a fraction of errors. It stays at 1 from 1 − 1/q on.
pub fn entropy(q: f64, errors: f64) -> f64 {
    let p = errors.max(0.0).min(random_distance(q));
    let part = |share: f64| if share > 0.0 { -share * share.ln() } else { 0.0 };
    (p * (q - 1.0).ln() + part(p) + part(1.0 - p)) / q.ln()
}

/// No code has a larger distance.
pub fn singleton(rate: f64) -> f64 {
    1.0 - rate
}

/// No code has a larger distance, since balls of half of it must not overlap.
pub fn hamming(q: f64, rate: f64) -> f64 {
    (2.0 * capacity(q, rate)).min(1.0)
}

/// No code has a larger distance.
pub fn plotkin(q: f64, rate: f64) -> f64 {
    random_distance(q) * (1.0 - rate)
}

/// Some code has this distance.
pub fn gilbert_varshamov(q: f64, rate: f64) -> f64 {
    capacity(q, rate)
}

/// The radius of unique decoding of a Reed–Solomon code.
pub fn half_distance(rate: f64) -> f64 {
    singleton(rate) / 2.0
}

/// The radius of Sudan's algorithm, and the length of its list.
pub fn sudan(rate: f64) -> (f64, usize) {
    let radius = |list: usize| 1.0 - 1.0 / (list as f64 + 1.0) - list as f64 * rate / 2.0;
    // One more is better while (l + 1)(l + 2) < 2/rate.
    let list = (((1.0 + 8.0 / rate.max(1e-12)).sqrt() - 3.0) / 2.0 - 1e-9).ceil().max(1.0) as usize;
    (radius(list), list)
}

/// The same as Sudan's Table 1 prints it, where the length of the list may be a fraction.
pub fn sudan_as_printed(rate: f64) -> (f64, usize) {
    (1.0 - (2.0 * rate).sqrt() + rate / 2.0, ((2.0 / rate).sqrt().ceil() - 1.0) as usize)
}

/// The radius within which any code of this distance has short lists, whatever its alphabet.
pub fn johnson(distance: f64) -> f64 {
    1.0 - (1.0 - distance).max(0.0).sqrt()
}

/// The same, for a given alphabet.
pub fn johnson_q_ary(q: f64, distance: f64) -> f64 {
    random_distance(q) * johnson(distance / random_distance(q))
}

/// The largest radius at which some code has short lists.
pub fn capacity(q: f64, rate: f64) -> f64 {
    let halve = |(low, high): (f64, f64), _| {
        let middle = (low + high) / 2.0;
        if entropy(q, middle) < 1.0 - rate { (middle, high) } else { (low, middle) }
    };
    (0..50).fold((0.0, random_distance(q)), halve).0
}

/// What a surface in s + 1 variables reaches on s correlated polynomials, as Parvaresh and Vardy send them.
pub fn parvaresh_vardy(s: usize, rate: f64) -> f64 {
    (1.0 - (s as f64 * rate).powf(s as f64 / (s as f64 + 1.0))).max(0.0)
}

/// What windows of s symbols reach on a Reed–Solomon code with this folding, at a high multiplicity.
pub fn folded(s: usize, folding: usize, rate: f64) -> f64 {
    let used = (folding + 1).saturating_sub(s) as f64 / folding as f64;
    (1.0 - (rate / used).powf(s as f64 / (s as f64 + 1.0))).max(0.0)
}

/// Zyablov's bound: the radius of a binary concatenated code with the best split of its rate.
pub fn zyablov(rate: f64) -> f64 {
    let split = |step: u32| {
        let inner_radius = f64::from(step) / 1000.0;
        inner_radius * (1.0 - rate / (1.0 - entropy(2.0, inner_radius)))
    };
    (0..500).map(split).fold(0.0, f64::max)
}

/// The distance between two random words.
fn random_distance(q: f64) -> f64 {
    1.0 - 1.0 / q
}
