//! `sealift-bindgen MODULE.wasm FOLDER NAME`: does what `wasm-bindgen --target web` does, so that
//! nobody has to install that tool. It also writes `types.ts`, which declares the types that the bindings use.

use std::path::Path;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let [_, module, folder, name] = &std::env::args().collect::<Vec<_>>()[..] else {
        return Err("usage: sealift-bindgen MODULE.wasm FOLDER NAME".into());
    };
    Bindgen::new()
        .input_path(module)
        .out_name(name)
        .web(true)?
        .typescript(true)
        .omit_default_module_path(true)
        .generate(folder)?;
    std::fs::write(Path::new(folder).join("types.ts"), sealift::internal::declarations())?;
    Ok(())
}
