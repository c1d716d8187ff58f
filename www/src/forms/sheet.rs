//! The text fields of a form that is checked as a whole, with each refusal beside the field to blame.

use super::field::{TextField, remark};
use super::own;
use decodelab::{Error, Result};
use yew::prelude::*;

pub struct Sheet<const N: usize> {
    names: [&'static str; N],
    texts: UseStateHandle<[String; N]>,
    error: UseStateHandle<Option<Error>>,
}

/// The fields start over when `initial` changes. An error blames the one whose name ends its key.
#[hook]
pub fn use_sheet<const N: usize>(names: [&'static str; N], initial: [String; N]) -> Sheet<N> {
    let (texts, error) = (use_state_eq(|| initial.clone()), use_state_eq(|| None));
    use_effect_with(initial, {
        let (texts, error) = (texts.setter(), error.setter());
        move |initial| {
            texts.set(initial.clone());
            error.set(None);
        }
    });
    Sheet { names, texts, error }
}

impl<const N: usize> Sheet<N> {
    fn blamed(&self) -> Option<&'static str> {
        let key = self.error.as_ref()?.key()?.rsplit('.').next();
        self.names.into_iter().find(|name| Some(*name) == key)
    }

    pub fn field(&self, name: &'static str, label: &'static str, hint: &'static str) -> Html {
        let index = self.names.iter().position(|known| *known == name).unwrap_or(0);
        let (texts, error) = (self.texts.clone(), self.error.setter());
        let on_input = move |text| {
            let mut next = (*texts).clone();
            next[index] = text;
            texts.set(next);
            error.set(None);
        };
        let error =
            self.error.as_ref().filter(|_| self.blamed() == Some(name)).map(Error::to_string);
        html! { <TextField {name} {label} value={self.texts[index].clone()} hint={Some(hint).filter(|hint| !hint.is_empty())} {error} {on_input} /> }
    }

    /// `apply` is told whether it may replace the user's own word.
    pub fn form(
        &self,
        action: &'static str,
        fields: Html,
        on_done: &Callback<()>,
        apply: impl Fn(&[String; N], bool) -> Result<()> + 'static,
    ) -> Html {
        let (texts, error, on_done) = (self.texts.clone(), self.error.setter(), on_done.clone());
        let apply = Callback::from(move |may_replace| {
            error.set(apply(&texts, may_replace).map(|()| on_done.emit(())).err())
        });
        let onsubmit = own::on_submit(&apply, false);
        let unplaced = self.error.as_ref().filter(|_| self.blamed().is_none()).map(Error::message);
        html! {
            <form class="form" {onsubmit}>
                {fields}
                {remark(unplaced, None)}
                <div class="actions"><button class="primary">{action}</button>{own::replace_button(self.error.as_ref(), &apply)}</div>
            </form>
        }
    }
}
