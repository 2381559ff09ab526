// Tracks which of several tests is in the editor. There may be several files, and several tests in one text.
import { start } from "../core/instance.ts";
import { compile } from "../core/module.ts";
import type { FigureState } from "../figure/state/figure-state.ts";
import { ask } from "./ask.ts";
import type { IsLatest } from "./editor/editor.ts";
import { expectedIn, gatherTests, type Expected, type TestFile } from "./files/gather.ts";
import { FileError, textOf } from "./files/source.ts";

/** The position is remembered for this many texts, so that Undo also restores the selected file and test. */
const POSITIONS_KEPT = 10;
/** Next and Previous skip at most this many files that cannot be opened. */
const MAX_SKIPPED = 20;

/** Which file a text came from, and which of that file's tests it is. */
export interface TestPosition {
  files?: { all: TestFile[]; index: number; expected?: Expected };
  /** The tests in the text `whole`, with their starting lines. For the first test, the editor shows the whole text. */
  parts?: { whole: string; lines: Uint32Array; index: number };
}

/** The result of opening a test. */
export interface Opened {
  test?: { text: string; position: TestPosition };
  errors: FileError[];
  leftOut?: string[];
}

export class TestSet {
  position: TestPosition = {};
  /** Whether the user has changed the test's text. */
  isChanged = false;
  /** Whether it is known how many tests the text holds. */
  isCounted = false;
  readonly #state: FigureState;
  readonly #positions = new Map<string, TestPosition>();
  #counting?: AbortController;

  constructor(state: FigureState) {
    this.#state = state;
    state.subscribe(() => void this.#count());
  }

  /** Whether the editor holds an unchanged test that can be opened again, and so need not be kept as a draft. */
  get isCopy(): boolean {
    return !this.isChanged && (this.position.files !== undefined || Boolean(this.position.parts?.index));
  }

  async openFiles(files: File[], isLatest: IsLatest): Promise<Opened> {
    try {
      await start(await compile());
    } catch (thrown) {
      return { errors: files.map(({ name }) => FileError.from(thrown, name)) };
    }
    const { tests, leftOut, errors } = await gatherTests(files);
    const opened = await openFile(tests, 0, 1, isLatest);
    return { ...opened, errors: [...errors, ...opened.errors], leftOut };
  }

  /** Opens the file at `index`. If it cannot be opened, the search continues in the direction of `step`. */
  openFile(index: number, step: number, isLatest: IsLatest): Promise<Opened> {
    return openFile(this.position.files?.all ?? [], index, step, isLatest);
  }

  async openPart(index: number): Promise<Opened> {
    const { files, parts } = this.position;
    if (!parts) return { errors: [] };
    const { signal } = new AbortController();
    // A worker failure is ignored here, because the figure reports it on its own next request.
    const text = index
      ? await ask({ text: parts.whole, signal }, "testText", index).catch(() => undefined)
      : parts.whole;
    return {
      test: text === undefined ? undefined : { text, position: { files, parts: { ...parts, index } } },
      errors: [],
    };
  }

  /**
   * Call this when the editor's text changes. `loaded` is its position if it was opened from this set. `isEdit` is true
   * if only part of the previous text changed.
   */
  follow(text: string, loaded: TestPosition | undefined, isEdit: boolean): void {
    const known = loaded ?? this.#positions.get(text);
    this.position = known ?? (isEdit ? this.position : {});
    this.isChanged = !known;
    this.#counting?.abort();
    this.#counting = undefined;
    this.isCounted = Boolean(this.position.parts?.index);
    if (!loaded) return;
    this.#positions.delete(text);
    this.#positions.set(text, loaded);
    for (const oldest of [...this.#positions.keys()].slice(0, -POSITIONS_KEPT)) this.#positions.delete(oldest);
  }

  /** Counts the tests in the current text. Only a text with an error or an "after-sample" warning can hold several. */
  async #count(): Promise<void> {
    const { status, problem, text, isReady } = this.#state;
    if (this.isCounted || this.#counting || !isReady) return;
    const { signal } = (this.#counting = new AbortController());
    const mayHoldMore = status.kind === "invalid" || problem?.warnings.some(({ code }) => code === "after-sample");
    const lines = mayHoldMore ? await ask({ text, signal }, "testLines").catch(() => undefined) : undefined;
    if (signal.aborted) return;
    const parts = lines && lines.length > 1 ? { whole: text, lines, index: 0 } : undefined;
    this.position = { files: this.position.files, parts };
    this.isCounted = true;
    if (mayHoldMore) this.#state.notify();
  }
}

async function openFile(all: TestFile[], from: number, step: number, isLatest: IsLatest): Promise<Opened> {
  const errors: FileError[] = [];
  for (let index = from; all[index] && isLatest(); index += step) {
    const { input, output } = all[index];
    const text = await textOf(input);
    if (!(text instanceof FileError)) {
      const files =
        all.length > 1 || output ? { all, index, expected: output && (await expectedIn(output)) } : undefined;
      return { test: { text, position: { files } }, errors };
    }
    if (errors.push(text) === MAX_SKIPPED || !step) break;
  }
  return { errors };
}
