// Controls the editor's text. It loads examples, files and links, passes each change to the figure, and saves drafts.
import type { FigureHost } from "../figure/figure-host.ts";
import type { FigureState } from "../figure/state/figure-state.ts";
import type { Player } from "../figure/state/player.ts";
import { END } from "../figure/state/position.ts";
import type { PageText } from "../i18n/page-en.ts";
import { Drafts } from "./drafts.ts";
import { Editor, type Change, type IsLatest } from "./editor/editor.ts";
import { entryOnLine } from "./editor/outline.ts";
import { EXAMPLES, type ExampleName } from "./examples.ts";
import { generate, type GeneratedName } from "./generate.ts";
import { decodeLink, type SharedChoices } from "./link.ts";
import { shortName } from "./shorten.ts";
import type { Handover } from "./prerendered.ts";
import { TestSet, type Opened, type TestPosition } from "./test-set.ts";

/** The map's layout is remembered for this many edited texts, so that undoing an edit does not move the islands. */
const LAYOUTS_KEPT = 30;
/** A notice names this many files, and counts the rest. */
const FILES_NAMED = 3;

/** A message that is not about the text's content, such as a file that could not be opened. */
type Notice = (p: PageText) => string;

/** Where a loaded text came from. */
type Origin =
  | { kind: "example"; name?: ExampleName | GeneratedName }
  | { kind: "earlier" | "draft" | "edit" }
  /** `isStep` is true when the user moves between tests that are already open. */
  | { kind: "test"; position: TestPosition; isStep: boolean; notices: Notice[] }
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
  /** Whether the map highlights the island or route on the cursor's line. */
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
      onPoint: (offset) => numberNames.point(this.editor.isReported ? offset : undefined),
    });
  }

  /** Takes over the text and selection of the prerendered page's <textarea>, if there was one. */
  async start({ text, selection }: Handover = {}): Promise<void> {
    const draft = this.drafts.current;
    // The user typed before their stored draft was shown, so that draft is kept as an earlier one.
    if (text !== undefined) await this.#load(text, { kind: "earlier" });
    if (selection) this.editor.select(...selection);
    // The user may have loaded another text while a damaged link was being decoded.
    if ((await this.openLink()) || draft !== this.drafts.current) return;
    if (draft.text === EXAMPLES.tour()) this.example = "tour";
    if (draft.text !== this.#state.text || !draft.text) this.#state.setText(draft.text);
    else this.#state.notify();
  }

  /** Opens the link in the address bar, if there is one. Returns whether it did. */
  async openLink(): Promise<boolean> {
    if (!location.hash) return false;
    const isLatest = this.editor.startRequest();
    const shared = await decodeLink(location.hash);
    if (typeof shared === "string" && isLatest()) this.#showNotices([(p) => p.linkFaults[shared]]);
    return typeof shared === "object" && this.#load(shared.text, { kind: "link", choices: shared.choices }, isLatest);
  }

  async openExample(name: ExampleName | GeneratedName): Promise<void> {
    const isLatest = this.editor.startRequest();
    const isGenerated = name === "contest" || name === "random";
    const text = isGenerated
      ? await generate(name).catch((error) => this.#state.reportFailure(error))
      : EXAMPLES[name]();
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

  async #openTest(open: (isLatest: IsLatest) => Promise<Opened>, isStep: boolean): Promise<void> {
    const isLatest = this.editor.startRequest();
    const opened = await open(isLatest);
    if (!isLatest()) return;
    const [{ test }, notices] = [opened, noticesOf(opened)];
    if (test) await this.#load(test.text, { kind: "test", position: test.position, isStep, notices }, isLatest);
    else this.#showNotices(notices);
  }

  /** Loads the text that a What if edit produced, and remembers the map's layout before and after it. */
  async applyEdit(text: string, pinsBefore: Float32Array, pinsAfter: Float32Array): Promise<void> {
    this.#layouts.set(this.#state.text, pinsBefore).set(text, pinsAfter);
    for (const oldest of [...this.#layouts.keys()].slice(0, -LAYOUTS_KEPT)) this.#layouts.delete(oldest);
    await this.#load(text, { kind: "edit" });
  }

  #load(text: string, origin: Origin, isLatest?: IsLatest): Promise<boolean> {
    if (origin.kind !== "edit") this.#layouts.clear();
    return this.editor.load(text, origin, isLatest);
  }

  #showNotices(notices: Notice[]): void {
    this.notices = notices;
    this.#state.notify();
  }

  #onText(text: string, loaded: Origin | undefined, change: Change): void {
    // A long text is reported after a delay. If the user edited it meanwhile, it counts as typed, not as loaded.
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
    this.tests.follow(text, loaded?.kind === "test" ? loaded.position : undefined, isEdit && change !== "whole");
    if (origin?.kind === "link") return this.#state.set(origin.choices);
    // A V that the user set by hand survives What if edits, so that they can see each edit's effect at that V.
    this.#state.set({ position: "v" in position && pins ? position : END, event: event && 0 });
    // Remove the link from the address bar, or a reload would open it in place of this text.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    const unstored =
      origin?.kind !== "draft" && this.drafts.save({ text, isOwn: origin?.kind !== "example" }, keepsLast);
    if (unstored) this.notices = [...this.notices, (p) => p.unstored[unstored]];
  }

  #pointAt(line: number | undefined): void {
    const { status, outline } = this.#state;
    const entry =
      line !== undefined && status.kind === "solved" && this.editor.isReported ? entryOnLine(outline, line) : undefined;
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
