//! What is left of a curve without its graphs; on a lattice, all its zeros.

use super::Plane;
use crate::picture::{Dash, Ink, Picture, Texel};
use teaching::protocol::Fitting;

impl Plane {
    pub fn draw_rest(
        &self,
        picture: &mut Picture,
        fitting: &Fitting,
        (ink, dash, width): (Ink, Dash, f64),
        is_subject: bool,
    ) {
        let pieces = fitting.sketch.paths.iter().flat_map(|path| self.axes.clipped(path)).collect();
        picture.curve("rest of the curve", pieces, ink).width(width).dash(dash).traced();
        // A data point would hide an isolated point beneath it, so that gets a ring too.
        for (index, &point) in fitting.sketch.isolated.iter().enumerate() {
            picture.dot(("isolated", index), self.axes.at(point), 2.0, ink).behind();
            picture
                .dot(("isolated", index), self.axes.at(point), 10.0, ink)
                .hollow(1.5)
                .behind()
                .says("An isolated point of the curve");
        }
        if let Some(size) =
            self.lattice.filter(|_| !fitting.zeros.is_empty()).map(|size| size as usize)
        {
            // Each cell gets several texels, so that a gap can part it from the next.
            let scale = if self.unit().height >= 8.0 { 10 } else { 1 };
            let (side, tint) = (size * scale, Ink::Neutral);
            let zero = Texel::Blend(
                Ink::Card.index() as u8,
                tint.index() as u8,
                if is_subject { 130 } else { 50 },
            );
            let mut texels = vec![Texel::Clear; side * side];
            for (x, y) in fitting
                .zeros
                .iter()
                .map(|&(x, y)| (x as usize, y as usize))
                .filter(|&(x, y)| x.max(y) < size)
            {
                let (left, top, filled) = (x * scale, (size - 1 - y) * scale, (scale - 1).max(1));
                (top..top + filled)
                    .for_each(|line| texels[line * side + left..][..filled].fill(zero));
            }
            picture.raster("zeros", self.axes.area, side, texels);
        }
    }
}
