//! The main picture: the word to paint on, each row's doubt, and the picture that comes back.

use super::questions::Decoded;
use super::sheet::{self, Brush, Sheet, Stroke};
use crate::ui::editing::offset_in;
use crate::ui::geometry::{Rect, Size, px};
use crate::ui::{raster::Raster, svg};
use std::rc::Rc;
use teaching::protocol::picture::SIDE;
use web_sys::Element;
use yew::prelude::*;

const HEADING: f64 = 24.0;

pub struct Board<'a> {
    pub sheet: &'a Sheet,
    pub decoded: Option<&'a Decoded>,
    /// In a replay.
    pub round: Option<usize>,
    pub size: Size,
    pub root: NodeRef,
    /// `None` where the host allows no edits.
    pub hand: Option<(Brush, Callback<Stroke>)>,
}

/// The top left square of a word. The one symbol that is no byte shows as the largest that is.
fn pixels(side: usize, symbols: impl Fn(usize) -> [u32; 3]) -> Rc<[[u8; 4]]> {
    let pixel = |index: usize| {
        let [red, green, blue] =
            symbols(index / side * SIDE + index % side).map(|symbol| symbol.min(255) as u8);
        [red, green, blue, 255]
    };
    (0..side * side).map(pixel).collect()
}

impl Board<'_> {
    /// The word, the doubts, and the picture.
    fn areas(&self) -> [Rect; 3] {
        let Size { width, height } = self.size;
        let (gauge, gap) = if self.size.is_narrow() { (34.0, 6.0) } else { (64.0, 10.0) };
        let spare = width - gauge - gap;
        let (side, back) = if self.size.is_narrow() {
            let side = spare.min((height - 2.0 * HEADING) * 0.66).floor().max(1.0);
            let small = (height - side - 2.0 * HEADING - 8.0).clamp(1.0, side);
            (side, Rect::new(0.0, side + 2.0 * HEADING + 8.0, small, small))
        } else {
            let side = (spare * 0.58).min(height - HEADING).floor().max(1.0);
            let small = (spare - side - 20.0).clamp(1.0, side);
            (side, Rect::new(side + gap + gauge + 20.0, HEADING, small, small))
        };
        [Rect::new(0.0, HEADING, side, side), Rect::new(side + gap, HEADING, gauge, side), back]
    }

    pub fn draw(self) -> Html {
        let ([word, gauge, back], side) = (self.areas(), sheet::picture_side(self.sheet.degree));
        let received = |cell: usize| self.sheet.word.each_ref().map(|colour| colour[cell]);
        let shown = match self.decoded.filter(|_| self.round.is_some()) {
            Some(decoded) => pixels(SIDE, |cell| decoded.symbols(cell, self.round)),
            None => pixels(SIDE, received),
        };
        let (title, outcome) = match (self.round, self.decoded) {
            (Some(round), _) => (format!("The word in round {round}"), "The picture so far"),
            (_, Some(decoded)) if !decoded.is_whole() => {
                ("The word, 256 × 256".to_owned(), "[wrong:Not decoded:] the picture as it is")
            }
            _ => ("The word, 256 × 256".to_owned(), "The picture, decoded"),
        };
        let frame = word.width * side as f64 / SIDE as f64;
        html! {
            <div class="sheet" ref={self.root.clone()}>
                <Raster pixels={shown} area={word} label="The word, a pixel a cell. The budget counts its errors." />
                if let Some(decoded) = self.decoded {
                    <Raster pixels={pixels(side, |cell| decoded.symbols(cell, self.round))} area={back}
                        label="The picture as decoded. The sentence says whether it came back." />
                }
                <svg class="drawing backdrop" width={px(self.size.width)} height={px(self.size.height)}>
                    {svg::text("heading", (0.0, 9.0), &title)}
                    {svg::text("heading", (gauge.x, 9.0), "Doubt")}
                    {svg::text("heading", (back.x, back.y - 15.0), outcome)}
                    {svg::rect("casing", Rect { width: frame, height: frame, ..word }, 0.0)}
                    {svg::rect("track", gauge, 0.0)}
                    {self.doubts(gauge)}
                    {self.easel(word)}
                </svg>
            </div>
        }
    }

    /// Outside a replay, those of the round that failed, or else of the first.
    fn doubts(&self, area: Rect) -> Option<Html> {
        let restored = &self.decoded?.restored;
        let doubts = restored.doubts.get(self.round.or(restored.stopped).unwrap_or(0))?;
        let pitch = area.height / SIDE as f64;
        let edge = doubts.iter().zip(0..).flat_map(|(&doubt, row)| {
            [row, row + 1].map(|line| {
                (area.x + area.width * f64::from(doubt) / 100.0, area.y + pitch * f64::from(line))
            })
        });
        let outline = [(area.x, area.y)].into_iter().chain(edge).chain([(area.x, area.bottom())]);
        Some(html! { <polygon class="neutral" points={svg::point_list(outline)} /> })
    }

    fn easel(&self, area: Rect) -> Option<Html> {
        let ((brush, on_stroke), root) = (self.hand.clone()?, self.root.clone());
        let place = move |event: &PointerEvent| {
            let (x, y) = offset_in(&root, event).filter(|_| event.is_primary())?;
            Some((
                (x - area.x) / area.width * SIDE as f64,
                (y - area.y) / area.height * SIDE as f64,
            ))
        };
        let start = on_stroke.filter_reform({
            let place = place.clone();
            move |event: PointerEvent| {
                let place = place(&event).filter(|_| event.button() == 0)?;
                event
                    .target_unchecked_into::<Element>()
                    .set_pointer_capture(event.pointer_id())
                    .ok();
                Some(Stroke::Start(brush, place))
            }
        });
        let extend = on_stroke.filter_reform(move |event: PointerEvent| {
            place(&event).filter(|_| event.buttons() != 0).map(Stroke::Extend)
        });
        let end = on_stroke.reform(|_: PointerEvent| Stroke::End);
        Some(html! {
            <rect class="hover easel" x={px(area.x)} y={px(area.y)} width={px(area.width)} height={px(area.height)}
                onpointerdown={move |event| { start.emit(event); }} onpointermove={move |event| { extend.emit(event); }}
                onpointerup={&end} onpointercancel={&end} />
        })
    }
}
