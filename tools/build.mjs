// `npm run build [-- --dev]`
import { build } from "./build/build.mjs";

await build({ isDev: process.argv.includes("--dev") });
