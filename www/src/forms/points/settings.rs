//! The editor of field, degree, agreement, multiplicity and the curve's shape.

use super::{FormProps, check_field};
use crate::forms::field::{TextField, remark};
use crate::forms::own;
use crate::ui::choice::segmented;
use decodelab::internal::limits::LAB_DEGREE;
use decodelab::internal::{PointsProblem, text};
use decodelab::{DegreeBound, Error, ErrorKind, Result, plan};
use yew::prelude::*;

const SETTINGS: [(&str, &str, &str); 4] = [
    ("field", "Field", "Q for the real plane, or GF(13), GF(2^4), …"),
    ("degree", "Degree d", "The largest degree of an answer"),
    ("agreement", "Agreement", "Leave it empty for the smallest that the decoder can guarantee"),
    ("multiplicity", "Multiplicity", "Leave it empty for the smallest that is enough"),
];

#[derive(Clone, PartialEq)]
struct Settings {
    /// In the order of [`SETTINGS`].
    texts: [String; 4],
    degrees: DegreeBound,
}

impl Settings {
    fn of(problem: &PointsProblem) -> Self {
        let optional = |value: Option<String>| value.unwrap_or_default();
        let agreement = optional(problem.decoder.agreement.as_ref().map(ToString::to_string));
        let multiplicity =
            optional(problem.decoder.list_options().multiplicity.map(|value| value.to_string()));
        Self {
            texts: [problem.field.to_string(), problem.degree.to_string(), agreement, multiplicity],
            degrees: problem.decoder.list.degrees,
        }
    }

    /// Points that do not belong to a new field make way for an example that does, if they may.
    fn read(&self, old: &PointsProblem, may_replace: bool) -> Result<(PointsProblem, bool)> {
        let Self { texts: [field, degree, agreement, multiplicity], degrees } = self;
        let mut problem = old.clone();
        if *field != old.field.to_string() {
            problem.field = text::field::parse(field, None)?;
        }
        problem.degree =
            text::count(degree, "The degree").map_err(|error| error.at("code.degree"))?;
        if problem.degree > LAB_DEGREE {
            return Err(Error::over_budget(format!("A lab takes degree {LAB_DEGREE} at most."))
                .at("code.degree"));
        }
        let filled = |text: &'_ String| Some(text.clone()).filter(|text| !text.trim().is_empty());
        problem.decoder.agreement = filled(agreement)
            .map(|text| text.parse())
            .transpose()
            .map_err(|error: Error| error.at("decoder.agreement"))?;
        let multiplicity = filled(multiplicity)
            .map(|text| text::count(&text, "The multiplicity"))
            .transpose()
            .map_err(|error| error.at("decoder.multiplicity"))?;
        (problem.decoder.name, problem.decoder.list.multiplicity) =
            match (old.decoder.name, multiplicity) {
                ("sudan", Some(1)) => ("sudan", None),
                ("sudan", other) => ("guruswami-sudan", other),
                unchanged => unchanged,
            };
        problem.decoder.list.degrees = *degrees;
        problem
            .sent
            .take_if(|sent| problem.field != old.field || sent.degree() > Some(problem.degree));
        let misfit = check_field(&problem, &problem.field).err();
        let is_new = misfit.is_some();
        misfit.filter(|_| !may_replace).map_or(Ok(()), Err)?;
        let problem = if is_new { problem.example(0) } else { problem };
        // An agreement out of reach is allowed: the lab shows what goes wrong.
        plan(&problem.clone().into())
            .err()
            .filter(|error| error.kind() == ErrorKind::BadInput)
            .map_or(Ok((problem, is_new)), Err)
    }
}

#[component]
pub fn SettingsForm(FormProps { problem, apply, is_own }: &FormProps) -> Html {
    let draft = use_state_eq(|| Settings::of(problem));
    let error = use_state_eq(|| None::<Error>);
    use_effect_with(Settings::of(problem), {
        let draft = draft.setter();
        move |settings| draft.set(settings.clone())
    });
    let submit = Callback::from({
        let (draft, problem, apply, error) =
            ((*draft).clone(), problem.clone(), apply.clone(), error.setter());
        move |may_replace| {
            error.set(draft.read(&problem, may_replace).and_then(|read| apply.emit(read)).err())
        }
    });
    let onsubmit = own::on_submit(&submit, !is_own);
    let blamed = error.as_ref().and_then(|error| error.key()?.rsplit('.').next());
    let mut unplaced = error.as_ref().map(Error::to_string);
    let fields: Html = (0..).zip(SETTINGS).map(|(index, (name, label, hint)): (usize, _)| {
        let (value, draft, cleared) = (draft.texts[index].clone(), draft.clone(), error.setter());
        let on_input = move |text| {
            let mut next = (*draft).clone();
            next.texts[index] = text;
            cleared.set(None);
            draft.set(next);
        };
        html! { <TextField {name} {label} {hint} {value} {on_input} error={unplaced.take_if(|_| blamed == Some(name))} /> }
    }).collect();
    let shapes = [
        (DegreeBound::Weighted, "Weighted degree"),
        (DegreeBound::Individual, "Individual degrees"),
    ];
    let shape = draft.degrees;
    let set_shape =
        Callback::from(move |degrees| draft.set(Settings { degrees, ..(*draft).clone() }));
    html! {
        <form class="form" {onsubmit}>
            {fields}
            {segmented("How the degree of Q is bounded", &shapes, shape, &set_shape)}
            {remark(unplaced.as_deref(), None)}
            <div class="actions"><button class="primary">{"Apply"}</button>{own::replace_button(error.as_ref(), &submit)}</div>
        </form>
    }
}
