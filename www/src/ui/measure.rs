//! The size of an element, kept current.

use super::geometry::Size;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

/// Hears each change of an element's size, until it is dropped.
pub struct Watch {
    observer: ResizeObserver,
    _listener: Closure<dyn Fn()>,
}

impl Watch {
    pub fn new(element: &Element, on_resize: impl Fn() + 'static) -> Option<Self> {
        let listener = Closure::<dyn Fn()>::new(on_resize);
        let observer = ResizeObserver::new(listener.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _listener: listener })
    }
}

impl Drop for Watch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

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
                Watch::new(&watched, measure)
            });
            move || drop(watching)
        }
    });
    *size
}
