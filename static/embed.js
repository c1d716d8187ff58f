// Defines <decode-lab>, which shows a lab inside any page.

import { DecodeLab } from "./element/element.js";

if (globalThis.customElements && !customElements.get("decode-lab")) customElements.define("decode-lab", DecodeLab);
