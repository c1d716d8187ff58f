//! The graph of one row: its symbols as dots, and polynomials through them.

mod figure;
mod paint;

pub use figure::{Figure, LATTICE};

use super::{geometry::Rect, measure::use_size, painting::use_painting};
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub figure: Figure,
    /// Its place in a picture; with none, it fills the rest of a panel.
    pub area: Option<Rect>,
    /// The picture in words.
    pub description: String,
}

#[component]
pub fn Plot(props: &Props) -> Html {
    let frame = use_node_ref();
    let size = use_size(&frame);
    let area = props.area.unwrap_or(Rect::new(0.0, 0.0, size.width, size.height));
    let canvas = use_painting(area, props.figure.clone());
    html! {
        <div class={props.area.is_none().then_some("area")} ref={frame}>
            <canvas class="plot" ref={canvas} role="img" aria-label={props.description.clone()} />
        </div>
    }
}
