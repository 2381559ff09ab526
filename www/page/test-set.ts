// Tracks which of several tests is in the editor. There may be several files, and several tests in one text.
import { start } from "../core/instance.ts";
import { compile } from "../core/module.ts";
import type { FigureState } from "../figure/state/figure-state.ts";
import { ask } from "./ask.ts";
import type { IsLatest } from "./editor/editor.ts";
import { addAnswers, groupTests, readExpected, unpackFiles, type TestFile } from "./files/gather.ts";
import { FileError, textOf } from "./files/source.ts";
import type { Draft } from "./starting-draft.ts";

/** Next and Previous skip at most this many files that cannot be opened. */
const MAX_SKIPPED = 20;

/** Which file a text came from, and which of that file's tests it is. */
export interface TestPosition {
  files?: { all: TestFile[]; index: number };
  /** The tests in the text `whole`, with their starting lines. For the first test, the editor shows the whole text. */
  parts?: { whole: Draft; lines: Uint32Array; index: number };
}

/** The result of opening a test. */
export interface Opened {
  /** The text to load. There is none if nothing could be opened, or if only answers were added. */
  test?: Draft & { position: TestPosition };
  errors: FileError[];
  leftOut?: string[];
}

export class TestSet {
  position: TestPosition = {};
  /** Whether it is known how many tests the text holds. */
  isCounted = false;
  readonly #state: FigureState;
  /** Whether the user typed or edited the text in the editor. */
  #isOwn = false;
  #counting?: AbortController;

  constructor(state: FigureState, isOwn: boolean) {
    this.#state = state;
    this.#isOwn = isOwn;
    state.subscribe(() => void this.#count());
  }

  /** Whether the user has edited the file as a whole. This stays true while they step through its tests. */
  get isFileChanged(): boolean {
    const { parts } = this.position;
    return parts?.index ? parts.whole.isOwn : this.#isOwn;
  }

  /** Whether the user has edited a test that is shown on its own. */
  get isPartChanged(): boolean {
    return Boolean(this.position.parts?.index) && this.#isOwn;
  }

  /** Opens files as a new set of tests, unless they are the answers to the tests that are already open. */
  async openFiles(files: File[], isLatest: IsLatest): Promise<Opened> {
    try {
      await start(await compile());
    } catch (thrown) {
      return { errors: files.map(({ name }) => FileError.from(thrown, name)) };
    }
    const { sources, errors } = await unpackFiles(files);
    const unpaired = await addAnswers(this.position.files?.all ?? [], sources);
    if (unpaired) return { errors, leftOut: unpaired };
    const { tests, leftOut, emptyZips } = groupTests(sources);
    errors.push(...emptyZips);
    const opened = await openFile(tests, 0, 1, isLatest);
    return { ...opened, errors: [...errors, ...opened.errors], leftOut };
  }

  /** Opens the file at `index`. If it cannot be opened, the search continues in the direction of `step`. */
  openFile(index: number, step: number, isLatest: IsLatest): Promise<Opened> {
    return openFile(this.position.files?.all ?? [], index, step, isLatest);
  }

  async openPart(index: number): Promise<Opened> {
    // After an edit to the whole text, `parts` is outdated until its tests have been counted again.
    if (!this.isCounted) await this.#untilCounted();
    const { files, parts } = this.position;
    if (!parts || index >= parts.lines.length) return { errors: [] };
    const { signal } = new AbortController();
    // A worker failure is ignored here, because the figure reports it on its own next request.
    const text = index
      ? await ask({ text: parts.whole.text, signal }, "testText", index).catch(() => undefined)
      : parts.whole.text;
    if (text === undefined) return { errors: [] };
    const position = { files, parts: { ...parts, index } };
    return { test: { text, isOwn: index === 0 && parts.whole.isOwn, position }, errors: [] };
  }

  /** Call this when the editor's text changes. `loaded` is the position that the text was opened at, before any edits. */
  follow(loaded: TestPosition | undefined, isOwn: boolean, isEdit: boolean): void {
    // While the user edits a text, the row of its tests stays until they have been counted again.
    if (!isEdit) this.position = loaded ?? {};
    this.#isOwn = isOwn;
    this.#counting?.abort();
    this.#counting = undefined;
    this.isCounted = Boolean(this.position.parts?.index);
  }

  #untilCounted(): Promise<void> {
    return new Promise((resolve) => {
      const unsubscribe = this.#state.subscribe(() => {
        if (!this.isCounted) return;
        unsubscribe();
        resolve();
      });
    });
  }

  /** Counts the tests in the current text. Only a text with an error or an "after-sample" warning can hold several. */
  async #count(): Promise<void> {
    const { status, problem, text, isReady } = this.#state;
    if (this.isCounted || this.#counting || !isReady) return;
    const { signal } = (this.#counting = new AbortController());
    const mayHoldMore = status.kind === "invalid" || problem?.warnings.some(({ code }) => code === "after-sample");
    const lines = mayHoldMore ? await ask({ text, signal }, "testLines").catch(() => undefined) : undefined;
    if (signal.aborted) return;
    const hadParts = this.position.parts !== undefined;
    const parts = lines && lines.length > 1 ? { whole: { text, isOwn: this.#isOwn }, lines, index: 0 } : undefined;
    this.position = { files: this.position.files, parts };
    this.isCounted = true;
    if (mayHoldMore || hadParts) this.#state.notify();
  }
}

async function openFile(all: TestFile[], from: number, step: number, isLatest: IsLatest): Promise<Opened> {
  const errors: FileError[] = [];
  for (let index = from; all[index] && isLatest(); index += step) {
    const text = await textOf(all[index].input);
    if (!(text instanceof FileError)) {
      await readExpected(all[index]);
      return { test: { text, isOwn: false, position: { files: { all, index } } }, errors };
    }
    if (errors.push(text) === MAX_SKIPPED || !step) break;
  }
  return { errors };
}
