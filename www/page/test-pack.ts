// A zip of inputs and their answers, for a local judge.
import { strToU8, zipSync } from "fflate";
import { MISTAKES } from "../core/generated/types.ts";
import type { PageTasks } from "../worker/page-tasks.ts";

export function zipOfPack(tests: ReturnType<PageTasks["pack"]>): Blob {
  const files = tests.flatMap(([mistake, input, answer], index) => {
    const name = `${`${index + 1}`.padStart(2, "0")}-${mistake === null ? "large" : MISTAKES[mistake]}`;
    return [
      [`${name}.in`, strToU8(input)],
      [`${name}.out`, strToU8(`${answer}\n`)],
    ];
  });
  return new Blob([zipSync(Object.fromEntries(files))], { type: "application/zip" });
}
