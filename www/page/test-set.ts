// Which of several tests is in the editor. There may be several files, and several tests in one text.
import type { FigureState } from "../figure/state/figure-state.ts";
import { ask } from "./ask.ts";
import type { Turn } from "./editor/editor.ts";
import { expectedIn, gatherTests, type Expected, type TestFile } from "./files/gather.ts";
import { FileError, textOf } from "./files/source.ts";

/** How many texts remember where they stood, so that undoing finds its way back. */
const STOPS_KEPT = 10;
/** A step passes over this many files that cannot be opened, and no more. */
const MAX_PASSED = 20;

/** Where a text stands among its tests. */
export interface Stop {
  files?: { all: TestFile[]; index: number; expected?: Expected };
  /** The tests of `whole`, by the lines that they start on. The first is shown as the whole text, which it answers. */
  parts?: { whole: string; lines: Uint32Array; index: number };
}

/** What came of asking for a test. */
export interface Opened {
  test?: { text: string; stop: Stop };
  errors: FileError[];
  leftOut?: string[];
}

export class TestSet {
  stop: Stop = {};
  /** Whether the reader has changed the test's text. */
  isChanged = false;
  /** Whether it is known how many tests the text holds. */
  isCounted = false;
  readonly #state: FigureState;
  readonly #stops = new Map<string, Stop>();
  #counting?: AbortController;

  constructor(state: FigureState) {
    this.#state = state;
    state.subscribe(() => void this.#count());
  }

  /** Whether the text on show can be had again from the set, and so is not worth keeping as a draft. */
  get isCopy(): boolean {
    return !this.isChanged && (this.stop.files !== undefined || Boolean(this.stop.parts?.index));
  }

  async openFiles(files: File[], isLatest: Turn): Promise<Opened> {
    const { tests, leftOut, errors } = await gatherTests(files);
    const opened = await openFile(tests, 0, 1, isLatest);
    return { ...opened, errors: [...errors, ...opened.errors], leftOut };
  }

  /** Goes on by `step` past files that cannot be opened. */
  openFile(index: number, step: number, isLatest: Turn): Promise<Opened> {
    return openFile(this.stop.files?.all ?? [], index, step, isLatest);
  }

  async openPart(index: number): Promise<Opened> {
    const { files, parts } = this.stop;
    if (!parts) return { errors: [] };
    const { signal } = new AbortController();
    // If the solver fails, the lesson says so at its own next request.
    const text = index
      ? await ask({ text: parts.whole, signal }, "testText", index).catch(() => undefined)
      : parts.whole;
    return { test: text === undefined ? undefined : { text, stop: { files, parts: { ...parts, index } } }, errors: [] };
  }

  /** Follows the editor. `loaded` is the stop of a text that came from this set, and `isEdit` is for a change to part of the last one. */
  follow(text: string, loaded: Stop | undefined, isEdit: boolean): void {
    const known = loaded ?? this.#stops.get(text);
    this.stop = known ?? (isEdit ? this.stop : {});
    this.isChanged = !known;
    this.#counting?.abort();
    this.#counting = undefined;
    this.isCounted = Boolean(this.stop.parts?.index);
    if (!loaded) return;
    this.#stops.delete(text);
    this.#stops.set(text, loaded);
    for (const oldest of [...this.#stops.keys()].slice(0, -STOPS_KEPT)) this.#stops.delete(oldest);
  }

  /** Once for each text, after it has been read, and only where the reader's verdict leaves room for more tests. */
  async #count(): Promise<void> {
    const { status, problem, text, isReady } = this.#state;
    if (this.isCounted || this.#counting || !isReady) return;
    const { signal } = (this.#counting = new AbortController());
    const mayHoldMore = status.kind === "invalid" || problem?.warnings.some(({ code }) => code === "after-sample");
    const lines = mayHoldMore ? await ask({ text, signal }, "testLines").catch(() => undefined) : undefined;
    if (signal.aborted) return;
    const parts = lines && lines.length > 1 ? { whole: text, lines, index: 0 } : undefined;
    this.stop = { files: this.stop.files, parts };
    this.isCounted = true;
    if (mayHoldMore) this.#state.notify();
  }
}

async function openFile(all: TestFile[], from: number, step: number, isLatest: Turn): Promise<Opened> {
  const errors: FileError[] = [];
  for (let index = from; all[index] && isLatest(); index += step) {
    const { input, output } = all[index];
    const text = await textOf(input);
    if (!(text instanceof FileError)) {
      const files =
        all.length > 1 || output ? { all, index, expected: output && (await expectedIn(output)) } : undefined;
      return { test: { text, stop: { files } }, errors };
    }
    if (errors.push(text) === MAX_PASSED || !step) break;
  }
  return { errors };
}
