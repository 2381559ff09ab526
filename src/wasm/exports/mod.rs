//! The WebAssembly exports. `www/core` wraps them in the public interface.
//!
//! The types that their signatures name are written from the Rust ones by `border/typescript.rs`.

mod debugging;
mod engine;
mod files;
mod map_canvas;
mod queries;
mod story;
mod text;
mod values;

/// As quick as the standard allocator, at a fraction of its weight.
#[global_allocator]
static ALLOCATOR: talc::wasm::WasmDynamicTalc = talc::wasm::new_wasm_dynamic_allocator();

#[wasm_bindgen::prelude::wasm_bindgen(typescript_custom_section)]
const BORDER: &str = r#"import type * as Types from "./types.ts";"#;
