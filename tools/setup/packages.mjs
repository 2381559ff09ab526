import { join } from "node:path";
import { isStale, root, run } from "../shell.mjs";

export function ensurePackages() {
  // As the `prepare` script, this runs inside an install that has just put the packages in place.
  const installed = join(root, "node_modules", ".package-lock.json");
  const sources = process.env.npm_lifecycle_event === "prepare" ? [] : [join(root, "package-lock.json")];
  if (!isStale(installed, sources)) return;
  // An enclosing `npm pack --dry-run` or `npm install -g` hands its settings down.
  run("npm", ["ci", "--ignore-scripts", "--include=dev", "--dry-run=false", "--global=false"]);
}
