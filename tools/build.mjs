import { buildWasm } from "./build/wasm.mjs";
import { ensurePackages } from "./setup/packages.mjs";

ensurePackages();
await buildWasm();
// It needs the packages, so it cannot be imported before they are there.
const { buildSite } = await import("./build/site.mjs");
await buildSite();
