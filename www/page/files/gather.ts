// Groups the files that the user opened into tests, pairing each input with its expected output.
import { FileError, sourceOf, textOf, type Source } from "./source.ts";
import { filesInZip, isZip } from "./zip.ts";

/** Matches folders, and the metadata files that operating systems add to a zip. */
const CLUTTER = /\/$|(^|\/)(\.[^/.][^/]*|__MACOSX\/.*|Thumbs\.db|desktop\.ini)$/;
/** A number after the dot, as in `input.01`, is part of the name. */
const EXTENSION = /\.([a-z][a-z\d]*)$/;
const TEST_EXTENSIONS = ["in", "out", "ans", "txt", "dat", ""];
const INPUT_WORDS = ["in", "input", "inputs"];
const OUTPUT_WORDS = ["out", "output", "outputs", "ans", "answer", "answers"];

export interface TestFile {
  input: Source;
  output?: Source;
}

export interface Gathered {
  /** The tests, sorted by name, with 2 before 10. */
  tests: TestFile[];
  /** The names of files that are neither an input nor its output. */
  leftOut: string[];
  errors: FileError[];
}

/** The answers in an output file, one for each test. The list is empty if the file holds anything but integers. */
export interface Expected {
  file: string;
  answers: string[];
}

export async function gatherTests(files: File[]): Promise<Gathered> {
  const [sources, errors]: [Source[], FileError[]] = [[], []];
  for (const file of files) {
    try {
      sources.push(...((await isZip(file)) ? await unzipped(file, files.length > 1) : [sourceOf(file)]));
    } catch (thrown) {
      errors.push(FileError.from(thrown, file.name));
    }
  }
  const { compare } = new Intl.Collator("en", { numeric: true });
  sources.sort((a, b) => compare(a.name, b.name));
  const tests = paired(sources);
  const used = new Set(tests.flatMap(({ input, output }) => [input, output]));
  return { tests, leftOut: sources.filter((source) => !used.has(source)).map(({ name }) => name), errors };
}

/** With `isNamed`, each file's name is prefixed by the zip's, so that the tests of two zips stay distinct. */
async function unzipped(zip: File, isNamed: boolean): Promise<Source[]> {
  const sources = (await filesInZip(zip)).filter(({ name }) => !CLUTTER.test(name));
  if (!sources.some((source) => roleOf(source).role === "input")) throw new FileError("noTests", zip.name);
  return isNamed ? sources.map((source) => ({ ...source, name: `${zip.name}/${source.name}` })) : sources;
}

function paired(sources: Source[]): TestFile[] {
  const all = sources.map((source) => ({ source, ...roleOf(source) }));
  const inputs = all.filter(({ role }) => role === "input");
  // If no file is named like an input, every file is treated as one.
  if (!inputs.length) return sources.map((input) => ({ input }));
  // The list is reversed so that `1.ans`, the judge's answer, is preferred to `1.out`, which may be a program's output.
  const outputs = new Map(
    all
      .filter(({ role }) => role === "output")
      .reverse()
      .map(({ key, source }) => [key, source]),
  );
  return inputs.map(({ source, key }) => ({ input: source, output: outputs.get(key) }));
}

/** An input and its output get the same key, as do `1.in` and `1.ans`, or `input1.txt` and `output1.txt`. */
function roleOf({ name }: Source): { role: "input" | "output" | "other"; key: string } {
  const path = name.toLowerCase();
  const extension = EXTENSION.exec(path)?.[1] ?? "";
  const isRoleWord = (word: string): boolean => INPUT_WORDS.includes(word) || OUTPUT_WORDS.includes(word);
  const key = path.replace(EXTENSION, "").replace(/[a-z]+/g, (word) => (isRoleWord(word) ? "*" : word));
  if (!TEST_EXTENSIONS.includes(extension) || /(^|\/)(readme|licen[cs]e|makefile)[^/]*$/.test(path))
    return { role: "other", key };
  const lastRoleWord = path.match(/[a-z]+/g)?.findLast(isRoleWord) ?? "";
  return { role: OUTPUT_WORDS.includes(lastRoleWord) ? "output" : "input", key };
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
