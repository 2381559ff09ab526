// A zip of inputs and their answers, for a local judge.
import { strToU8, zipSync } from "fflate";
import type { TestFile } from "../core/generated/types.ts";

/** Every file gets this date, so that the zip has the same bytes each time. It has no time zone, as in a zip. */
const FILE_DATE = "2000-01-01T12:00:00";

export function zipOfPack(tests: TestFile[]): Blob {
  const files = tests.flatMap(({ mistake, input, answer }, index) => {
    const name = `${`${index + 1}`.padStart(2, "0")}-${mistake ?? "large"}`;
    return [
      [`${name}.in`, strToU8(input)],
      [`${name}.out`, strToU8(`${answer}\n`)],
    ];
  });
  return new Blob([zipSync(Object.fromEntries(files), { mtime: FILE_DATE })], { type: "application/zip" });
}
