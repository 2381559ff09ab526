// Controls the editor's text. It loads examples, files and links, passes each change to the figure, and saves drafts.
import type { FigureHost } from "../figure/figure-host.ts";
import type { SharedChoices } from "../figure/state/attributes.ts";
import type { FigureState } from "../figure/state/figure-state.ts";
import type { Player } from "../figure/state/player.ts";
import { END } from "../figure/state/position.ts";
import type { PageText } from "../i18n/page-en.ts";
import { Drafts, type EarlierDraft } from "./drafts.ts";
import { Editor, type IsLatest } from "./editor/editor.ts";
import { entryOnLine } from "./editor/outline.ts";
import type { TextSource } from "./editor/source.ts";
import { EXAMPLES, type ExampleName } from "./examples.ts";
import { generate, type GeneratedName } from "./generate.ts";
import { decodeLink } from "./link.ts";
import { shortName } from "./shorten.ts";
import type { Handover } from "./prerendered.ts";
import type { Draft } from "./starting-draft.ts";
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
  | { kind: "test"; position: TestPosition; notices: Notice[] }
  | { kind: "link"; choices: SharedChoices };

type Source = TextSource<Origin>;

export class PageInput {
  readonly editor: Editor<Origin>;
  readonly drafts: Drafts;
  readonly tests: TestSet;
  notices: Notice[] = [];
  readonly #state: FigureState;
  readonly #player: Player;
  /** Whether the map highlights the island or route on the cursor's line. */
  #isPointing = false;
  /** The source of the text that the editor reported last. */
  #source: Source;
  readonly #layouts = new Map<string, Float32Array>();

  constructor(parent: HTMLElement, root: ShadowRoot, { state, player, numberNames }: FigureHost) {
    this.#state = state;
    this.#player = player;
    this.drafts = new Drafts();
    this.drafts.watch(() => state.notify());
    this.#source = sourceOfDraft(this.drafts.current);
    this.tests = new TestSet(state, this.#source.isOwn);
    this.editor = new Editor<Origin>(parent, root, this.drafts.current.text, this.#source, {
      onText: (text, source) => this.#onText(text, source),
      onCursor: (line) => this.#pointAt(line),
      onPoint: (offset) => numberNames.point(this.editor.isReported ? offset : undefined),
    });
  }

  /** The example in the editor, while it is unchanged. */
  get example(): ExampleName | GeneratedName | undefined {
    const { origin, isOwn } = this.#source;
    return origin?.kind === "example" && !isOwn ? origin.name : undefined;
  }

  /** A link's text is not stored until it is edited, so the user's current draft waits behind it. */
  get isShowingLink(): boolean {
    return this.#source.origin?.kind === "link" && !this.#source.isOwn;
  }

  /** The drafts for the menu to offer, newest first. */
  get earlierDrafts(): EarlierDraft[] {
    const { current, earlier, isCurrentStored } = this.drafts;
    const isBehindLink = this.isShowingLink && current.isOwn && /\S/.test(current.text);
    return isBehindLink ? [{ text: current.text, isStored: isCurrentStored }, ...earlier] : earlier;
  }

  /** Takes over the text and selection of the prerendered page's <textarea>, if there was one. */
  async start({ text, selection }: Handover = {}): Promise<void> {
    if (text !== undefined) await this.#load(text, { isOwn: true });
    const draft = this.drafts.current;
    if (selection) this.editor.select(...selection);
    // The user may have loaded another text while a damaged link was being decoded.
    if ((location.hash && (await this.followAddress())) || draft !== this.drafts.current) return;
    if (draft.text !== this.#state.text || !draft.text) this.#state.setText(draft.text);
    else this.#state.notify();
  }

  /** Opens the link in the address bar, or returns to the draft if the user went Back from a link. Returns whether a link opened. */
  async followAddress(): Promise<boolean> {
    const isLatest = this.editor.startRequest();
    const shared = await decodeLink(location.hash);
    if (!isLatest()) return false;
    if (typeof shared === "object")
      return this.#load(shared.text, { origin: { kind: "link", choices: shared.choices }, isOwn: false }, isLatest);
    if (shared) this.#showNotices([(p) => p.linkFaults[shared]]);
    else if (this.isShowingLink) this.backToDraft();
    return false;
  }

  async openExample(name: ExampleName | GeneratedName): Promise<void> {
    const isLatest = this.editor.startRequest();
    const isGenerated = name === "contest" || name === "random";
    const text = isGenerated
      ? await generate(name).catch((error) => this.#state.reportFailure(error))
      : EXAMPLES[name]();
    // The menu does not stay on Random, so that it can be chosen again.
    const origin: Origin = { kind: "example", name: name === "random" ? undefined : name };
    if (text) await this.#load(text, { origin, isOwn: false }, isLatest);
  }

  openEarlier(text: string): void {
    void this.#load(text, { isOwn: true });
  }

  backToDraft(): void {
    void this.#load(this.drafts.current.text, sourceOfDraft(this.drafts.current));
  }

  deleteEarlierDrafts(): void {
    this.drafts.deleteEarlier();
    this.#showNotices([]);
  }

  openFiles(files: File[]): Promise<void> {
    return this.#openTest((isLatest) => this.tests.openFiles(files, isLatest));
  }

  openTestFile(index: number, step: number): Promise<void> {
    return this.#openTest((isLatest) => this.tests.openFile(index, step, isLatest));
  }

  openTestPart(index: number): Promise<void> {
    return this.#openTest(() => this.tests.openPart(index));
  }

  async #openTest(open: (isLatest: IsLatest) => Promise<Opened>): Promise<void> {
    this.editor.flush();
    const isLatest = this.editor.startRequest();
    const opened = await open(isLatest);
    if (!isLatest()) return;
    const [{ test }, notices] = [opened, noticesOf(opened)];
    if (test)
      await this.#load(
        test.text,
        { origin: { kind: "test", position: test.position, notices }, isOwn: test.isOwn },
        isLatest,
      );
    else this.#showNotices(notices);
  }

  /** Loads the text that a What if edit produced, and remembers the map's layout before and after it. */
  async applyEdit(text: string, pinsBefore: Float32Array, pinsAfter: Float32Array): Promise<void> {
    this.#layouts.set(this.#state.text, pinsBefore).set(text, pinsAfter);
    for (const oldest of [...this.#layouts.keys()].slice(0, -LAYOUTS_KEPT)) this.#layouts.delete(oldest);
    await this.editor.rewrite(text);
  }

  #load(text: string, source: Source, isLatest?: IsLatest): Promise<boolean> {
    this.#layouts.clear();
    return this.editor.load(text, source, isLatest);
  }

  #showNotices(notices: Notice[]): void {
    this.notices = notices;
    this.#state.notify();
  }

  #onText(text: string, source: Source): void {
    const { origin, isOwn } = source;
    const isEdit = isOwn && source === this.#source;
    const pins = this.#layouts.get(text);
    const { position, event } = this.#state.choices;
    this.#source = source;
    this.notices = origin?.kind === "test" && !isOwn ? origin.notices : [];
    this.#player.pause();
    this.#state.setText(text, pins);
    this.#state.set({ arrangement: undefined, chosenPair: undefined });
    this.tests.follow(origin?.kind === "test" ? origin.position : undefined, isOwn, isEdit);
    if (origin?.kind === "link" && !isOwn) return this.#state.set(origin.choices);
    // A V that the user set by hand survives What if edits, so that they can see each edit's effect at that V.
    this.#state.set({ position: "v" in position && pins ? position : END, event: event && 0 });
    // Remove the link from the address bar, or a reload would open it in place of this text.
    if (location.hash) history.replaceState(null, "", location.pathname + location.search);
    const unstored = isEdit ? this.drafts.edit(text) : this.drafts.replace({ text, isOwn });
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

function sourceOfDraft({ text, isOwn }: Draft): Source {
  return { origin: !isOwn && text === EXAMPLES.tour() ? { kind: "example", name: "tour" } : undefined, isOwn };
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
