// A zip of inputs and their answers, for a local judge.
import { strToU8, zipSync } from "fflate";
import type { TestFile } from "../core/generated/types.ts";

export function zipOfPack(tests: TestFile[]): Blob {
  const files = tests.flatMap(({ mistake, input, answer }, index) => {
    const name = `${`${index + 1}`.padStart(2, "0")}-${mistake ?? "large"}`;
    return [
      [`${name}.in`, strToU8(input)],
      [`${name}.out`, strToU8(`${answer}\n`)],
    ];
  });
  return new Blob([zipSync(Object.fromEntries(files))], { type: "application/zip" });
}
