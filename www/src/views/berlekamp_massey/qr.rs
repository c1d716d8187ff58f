//! A QR block's data, cut into the fields that spell its text.

use super::moment::Moment;
use crate::ui::cell::{self, Marks};
use crate::ui::geometry::{NARROW, Rect, px};
use crate::ui::tape::Strip;
use crate::ui::{format, markup, svg};
use decodelab::internal::text::qr::{self, Meaning, Module, Reading, Symbol};
use decodelab::{Field, Rational};
use yew::prelude::*;

/// The data bytes of a block, where the lab is told that it is a QR code's.
pub fn data(moment: &Moment, symbols: &[Rational]) -> Option<Vec<u8>> {
    let is_qr =
        moment.stage.state.option("text") == Some("qr") && moment.field().size() == Some(256);
    is_qr.then(|| {
        symbols
            .iter()
            .take(moment.setting().degree + 1)
            .map(|symbol| symbol.to_i64().unwrap_or(0) as u8)
            .collect()
    })
}

/// Markup.
pub fn quoted(reading: &Reading) -> String {
    format!(
        "“{}”",
        markup::literal(&format::clip(reading.text().replace(char::is_control, "?"), 44))
    )
}

/// `marks` are those of the bytes.
pub fn draw(data: &[u8], marks: &[Marks], area: Rect) -> Html {
    let reading = qr::read(data);
    let total = reading.fields.last().map_or(0, |(bits, _)| bits.end);
    let bit_width = if area.width < NARROW || total > 200 { 6.4 } else { 9.4 };
    let (mut left, mut line) = (0.0, 0);
    let mut places = Vec::new();
    for (bits, meaning) in &reading.fields {
        let width = (bits.len() as f64 * bit_width + 10.0)
            .max(if matches!(meaning, Meaning::Mode(_)) { 92.0 } else { 0.0 });
        if left + width > area.width && left > 0.0 {
            (left, line) = (0.0, line + 1);
        }
        places.push((left, line, width));
        left += width;
    }
    let down = ((area.height - 64.0) / f64::from(line + 1)).clamp(1.0, 74.0);
    let field = |((bits, meaning), &(left, line, width)): (
        &(std::ops::Range<usize>, Meaning),
        &(f64, u32, f64),
    )| {
        let place = Rect::new(area.x + left, area.y + 22.0 + f64::from(line) * down, width, down);
        let digits: String = bits
            .clone()
            .map(|bit| char::from(b'0' + (data[bit / 8] >> (7 - bit % 8) & 1)))
            .collect();
        let label = match meaning {
            Meaning::Mode(name) => (*name).to_owned(),
            Meaning::Count(count) => format!("{count} long"),
            Meaning::Characters(Some(bytes)) => bytes
                .iter()
                .map(|&byte| {
                    if byte == b' ' {
                        '␣'
                    } else if byte.is_ascii_graphic() {
                        byte.into()
                    } else {
                        '·'
                    }
                })
                .collect(),
            Meaning::Characters(None) => "?".to_owned(),
        };
        let marks = marks[bits.start / 8..bits.end.div_ceil(8)]
            .iter()
            .fold(Marks::empty(), |all, marks| all | *marks)
            - Marks::CHANGED;
        let top = if down >= 34.0 { down * 0.34 } else { 0.0 };
        html! {
            <>
                {(top > 0.0).then(|| svg::sized_text("muted middle digits", (place.center().0, place.y + top * 0.6), bit_width * 1.5, &digits))}
                {cell::fitted(Rect { y: place.y + top, height: down - top, ..place }.inset(1.5), &markup::literal(&label), marks)}
            </>
        }
    };
    let outcome = format!(
        "It reads **{}**{}",
        quoted(&reading),
        reading.fault.map(|fault| format!(", and then [wrong:{fault}]")).unwrap_or_default()
    );
    html! {
        <>
            {svg::text("heading", (area.x, area.y + 9.0), "The data bytes, as a QR reader cuts them")}
            {for reading.fields.iter().zip(&places).map(field)}
            {svg::fitted_text("", (area.x, area.y + 44.0 + f64::from(line + 1) * down), 24.0, area.width, &outcome)}
        </>
    }
}

/// The block as a QR code that a phone can read, at the right of an area, and the space left beside it.
pub fn symbol(moment: &Moment, strip: &Strip, area: Rect) -> (Html, Rect) {
    let bytes: Vec<_> =
        strip.word.symbols.iter().map(|symbol| symbol.to_i64().unwrap_or(0) as u8).collect();
    let is_standard = moment.weights().iter().all(|weight| *weight == Rational::ONE)
        && moment.setting().points.ends_with(&[2.into(), Rational::ONE]);
    let symbol = Symbol::new(&bytes, moment.setting().min_distance() - 1);
    let Some(Symbol { side, modules }) =
        symbol.filter(|_| data(moment, &[]).is_some() && is_standard && area.width > 700.0)
    else {
        return (Html::default(), area);
    };
    let pitch = (area.height / (side + 4) as f64).floor().max(1.0);
    let whole = pitch * (side + 4) as f64;
    let paper = Rect::new((area.right() - whole).floor(), area.y.floor(), whole, whole);
    let ink = |module: &Module| {
        let tint = module.byte.and_then(|byte| match strip.marks[byte] {
            marks if marks.contains(Marks::WRONG) || strip.word.is_erased(byte) => Some(1),
            marks => marks.intersects(Marks::SETTLED | Marks::CHANGED).then_some(2),
        });
        2 * tint.unwrap_or(0) + usize::from(module.is_dark)
    };
    let layer = |(index, class): (usize, &'static str)| {
        let square = |(cell, _): (usize, _)| {
            format!(
                "M{} {}h{2}v{2}h-{2}z",
                px(paper.x + (cell % side + 2) as f64 * pitch),
                px(paper.y + (cell / side + 2) as f64 * pitch),
                px(pitch)
            )
        };
        html! { <path {class} d={modules.iter().enumerate().filter(|(_, module)| ink(module) == index).map(square).collect::<String>()} /> }
    };
    let inks = [
        "qr-light",
        "qr-dark",
        "qr-light qr-wrong",
        "qr-dark qr-wrong",
        "qr-light qr-mended",
        "qr-dark qr-mended",
    ];
    let layers = inks.into_iter().enumerate().skip(1).map(layer);
    let drawn = html! { <g role="img" aria-label="The block as a QR code">{svg::rect("qr-light", paper, 6.0)}{for layers}</g> };
    (drawn, Rect { width: area.width - whole - 12.0, ..area })
}
