import { fail, findOnPath, output, run } from "../shell.mjs";

/**
 * Installs Debian packages as root. Anyone else is told the command.
 * @param {string[]} packages @param {string} need what is missing, and any other way to get it
 */
export function installSystemPackages(packages, need) {
  if (!findOnPath(["apt-get"])) fail(need);
  if (process.getuid?.() !== 0) fail(`${need}\nOn Debian: sudo apt-get install ${packages.join(" ")}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  run("apt-get", ["update", "-qq"], { env });
  run("apt-get", ["install", "-y", "-qq", "--no-install-recommends", ...packages], { env });
}

/** @param {string} name @returns {string[]} the files of a Debian package; none if it is not installed */
export function packageFiles(name) {
  return (
    output("dpkg", ["-L", name])
      ?.split("\n")
      .filter((line) => line.startsWith("/")) ?? []
  );
}
