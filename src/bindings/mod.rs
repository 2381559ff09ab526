//! The WebAssembly exports. `www/core` wraps them in the public interface.
//!
//! The types that their signatures name are written from the Rust ones by `border/typescript.rs`.

mod by_name;
mod engine;
mod map_canvas;
mod queries;
mod story;
mod text;
mod values;

#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const BORDER: &str = r#"import type * as Border from "./border.ts";"#;
