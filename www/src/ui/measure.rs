//! The size of an element, kept current.

use super::geometry::Size;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Zero until the element has been laid out.
#[hook]
pub fn use_size(element: &NodeRef) -> Size {
    let size = use_state_eq(Size::default);
    use_effect_with(element.clone(), {
        let size = size.setter();
        move |element| {
            let watching = element.cast::<Element>().and_then(|element| {
                let watched = element.clone();
                let measure = move || {
                    size.set(Size {
                        width: element.client_width().into(),
                        height: element.client_height().into(),
                    })
                };
                measure();
                let listener = Closure::<dyn Fn()>::new(measure);
                let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
                observer.observe(&watched);
                Some((observer, listener))
            });
            move || watching.iter().for_each(|(observer, _)| observer.disconnect())
        }
    });
    *size
}
