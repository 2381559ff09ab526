// Finds or installs the C++ compiler for the programs that `sealift stress` is tested on.
import { fail, findOnPath } from "../shell.mjs";
import { installSystemPackages } from "./system.mjs";

/** @returns {string} the path of a C++ compiler that takes GCC's options */
export function ensureCpp() {
  const find = () => process.env.CXX ?? findOnPath(["g++", "clang++", "g++.exe", "clang++.exe"]);
  const need = "The tests need a C++ compiler. Install g++ or clang++, or set CXX to its path.";
  if (!find()) installSystemPackages(["g++"], need);
  return find() ?? fail(need);
}
