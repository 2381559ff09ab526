// The whole build: npm packages, then the wasm modules, then the site in `dist/`.
import { join } from "node:path";
import { ensurePackages } from "../setup/packages.mjs";
import { dist, fail, root } from "../shell.mjs";
import { filesIn, runIfChanged } from "./cache.mjs";
import { MODULES, buildModule, embedModule } from "./wasm.mjs";

/**
 * A development build compiles one module quickly, compresses nothing, and has source maps.
 * @param {{ isDev?: boolean }} [options]
 */
export async function build({ isDev = false } = {}) {
  ensurePackages();
  const modules = isDev ? { full: MODULES.dev, solver: MODULES.dev } : MODULES;
  for (const module of new Set([modules.full, modules.solver])) await buildModule(module);
  const [full, solver] = [await embedModule(modules.full), await embedModule(modules.solver)];

  const files = ["www", "tools/build", "package-lock.json", "Cargo.lock", "LICENSE"].flatMap(filesIn);
  const inputs = { files, settings: { isDev, full, solver } };
  await runIfChanged(join(root, "target", "site.hash"), inputs, dist, async () => {
    // This imports npm packages, so it can be loaded only after they are installed.
    const { buildSite } = await import("./site.mjs");
    await buildSite({ isDev, full, solver }).catch((error) => {
      // esbuild has already printed its errors, and a stack trace would only bury them.
      if ("errors" in error) fail("Bundling failed.");
      throw error;
    });
  });
}
