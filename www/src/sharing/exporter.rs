//! `Exporter` of static/export/exporter.js, which makes and saves files.

use crate::model::link;
use crate::model::state::LabState;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    #[derive(Clone, PartialEq)]
    pub type Exporter;

    #[wasm_bindgen(method, getter, js_name = isOneFile)]
    pub fn is_one_file(this: &Exporter) -> bool;
    /// Where the instructor says the site is published, kept until the page is closed.
    #[wasm_bindgen(method, getter)]
    pub fn published(this: &Exporter) -> Option<String>;
    #[wasm_bindgen(method, setter)]
    pub fn set_published(this: &Exporter, home: &str);
    #[wasm_bindgen(method, js_name = saveText)]
    pub fn save_text(this: &Exporter, name: &str, text: &str);
    /// The name's ending chooses SVG or PNG.
    #[wasm_bindgen(method, catch, js_name = savePicture)]
    pub async fn save_picture(this: &Exporter, name: &str, is_bare: bool) -> Result<(), JsValue>;
    #[wasm_bindgen(method, catch, js_name = saveHandout)]
    pub async fn save_handout(
        this: &Exporter,
        name: &str,
        route: &str,
        on_progress: &JsValue,
    ) -> Result<(), JsValue>;
    #[wasm_bindgen(method, catch, js_name = saveSite)]
    pub async fn save_site(this: &Exporter, route: &str) -> Result<(), JsValue>;
    /// Stops a handout that is being made.
    #[wasm_bindgen(method)]
    pub fn cancel(this: &Exporter);
}

impl Exporter {
    pub fn save_problem(&self, state: &LabState) {
        self.save_text(
            &format!("{}.json", state.lab.id),
            &link::write_file(&state.clone().for_others()),
        );
    }
}
