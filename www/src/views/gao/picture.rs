//! The main picture: the row, its graph, and the ladder of remainders.

use super::{Moment, ladder};
use crate::ui::geometry::Rect;
use crate::views::{Stage, row::Row};
use decodelab::internal::codes::rs::gao::Step;
use yew::prelude::*;

pub fn draw(moment: &Moment, stage: &Stage) -> Html {
    let setting = moment.setting();
    let mut row = Row::new(setting, &moment.view.context, stage);
    row.strip.notes.take_if(|notes| notes.is_empty());
    let quotient = moment.quotient.filter(|quotient| quotient.degree() <= Some(setting.degree));
    let caption = match (quotient, moment.step) {
        (Some(quotient), step) => {
            let missed = row.propose(
                if matches!(step, Step::Finish(Some(_))) { "settled" } else { "proposal" },
                quotient,
            );
            row.figure.verticals =
                missed.iter().map(|&place| setting.points[place].to_f64()).collect();
            if missed.is_empty() {
                "The graph of $R/E$"
            } else {
                "The graph of $R/E$, and the roots of $E$"
            }
        }
        (None, Step::Interpolate { interpolant, .. }) => {
            row.graph("proposal", interpolant);
            "The graph of $R$, through every point"
        }
        _ => "The symbols, as points",
    };
    if let Step::Finish(Some(found)) = moment.step {
        row.mend(found, moment.truth);
    }

    let rest = row.rest();
    let (graph, rungs) = if stage.size.is_narrow() {
        let graph = Rect { height: rest.height * 0.52, ..rest };
        (graph, Rect::new(4.0, graph.bottom(), rest.width - 8.0, rest.height * 0.48))
    } else {
        (
            Rect { width: rest.width * 0.5, ..rest },
            Rect::new(rest.width * 0.54, rest.y, rest.width * 0.46 - 4.0, rest.height),
        )
    };
    row.draw(ladder::draw(moment, rungs), Html::default(), Some((graph, caption)))
}
