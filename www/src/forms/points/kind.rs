//! The switch between the real plane and a finite field.

use super::{are_own, check_field};
use crate::forms::own;
use crate::model::Session;
use crate::model::state::{Action, LabState};
use crate::ui::choice::segmented;
use decodelab::internal::{AnyField, PointsProblem};
use decodelab::{Error, Result};
use std::sync::Arc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub session: Session,
    pub problem: Arc<PointsProblem>,
}

/// The same points over Q, or in the least prime field that holds their largest number.
fn moved(state: &LabState, old: &PointsProblem, wants_real: bool) -> Result<LabState> {
    let numbers = old.pairs.iter().flat_map(|(x, y)| [x, y]);
    let largest =
        numbers.filter_map(|number| u32::try_from(number.to_i64()?).ok()).max().unwrap_or(0);
    let finite = if wants_real { None } else { AnyField::least_prime(u64::from(largest) + 1) };
    let field = finite.unwrap_or(AnyField::Rationals);
    check_field(old, &field)?;
    let mut next = state
        .replaced(state.lab.admit(&PointsProblem { field, sent: None, ..old.clone() }.into())?);
    next.options.retain(|key, _| key == "truth");
    Ok(next)
}

/// An example gives way to one of the other kind. The user's own points move across, if they can.
#[component]
pub fn KindSwitch(Props { session, problem }: &Props) -> Html {
    let refusal = use_state_eq(|| None::<Error>);
    let was_real = problem.field == AnyField::Rationals;
    let cross = Callback::from({
        let (Session { state, dispatch, .. }, problem, refusal) =
            (session.clone(), problem.clone(), refusal.setter());
        move |may_replace: bool| {
            let mut presets = state.lab.presets().iter();
            let preset = presets.find(|preset| {
                (preset.problem.instance().field() == Some(AnyField::Rationals)) != was_real
            });
            let next = match preset.filter(|_| may_replace || !are_own(&state, &problem)) {
                Some(preset) => Ok(LabState::of_preset(state.lab, preset)),
                None => moved(&state, &problem, !was_real),
            };
            refusal.set(next.map(|next| dispatch.emit(Action::Open(next))).err());
        }
    });
    let crossing =
        cross.filter_reform(move |wants_real: bool| (wants_real != was_real).then_some(false));
    let choose = Callback::from(move |wants_real| _ = crossing.emit(wants_real));
    html! {
        <div class="anchor">
            {segmented("Kind of field", &[(true, "Real plane"), (false, "Finite field")], was_real, &choose)}
            {own::popover("Your points do not fit", &refusal, &cross)}
        </div>
    }
}
