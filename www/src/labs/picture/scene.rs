//! The picture that the lab opens with: a sailing boat at sunset.

pub type Colour = [u8; 3];

const HORIZON: f64 = 0.62;

/// The colour at a place in the unit square, measured from its top left.
pub fn colour(x: f64, y: f64) -> Colour {
    let from_sun = (x - 0.7).hypot(y - 0.4);
    let ridge = HORIZON - 0.2 + (x - 0.14).abs() * 0.62 + 0.012 * (x * 40.0).sin();
    if (0.75..0.83).contains(&y) && (x - 0.4).abs() < 0.22 - (y - 0.75) * 0.9 {
        [122, 48, 30]
    } else if (0.3..0.75).contains(&y) && (x - 0.4).abs() < 0.008 {
        [40, 30, 30]
    } else if y < 0.72 && x > 0.415 && x - 0.415 < (y - 0.3) * 0.46 {
        [255, 252, 242]
    } else if y < 0.72 && x < 0.385 && 0.385 - x < (y - 0.38) * 0.45 {
        [226, 72, 54]
    } else if y >= HORIZON {
        let wave = (y * 110.0 + (x * 14.0).sin() * 1.5).sin();
        let glitters = wave > 0.2 && (x - 0.7).abs() < 0.05 + (y - HORIZON) * 0.25;
        let depth = (y - HORIZON) / (1.0 - HORIZON) + 0.08 * wave;
        if glitters { [255, 206, 120] } else { blend([44, 122, 164], [12, 46, 92], depth) }
    } else if y > ridge {
        blend([84, 72, 124], [44, 52, 92], (y - ridge) * 5.0)
    } else if from_sun < 0.11 {
        [255, 238, 170]
    } else {
        let sky = blend([62, 104, 186], [255, 176, 110], y / HORIZON);
        blend([255, 214, 140], sky, 0.3 + (from_sun - 0.11) * 4.0)
    }
}

pub fn pixels(side: usize) -> Vec<Colour> {
    let share = |index: usize| (index as f64 + 0.5) / side as f64;
    (0..side * side).map(|cell| colour(share(cell % side), share(cell / side))).collect()
}

fn blend(from: Colour, to: Colour, share: f64) -> Colour {
    let share = share.clamp(0.0, 1.0);
    [0, 1, 2]
        .map(|part| (f64::from(from[part]) * (1.0 - share) + f64::from(to[part]) * share) as u8)
}
