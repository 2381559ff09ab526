// The whole build: npm packages, then the wasm modules, then the site in `dist/`.
import { join } from "node:path";
import { ensurePackages } from "../setup/packages.mjs";
import { dist, fail, root } from "../shell.mjs";
import { filesIn, runIfChanged } from "./cache.mjs";
import { MODULES, buildModule, finishModule } from "./wasm.mjs";

/**
 * A development build compiles one module quickly, optimises nothing, and has source maps.
 * @param {{ isDev?: boolean }} [options]
 */
export async function build({ isDev = false } = {}) {
  ensurePackages();
  const modules = isDev ? { full: MODULES.dev, solver: MODULES.dev } : MODULES;
  for (const module of new Set([modules.full, modules.solver])) await buildModule(module);
  const [full, solver] = [await finishModule(modules.full), await finishModule(modules.solver)];

  const files = ["www", "tools/build", "package-lock.json", "Cargo.lock", "LICENSE"].flatMap(filesIn);
  const inputs = { files: [...files, full.path, solver.path], settings: { isDev } };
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
