//! Reads the texts that the build makes from course/.

use crate::model::engine::Loader;
use decodelab::{Error, ErrorKind, Result};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(method, catch, js_name = readText)]
    async fn read_text(this: &Loader, part: &str) -> std::result::Result<JsValue, JsValue>;
}

pub async fn fetch(loader: &Loader, part: &str) -> Result<String> {
    match loader.read_text(part).await {
        Ok(text) => Ok(text.as_string().unwrap_or_default()),
        Err(error) => Err(Error::new(ErrorKind::Internal, js_sys::Error::from(error).message())),
    }
}
