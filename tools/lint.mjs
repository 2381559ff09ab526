// `npm run lint` checks the formatting, lints and types of all code. With `-- --fix`, it reformats the code.
import { MODULES, buildModule, cargoForWasm, isBuilt } from "./build/wasm.mjs";
import { ensurePackages } from "./setup/packages.mjs";
import { ensureClippyForWasm } from "./setup/rust.mjs";
import { run, runPackage } from "./shell.mjs";

const fixes = process.argv.includes("--fix");
const strictly = ["--", "--deny", "warnings"];

ensurePackages();
// The TypeScript imports the generated bindings, which are the same for the release and development modules.
await buildModule(isBuilt(MODULES.full) ? MODULES.full : MODULES.dev);

run("cargo", ["fmt", "--all", ...(fixes ? [] : ["--check"])]);
run("rustfmt", ["--edition", "2024", ...(fixes ? [] : ["--check"]), "tools/fuzz/reader.rs"]);
runPackage("prettier/bin/prettier.cjs", [
  fixes ? "--write" : "--check",
  "--log-level",
  "warn",
  "{www,tools,tests}/**/*.{ts,mjs,css}",
]);

run("cargo", ["clippy", "--locked", "--workspace", "--all-targets", ...strictly]);
for (const module of [MODULES.full, MODULES.solver]) cargoForWasm(module, "clippy", strictly, ensureClippyForWasm());
runPackage("oxlint/bin/oxlint", ["--deny-warnings", "www", "tools", "tests"]);
for (const project of ["www", "www/offline", "tools"]) runPackage("typescript/bin/tsc", ["--project", project]);
