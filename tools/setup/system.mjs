// Installs Debian packages.
import { fail, findOnPath, output, run } from "../shell.mjs";

const UNATTENDED = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };

/**
 * Installs packages if run as root. Otherwise it prints the command to run, and exits.
 * @param {string[]} packages @param {string} need a message that says what is missing, and how else to get it
 */
export function installSystemPackages(packages, need) {
  if (!findOnPath(["apt-get"])) fail(need);
  if (process.getuid?.() !== 0) fail(`${need}\nOn Debian: sudo apt-get install ${packages.join(" ")}`);
  for (const args of stepsToInstall(packages)) run("apt-get", args, { env: UNATTENDED });
}

/**
 * Installs optional packages if run as root, and carries on if that fails.
 * @param {string[]} packages
 */
export function tryInstallingSystemPackages(packages) {
  if (process.getuid?.() !== 0 || !findOnPath(["apt-get"])) return;
  for (const args of stepsToInstall(packages)) output("apt-get", args, { env: UNATTENDED, stdio: ["ignore", 2, 2] });
}

/** @param {string[]} packages @returns {string[][]} */
function stepsToInstall(packages) {
  return [
    ["update", "-qq"],
    ["install", "-y", "-qq", "--no-install-recommends", ...packages],
  ];
}

/** @param {string} name @returns {string[]} the files of a Debian package; none if it is not installed */
export function packageFiles(name) {
  return (
    output("dpkg", ["-L", name])
      ?.split("\n")
      .filter((line) => line.startsWith("/")) ?? []
  );
}
