// The input side of the page: where the text comes from, and the draft that keeps it.
import { LIMITS } from "../core/generated/border.ts";
import type { Lesson } from "../lesson/lesson.ts";
import type { Player } from "../lesson/player.ts";
import { END } from "../lesson/position.ts";
import { decode } from "../text/decode.ts";
import type { PageText } from "../text/page-en.ts";
import { Editor } from "./editor/editor.ts";
import { entryOnLine } from "./editor/outline.ts";
import { EXAMPLES, type ExampleName } from "./examples.ts";
import { randomInput } from "./generate.ts";
import { decodeLink, type SharedChoices } from "./link.ts";
import { loadDraft, saveDraft, type Draft } from "./storage.ts";

/** How many edited texts remember their layout, so that undoing an edit moves nothing. */
const LAYOUTS_KEPT = 30;
const LONGEST_NAME = 60;

/** Where a loaded text came from. */
type Origin =
  | { kind: "example"; name?: ExampleName }
  | { kind: "file" | "draft" | "edit" }
  | { kind: "link"; choices: SharedChoices };

export class PageInput {
  readonly editor: Editor;
  /** Something to tell the reader that is not about the text's content. */
  notice?: (p: PageText) => string;
  /** The example in the editor, while it is unchanged. */
  example?: ExampleName;
  isShowingLink = false;
  readonly #lesson: Lesson;
  readonly #player: Player;
  #draft: Draft;
  #origin: Origin = { kind: "draft" };
  #seed = 0;
  /** Whether the map is lit for the cursor's line. */
  #isPointing = false;
  readonly #layouts = new Map<string, Float32Array>();

  constructor(parent: HTMLElement, root: ShadowRoot, lesson: Lesson, player: Player) {
    this.#lesson = lesson;
    this.#player = player;
    this.#draft = loadDraft() ?? { text: EXAMPLES.tour(), isOwn: false };
    this.editor = new Editor(parent, root, this.#draft.text, {
      onText: (text, wasLoaded) => this.#onText(text, wasLoaded ? this.#origin : undefined),
      onCursor: (line) => this.#pointAt(line),
    });
  }

  get hasEarlierDraft(): boolean {
    return this.#draft.earlier !== undefined;
  }

  get hasOwnDraft(): boolean {
    return this.#draft.isOwn;
  }

  async start(): Promise<void> {
    if (await this.openLink()) return;
    if (this.#draft.text === EXAMPLES.tour()) this.example = "tour";
    this.#lesson.setText(this.#draft.text);
  }

  /** Opens the link in the address bar, if there is one. Returns whether it did. */
  async openLink(): Promise<boolean> {
    const shared = await decodeLink(location.hash);
    if (typeof shared === "string") this.#tell((p) => p.linkFaults[shared]);
    if (typeof shared !== "object") return false;
    await this.#load(shared.text, { kind: "link", choices: shared.choices });
    return true;
  }

  openFromMenu(name: string): void {
    if (name === "earlier") void this.#load(this.#draft.earlier ?? "", { kind: "file" });
    else if (name === "random") void this.#load(randomInput(++this.#seed), { kind: "example" });
    else if (name in EXAMPLES)
      void this.#load(EXAMPLES[name as ExampleName](), { kind: "example", name: name as ExampleName });
  }

  backToDraft(): void {
    void this.#load(this.#draft.text, { kind: "draft" });
  }

  async openFile(file: File): Promise<void> {
    const name = file.name.length > LONGEST_NAME ? `${file.name.slice(0, LONGEST_NAME)}…` : file.name;
    try {
      // UTF-32 takes four bytes a digit.
      const text = file.size > 4 * LIMITS.textBytes + 4 ? undefined : decode(new Uint8Array(await file.arrayBuffer()));
      if (text === undefined || text.length > LIMITS.textBytes) this.#tell((p) => p.fileTooLong(name));
      else await this.#load(text, { kind: "file" });
    } catch {
      this.#tell((p) => p.fileUnreadable(name));
    }
  }

  /** Puts in a rewriting of the present text. Each keeps its own positions. */
  applyEdit(text: string, pinsBefore: Float32Array, pinsAfter: Float32Array): Promise<void> {
    this.#layouts.set(this.#lesson.text, pinsBefore).set(text, pinsAfter);
    for (const oldest of [...this.#layouts.keys()].slice(0, -LAYOUTS_KEPT)) this.#layouts.delete(oldest);
    return this.#load(text, { kind: "edit" });
  }

  #load(text: string, origin: Origin): Promise<void> {
    this.#origin = origin;
    if (origin.kind !== "edit") this.#layouts.clear();
    return this.editor.load(text);
  }

  #tell(notice: (p: PageText) => string): void {
    this.notice = notice;
    this.#lesson.notify();
  }

  #onText(text: string, origin: Origin | undefined): void {
    const pins = this.#layouts.get(text);
    const { position, event } = this.#lesson.choices;
    this.notice = undefined;
    this.example = origin?.kind === "example" ? origin.name : undefined;
    this.#player.pause();
    this.#lesson.setText(text, pins);
    if (origin?.kind === "link") this.#lesson.set(origin.choices);
    // A V set by hand is kept through small changes, since watching it is their point.
    else this.#lesson.set({ position: "v" in position && pins ? position : END, event: event && 0 });
    if (origin?.kind !== "link") this.#save(text, origin);
    this.isShowingLink = origin?.kind === "link";
  }

  #save(text: string, origin: Origin | undefined): void {
    if (this.isShowingLink) history.replaceState(null, "", location.pathname + location.search);
    if (origin?.kind === "draft") return;
    const { text: before, isOwn, earlier } = this.#draft;
    const isReplaced = this.isShowingLink || origin?.kind === "example" || origin?.kind === "file";
    this.#draft = {
      text,
      isOwn: origin?.kind !== "example",
      earlier: isOwn && isReplaced && before !== text ? before : earlier,
    };
    if (!saveDraft(this.#draft) && this.#draft.isOwn) this.notice = (p) => p.draftUnsaved;
  }

  #pointAt(line: number | undefined): void {
    const { status, outline } = this.#lesson;
    const entry =
      line !== undefined && status.kind === "solved" && this.editor.isSettled ? entryOnLine(outline, line) : undefined;
    if (line === undefined && !this.#isPointing) return;
    this.#isPointing = entry !== undefined;
    this.#lesson.set({
      focus: entry?.kind === "island" ? entry.number - 1 : undefined,
      pair: entry?.kind === "route" ? [entry.ends[0] - 1, entry.ends[1] - 1] : undefined,
      isPairDirect: entry?.kind === "route",
    });
  }
}
