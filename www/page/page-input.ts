// Controls the editor's text. It loads examples, files and links, passes each change to the figure, and saves drafts.
import type { Placement } from "../core/generated/types.ts";
import type { FigureHost } from "../figure/figure-host.ts";
import type { PlaceDetail } from "../figure/map-view.ts";
import type { SharedChoices } from "../figure/state/attributes.ts";
import type { FigureState } from "../figure/state/figure-state.ts";
import type { Player } from "../figure/state/player.ts";
import { END } from "../figure/state/position.ts";
import type { PageText } from "../i18n/page-en.ts";
import { Drafts, type EarlierDraft } from "./drafts.ts";
import { blankPlacement, isBlankSea, textToSolve } from "./editing/blank-sea.ts";
import { Editor, type IsLatest } from "./editor/editor.ts";
import { entryOnLine } from "./editor/outline.ts";
import type { TextSource } from "./editor/source.ts";
import { EXAMPLES, type ExampleName } from "./examples.ts";
import { generate, type GeneratedName } from "./generate.ts";
import { decodeLink } from "./link.ts";
import { removeLinkFromAddress } from "./practice-address.ts";
import { shortName } from "./shorten.ts";
import type { Handover } from "./prerendered.ts";
import type { Draft } from "./starting-draft.ts";
import { deletePlacementsExcept, placementOfDraft, startingPlacement, storePlacement } from "./stored-placements.ts";
import { TestSet, type Opened, type TestPosition } from "./test-set.ts";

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
  isEditingMap = false;
  readonly #state: FigureState;
  readonly #player: Player;
  /** Whether the map highlights the island or route on the cursor's line. */
  #isPointing = false;
  /** True until the editor has the text that the figure started with. */
  #isStarting = true;
  /** The source of the text that the editor reported last. */
  #source: Source;
  /** That text, and where its places stand. */
  #text: string;
  #placement?: Placement;

  constructor(parent: HTMLElement, root: ShadowRoot, { state, player, numberNames }: FigureHost) {
    this.#state = state;
    this.#player = player;
    this.drafts = new Drafts();
    this.drafts.watch(() => state.notify());
    this.#source = sourceOfDraft(this.drafts.current);
    this.tests = new TestSet(state, this.#source.isOwn);
    this.#text = this.drafts.current.text;
    this.#placement = startingPlacement(this.#text);
    this.editor = new Editor<Origin>(parent, root, this.#text, this.#source, this.#placement, {
      onText: (text, source, placement) => this.#onText(text, source, placement),
      onPlacement: (placement) => this.#onPlacement(placement),
      onCursor: (line) => this.#pointAt(line),
      onPoint: (offset) => numberNames.point(this.editor.isReported ? offset : undefined),
    });
    root.addEventListener("place", (event) => {
      const { placement, isMove } = (event as CustomEvent<PlaceDetail>).detail;
      this.editor.place(placement, isMove);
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
    // The map has been live since before the editor loaded, so its places may have been dragged already.
    const { text: shownText, choices } = this.#state;
    if (text !== undefined) await this.editor.load(text, { isOwn: true });
    const draft = this.drafts.current;
    if (selection) this.editor.select(...selection);
    // The user may have loaded another text while a damaged link was being decoded.
    const isLinkOpen = location.hash !== "" && (await this.followAddress(startingPlacement));
    this.editor.flush();
    this.#isStarting = false;
    if (this.#text === shownText && choices.placement) this.editor.place(choices.placement, false);
    if (isLinkOpen || draft !== this.drafts.current) return;
    if (draft.text !== this.#state.text || isBlankSea(draft.text)) this.#solve();
    else this.#state.notify();
  }

  /** Opens the link in the address bar, or returns to the draft if the user went Back from a link. Returns whether a link opened. */
  async followAddress(placementOf?: (text: string) => Placement | undefined): Promise<boolean> {
    const isLatest = this.editor.startRequest();
    const shared = await decodeLink(location.hash);
    if (!isLatest()) return false;
    if (typeof shared === "object") {
      const source: Source = { origin: { kind: "link", choices: shared.choices }, isOwn: false };
      const isLoaded = await this.editor.load(shared.text, source, isLatest, placementOf?.(shared.text));
      // Opening a link starts or ends Practice. Returning to its text with Undo does neither.
      if (isLoaded && shared.choices.isPractice !== this.#state.choices.isPractice) this.#state.set(shared.choices);
      return isLoaded;
    }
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
    if (text) await this.editor.load(text, { origin, isOwn: false }, isLatest);
  }

  openEarlier(text: string): void {
    void this.editor.load(text, { isOwn: true }, undefined, placementOfDraft(text));
  }

  backToDraft(): void {
    const draft = this.drafts.current;
    void this.editor.load(draft.text, sourceOfDraft(draft), undefined, placementOfDraft(draft.text));
  }

  deleteEarlierDrafts(): void {
    this.drafts.deleteEarlier();
    deletePlacementsExcept(this.drafts.current.text);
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
      await this.editor.load(
        test.text,
        { origin: { kind: "test", position: test.position, notices }, isOwn: test.isOwn },
        isLatest,
      );
    else this.#showNotices(notices);
  }

  #showNotices(notices: Notice[]): void {
    this.notices = notices;
    this.#state.notify();
  }

  #solve(): void {
    this.#state.setText(textToSolve(this.#text));
    this.#state.set({ placement: this.#placementToShow() });
  }

  #placementToShow(): Placement | undefined {
    return this.#placement ?? (isBlankSea(this.#text) ? blankPlacement(this.#state.choices.shape) : undefined);
  }

  #onPlacement(placement: Placement | undefined): void {
    this.#placement = placement;
    // A link's arrangement has become this placement by now, and must not come back after Tidy.
    this.#state.set({ placement: this.#placementToShow(), arrangement: undefined });
    this.#state.notify();
    storePlacement({ text: this.#text, isOwn: this.#source.isOwn }, placement);
  }

  #onText(text: string, source: Source, placement: Placement | undefined): void {
    const { origin, isOwn } = source;
    const isEdit = isOwn && source === this.#source;
    const [textBefore, hadPlacement] = [this.#text, this.#placement !== undefined];
    [this.#text, this.#source, this.#placement] = [text, source, placement];
    this.notices = origin?.kind === "test" && !isOwn ? origin.notices : [];
    // The figure is live before the editor, so it may be showing or playing the editor's first text already.
    const isShown = this.#isStarting && text === this.#state.text && !isBlankSea(text);
    if (!isShown) this.#showNewText();
    this.tests.follow(origin?.kind === "test" ? origin.position : undefined, isOwn, isEdit);
    if (origin?.kind === "link" && !isOwn) return;
    // Remove the link from the address bar, or a reload would open it in place of this text.
    removeLinkFromAddress();
    const unstored = isEdit ? this.drafts.edit(text) : this.drafts.replace({ text, isOwn });
    if (placement || hadPlacement) storePlacement({ text, isOwn }, placement, isEdit ? textBefore : undefined);
    if (unstored) this.notices = [...this.notices, (p) => p.unstored[unstored]];
  }

  #showNewText(): void {
    const { origin, isOwn } = this.#source;
    const { position, event, isPractice } = this.#state.choices;
    this.#player.pause();
    this.#solve();
    this.#state.set({ arrangement: undefined, chosenPair: undefined });
    if (origin?.kind === "link" && !isOwn) return this.#state.set({ ...origin.choices, isPractice });
    // A V that the user set by hand survives edits on the map, so that they can see each edit's effect at that V.
    const keepsV = "v" in position && this.isEditingMap && isOwn;
    // Typing stays in the stage that is on show, but an example or a file opens on its result.
    const stage = isOwn ? { event: event && 0 } : { event: undefined, build: undefined };
    this.#state.set({ position: keepsV ? position : END, ...stage });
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
