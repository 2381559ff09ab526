// Installs the npm packages if they are missing or older than the lock file.
import { join } from "node:path";
import { isStale, root, run } from "../shell.mjs";

export function ensurePackages() {
  // The `prepare` script runs during an install, so the packages are current whatever the timestamps say.
  const installed = join(root, "node_modules", ".package-lock.json");
  const sources = process.env.npm_lifecycle_event === "prepare" ? [] : [join(root, "package-lock.json")];
  if (!isStale(installed, sources)) return;
  // The last two options undo settings inherited from an enclosing `npm pack --dry-run` or `npm install -g`.
  run("npm", ["ci", "--ignore-scripts", "--include=dev", "--dry-run=false", "--global=false"]);
}
