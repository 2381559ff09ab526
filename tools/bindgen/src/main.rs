//! `sealift-bindgen MODULE.wasm FOLDER`: what `wasm-bindgen --target web` does, without its long install.
//! It also writes `types.ts`, the types that the bindings name.

use std::path::Path;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, module, folder] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: sealift-bindgen MODULE.wasm FOLDER".into());
    };
    Bindgen::new()
        .input_path(module)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate(folder)?;
    std::fs::write(Path::new(folder).join("types.ts"), sealift::internal::declarations())?;
    Ok(())
}
