//! Lines of a calculation, typeset over a picture as large as they fit.

use super::geometry::{Rect, px};
use super::markup;
use web_sys::HtmlElement;
use yew::prelude::*;

/// Markup: what the line is about, then the two sides of an equation, aligned at its sign.
pub type Line = [String; 3];

pub fn equation(remark: &str, left: &str, right: &str) -> Line {
    [remark.to_owned(), format!("${left}$"), format!("${right}$")]
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub area: Rect,
    pub title: AttrValue,
    pub lines: Vec<Line>,
    #[prop_or_default]
    pub current: Option<usize>,
}

#[component]
pub fn Working(Props { area, title, lines, current }: &Props) -> Html {
    let root = use_node_ref();
    let widest =
        |column: usize| lines.iter().map(|line| markup::width(&line[column])).fold(0.0, f64::max);
    let by_width = area.width / (3.0 + 0.8 * widest(0) + 1.1 * (widest(1) + widest(2)));
    let size = by_width.min((area.height - 22.0) / (1.75 * lines.len() as f64)).clamp(10.0, 25.0);
    use_effect_with((*area, size, root.clone()), |(area, size, root)| {
        area.place(root);
        root.cast::<HtmlElement>()
            .map(|root| root.style().set_property("font-size", &format!("{}px", px(*size))));
    });
    let line = |(index, [remark, left, right]): (usize, &Line)| {
        html! {
            <tr class={classes!((*current == Some(index)).then_some("now"))}>
                <td>{markup::html(remark)}</td><td>{markup::html(left)}</td><td>{markup::html("$=$")}</td><td>{markup::html(right)}</td>
            </tr>
        }
    };
    html! {
        <div class="working" ref={root}>
            <table><caption>{markup::html(title)}</caption><tbody>{for lines.iter().enumerate().map(line)}</tbody></table>
        </div>
    }
}
