// The input side of the page: where the text comes from, and the draft that keeps it.
import type { FigureHost } from "../figure/figure-host.ts";
import type { FigureState } from "../figure/state/figure-state.ts";
import type { Player } from "../figure/state/player.ts";
import { END } from "../figure/state/position.ts";
import type { PageText } from "../i18n/page-en.ts";
import { Drafts } from "./drafts.ts";
import { Editor, type Change, type Turn } from "./editor/editor.ts";
import { entryOnLine } from "./editor/outline.ts";
import { EXAMPLES, type ExampleName } from "./examples.ts";
import { generate, type GeneratedName } from "./generate.ts";
import { decodeLink, type SharedChoices } from "./link.ts";
import { shortName } from "./shorten.ts";
import type { Handover } from "./stand-in.ts";
import { TestSet, type Opened, type Stop } from "./test-set.ts";

/** How many edited texts remember their layout, so that undoing an edit moves nothing. */
const LAYOUTS_KEPT = 30;
/** A notice names this many files, and counts the rest. */
const FILES_NAMED = 3;

/** Something to tell the reader that is not about the text's content. */
type Notice = (p: PageText) => string;

/** Where a loaded text came from. */
type Origin =
  | { kind: "example"; name?: ExampleName | GeneratedName }
  | { kind: "earlier" | "draft" | "edit" }
  /** `isStep` is for a move within the tests that are open. */
  | { kind: "test"; stop: Stop; isStep: boolean; notices: Notice[] }
  | { kind: "link"; choices: SharedChoices };

export class PageInput {
  readonly editor: Editor<Origin>;
  readonly drafts: Drafts;
  readonly tests: TestSet;
  notices: Notice[] = [];
  /** The example in the editor, while it is unchanged. */
  example?: ExampleName | GeneratedName;
  isShowingLink = false;
  readonly #state: FigureState;
  readonly #player: Player;
  /** Whether the map is lit for the cursor's line. */
  #isPointing = false;
  readonly #layouts = new Map<string, Float32Array>();

  constructor(parent: HTMLElement, root: ShadowRoot, { state, player, numberNames }: FigureHost) {
    this.#state = state;
    this.#player = player;
    this.tests = new TestSet(state);
    this.drafts = new Drafts(() => state.notify());
    this.editor = new Editor<Origin>(parent, root, this.drafts.current.text, {
      onText: (text, origin, change) => this.#onText(text, origin, change),
      onCursor: (line) => this.#pointAt(line),
      onPoint: (offset) => numberNames.point(this.editor.isSettled ? offset : undefined),
    });
  }

  /** Takes over from the opening's plain text box, if there was one. */
  async start({ text, selection }: Handover = {}): Promise<void> {
    const draft = this.drafts.current;
    // The reader may not have seen their draft yet, so it is set aside and not overwritten.
    if (text !== undefined) await this.#load(text, { kind: "earlier" });
    if (selection) this.editor.select(...selection);
    // The reader may have put in another text while a bad link was being unpacked.
    if ((await this.openLink()) || draft !== this.drafts.current) return;
    if (draft.text === EXAMPLES.tour()) this.example = "tour";
    if (draft.text !== this.#state.text || !draft.text) this.#state.setText(draft.text);
    else this.#state.notify();
  }

  /** Opens the link in the address bar, if there is one. Returns whether it did. */
  async openLink(): Promise<boolean> {
    if (!location.hash) return false;
    const isLatest = this.editor.takeTurn();
    const shared = await decodeLink(location.hash);
    if (typeof shared === "string" && isLatest()) this.#tell([(p) => p.linkFaults[shared]]);
    return typeof shared === "object" && this.#load(shared.text, { kind: "link", choices: shared.choices }, isLatest);
  }

  async openExample(name: ExampleName | GeneratedName): Promise<void> {
    const isLatest = this.editor.takeTurn();
    const isGenerated = name === "contest" || name === "random";
    const text = isGenerated ? await generate(name).catch((error) => this.#state.explain(error)) : EXAMPLES[name]();
    // The menu does not stay on Random, so that it can be chosen again.
    if (text) await this.#load(text, { kind: "example", name: name === "random" ? undefined : name }, isLatest);
  }

  openEarlier(text: string): void {
    void this.#load(text, { kind: "earlier" });
  }

  backToDraft(): void {
    void this.#load(this.drafts.current.text, { kind: "draft" });
  }

  openFiles(files: File[]): Promise<void> {
    return this.#openTest((isLatest) => this.tests.openFiles(files, isLatest), false);
  }

  openTestFile(index: number, step: number): Promise<void> {
    return this.#openTest((isLatest) => this.tests.openFile(index, step, isLatest), true);
  }

  openTestPart(index: number): Promise<void> {
    return this.#openTest(() => this.tests.openPart(index), true);
  }

  async #openTest(open: (isLatest: Turn) => Promise<Opened>, isStep: boolean): Promise<void> {
    const isLatest = this.editor.takeTurn();
    const opened = await open(isLatest);
    if (!isLatest()) return;
    const [{ test }, notices] = [opened, noticesOf(opened)];
    if (test) await this.#load(test.text, { kind: "test", stop: test.stop, isStep, notices }, isLatest);
    else this.#tell(notices);
  }

  /** Puts in a rewriting of the present text. Each keeps its own positions. */
  async applyEdit(text: string, pinsBefore: Float32Array, pinsAfter: Float32Array): Promise<void> {
    this.#layouts.set(this.#state.text, pinsBefore).set(text, pinsAfter);
    for (const oldest of [...this.#layouts.keys()].slice(0, -LAYOUTS_KEPT)) this.#layouts.delete(oldest);
    await this.#load(text, { kind: "edit" });
  }

  #load(text: string, origin: Origin, isLatest?: Turn): Promise<boolean> {
    if (origin.kind !== "edit") this.#layouts.clear();
    return this.editor.load(text, origin, isLatest);
  }

  #tell(notices: Notice[]): void {
    this.notices = notices;
    this.#state.notify();
  }

  #onText(text: string, loaded: Origin | undefined, change: Change): void {
    // A long text may have been changed before it was heard of. It is then the reader's own.
    const origin = change === "none" ? loaded : undefined;
    const pins = this.#layouts.get(text);
    const { position, event } = this.#state.choices;
    const isEdit = !loaded || loaded.kind === "edit";
    const keepsLast = this.isShowingLink || !(isEdit || (loaded.kind === "test" && loaded.isStep && this.tests.isCopy));
    this.notices = loaded?.kind === "test" ? loaded.notices : [];
    this.example = origin?.kind === "example" ? origin.name : undefined;
    this.isShowingLink = origin?.kind === "link";
    this.#player.pause();
    this.#state.setText(text, pins);
    this.#state.set({ arrangement: undefined });
    this.tests.follow(text, loaded?.kind === "test" ? loaded.stop : undefined, isEdit && change !== "whole");
    if (origin?.kind === "link") return this.#state.set(origin.choices);
    // A V set by hand is kept through small changes, since watching it is their point.
    this.#state.set({ position: "v" in position && pins ? position : END, event: event && 0 });
    // Otherwise a reload would open the link again, in this text's place.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    const unstored =
      origin?.kind !== "draft" && this.drafts.save({ text, isOwn: origin?.kind !== "example" }, keepsLast);
    if (unstored) this.notices = [...this.notices, (p) => p.unstored[unstored]];
  }

  #pointAt(line: number | undefined): void {
    const { status, outline } = this.#state;
    const entry =
      line !== undefined && status.kind === "solved" && this.editor.isSettled ? entryOnLine(outline, line) : undefined;
    if (line === undefined && !this.#isPointing) return;
    this.#isPointing = entry !== undefined;
    this.#state.set({
      focus: entry?.kind === "island" ? entry.number - 1 : undefined,
      pair: entry?.kind === "route" ? [entry.ends[0] - 1, entry.ends[1] - 1] : undefined,
      isPairDirect: entry?.kind === "route",
    });
  }
}

function noticesOf({ errors, leftOut = [] }: Opened): Notice[] {
  const notices = errors.slice(0, FILES_NAMED).map(
    ({ fault, file }): Notice =>
      (p) =>
        p.fileFaults[fault](shortName(file)),
  );
  if (errors.length > FILES_NAMED) notices.push((p) => p.moreFileFaults(errors.length - FILES_NAMED));
  if (leftOut.length) notices.push((p) => p.leftOut(leftOut.slice(0, FILES_NAMED).map(shortName), leftOut.length));
  return notices;
}
