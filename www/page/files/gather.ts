// Groups the files that the user opened into tests. The rule that pairs inputs with answers is in `src/input/files/`.
import { pairFiles } from "../../core/generated/sealift.js";
import { FileError, sourceOf, textOf, type Source } from "./source.ts";
import { filesInZip, isZip } from "./zip.ts";

/** Matches folders, and the metadata files that operating systems add to a zip. These are ignored without a notice. */
const CLUTTER = /\/$|(^|\/)(\.[^/.][^/]*|__MACOSX\/.*|Thumbs\.db|desktop\.ini)$/;

export interface TestFile {
  input: Source;
  output?: Source;
  /** The content of `output`, which is read when the test is first opened. */
  expected?: Expected;
  wasOpened?: boolean;
}

/** The answers in an output file, one for each test. The list is empty if the file holds anything but integers. */
export interface Expected {
  file: string;
  answers: string[];
}

/** Lists the files, with the contents of each zip in its place. */
export async function unpackFiles(files: File[]): Promise<{ sources: Source[]; errors: FileError[] }> {
  const [sources, errors]: [Source[], FileError[]] = [[], []];
  for (const file of files) {
    try {
      sources.push(...((await isZip(file)) ? await unzipped(file, files.length > 1) : [sourceOf(file)]));
    } catch (thrown) {
      errors.push(FileError.from(thrown, file.name));
    }
  }
  return { sources, errors };
}

/** With `isNamed`, each file is shown with the zip's name, so that the tests of two zips can be told apart. */
async function unzipped(zip: File, isNamed: boolean): Promise<Source[]> {
  const sources = (await filesInZip(zip)).filter(({ name }) => !CLUTTER.test(name));
  if (!sources.length) throw new FileError("noTests", zip.name);
  return sources.map(({ name, bytes }) => {
    const path = `${zip.name}/${name}`;
    return { name: isNamed ? path : name, path, zip: zip.name, bytes };
  });
}

/** Returns the tests in order, the names of the other files, and an error for each zip that added nothing. */
export function groupTests(sources: Source[]): { tests: TestFile[]; leftOut: string[]; emptyZips: FileError[] } {
  let tests = pair([], sources);
  // If no file is named like an input, the user meant the ones that they chose, whatever their names.
  if (!tests.length)
    tests = sources
      .filter(({ zip }) => !zip)
      .sort(byName)
      .map((input) => ({ input }));
  const used = new Set(tests.flatMap(({ input, output }) => [input, output]));
  const usedZips = new Set([...used].map((source) => source?.zip));
  const isInEmptyZip = ({ zip }: Source): boolean => zip !== undefined && !usedZips.has(zip);
  const emptyZips = new Set(sources.filter(isInEmptyZip).map(({ zip }) => zip!));
  return {
    tests,
    leftOut: namesOf(sources.filter((source) => !used.has(source) && !isInEmptyZip(source))),
    emptyZips: [...emptyZips].map((zip) => new FileError("noTests", zip)),
  };
}

/**
 * If `sources` has answers to the open `tests` and no new input, attaches them in place of any earlier answers, and returns
 * the names of the files left over. Otherwise it changes nothing and returns undefined.
 */
export async function addAnswers(tests: TestFile[], sources: Source[]): Promise<string[] | undefined> {
  const paired = pair(
    tests.map(({ input }) => input),
    sources,
  );
  const outputs = new Map(paired.map(({ input, output }) => [input, output]));
  if (paired.length > tests.length || !paired.some(({ output }) => output)) return undefined;
  for (const test of tests) {
    if (!outputs.get(test.input)) continue;
    test.output = outputs.get(test.input);
    if (test.wasOpened) await readExpected(test);
  }
  const used = new Set(outputs.values());
  return namesOf(sources.filter((source) => !used.has(source)));
}

export async function readExpected(test: TestFile): Promise<void> {
  test.wasOpened = true;
  test.expected = test.output && (await expectedIn(test.output));
}

export async function expectedIn(output: Source): Promise<Expected> {
  const text = await textOf(output);
  const words =
    typeof text === "string"
      ? text
          .replace(/case\s*#?\d+\s*:/gi, " ")
          .trim()
          .split(/\s+/)
      : [];
  const isAnswers = words.every((word) => /^-?\d{1,40}$/.test(word));
  return { file: output.name, answers: isAnswers ? words.map((word) => `${BigInt(word)}`) : [] };
}

function pair(knownInputs: Source[], others: Source[]): TestFile[] {
  const all = [...knownInputs, ...others];
  const found = pairFiles(
    all.map(({ name, path }) => path ?? name),
    knownInputs.length,
  );
  return found.map(([input, answers]) => ({ input: all[input], output: all[answers[0]] }));
}

const { compare } = new Intl.Collator("en", { numeric: true });
const byName = (a: Source, b: Source): number => compare(a.name, b.name);
const namesOf = (sources: Source[]): string[] => sources.sort(byName).map(({ name }) => name);
