//! The WebAssembly exports. `www/core` wraps them in the public interface.
//!
//! Without the `full` feature, the module exports only `engine`, which reads and solves.

mod engine;
#[cfg(feature = "full")]
mod files;
#[cfg(feature = "full")]
mod map_canvas;
#[cfg(feature = "full")]
mod queries;
#[cfg(feature = "full")]
mod stress;
#[cfg(feature = "full")]
mod text;
#[cfg(feature = "full")]
mod timeline;
mod values;

use wasm_bindgen::prelude::*;

// The exports' signatures name types as `Types.Solution`. `wasm/types/typescript.rs` writes those types.
#[wasm_bindgen(typescript_custom_section)]
const IMPORT_TYPES: &str = r#"import type * as Types from "./types.ts";"#;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_namespace = console, js_name = error)]
    fn console_error(message: &str);
}

/// JavaScript sees a panic only as "unreachable", so its message and location are logged first.
#[wasm_bindgen(start)]
fn log_panics() {
    std::panic::set_hook(Box::new(|panic| console_error(&format!("Sealift {panic}"))));
}

/// No input makes the core panic, so the test of `log_panics` calls this.
#[wasm_bindgen(js_name = panicForTest)]
pub fn panic_for_test(message: &str) {
    panic!("{message}");
}
